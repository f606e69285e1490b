import type { EffectRules } from '../../src/effects/rules.ts';
import { VALUES_ARE_ORDERED } from '../key-order.ts';

const COUNTED = 'const_declaration:has(const_spec:not(*:has(value=*)))';

export const goEffects: EffectRules = {
  placements: {
    'source_file > function_declaration|method_declaration|type_declaration|const_declaration|var_declaration': 'free',
    'import_declaration|import_spec': 'free',
    'interface_type > *': 'free',
    'source_file > type_declaration > *': 'free',
    [`source_file > const_declaration:not(${COUNTED}):not(*:text(/\\biota\\b/)) > const_spec`]: 'free',
    'source_file > var_declaration > var_spec_list > var_spec': 'free',
    keyed_element: 'keyed',
    'comment:text(/^\\/\\/(go:|export )/)': 'prefix',
  },
  elements: ['literal_value > *:not(keyed_element)'],
  positional: {
    'const_declaration:text(/\\biota\\b/) > const_spec': 'the value of `iota`',
    'argument_list > *': 'which parameter gets each argument',
    'parameter_list > *': 'which argument each parameter gets',
  },
  entries: ['keyed_element'],
  doubtful: {
    keyed_element: VALUES_ARE_ORDERED,
    field_declaration: 'the order of fields decides the layout in memory, and the meaning of literals without keys',
    'import_declaration|import_spec:text(/\\b_ "/)':
      'older compilers initialise packages in the order of their imports',
    'function_declaration:has(name=*:text(/^(init$|Test)/))': 'such functions run in the order of the file',
    'var_declaration|var_spec:text(/^[^=]*=(?! *(\\d+|"[^"]*")$)/)': 'initialisers run in the order of the file',
  },
  pinned: {
    'import_declaration|import_spec:text(/"C"/)': 'takes the comment before it as C code',
    'comment:inside(function_declaration:has(name=*:text(/^Example/)))': 'may be the output that the example must give',
    'comment:text(/#(include|cgo|define)|^\\/\\/ ?\\+build/)': 'is read by the compiler',
  },
};
