import type { Profile, SyntaxRules } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';
import { readMacros } from './macros/reader.ts';
import { C_TOKEN, CONDITIONAL_LINES, CONTINUATION, QUOTING_MACRO } from './preprocessor.ts';

const TAGGED_TYPES = 'struct_specifier|union_specifier|enum_specifier';
const DIRECTIVES = 'preproc_def|preproc_function_def|preproc_call|preproc_include';
const DECLARING = [
  'declaration|field_declaration|type_definition|init_declarator',
  'function_declarator|pointer_declarator|array_declarator',
].join('|');

/** What C, C++ and Objective-C share. */
export const cFamily = {
  blocks: ['compound_statement|declaration_list|field_declaration_list'],
  statements: [
    'else_clause',
    'case_statement > *:not(value=*)',
    'if_statement > consequence=*:not(compound_statement)',
    'else_clause|labeled_statement > *:not(compound_statement|statement_identifier)',
    'for_statement|while_statement|do_statement > body=*:not(compound_statement)',
  ],
  declarations: [
    'function_definition|field_declaration|type_definition|preproc_def|preproc_function_def',
    `translation_unit|declaration_list|field_declaration_list > declaration|${TAGGED_TYPES}`,
  ],
  keys: [
    `${DECLARING} > declarator=identifier|field_identifier|type_identifier`,
    'parenthesized_declarator > identifier|field_identifier|type_identifier',
    `${TAGGED_TYPES}:has(body=*) > name=*`,
    'preproc_def|preproc_function_def|enumerator > name=*',
    'initializer_pair > designator=*',
  ],
  lists: ['argument_list|parameter_list|initializer_list|enumerator_list|preproc_params'],
  separators: [`";":after(${TAGGED_TYPES})`],
  names: ['identifier|field_identifier|type_identifier|statement_identifier'],
  literals: ['number_literal|char_literal|true|false|null'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string_literal|system_lib_string'],
  lexing: { unparsed: ['preproc_arg|text'], token: C_TOKEN },
  conditionalLines: CONDITIONAL_LINES,

  // Any call may be a macro, which counts the commas and may print or paste what is written.
  optional: ['initializer_list|enumerator_list > ",":trailing:not(",":inside(argument_list))'],
  verbatim: [`call_expression:has(function=identifier:among(/${QUOTING_MACRO}/)) > argument_list`],
  optionalText: [CONTINUATION],
  // `a /*p` opens a comment. If that never ends, the grammar reads a division.
  spaced: ['preproc_params', 'binary_expression > right=*:follows("/"):text(/^\\*/)'],
  unbroken: [`${DIRECTIVES}|preproc_params > **:after(**)`],
  lineStarts: [
    DIRECTIVES,
    `translation_unit|compound_statement|declaration_list|field_declaration_list > **:after(${DIRECTIVES})`,
  ],
  // Parentheses stay: any name inside them may be a macro that needs them.
  spelling: {
    'number_literal:not(*:inside(argument_list))': 'number',
    'preproc_directive|"#define"|"#include"': 'no-spacing',
  },

  imports: ['preproc_include'],
  labels: {
    function_definition: 'function',
    'declaration|field_declaration:has(function_declarator)': 'prototype',
    field_declaration: 'field',
    struct_specifier: 'struct',
    union_specifier: 'union',
    enum_specifier: 'enum',
    type_definition: 'typedef',
    'preproc_def|preproc_function_def': 'macro',
    preproc_include: 'include',
    'preproc_call|text:text(/^#/)': 'directive',
    'text:text(/^[A-Z_]+\\b/)': 'macro',
    else_clause: 'clause',
    case_statement: 'case',
    number_literal: 'numeric literal',
    'true|false|null': 'constant',
    'argument_list > *:not(identifier|string_literal)': 'argument',
    parameter_declaration: 'parameter',
    call_expression: 'call',
    'binary_expression|unary_expression|conditional_expression|field_expression': 'expression',
    'primitive_type|sized_type_specifier|type_descriptor': 'type',
  },
} satisfies SyntaxRules;

/** C++ has a kind of its own for a condition, and a header may be taken for C in one version and C++ in the next. */
export const cConditions = {
  kinds: { 'if_statement|while_statement|switch_statement > parenthesized_expression': 'condition_clause' },
} satisfies SyntaxRules;

export const c: Profile = {
  name: 'c',
  detect: { extensions: ['c', 'h'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-c',
    version: '0.24.1',
    integrity: 'sha512-lkYwWN3SRecpvaeqmFKkuPNR3ZbtnvHU+4XAEEkJdrp3JfSp2pBrhXOtvfsENUneye76g889Y0ddF2DM0gEDpA==',
    file: 'tree-sitter-c.wasm',
  },
  preprocess: (text) => readMacros(text, 'c'),
  // An old-style definition that returns a pointer: `char *name(path) char *path; {`
  gaps: [{ pattern: String.raw`\*+(?=\s*\w+\s*\([\w\s,]+\)\s*\w+[\s*]+\w[^;{}]*;)`, seen: '' }],
  ...combined(cFamily, cConditions),
};
