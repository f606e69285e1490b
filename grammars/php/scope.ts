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
    'qualified_name > name': 'aliased',
    'namespace_name > *': 'none',
  },
  namespaces: {
    [`method_declaration|${CALLS} > name=name`]: 'method',
    'variable_name:not(property_element|property_promotion_parameter|scoped_property_access_expression > name=*) > name':
      'variable',
  },
  self: ['relative_scope', 'object=variable_name:text(/^\\$this$/)'],
  dictated: ['method_declaration > name=*:text(/^__/)'],
  usesInStrings: String.raw`compact\([^)]{0,200}["']NAME["']`,
  sharesTopLevel: true,
};
