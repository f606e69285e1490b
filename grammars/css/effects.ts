import type { EffectRules } from '../../src/effects/rules.ts';

/** Each is a shorthand with its longhands, or properties that are other names for one another. */
const FAMILIES = [
  'animation background border column|columns flex font|line-height grid list-style margin mask offset outline',
  'overflow|word-wrap padding scroll text-decoration transform transition fill stroke',
  'top|right|bottom|left|inset (min-|max-)?(width|height|inline-size|block-size)',
  'gap|row-gap|column-gap|grid-gap|grid-row-gap|grid-column-gap align|justify|place white-space|text-wrap',
  'break|page-break|column-break color display position float clear clip content cursor opacity visibility z-index order filter',
  'box-shadow box-sizing text-align text-indent text-overflow text-shadow text-transform letter-spacing word-spacing',
  'word-break vertical-align pointer-events user-select appearance object resize table-layout aspect-ratio',
].flatMap((line) => line.split(' '));

export const cssEffects: EffectRules = {
  placements: {
    'declaration|rule_set|media_statement|supports_statement': 'cascade',
    keyframes_statement: 'keyed',
    'selectors > *': 'free',
  },
  positional: { 'arguments > *': 'the meaning of each argument' },
  cascade: {
    // Nested at-rules are in no family, and so may override anything.
    names: ['property_name|at_keyword|keyframes_name'],
    groups: FAMILIES.map((family) => `(-[a-z]+-)?(${family})(-.+)?`),
    independent: '--.*',
  },
};
