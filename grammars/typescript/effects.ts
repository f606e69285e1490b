import type { EffectRules } from '../../src/effects/rules.ts';
import { ecmascriptCode, ecmascriptEffects, jsxPlacements, jsxPositional } from '../javascript/effects.ts';

const code = ecmascriptCode(
  'identifier|required_parameter|optional_parameter:not(*:has(value=*)):not(*:has(object_pattern|array_pattern|decorator))',
);

// Types are erased, and may lie: they say nothing of a value.
export const typescriptEffects: EffectRules = {
  ...ecmascriptEffects,
  placements: {
    // Where an interface is declared twice, the later overloads are tried first.
    'interface_declaration|function_signature|method_signature|abstract_method_signature|property_signature': 'keyed',
    'type_alias_declaration|index_signature': 'free',
    'import_statement:has("type")': 'free',
    'union_type|implements_clause > *': 'free',
    'class_body > public_field_definition:not(*:has(decorator|computed_property_name))': 'field',
    ...ecmascriptEffects.placements,
  },
  positional: {
    ...ecmascriptEffects.positional,
    'enum_body > name=*': 'the value of each member',
    'type_arguments|type_parameters|tuple_type > *': 'the position of each type',
  },
  doubtful: {
    ...ecmascriptEffects.doubtful,
    'ambient_declaration:has(function_signature)': 'overloads are tried in order',
  },
  code: {
    ...code,
    forms: {
      'type_annotation|type_arguments|type_parameters|type_predicate_annotation|asserts_annotation': 'inert',
      'accessibility_modifier|override_modifier|implements_clause|interface_declaration|type_alias_declaration':
        'inert',
      'function_signature|method_signature|abstract_method_signature|index_signature': 'inert',
      'as_expression|satisfies_expression > *:not(*:first)': 'inert',
      'formal_parameters:has(*:has(decorator))': 'opaque',
      'as_expression|satisfies_expression|extends_clause': 'plain',
      non_null_expression: 'choice',
      abstract_class_declaration: 'class',
      'public_field_definition:not(*:has("static"))': 'instance field',
      public_field_definition: 'plain',
      ...code.forms,
    },
    demands: { 'extends_clause > value=*': 'base', ...code.demands },
  },
};

export const tsxEffects: EffectRules = {
  ...typescriptEffects,
  placements: { ...typescriptEffects.placements, ...jsxPlacements },
  positional: { ...typescriptEffects.positional, ...jsxPositional },
};
