import type { ScopeRules } from '../../src/scope/rules.ts';

export const TYPES = 'class_declaration|struct_declaration|interface_declaration|enum_declaration|record_declaration';

const TYPED = [
  'variable_declaration|parameter|property_declaration|foreach_statement|declaration_pattern|declaration_expression',
  'object_creation_expression|cast_expression|nullable_type',
].join('|');

export const csharpScopes: ScopeRules = {
  scopes: {
    [TYPES]: 'class',
    'method_declaration|constructor_declaration|local_function_statement|delegate_declaration': 'function',
    'lambda_expression|anonymous_method_expression|operator_declaration|indexer_declaration': 'function',
    'block|switch_body|switch_expression_arm|for_statement|foreach_statement|using_statement|catch_clause': 'block',
    query_expression: 'block',
  },
  uses: {
    'member_access_expression|member_binding_expression|qualified_name > name=*': 'member',
    'generic_name > identifier': 'part',
    'argument|attribute_argument > name=*': 'label',
    'initializer_expression > assignment_expression > left=identifier': 'label',
    [`${TYPES}|method_declaration|local_function_statement|delegate_declaration > name=*`]: 'definition',
    'parameter|parameter_list > name=*': 'parameter',
    implicit_parameter: 'parameter',
    'variable_declarator|property_declaration|event_declaration|enum_member_declaration > name=*': 'variable',
    'type_parameter|declaration_expression|declaration_pattern|catch_declaration|tuple_pattern > name=*': 'variable',
    'from_clause|using_directive > name=*': 'variable',
    'foreach_statement > left=*': 'late',
    'labeled_statement|goto_statement > identifier': 'none',
  },
  self: ['"this"'],
  super: ['"base"'],
  types: {
    [`${TYPED} > type=*:not(implicit_type)`]: 'type',
    'method_declaration > returns=*': 'type',
    'generic_name > identifier': 'type',
    'parenthesized_expression|await_expression > *': 'type',
    'variable_declarator > *:after("=")': 'value',
    'invocation_expression > function=*': 'callee',
  },
  heads: { 'base_list > *': 'base' },
  reopened: ['*:has(modifier:text(/^partial$/))'],
  constructors: ['constructor_declaration > name=*'],
  modules: {
    family: 'csharp',
    namedBy: 'package',
    shared: 'package',
    packageName: ['namespace_declaration|file_scoped_namespace_declaration > name=*'],
    wildcards: ['using_directive:not(*:has(name=*)) > *'],
  },
  dictated: ['*:has(modifier:text(/^override$/)) > name=*'],
  overloads: ['method_declaration > name=*'],
  data: [
    'anonymous_object_creation_expression > identifier:not(*:after("="))',
    'invocation_expression:has(function=*:text(/^nameof$/)) > argument_list > *',
  ],
  commonMembers: 'Add Clear Contains Count Dispose Equals Key Length Message Name Remove ToString Value Write',
};
