import type { ScopeRules } from '../../src/scope/rules.ts';

/** A list whose parameters are known only in the list. That of a definition may lie under two pointer declarators. */
export const PROTOTYPE_PARAMETERS = [
  'parameter_list',
  'not(function_definition > declarator=* > *)',
  'not(function_definition > declarator=* > function_declarator > *)',
  'not(function_definition > declarator=* > pointer_declarator > function_declarator > *)',
].join(':');

/** What C and C++ share. */
export const cFamilyScopes = {
  scopes: {
    'function_definition|preproc_function_def': 'function',
    'struct_specifier|union_specifier:has(body=*)': 'class',
    'compound_statement:not(function_definition > body=*)': 'block',
    'for_statement|if_statement|while_statement|switch_statement': 'block',
  },
  uses: {
    'field_expression > field=*': 'member',
    'field_designator > *': 'label',
    statement_identifier: 'none',
    'init_declarator|function_declarator|pointer_declarator|array_declarator > declarator=*': 'part',
    'parenthesized_declarator|attributed_declarator > *:first': 'part',
    'function_definition > declarator=*': 'definition',
    'preproc_function_def > name=*': 'definition',
    'struct_specifier|union_specifier|enum_specifier:has(body=*) > name=type_identifier': 'definition',
    'parameter_declaration > declarator=*': 'parameter',
    'preproc_params > *': 'parameter',
    'field_declaration > declarator=*': 'field',
    'translation_unit > declaration|type_definition > declarator=*': 'variable',
    'declaration|type_definition > declarator=*': 'local',
    'enumerator|preproc_def > name=*': 'local',
    'preproc_arg > identifier:after("."|"->")': 'member',
  },
  // `TEST(suite, name) {` is a use of a macro, and no definition.
  dictated: ['identifier:text(/^main$/)', 'function_declarator > declarator=identifier:text(/^[A-Z_]{2,}$/)'],
  sharesTopLevel: true,
} satisfies ScopeRules;

export const cScopes: ScopeRules = {
  ...cFamilyScopes,
  scopes: { ...cFamilyScopes.scopes, [PROTOTYPE_PARAMETERS]: 'block' },
  namespaces: { 'struct_specifier|union_specifier|enum_specifier > name=*': 'tag' },
};
