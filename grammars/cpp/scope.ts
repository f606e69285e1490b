import type { ScopeRules } from '../../src/scope/rules.ts';
import { cFamilyScopes, PROTOTYPE_PARAMETERS } from '../c/scope.ts';

export const cppScopes: ScopeRules = {
  scopes: {
    'class_specifier:has(body=*)': 'class',
    namespace_definition: 'class',
    lambda_expression: 'function',
    'for_range_loop|catch_clause|template_declaration': 'block',
    [`${PROTOTYPE_PARAMETERS}:not(catch_clause > *):not(lambda_expression > * > *)`]: 'block',
    ...cFamilyScopes.scopes,
  },
  uses: {
    'qualified_identifier > name=*': 'member',
    'qualified_identifier > qualified_identifier > scope=*': 'member',
    'template_function|template_type|template_method > name=*': 'part',
    'reference_declarator|structured_binding_declarator|variadic_declarator > *': 'part',
    'class_specifier:has(body=*) > name=type_identifier': 'definition',
    'namespace_definition|alias_declaration|concept_definition > name=*': 'definition',
    'optional_parameter_declaration|variadic_parameter_declaration > declarator=*': 'parameter',
    'type_parameter_declaration|variadic_type_parameter_declaration > type_identifier': 'variable',
    'optional_type_parameter_declaration > name=*': 'variable',
    'for_range_loop > declarator=*': 'late',
    ...cFamilyScopes.uses,
    'field_declaration > declarator=*': 'variable',
  },
  self: ['this'],
  types: {
    ...cFamilyScopes.types,
    'new_expression > type=*': 'type',
    'class_specifier > name=*': 'type',
    'template_type:has(name=*:text(/^(unique|shared)_ptr$/)) > template_argument_list': 'type',
    'template_argument_list > *:first': 'type',
    'template_type|template_function:not(*:text(/^(unique|shared)_ptr</)) > name=*': 'type',
    'init_declarator > value=*': 'value',
  },
  heads: {
    'base_class_clause > *:not(access_specifier)': 'base',
    'function_declarator > qualified_identifier > qualified_identifier > scope=*': 'owner',
    'function_declarator > qualified_identifier:not(*:has(qualified_identifier)) > scope=*': 'owner',
  },
  reopened: ['namespace_definition'],
  modules: cFamilyScopes.modules,
  dictated: [...cFamilyScopes.dictated, 'function_declarator:has(virtual_specifier) > declarator=*'],
  overloads: ['function_declarator > declarator=*'],
  commonMembers:
    'at back begin clear data empty end erase find first front get insert push_back reset second size swap',
};
