import type { ScopeRules } from '../../src/scope/rules.ts';

const CONTRACTS = 'contract_declaration|interface_declaration|library_declaration';
const CALLABLES = 'function_definition|modifier_definition|event_definition|error_declaration';

export const solidityScopes: ScopeRules = {
  scopes: {
    [`${CALLABLES}|constructor_definition|fallback_receive_definition|yul_function_definition`]: 'function',
    [CONTRACTS]: 'class',
    'struct_declaration|enum_declaration': 'closed class',
    'block_statement|for_statement|try_statement|catch_clause|assembly_statement|yul_block': 'block',
  },
  uses: {
    'member_expression > property=*': 'member',
    'user_defined_type|yul_path > identifier:after(".")': 'member',
    'call_struct_argument|struct_field_assignment > name=*': 'label',
    [`${CONTRACTS}|${CALLABLES}|struct_declaration|enum_declaration > name=*`]: 'definition',
    'struct_member > name=*': 'field',
    enum_value: 'field',
    'state_variable_declaration|constant_variable_declaration|user_defined_type_definition > name=*': 'variable',
    'parameter|event_parameter|error_parameter > name=*': 'parameter',
    'variable_declaration > name=*': 'local',
    'yul_variable_declaration > left=*': 'local',
    'yul_function_definition > identifier:first': 'definition',
    'yul_function_definition > identifier': 'parameter',
    'import_directive > alias=*': 'variable',
    'import_directive > import_name=*:before("as")': 'aliased',
    'import_directive > import_name=*': 'import',
  },
  self: ['identifier:text(/^this$/)'],
  super: ['identifier:text(/^super$/)'],
  types: {
    'parameter|variable_declaration|state_variable_declaration|struct_member > type=*': 'type',
    'call_expression > function=*': 'callee',
  },
  heads: { 'inheritance_specifier > ancestor=*': 'base' },
  modules: {
    family: 'solidity',
    paths: ['import_directive > source=*'],
    wildcards: ['import_directive:single > source=*'],
  },
  dictated: ['function_definition|modifier_definition|state_variable_declaration:has(override_specifier) > name=*'],
  overloads: ['function_definition|event_definition > name=*'],
  commonMembers: 'balance call length pop push selector sender transfer value',
};
