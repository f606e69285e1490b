import type { EffectRules } from '../../src/effects/rules.ts';

const TAGGED = 'struct_specifier|union_specifier';
const COMPLETES_TYPE = 'completes a type that others may use under another name';
/** `TEST(suite, name) {` and `int FIELD(size);` parse as functions. */
const MACRO_DECLARATOR = 'declarator=function_declarator:has(declarator=*:text(/^[A-Z][A-Z\\d_]+$/))';
const MAY_DECLARE = 'is a macro, which may declare anything';

export const declaredAtTopLevel = (kinds: string): EffectRules['placements'] => ({
  [`translation_unit|declaration_list > ${kinds}`]: 'declared',
  // A macro on a line of its own may belong to the declaration after it.
  'text:not(*:text(/^#/))': 'prefix',
});

/** What C and C++ share. */
export const cFamilyEffects = {
  elements: ['initializer_list > *:not(initializer_pair)'],
  positional: {
    'enumerator:not(*:has(value=*))': 'the value of each constant',
    'argument_list > *': 'which parameter gets each argument',
    'parameter_list > *': 'which argument each parameter gets',
  },
  pinned: {
    preproc_include: 'may declare or define anything',
    'preproc_def|preproc_function_def|preproc_call|text': 'changes how what follows is compiled',
    [`${TAGGED}:has(name=*):has(body=*)`]: COMPLETES_TYPE,
    [`*:has(${TAGGED}:has(name=*):has(body=*))`]: COMPLETES_TYPE,
    [`*:has(${MACRO_DECLARATOR})`]: MAY_DECLARE,
    [`*:has(pointer_declarator:has(${MACRO_DECLARATOR}))`]: MAY_DECLARE,
    'declaration|function_definition|type_definition:text(/__COUNTER__/)': 'counts its uses in the order of the file',
    '*:has(attribute_specifier|attribute_declaration|identifier:not(declarator=*):text(/structor|section/i))':
      'may run, or be laid out, in the order of the file',
  },
  declarationOrder: {
    defines: [
      'declarator=identifier|type_identifier',
      'parenthesized_declarator > identifier|type_identifier',
      `${TAGGED}|enum_specifier:has(body=*) > name=*`,
      'enumerator > name=*',
    ],
    mentions: ['identifier|type_identifier'],
    mayRepeat: ['function_definition|declaration:not(*:has(storage_class_specifier:text(/^static$/)))'],
    macros: ['preproc_def|preproc_function_def:has(preproc_arg:has(identifier)) > name=*'],
  },
} satisfies EffectRules;

export const cEffects: EffectRules = {
  ...cFamilyEffects,
  placements: declaredAtTopLevel(`function_definition|declaration|type_definition|${TAGGED}|enum_specifier`),
  doubtful: { field_declaration: 'the order of fields decides the layout in memory' },
  declarationOrder: { ...cFamilyEffects.declarationOrder, completes: ['function_definition'] },
};
