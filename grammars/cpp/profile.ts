import type { Profile } from '../../src/languages/profile.ts';
import { readMacros } from '../c/macros/reader.ts';
import { cFamily } from '../c/profile.ts';
import { combined } from '../combined.ts';
import { CPP_GAPS } from './gaps.ts';

const CPP_LINE = [
  String.raw`namespace\b[\w: ]*\s*\{`,
  String.raw`template\s*<`,
  String.raw`(?:enum )?class [\w ]+\s*[{:;]`,
  '(?:public|private|protected):',
  String.raw`using (?:namespace |\w+ =|\w+::)`,
  '# *include *<[a-z_]+>',
  String.raw`(?:virtual|constexpr) \w`,
  String.raw`[^/*"\n]*\w::[\w~]`,
].join('|');

export const cpp: Profile = {
  name: 'cpp',
  aliases: ['c++'],
  detect: {
    extensions: ['cpp', 'cc', 'cxx', 'c++', 'cppm', 'ixx', 'hpp', 'hh', 'hxx', 'h++', 'inl', 'ipp', 'tpp', 'ino'],
    claims: { h: String.raw`^[ \t]*(?![ \t])(?:${CPP_LINE})` },
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-cpp',
    version: '0.23.4',
    integrity: 'sha512-qR5qUDyhZ5jJ6V8/umiBxokRbe89bCGmcq/dk94wI4kN86qfdV8k0GHIUEKaqWgcu42wKal5E97LKpLeVW8sKw==',
    file: 'tree-sitter-cpp.wasm',
  },
  preprocess: (text) => readMacros(text, 'c++'),
  gaps: CPP_GAPS,
  ...combined(cFamily, {
    statements: ['catch_clause', 'for_range_loop > body=*:not(compound_statement)'],
    declarations: ['class_specifier:has(body=*)', 'namespace_definition|alias_declaration|concept_definition'],
    keys: [
      'class_specifier:has(body=*) > name=*',
      'namespace_definition|alias_declaration|concept_definition > name=*',
      'function_declarator|init_declarator > declarator=qualified_identifier|destructor_name|operator_name',
      'function_declarator > declarator=template_function',
      'reference_declarator > identifier|field_identifier',
      'field_initializer > field_identifier',
    ],
    lists: [
      'template_argument_list|template_parameter_list|field_initializer_list|base_class_clause',
      'lambda_capture_specifier',
    ],
    separators: ['";":after(class_specifier)'],
    names: ['namespace_identifier'],
    literals: ['user_defined_literal'],
    strings: ['raw_string_literal'],
    merged: [
      'template_declaration > function_definition|class_specifier|struct_specifier|declaration|alias_declaration',
    ],
    labels: {
      'field_declaration_list > function_definition': 'method',
      class_specifier: 'class',
      namespace_definition: 'namespace',
      alias_declaration: 'type alias',
      catch_clause: 'clause',
      lambda_expression: 'lambda',
      optional_parameter_declaration: 'parameter',
      template_type: 'type',
      qualified_identifier: 'name',
    },
  }),
};
