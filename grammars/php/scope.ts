import type { ScopeRules } from '../../src/scope/rules.ts';

const TYPES = 'class_declaration|interface_declaration|trait_declaration|enum_declaration';
const CALLS = 'member_call_expression|nullsafe_member_call_expression|scoped_call_expression';

export const phpScopes: ScopeRules = {
  scopes: {
    'function_definition|method_declaration|anonymous_function|arrow_function': 'function',
    [`${TYPES}|anonymous_class`]: 'class',
  },
  uses: {
    'variable_name > name': 'part',
    [`member_access_expression|nullsafe_member_access_expression|${CALLS} > name=name`]: 'member',
    'scoped_property_access_expression > name=*': 'member',
    'class_constant_access_expression > name:not(*:first)': 'member',
    'argument > name=*': 'label',
    'method_declaration|property_element|property_promotion_parameter|enum_case > name=*': 'field',
    'declaration_list > const_declaration > const_element > name:first': 'field',
    'const_element > name:first': 'variable',
    [`${TYPES}|function_definition > name=*`]: 'definition',
    'simple_parameter|variadic_parameter > name=*': 'parameter',
    'list_literal > variable_name|list_literal|by_ref': 'part',
    'foreach_statement > pair > *': 'part',
    'by_ref > *': 'part',
    'assignment_expression|reference_assignment_expression > left=variable_name|list_literal': 'hoisted',
    'foreach_statement > *:after("as")': 'hoisted',
    'catch_clause|static_variable_declaration > name=*': 'hoisted',
    'global_declaration > *': 'global',
    'anonymous_function_use_clause > *': 'nonlocal',
    'namespace_use_clause > alias=*': 'variable',
    'namespace_use_clause:not(*:has(alias=*)) > qualified_name > name': 'import',
    'namespace_use_group > namespace_use_clause:not(*:has(alias=*)) > name': 'import',
    'qualified_name|namespace_use_clause > name': 'aliased',
    'namespace_name > *': 'none',
  },
  namespaces: {
    [`method_declaration|${CALLS} > name=name`]: 'method',
    'variable_name:not(property_element|property_promotion_parameter|scoped_property_access_expression > name=*) > name':
      'variable',
  },
  self: ['relative_scope', 'object=variable_name:text(/^\\$this$/)'],
  super: ['relative_scope:text(/^parent$/)'],
  types: {
    'simple_parameter|property_promotion_parameter|property_declaration > type=*': 'type',
    'method_declaration|function_definition > return_type=*': 'type',
    'variable_name|named_type|optional_type|parenthesized_expression > *': 'type',
    'object_creation_expression > name|qualified_name': 'type',
    'assignment_expression:has(left=variable_name) > right=*': 'value',
    [`${CALLS} > name=*`]: 'callee',
    'function_call_expression > function=*': 'callee',
  },
  heads: { 'base_clause|class_interface_clause|use_declaration > name|qualified_name': 'base' },
  nulls: ['null'],
  constructors: ['method_declaration > name=*:text(/^__construct$/)'],
  modules: {
    family: 'php',
    namedBy: 'package',
    shared: 'package',
    packageName: ['namespace_definition > name=*'],
    paths: ['qualified_name > prefix=namespace_name', 'namespace_use_declaration > namespace_name'],
  },
  dictated: ['method_declaration > name=*:text(/^(__|setUp|tearDown)/)'],
  usesInStrings: String.raw`compact\([^)]{0,200}["']NAME["']`,
};
