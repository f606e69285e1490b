import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = [
  'contract_declaration|interface_declaration|library_declaration|struct_declaration|enum_declaration|struct_member',
  'function_definition|modifier_definition|event_definition|error_declaration|user_defined_type_definition',
  'state_variable_declaration|constant_variable_declaration',
].join('|');

export const solidity: Profile = {
  name: 'solidity',
  detect: { extensions: ['sol'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-solidity',
    version: '1.2.13',
    integrity: 'sha512-nO2AbcAuz2Qba8JnPNe/3FVjRRvGY3ApxSJ8UPIzfynJm4PYCMbBoXxxbprvMgjCbGYR/ZrHGIPKzXV7zBa+lQ==',
    file: 'tree-sitter-solidity.wasm',
  },

  blocks: ['contract_body|function_body|block_statement|struct_body|assembly_statement|yul_block'],
  statements: ['catch_clause', 'if_statement|for_statement|while_statement > statement:not(*:has(block_statement))'],
  declarations: [NAMED, 'constructor_definition|fallback_receive_definition'],
  keys: [`${NAMED}|call_struct_argument|struct_field_assignment > name=*`],
  lists: ['enum_body|tuple_expression|inline_array_expression|revert_arguments|return_type_definition'],
  names: ['identifier|enum_value'],
  literals: ['boolean_literal|yul_decimal_number|yul_hex_number', 'number_literal:not(*:has(number_unit))'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  codeInProse: [
    String.raw`^[ \t]*(?:SPDX-License-Identifier:|solhint-|slither-|forgefmt:|forge-config:|@solidity |@custom:).*`,
  ],
  strings: ['string|hex_string_literal|unicode_string_literal'],
  quoting: { interchangeable: true },

  transparent: ['statement|expression|call_argument|type_name|string_literal|yul_identifier|user_defined_type:bare'],

  labels: {
    contract_declaration: 'contract',
    interface_declaration: 'interface',
    library_declaration: 'library',
    struct_declaration: 'struct',
    enum_declaration: 'enum',
    struct_member: 'field',
    'function_definition|fallback_receive_definition|yul_function_definition': 'function',
    constructor_definition: 'constructor',
    'modifier_definition|modifier_invocation': 'modifier',
    event_definition: 'event',
    error_declaration: 'error',
    state_variable_declaration: 'state variable',
    constant_variable_declaration: 'constant',
    import_directive: 'import',
    catch_clause: 'clause',
    'virtual|visibility|state_mutability': 'keyword',
    'primitive_type|type_name': 'type',
    'number_literal|yul_decimal_number|yul_hex_number': 'numeric literal',
  },
};
