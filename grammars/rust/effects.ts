import type { EffectRules } from '../../src/effects/rules.ts';
import { VALUES_ARE_ORDERED } from '../key-order.ts';

const ENTRIES = 'field_initializer|shorthand_field_initializer';
const ITEMS = [
  'function_item|function_signature_item|struct_item|enum_item|union_item|trait_item|impl_item|mod_item|const_item',
  'static_item|type_item|associated_type|use_declaration|extern_crate_declaration|foreign_mod_item',
].join('|');
const MACRO_ATTRIBUTE =
  'attribute_item:not(*:text(/^#\\[(allow|async_trait|cfg|deny|deprecated|doc|must_use|path|warn)/))';
const MACRO = 'may define a macro, which is known only after it';

export const rustEffects: EffectRules = {
  placements: {
    [`source_file|declaration_list > ${ITEMS}`]: 'free',
    // Macros may read documentation, as those that make a command's help do.
    'line_comment:text(/^\\/\\/\\//)': 'prefix',
    'use_list|trait_bounds|where_clause > *': 'free',
  },
  elements: ['array_expression|tuple_expression > *'],
  positional: {
    'ordered_field_declaration_list > type=*': 'the number of each field',
    enum_variant: 'how variants are numbered and compared',
    'arguments > *': 'which parameter gets each argument',
    'parameters > *': 'which argument each parameter gets',
  },
  entries: [ENTRIES],
  doubtful: {
    [ENTRIES]: VALUES_ARE_ORDERED,
    field_declaration: 'fields are dropped, compared and printed in their order',
    [`*:has(${MACRO_ATTRIBUTE}) > declaration_list > *`]: 'an attribute macro sees the items in their order',
    '*:has(attribute_item:text(/ctor|link_section|distributed_slice/))': 'such items run, or are laid out, in order',
  },
  pinned: {
    'macro_definition|macro_invocation': MACRO,
    'mod_item|extern_crate_declaration:text(/\\bmacro_use\\b/)': MACRO,
    match_arm: 'runs only if no arm before it fits',
  },
};
