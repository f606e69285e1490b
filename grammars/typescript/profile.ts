import type { Profile, SyntaxRules, TreeSitterPackage } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { ecmascript, jsx } from '../javascript/profile.ts';

const parser: Omit<TreeSitterPackage, 'file'> = {
  type: 'tree-sitter',
  package: 'tree-sitter-typescript',
  version: '0.23.2',
  incremental: true,
  integrity: 'sha512-e04JUUKxTT53/x3Uq1zIL45DoYKVfHH4CZqwgZhPg5qYROl5nQjV+85ruFzFGZxu+QeFVbRTPDRnqL9UbU4VeA==',
};

const DECLARATIONS = [
  'abstract_class_declaration|interface_declaration|enum_declaration|type_alias_declaration|internal_module',
  'function_signature|method_signature|abstract_method_signature|public_field_definition|property_signature',
].join('|');

const types: SyntaxRules = {
  blocks: ['interface_body|object_type'],
  declarations: [DECLARATIONS],
  keys: [`${DECLARATIONS}|enum_assignment > name=*`],
  lists: ['enum_body|type_arguments|type_parameters|tuple_type'],
  names: ['type_identifier'],
  strings: ['template_literal_type'],
  holes: ['template_type'],
  unbroken: ['public_field_definition > name=*:after("abstract"|"declare"|"readonly"|accessibility_modifier)'],
  optional: [
    'enum_body|type_arguments|type_parameters|tuple_type > ",":trailing',
    'interface_body|object_type > ","',
    'union_type:single > "|"',
    'intersection_type:single > "&"',
  ],
  parentheses: ['parenthesized_type'],
  transparent: ['required_parameter:bare', 'union_type|intersection_type:single'],
  spelling: { 'property_signature|public_field_definition|enum_assignment > name=string': 'optional-quotes' },
  labels: {
    abstract_class_declaration: 'class',
    interface_declaration: 'interface',
    enum_declaration: 'enum',
    type_alias_declaration: 'type',
    internal_module: 'namespace',
    'method_signature|abstract_method_signature': 'method',
    'public_field_definition|property_signature': 'field',
    'predefined_type|union_type|generic_type|array_type': 'type',
  },
};

export const typescript: Profile = {
  name: 'typescript',
  detect: { extensions: ['ts', 'mts', 'cts'], interpreters: ['deno', 'tsx'] },
  parser: { ...parser, file: 'tree-sitter-typescript.wasm' },
  ...combined(ecmascript, types),
};

export const tsx: Profile = {
  name: 'tsx',
  detect: { extensions: ['tsx'] },
  parser: { ...parser, file: 'tree-sitter-tsx.wasm' },
  ...combined(ecmascript, types, jsx),
};
