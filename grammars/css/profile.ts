import type { Profile } from '../../src/languages/profile.ts';
import { CSS_GAPS, CSS_TOKEN } from './gaps.ts';

const SIMPLE_SELECTORS = 'class_selector|id_selector|pseudo_class_selector|pseudo_element_selector|attribute_selector';

export const css: Profile = {
  name: 'css',
  detect: { extensions: ['css'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-css',
    version: '0.25.0',
    integrity: 'sha512-FRc9R8ePrwJiUhZsuZ/wcFQ3K8Z+9yCgDrrUjuYswGWlN89UvcB9vslTUGZElQWGwhS8sUw3/r2n4lpb2sxT4Q==',
    file: 'tree-sitter-css.wasm',
  },
  gaps: CSS_GAPS,

  blocks: ['block|keyframe_block_list'],
  declarations: ['rule_set|declaration|keyframes_statement|media_statement|supports_statement|keyframe_block'],
  keys: [
    'rule_set > selectors',
    'declaration > property_name',
    'keyframes_name',
    'media_statement|supports_statement|keyframe_block > *:first',
  ],
  lists: ['selectors|arguments'],
  literals: ['integer_value|float_value|color_value'],

  comments: ['comment'],
  commentStyles: [{ open: '/*', close: '*/', margin: '*' }],
  strings: ['string_value'],
  quoting: { interchangeable: true },
  verbatim: ['call_expression:text(/^url\\([^"\']/i) > arguments'],
  spaced: [
    `${SIMPLE_SELECTORS} > "."|"#"|":"|"::"|"["|class_name|id_name|arguments`,
    'pseudo_element_selector > tag_name:after("::")',
    'call_expression > arguments',
    'binary_query|unary_query > *:after("and"|"or"|"not")',
    'plain_value:after(integer_value|float_value|color_value)',
    // In `calc()`, a sign with a blank on one side only belongs to its number.
    'binary_expression > "+"|"-"',
    'binary_expression > *:after("+"|"-")',
    'arguments|parenthesized_value > *:text(/^[-+]/):after(*)',
  ],

  lexing: { unparsed: ['raw_value'], token: CSS_TOKEN },

  opening: '@charset ',

  // The grammar looks into addresses.
  obstacles: [String.raw`(?<=\burl\()[^"'()\\\n]+(?=\))|(?<=\burl\(")[^"\\\n]+(?=")|(?<=\burl\(')[^'\\\n]+(?=')`],

  optional: ['declaration > ";"'],
  spelling: {
    'integer_value|float_value': 'untyped-number',
    'declaration > color_value': 'any-case',
    'arguments > color_value': 'any-case',
    'important|property_name:not(*:text(/^--|[a-z][A-Z]/))': 'any-case',
    'attribute_selector > string_value': 'optional-quotes',
    'pseudo_class_selector > arguments > plain_value': 'no-spacing',
  },

  imports: ['import_statement'],
  labels: {
    rule_set: 'rule',
    'media_statement|supports_statement|keyframes_statement|import_statement|at_rule': 'at-rule',
    keyframe_block: 'keyframe',
    [`selectors|descendant_selector|child_selector|${SIMPLE_SELECTORS}`]: 'selector',
    property_name: 'property',
    plain_value: 'value',
    color_value: 'colour',
    'integer_value|float_value': 'numeric literal',
  },
};
