import type { ScopeRules } from '../../src/scope/rules.ts';

export const groovyScopes: ScopeRules = {
  scopes: {
    'method_declaration|closure|lambda|initializer': 'function',
    class_declaration: 'class',
    'new_expression|enum_constant > class_body': 'class',
    'block|for_statement|try_statement|catch_clause|cases': 'block',
  },
  uses: {
    'member_expression|qualified_type > identifier:not(*:first)': 'member',
    'interpolation > variable_name:after(".")': 'member',
    // The key of `[size: 1]` is a string.
    'pair > identifier:before(":")': 'none',
    'method_declaration > name=*:text(/^[A-Z]/)': 'read',
    'class_declaration|method_declaration > name=*': 'definition',
    'enum_constant > name=*': 'variable',
    'class_body|enum_body > variable_declaration > variable > name=*': 'variable',
    'variable > name=*': 'local',
    'variable_declaration|for_statement > parameter > name=*': 'local',
    'parameter > name=*': 'parameter',
    'lambda > identifier:before("->")': 'parameter',
    'catch_clause > identifier:before(")")': 'parameter',
    'assignment > identifier:first': 'assigned',
    'import|label > identifier': 'none',
  },
  self: ['identifier:text(/^this$/)'],
  super: ['identifier:text(/^super$/)'],
  types: {
    'variable_declaration > *:before(variable):not(modifiers)': 'type',
    'parameter|method_declaration > *:before(name=*):not(modifiers)': 'type',
    'generic_type|new_expression > *:first': 'type',
    'variable > *:after("=")': 'value',
    'call_expression > *:first': 'callee',
  },
  heads: { 'supertypes > *': 'base' },
  modules: { family: 'groovy', shared: 'folder', fileLocal: ['script > method_declaration|variable_declaration'] },
  dictated: [
    'method_declaration:has(modifiers:text(/@Override\\b/)) > name=*',
    'method_declaration > name=*:text(/^(?:call|main|run|toString|equals|hashCode|setup|cleanup)$/)',
    'identifier:text(/^it$/)',
  ],
  overloads: ['method_declaration > name=*'],
  commonMembers: 'add collect contains each find get name put remove size toString value',
};
