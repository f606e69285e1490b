import type { EffectRules } from '../../src/effects/rules.ts';
import { VALUES_ARE_ORDERED } from '../key-order.ts';
import { TYPES } from './scope.ts';

const CODE = [
  'method_declaration|constructor_declaration|destructor_declaration|operator_declaration|indexer_declaration',
  'conversion_operator_declaration|delegate_declaration|event_declaration',
].join('|');
const STORAGE = 'field_declaration|event_field_declaration|property_declaration';
const ENTRIES = ['argument_list > *:has(name=*)', 'initializer_expression > assignment_expression'];
const CONSTANT = '*:has(modifier:text(/^const$/))';
const MEMBERS_ARE_READ = 'an attribute or a base class may give the order of members a meaning';
const INITIALISED = 'initialisers run in the order of their declarations';

export const csharpEffects: EffectRules = {
  placements: {
    [`compilation_unit|declaration_list > ${TYPES}|${CODE}|${STORAGE}|namespace_declaration|using_directive`]: 'free',
    'accessor_declaration|modifier|preproc_region|preproc_endregion': 'free',
  },
  positional: {
    'enum_member_declaration:not(*:has(value=*))': 'the value of each member',
    'argument_list > *:not(*:has(name=*))': 'which parameter gets each argument',
    'parameter_list > *': 'which argument each parameter gets',
  },
  entries: ENTRIES,
  doubtful: {
    ...Object.fromEntries(ENTRIES.map((entry) => [entry, VALUES_ARE_ORDERED])),
    [`field_declaration|event_field_declaration:has(*:has(variable_declarator:has("="))):not(${CONSTANT})`]:
      INITIALISED,
    'property_declaration:has("=")': INITIALISED,
    [`struct_declaration|record_declaration > declaration_list > ${STORAGE}`]:
      'the order of its members decides how the type is laid out or printed',
    [`*:has(attribute_list|base_list) > declaration_list > ${STORAGE}`]: MEMBERS_ARE_READ,
    [`${STORAGE}:has(attribute_list)`]: MEMBERS_ARE_READ,
    '*:has(attribute_list:text(/StructLayout|ComImport|ComInterface|InterfaceType/)) > declaration_list > *':
      'the type has a fixed layout',
    '*:has(modifier:text(/^partial$/))': 'the parts of a type are initialised in order',
    'namespace_declaration:text(/\\bpartial\\b/)': 'the parts of a type are initialised in order',
    'method_declaration:has(attribute_list:text(/ModuleInitializer/))': INITIALISED,
  },
};
