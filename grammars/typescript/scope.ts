import type { ScopeRules } from '../../src/scope/rules.ts';
import { ecmascriptScopes, jsxUses } from '../javascript/scope.ts';

const SIGNATURES = [
  'function_signature|method_signature|abstract_method_signature|call_signature|construct_signature',
  'function_type|constructor_type|index_signature|type_alias_declaration',
].join('|');

const TYPES = 'abstract_class_declaration|interface_declaration|enum_declaration';

/** Types that have the members of their argument, at least once they are awaited. */
const WRAPPERS = 'Partial|Required|Readonly|NonNullable|Omit|Pick|Promise';

export const typescriptScopes: ScopeRules = {
  ...ecmascriptScopes,
  scopes: {
    [`${TYPES}|object_type`]: 'class',
    'internal_module|module > body=*': 'class',
    [SIGNATURES]: 'function',
    conditional_type: 'block',
    ...ecmascriptScopes.scopes,
  },
  uses: {
    'interface_body|object_type > * > name=property_identifier': 'field',
    'enum_body > name=*': 'variable',
    'enum_assignment > name=*': 'variable',
    [`${TYPES}|function_signature|type_alias_declaration > name=*`]: 'definition',
    'internal_module|module|type_parameter|index_signature|mapped_type_clause > name=identifier|type_identifier':
      'variable',
    'infer_type|import_require_clause|import_alias > identifier|type_identifier:first': 'variable',
    'nested_type_identifier > name=*': 'member',
    // A parameter with a modifier also declares a field.
    'required_parameter|optional_parameter:has(accessibility_modifier|"readonly") > pattern=*': 'property',
    'required_parameter|optional_parameter > pattern=*': 'part',
    'non_null_expression|as_expression|satisfies_expression > *:first': 'part',
    'type_assertion > *:last': 'part',
    ...ecmascriptScopes.uses,
  },
  types: {
    'variable_declarator:has(name=identifier) > type=*': 'type',
    'required_parameter|optional_parameter:has(pattern=identifier) > type=*': 'type',
    'public_field_definition|property_signature > type=*': 'type',
    'return_type=type_annotation': 'type',
    'type_alias_declaration > value=*': 'type',
    'internal_module > body=*': 'type',
    'type_annotation|parenthesized_type|non_null_expression > *:not(*:text(/^any$/))': 'type',
    'as_expression > *:last': 'type',
    'union_type:has(literal_type:text(/^(null|undefined)$/)) > *:not(literal_type)': 'type',
    [`generic_type:has(name=*:text(/^(${WRAPPERS})$/)) > type_arguments`]: 'type',
    'type_arguments > *:first': 'type',
    [`generic_type > name=*:not(*:text(/^(${WRAPPERS})$/))`]: 'type',
    ...ecmascriptScopes.types,
  },
  heads: { 'extends_clause > value=*': 'base', 'implements_clause|extends_type_clause > *': 'base' },
  dictated: [...ecmascriptScopes.dictated, '*:has(override_modifier) > name=*'],
};

export const tsxScopes: ScopeRules = { ...typescriptScopes, uses: { ...typescriptScopes.uses, ...jsxUses } };
