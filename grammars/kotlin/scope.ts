import type { ScopeRules } from '../../src/scope/rules.ts';

export const kotlinScopes: ScopeRules = {
  scopes: {
    'function_declaration|secondary_constructor|anonymous_function|lambda_literal|setter': 'function',
    'class_declaration|object_declaration|object_literal': 'class',
    'block|for_statement|when_expression|catch_block': 'block',
  },
  uses: {
    'navigation_expression > identifier:not(*:first)': 'member',
    'callable_reference|user_type > identifier:not(*:first)': 'member',
    'value_argument > identifier:before("=")': 'label',
    'function_declaration|class_declaration|object_declaration > name=*': 'definition',
    'type_alias > type=*': 'variable',
    'parameter|class_parameter|catch_block|setter > identifier:first': 'parameter',
    'class_parameter > identifier:before(":")': 'parameter',
    'type_parameter|enum_entry > identifier': 'variable',
    'variable_declaration|multi_variable_declaration > identifier|variable_declaration': 'part',
    'source_file|class_body|enum_class_body > property_declaration > variable_declaration': 'variable',
    'property_declaration|when_subject > variable_declaration|multi_variable_declaration': 'late',
    'for_statement|lambda_parameters > variable_declaration|multi_variable_declaration': 'local',
    'import:has("as") > qualified_identifier > identifier:last': 'aliased',
    'import > qualified_identifier > identifier:last': 'import',
    'import > identifier': 'variable',
    'qualified_identifier > *': 'none',
  },
  self: ['this_expression'],
  dictated: [
    'function_declaration:has(modifiers:text(/\\boverride\\b/)) > name=*',
    'property_declaration:has(modifiers:text(/\\boverride\\b/)) > variable_declaration > identifier',
  ],
  overloads: ['function_declaration > name=*'],
  usesInStrings: String.raw`\$NAME\b`,
  commonMembers: 'add clear contains filter first get isEmpty length map message name remove set size toString value',
  sharesTopLevel: true,
};
