import type { EffectRules } from '../../src/effects/rules.ts';
import { cFamilyEffects, declaredAtTopLevel } from '../c/effects.ts';

const DECLARES_FUNCTION = 'declarator=*:text(/^[^(=]*\\w\\s*\\((?!\\s*[*&])/)';
const METHOD = `field_declaration|declaration:has(${DECLARES_FUNCTION})`;

export const cppEffects: EffectRules = {
  placements: {
    // The bodies of methods see the whole class, and members are initialised in the order of their declarations.
    'field_declaration_list > function_definition': 'free',
    [`field_declaration_list > ${METHOD}`]: 'free',
    field_initializer: 'free',
    ...declaredAtTopLevel('function_definition|declaration|type_definition|alias_declaration|enum_specifier'),
  },
  ranked: {
    ...cFamilyEffects.ranked,
    [`field_declaration:has(declarator=*):not(${METHOD}):not(*:has(storage_class_specifier))`]:
      'the layout in memory, and which member is initialised first',
  },
  doubtful: {
    'field_declaration_list > *:has("virtual")': 'virtual functions are laid out in the order of their declarations',
    // `Widget w(size);` reads like a prototype.
    'declaration:not(field_declaration_list > *)': 'variables are initialised in the order of the file',
  },
  pinned: {
    ...cFamilyEffects.pinned,
    access_specifier: 'decides who may use the members after it',
    'class_specifier|using_declaration': 'changes what names mean after it',
    '*:has(class_specifier:has(body=*))': 'changes what names mean after it',
    '*:has("template"):not(field_declaration_list > *)': 'may be chosen by a use that does not name it',
    '*:has(declarator=*:text(/\\boperator\\b/)):not(field_declaration_list > *)':
      'may be chosen by a use that does not name it',
  },
  links: {
    ...cFamilyEffects.links,
    defines: [...cFamilyEffects.links.defines, 'alias_declaration > name=*', 'reference_declarator > identifier'],
  },
};
