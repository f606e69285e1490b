import type { ScopeRules } from '../../src/scope/rules.ts';

export const TYPES =
  'class_declaration|interface_declaration|enum_declaration|record_declaration|annotation_type_declaration';

const TYPED = [
  'local_variable_declaration|field_declaration|constant_declaration|formal_parameter|method_declaration|resource',
  'enhanced_for_statement|object_creation_expression|cast_expression',
].join('|');

export const javaScopes: ScopeRules = {
  scopes: {
    [TYPES]: 'class',
    'object_creation_expression|enum_constant > class_body': 'class',
    'method_declaration|constructor_declaration|compact_constructor_declaration|lambda_expression': 'function',
    'class_body|enum_body > block|static_initializer': 'function',
    'block|switch_block|switch_rule|for_statement|enhanced_for_statement|catch_clause|try_statement': 'block',
  },
  uses: {
    'field_access > field=*': 'member',
    'method_invocation:has(object=*) > name=*': 'member',
    'method_reference|scoped_type_identifier > identifier|type_identifier:not(*:first)': 'member',
    'element_value_pair > key=*': 'label',
    [`${TYPES}|method_declaration > name=*`]: 'definition',
    'enum_constant|annotation_type_element_declaration > name=*': 'variable',
    'field_declaration|constant_declaration > variable_declarator > name=*': 'variable',
    'type_parameter > type_identifier': 'variable',
    'formal_parameter|catch_formal_parameter > name=*': 'parameter',
    'spread_parameter > variable_declarator > name=*': 'parameter',
    'lambda_expression > parameters=identifier': 'parameter',
    'inferred_parameters > *': 'parameter',
    'enhanced_for_statement > name=*': 'late',
    'variable_declarator|resource|instanceof_expression > name=*': 'local',
    'type_pattern|record_pattern_component > identifier': 'local',
    'assignment_expression > left=*': 'assigned',
    'update_expression > *': 'assigned',
    'import_declaration:not(*:has(asterisk)) > scoped_identifier > name=*': 'import',
    'import_declaration:has("static") > scoped_identifier > scoped_identifier > name=*': 'aliased',
    'package_declaration|import_declaration|scoped_identifier > identifier': 'none',
    'labeled_statement|break_statement|continue_statement > identifier': 'none',
  },
  namespaces: {
    'method_declaration|method_invocation|annotation_type_element_declaration > name=*': 'method',
    'method_reference > identifier:not(*:first)': 'method',
    'element_value_pair > key=*': 'method',
  },
  self: ['this'],
  super: ['super'],
  types: {
    [`${TYPED} > type=*:not(*:text(/^var$/))`]: 'type',
    'generic_type|parenthesized_expression > *:first': 'type',
    'variable_declarator > value=*': 'value',
    'method_invocation > name=*': 'callee',
  },
  heads: { 'superclass > *': 'base', 'super_interfaces|extends_interfaces > type_list > *': 'base' },
  modules: {
    family: 'jvm',
    namedBy: 'package',
    shared: 'package',
    packageName: ['package_declaration > identifier|scoped_identifier'],
    paths: ['scoped_identifier:inside(import_declaration) > scope=*'],
    wildcards: ['import_declaration:has(asterisk) > identifier|scoped_identifier'],
  },
  dictated: [
    'method_declaration:has(modifiers:has(marker_annotation:text(/Override$/))) > name=*',
    'method_declaration > name=*:text(/^(main|toString|equals|hashCode|finalize|(read|write)(Object|Resolve|Replace))$/)',
    'class_declaration:has(superclass|super_interfaces) > * > method_declaration > name=*:text(/^(run|call|close|setUp|tearDown)$/)',
    'variable_declarator > name=*:text(/^serialVersionUID$/)',
  ],
  overloads: ['method_declaration > name=*'],
  commonMembers: `add append clear close contains equals format get getMessage getName getValue isEmpty iterator length
    next of put remove run set size toString valueOf values write`,
};
