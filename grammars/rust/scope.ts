import type { ScopeRules } from '../../src/scope/rules.ts';

const TYPES = 'struct_item|enum_item|union_item|trait_item';
const PATTERNS = 'tuple_pattern|slice_pattern|mut_pattern|ref_pattern|reference_pattern|or_pattern|captured_pattern';
/** Types through which the members of their argument are reached. */
const POINTERS = 'Box|Rc|Arc|Pin';

export const rustScopes: ScopeRules = {
  scopes: {
    'function_item|function_signature_item|closure_expression|macro_rule|type_item': 'function',
    [`${TYPES}|impl_item|mod_item`]: 'class',
    'block|match_arm|if_expression|while_expression|for_expression': 'block',
  },
  // The variables of an `if let` are not known in its `else`.
  outside: ['if_expression > alternative=*'],
  uses: {
    'field_expression > field=*': 'member',
    'use_declaration|use_list > scoped_identifier > name=*': 'import',
    'use_list > identifier': 'import',
    'use_as_clause > alias=*': 'variable',
    'use_as_clause > path=identifier': 'aliased',
    'scoped_identifier|scoped_type_identifier > name=*': 'member',
    'token_tree > identifier:after("."|"::")': 'member',
    'field_initializer > field=*': 'label',
    'field_pattern > name=field_identifier': 'label',
    'lifetime|label|attribute > identifier': 'none',
    'impl_item|trait_item > declaration_list > * > name=*': 'field',
    'field_declaration|enum_variant > name=*': 'field',
    [`${TYPES}|function_item|mod_item|type_item|const_item|static_item|macro_definition > name=*`]: 'definition',
    'type_parameter|const_parameter|token_binding_pattern > name=*': 'variable',
    // In a pattern, a name with a capital is a constant or a variant.
    'identifier:text(/^[A-Z]/)': 'read',
    'tuple_struct_pattern|struct_pattern > type=*': 'read',
    'match_pattern > condition=*': 'read',
    [`${PATTERNS}|tuple_struct_pattern|struct_pattern|field_pattern|match_pattern > *`]: 'part',
    'parameter > pattern=*': 'parameter',
    'closure_parameters > *': 'parameter',
    'match_arm > pattern=*': 'variable',
    'let_declaration|let_condition|for_expression > pattern=*': 'late',
  },
  namespaces: {
    'field_declaration|field_pattern > name=field_identifier': 'field',
    'field_initializer > field=*': 'field',
    'field_expression:not(call_expression > function=*) > field=*': 'field',
  },
  self: ['self:not(path=*)', 'identifier|type_identifier:text(/^Self$/)'],
  types: {
    'let_declaration|parameter:has(pattern=identifier) > type=*': 'type',
    'field_declaration|const_item|static_item|type_item|reference_type|pointer_type > type=*': 'type',
    'function_item|function_signature_item > return_type=*': 'type',
    [`generic_type:has(type=*:text(/^(${POINTERS})$/)) > type_arguments`]: 'type',
    'type_arguments > *:first': 'type',
    [`generic_type > type=*:not(*:text(/^(${POINTERS})$/))`]: 'type',
    'struct_expression > name=*': 'type',
    'reference_expression > value=*': 'type',
    'parenthesized_expression|await_expression > *': 'type',
    'let_declaration:has(pattern=identifier) > value=*': 'value',
    'call_expression > function=*': 'callee',
  },
  heads: { 'impl_item > type=*': 'owner', 'impl_item > trait=*': 'base', 'trait_item > trait_bounds > *': 'base' },
  modules: {
    family: 'rust',
    paths: ['scoped_identifier|scoped_use_list|use_as_clause:inside(use_declaration) > path=*'],
    wildcards: ['use_wildcard > *'],
    library: '^(std|core|alloc)\\b',
    inProject: '^((crate|super|self)(::|$))+',
    unwritten: String.raw`\bsrc/|(\b(mod|lib|main))?\.rs$`,
    freeNamesAreModules: '^[a-z]',
  },
  dictated: [
    'impl_item:has(trait=*) > declaration_list > * > name=*',
    'shorthand_field_identifier',
    'identifier:text(/^main$/)',
  ],
  data: ['shorthand_field_identifier', 'shorthand_field_initializer > *'],
  usesInStrings: String.raw`\{NAME[:}]`,
  commonMembers: 'as_str clear clone contains from get insert into is_empty iter len map new next pop push remove',
  rebinds: true,
};
