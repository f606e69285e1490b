import type { Profile, SyntaxRules, TreeSitterPackage } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { ECMASCRIPT_GAPS, JSX_GAPS } from '../javascript/gaps.ts';
import { ecmascriptPrecedence } from '../javascript/precedence.ts';
import { ecmascript, jsx } from '../javascript/profile.ts';
import { TYPESCRIPT_GAPS } from './gaps.ts';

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

const expressions = ecmascriptPrecedence(['as_expression > "as"', 'satisfies_expression > "satisfies"']);

const types: SyntaxRules = {
  blocks: ['interface_body|object_type'],
  declarations: [DECLARATIONS],
  keys: [`${DECLARATIONS}|enum_assignment > name=*`],
  lists: ['enum_body|type_arguments|type_parameters|tuple_type'],
  names: ['type_identifier'],
  strings: ['template_literal_type'],
  holes: ['template_type'],
  unbroken: [
    'public_field_definition|method_definition|method_signature|abstract_method_signature|property_signature > name=*:after("abstract"|"declare"|"readonly"|accessibility_modifier|override_modifier)',
    'type_alias_declaration|interface_declaration|module|internal_module > name=*',
    'required_parameter|optional_parameter > pattern=*:after("readonly"|accessibility_modifier)',
    'as_expression > member_expression > property=*',
    'ambient_declaration > *',
    'abstract_class_declaration > "class"',
    'non_null_expression > "!"',
    'as_expression|satisfies_expression > "as"|"satisfies"',
    'array_type|lookup_type > "["',
    'conditional_type > "extends"',
    'type_predicate > "is"',
    'asserts > *',
    'generic_type > type_arguments',
  ],
  optional: [
    'enum_body|type_arguments|type_parameters|tuple_type > ",":trailing',
    'interface_body|object_type > ",":after(*)',
    'union_type:single > "|"',
    'intersection_type:single > "&"',
  ],
  precedence: {
    groups: [...expressions.groups, 'parenthesized_type'],
    levels: [
      ...expressions.levels,
      ['right', 'function_type|constructor_type > "=>"', 'conditional_type > "extends"|"?"'],
      ['left', 'union_type > "|"'],
      ['left', 'intersection_type > "&"'],
      ['right', 'index_type_query > "keyof"', 'readonly_type > "readonly"', 'infer_type > "infer"'],
    ],
    bounds: [...expressions.bounds, 'type_arguments|type_parameters > "<"|">"'],
    needed: [
      ...(expressions.needed ?? []),
      // What follows `a<T>`, `new A` or a cast may be read as part of it.
      'parenthesized_expression:has(instantiation_expression|internal_module)',
      'parenthesized_expression:has(*:has(type_arguments:first))',
      'parenthesized_expression:has(new_expression:not(*:has(arguments)))',
      'binary_expression:has("<"|"<<"|"|"|"&") > *:has(as_expression|satisfies_expression|new_expression)',
      'arrow_function > type_annotation > parenthesized_type',
      'implements_clause|extends_type_clause > *',
    ],
  },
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
  gaps: [...ECMASCRIPT_GAPS, ...TYPESCRIPT_GAPS],
  ...combined(ecmascript, types),
};

export const tsx: Profile = {
  name: 'tsx',
  detect: { extensions: ['tsx'] },
  parser: { ...parser, file: 'tree-sitter-tsx.wasm' },
  gaps: [...ECMASCRIPT_GAPS, ...TYPESCRIPT_GAPS, ...JSX_GAPS],
  ...combined(ecmascript, types, jsx),
};
