import type { ScopeRules } from '../../src/scope/rules.ts';

/** A list whose parameters are known only in the list. That of a definition may lie under two pointer declarators. */
export const PROTOTYPE_PARAMETERS = [
  'parameter_list',
  'not(function_definition > declarator=* > *)',
  'not(function_definition > declarator=* > function_declarator > *)',
  'not(function_definition > declarator=* > pointer_declarator > function_declarator > *)',
].join(':');

const OUTSIDE_CLASSES = 'declaration:not(field_declaration_list > *)';
const EXTERN = 'declaration:has(storage_class_specifier:text(/^extern$/))';

/** What C and C++ share. */
export const cFamilyScopes = {
  scopes: {
    'function_definition|preproc_function_def': 'function',
    'struct_specifier|union_specifier:has(body=*)': 'class',
    'compound_statement:not(function_definition > body=*)': 'block',
    'for_statement|if_statement|while_statement|switch_statement': 'block',
  },
  uses: {
    'field_expression > field=*': 'member',
    'field_designator > *': 'label',
    statement_identifier: 'none',
    'init_declarator|function_declarator|pointer_declarator|array_declarator > declarator=*': 'part',
    'parenthesized_declarator|attributed_declarator > *:first': 'part',
    'function_definition > declarator=*': 'definition',
    'preproc_function_def > name=*': 'definition',
    'struct_specifier|union_specifier|enum_specifier:has(body=*) > name=type_identifier': 'definition',
    'parameter_declaration > declarator=*': 'parameter',
    'preproc_params > *': 'parameter',
    'field_declaration > declarator=*': 'field',
    'translation_unit > declaration|type_definition > declarator=*': 'variable',
    'declaration|type_definition > declarator=*': 'local',
    'enumerator|preproc_def > name=*': 'local',
    'preproc_arg > identifier:after("."|"->")': 'member',
  },
  types: {
    '*:has(declarator=*) > type=*:not(*:text(/^auto$/))': 'type',
    'cast_expression|compound_literal_expression|type_descriptor > type=*': 'type',
    'struct_specifier|union_specifier > name=*': 'type',
    'parenthesized_expression > *': 'type',
    'pointer_expression|subscript_expression > argument=*': 'type',
    'call_expression > function=*': 'callee',
  },
  modules: {
    family: 'c',
    shared: 'package',
    fileLocal: [
      '*:has(storage_class_specifier:text(/^static$/)) > declarator=*',
      'type_definition > declarator=*',
      'preproc_def|preproc_function_def|enumerator|struct_specifier|union_specifier|enum_specifier > name=*',
    ],
    headers: String.raw`\.(h|hh|hpp|hxx|inc|def)$`,
  },
  dictated: [
    'identifier:text(/^main$/)',
    // `TEST(suite, name) {` is a use of a macro, and no definition.
    'function_declarator > declarator=identifier:text(/^[A-Z_]{2,}$/)',
    // A prototype or an `extern` declaration repeats the name of a definition.
    `${OUTSIDE_CLASSES} > function_declarator > declarator=identifier`,
    `${OUTSIDE_CLASSES} > pointer_declarator > function_declarator > declarator=identifier`,
    `${OUTSIDE_CLASSES} > pointer_declarator > pointer_declarator > function_declarator > declarator=identifier`,
    `${EXTERN} > declarator=identifier`,
    `${EXTERN} > pointer_declarator|array_declarator > declarator=identifier`,
  ],
} satisfies ScopeRules;

export const cScopes: ScopeRules = {
  ...cFamilyScopes,
  scopes: { ...cFamilyScopes.scopes, [PROTOTYPE_PARAMETERS]: 'block' },
  namespaces: { 'struct_specifier|union_specifier|enum_specifier > name=*': 'tag' },
};
