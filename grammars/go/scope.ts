import type { ScopeRules } from '../../src/scope/rules.ts';

const FUNCTIONS = 'function_declaration|method_declaration|func_literal';
const STANDARD_PACKAGES = [
  'bufio|bytes|container|context|crypto|database|encoding|errors|flag|fmt|hash|html|io|log|maps|math|net|os|path',
  'reflect|regexp|runtime|slices|sort|strconv|strings|sync|testing|text|time|unicode',
].join('|');

export const goScopes: ScopeRules = {
  scopes: {
    [`${FUNCTIONS}|function_type|method_elem`]: 'function',
    'struct_type|interface_type': 'class',
    [`block:not(${FUNCTIONS} > body=*)`]: 'block',
    'if_statement|for_statement|expression_switch_statement|type_switch_statement': 'block',
    'expression_case|type_case|default_case|communication_case': 'block',
  },
  // In `switch x := x.(type)`, the second `x` is the outer one.
  outside: ['type_switch_statement:not(*:has(initializer=*)) > value=*'],
  uses: {
    'selector_expression > field=*': 'member',
    'qualified_type > name=*': 'member',
    'method_declaration|field_declaration|method_elem > name=*': 'field',
    'composite_literal:has(type=map_type|array_type|slice_type) > literal_value > keyed_element > key=*': 'read',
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
  types: {
    'parameter_declaration|field_declaration|var_spec|type_spec|type_alias > type=*': 'type',
    'composite_literal|type_assertion_expression|generic_type > type=*': 'type',
    'function_declaration|method_declaration|method_elem > result=*': 'type',
    'parameter_list|expression_list > *:first': 'type',
    'pointer_type|parenthesized_expression|unary_expression > *': 'type',
    // Slices and maps have no members, so they can stand for their elements.
    'slice_type|array_type|map_type > *:last': 'type',
    'index_expression > operand=*': 'type',
    'short_var_declaration > right=*': 'value',
    'var_spec > value=*': 'value',
    'call_expression > function=*': 'callee',
  },
  heads: {
    'method_declaration > receiver=*': 'owner',
    'field_declaration:not(*:has(name=*)) > type=*': 'base',
  },
  modules: {
    family: 'go',
    namedBy: 'folder',
    shared: 'folder',
    paths: ['import_spec > path=*'],
    library: `^(${STANDARD_PACKAGES})(/|$)`,
  },
};
