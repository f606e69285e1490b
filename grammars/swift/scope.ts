import type { ScopeRules } from '../../src/scope/rules.ts';

const FUNCTIONS = 'function_declaration|initializer|subscript_declaration|accessor|closure';
const BINDING_PATTERN = 'prefix_expression:has("let"|"var")';

export const swiftScopes: ScopeRules = {
  scopes: {
    [FUNCTIONS]: 'function',
    type_declaration: 'class',
    'block:not(type_declaration > *)': 'block',
    'if_statement|while_statement|for_statement|case_clause|catch_clause': 'block',
  },
  outside: ['else_clause', 'type_declaration:has("extension") > name=*'],
  uses: {
    'member_expression|member_type > identifier:after(".")': 'member',
    'argument > name=*': 'label',
    'type_declaration:has("extension") > name=*': 'read',
    'function_declaration|type_declaration > name=*': 'definition',
    'type_alias|type_parameter|enum_case > name=*': 'variable',
    // Of `by route: Route`, callers write the first name and the body the second.
    'parameter > name=*:before(identifier)': 'none',
    'parameter > name=*': 'parameter',
    'parameter > identifier:after(name=*)': 'parameter',
    'accessor > identifier:after("(")': 'parameter',
    'closure_signature > identifier:not(*:after("->"))': 'parameter',
    'captures > identifier:before("=")': 'parameter',
    'source_file > property_declaration > binding > name=*': 'variable',
    'type_declaration > block > property_declaration > binding > name=*': 'variable',
    'binding > name=*': 'late',
    // `if let route` goes on with the name that it unwraps.
    'binding_condition:has("=") > *:first': 'late',
    'for_statement > identifier|tuple:before("in"|type_annotation)': 'late',
    [`identifier:inside(${BINDING_PATTERN})`]: 'local',
    'tuple > identifier|tuple': 'part',
    'import_declaration|labeled_statement|argument_names|tokens|modifiers > identifier': 'none',
    'labeled_type|call_expression > identifier:before(":")': 'none',
    'jump_statement:has("break"|"continue") > identifier': 'none',
  },
  self: ['identifier:text(/^[sS]elf$/)'],
  super: ['identifier:text(/^super$/)'],
  types: {
    'binding|binding_condition > type_annotation': 'type',
    'type_annotation|optional_type|generic_type|postfix_expression|prefix_expression > *:first': 'type',
    'parameter > *:after(":")': 'type',
    'function_declaration > *:after("->")': 'type',
    'binding|binding_condition > *:after("=")': 'value',
    'call_expression > *:first': 'callee',
  },
  heads: { 'type_declaration:has("extension") > name=*': 'owner', 'supertypes > *': 'base' },
  modules: { family: 'swift', shared: 'package' },
  dictated: [
    'function_declaration:has(modifiers:has("override")) > name=*',
    'property_declaration:has(modifiers:has("override")) > binding > name=*',
    'identifier:text(/^(?:_|self|body|description|hash|encode|main|CodingKeys)$/)',
  ],
  overloads: ['function_declaration > name=*'],
  // A property wrapper also declares `$name` and `_name`.
  usesInStrings: String.raw`(?<!\w)[$_]NAME\b`,
  commonMembers: 'append contains count filter first id insert isEmpty last map name rawValue remove value',
  rebinds: true,
};
