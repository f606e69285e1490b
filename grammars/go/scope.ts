import type { ScopeRules } from '../../src/scope/rules.ts';

const FUNCTIONS = 'function_declaration|method_declaration|func_literal';

export const goScopes: ScopeRules = {
  scopes: {
    [`${FUNCTIONS}|function_type|method_elem`]: 'function',
    'struct_type|interface_type': 'class',
    [`block:not(${FUNCTIONS} > body=*)`]: 'block',
    'if_statement|for_statement|expression_switch_statement|type_switch_statement': 'block',
    'expression_case|type_case|default_case|communication_case': 'block',
  },
  uses: {
    'selector_expression > field=*': 'member',
    'qualified_type > name=*': 'member',
    'method_declaration|field_declaration|method_elem > name=*': 'field',
    // In a map's literal it is an expression, but only types tell that.
    'keyed_element > key=identifier': 'label',
    label_name: 'none',
    'package_clause > *': 'none',
    'expression_list > *': 'part',
    'function_declaration > name=*': 'definition',
    'parameter_declaration|variadic_parameter_declaration > name=*': 'parameter',
    'type_spec|type_alias|type_parameter_declaration|import_spec > name=*': 'variable',
    'source_file > * > var_spec|const_spec > name=*': 'variable',
    'source_file > * > var_spec_list > var_spec > name=*': 'variable',
    'var_spec|const_spec > name=*': 'late',
    'short_var_declaration|range_clause|receive_statement:has(":=") > left=*': 'late',
    'type_switch_statement > alias=*': 'local',
  },
  dictated: ['identifier|field_identifier:text(/^(_|main|init|String|Error)$/)'],
  // Methods of all the file's types count as one member.
  overloads: ['method_declaration > name=*'],
  commonMembers: 'Close Len Lock Name Read Reset Unlock Write',
  sharesTopLevel: true,
};
