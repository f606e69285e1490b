import type { EffectRules } from '../../src/effects/rules.ts';
import { cFamilyEffects, declaredAtTopLevel } from '../c/effects.ts';

/** `int (*callback)(int)` is a field. */
const FUNCTION = 'function_declarator:not(*:has(parenthesized_declarator))';
const RETURNS_POINTER = `pointer_declarator|reference_declarator:has(${FUNCTION})`;

/** A declaration with no type is a constructor or a macro, and `int size, grow();` also declares a field. */
const METHODS = [FUNCTION, RETURNS_POINTER].map(
  (declarator) => `field_declaration|declaration:has(type=*):not(*:has(",")):has(declarator=${declarator})`,
);
const DESTRUCTOR = 'declaration:has(function_declarator:has(destructor_name))';
const NO_METHOD = METHODS.map((method) => `:not(${method})`).join('');

export const cppEffects: EffectRules = {
  placements: {
    // The bodies of methods see the whole class, and members are initialised in the order of their declarations.
    'field_declaration_list > function_definition': 'free',
    ...Object.fromEntries(
      [...METHODS, DESTRUCTOR].map((method) => [`field_declaration_list > ${method}`, 'free' as const]),
    ),
    field_initializer: 'free',
    ...declaredAtTopLevel('function_definition|declaration|type_definition|alias_declaration|enum_specifier'),
  },
  elements: cFamilyEffects.elements,
  positional: cFamilyEffects.positional,
  doubtful: {
    [`field_declaration:has(declarator=*)${NO_METHOD}`]: 'fields are laid out and initialised in their order',
    'field_declaration_list > *:has("virtual")': 'virtual functions are laid out in the order of their declarations',
    // `Widget w(size);` reads like a prototype.
    'declaration:not(field_declaration_list > *)': 'variables are initialised in the order of the file',
  },
  pinned: {
    ...cFamilyEffects.pinned,
    [`field_declaration:has(storage_class_specifier)${NO_METHOD}`]: 'may be a constant that later members use',
    'field_declaration_list > *:text(/^[^{]*\\b(auto|decltype|sizeof|constexpr|consteval)\\b/)':
      'may be needed, or need others, while the class is compiled',
    'field_declaration:has(type=*:has(body=*))': 'declares a type that later members may use',
    access_specifier: 'decides who may use the members after it',
    'class_specifier|using_declaration': 'changes what names mean after it',
    '*:has(class_specifier:has(body=*))': 'changes what names mean after it',
    '*:has("template"):not(field_declaration_list > *)': 'may be chosen by a use that does not name it',
    '*:has(declarator=*:text(/\\boperator\\b/)):not(field_declaration_list > *)':
      'may be chosen by a use that does not name it',
  },
  declarationOrder: {
    ...cFamilyEffects.declarationOrder,
    defines: [
      ...cFamilyEffects.declarationOrder.defines,
      'alias_declaration > name=*',
      'reference_declarator > identifier',
    ],
  },
};
