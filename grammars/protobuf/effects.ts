import type { EffectRules } from '../../src/effects/rules.ts';

export const protobufEffects: EffectRules = {
  placements: {
    'import|package|message|enum|service|method': 'free',
    // A custom option, whose name is in parentheses, may be a list that each of its statements adds to.
    'option|setting:not(*:has(option_name:has("(")))': 'keyed',
  },
  doubtful: {
    field: 'the wire format stays, but generated code and JSON may list fields in this order',
    enum_value: "the first value is the enum's default",
  },
};
