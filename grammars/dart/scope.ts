import type { ScopeRules } from '../../src/scope/rules.ts';

const MEMBERS = 'class_body|enum_body';
const CONSTRUCTOR = `${MEMBERS} > function_declaration > name=identifier:text(/^_?[A-Z]/)`;
const PATTERNS = 'object_pattern|collection_pattern';

export const dartScopes: ScopeRules = {
  scopes: {
    'function_declaration|function_expression|function_type|type_alias': 'function',
    type_declaration: 'class',
    'block|if_statement|if_element|for_statement|for_element|case_clause|switch_case|catch_clause': 'block',
  },
  uses: {
    'member_expression|qualified_type|cascade_section|parameter|annotation > identifier:after("."|"?."|".."|"?..")':
      'member',
    'arguments > pair > identifier:before(":")': 'label',
    // `(:size)` names a getter, and a variable after it.
    'parenthesized|object_pattern > pair > identifier:before(":")': 'none',
    'object_pattern > pair:single > identifier': 'import',
    'object_pattern > pair:single > variable_pattern > identifier:last': 'import',
    [CONSTRUCTOR]: 'read',
    'constructor_name > identifier:after(".")': 'field',
    'initializers > assignment > identifier:first': 'assigned',
    'function_declaration|type_declaration|type_alias > name=*': 'definition',
    'type_parameter|enum_constant > name=*': 'variable',
    'parameter > name=*': 'parameter',
    [`library|${MEMBERS} > variable_declaration > variable > name=*`]: 'variable',
    'variable > name=*': 'local',
    'variable_pattern > identifier:last': 'local',
    [`variable_declaration|variable_pattern|for_statement|for_element > ${PATTERNS} > identifier:not(*:before("("))`]:
      'local',
    'assignment > identifier:first': 'assigned',
    'directive > identifier:after("as")': 'variable',
    'directive|label > identifier': 'none',
    'jump_statement:has("break"|"continue") > identifier': 'none',
  },
  self: ['"this"'],
  super: ['"super"'],
  types: {
    'variable_declaration > *:before(variable)': 'type',
    'parameter|function_declaration > *:before(name=*):not(modifiers|annotation)': 'type',
    'nullable_type|generic_type|unary_expression > *:first': 'type',
    'variable > *:after("=")': 'value',
    'call > *:first': 'callee',
  },
  heads: { 'supertypes:not(*:has("on")) > *': 'base' },
  constructors: [CONSTRUCTOR],
  modules: {
    family: 'dart',
    wildcards: ['directive:has("import"|"part"):not(*:has("as")) > string'],
    library: '^dart:',
    inProject: String.raw`^package:\w+/`,
  },
  dictated: [
    'function_declaration:has(modifiers:text(/@override\\b/)) > name=*',
    'variable_declaration:has(modifiers:text(/@override\\b/)) > variable > name=*',
    'identifier:text(/^(?:_+|main|call|toJson)$/)',
  ],
  commonMembers: 'add clear contains first isEmpty key length map name remove toString value where',
};
