import type { SyntaxRules } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

/** The browser does this arithmetic, and asks for a blank on both sides of a sign. */
const LEFT_TO_CSS = ['call_expression:text(/^(?:-[a-z]+-)?(?:calc|clamp|min|max)\\(/i)', 'declaration:text(/^--/)'];

/** The rules for `stylesheet.peg`, which SCSS and Less share. */
export const stylesheetRules: SyntaxRules = {
  blocks: ['block'],
  declarations: ['rule_set|declaration|variable_declaration|media_statement|keyframes_statement'],
  keys: [
    'rule_set > selectors',
    'declaration|variable_declaration|pair > *:first',
    'media_statement|keyframes_statement > prelude',
  ],
  lists: ['selectors|arguments|parameters|parenthesized:has(",")'],
  names: ['variable'],
  literals: ['number|color'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string|url'],
  holes: ['interpolation'],
  quoting: { interchangeable: true },
  verbatim: ['raw_value'],
  spaced: LEFT_TO_CSS.flatMap((outer) => [
    `binary_expression:inside(${outer}) > "+"|"-"`,
    `binary_expression:inside(${outer}) > *:after("+"|"-")`,
  ]),
  opening: '@charset ',

  optional: ['";":not(arguments|parameters|raw_value|ERROR > ";")'],
  spelling: {
    // Units are compared letter by letter in arithmetic.
    'number:not(*:text(/[A-DF-Z]/))': 'untyped-number',
    'color:text(/^#[\\da-f]+$/i):not(concatenation > *):not(*:inside(interpolation))': 'any-case',
    'important|nth': 'no-spacing',
    'attribute_selector > string:not(*:has(interpolation))': 'optional-quotes',
  },

  labels: {
    rule_set: 'rule',
    'media_statement|keyframes_statement|at_rule': 'at-rule',
    import_statement: 'import',
    variable_declaration: 'variable',
    'selectors|complex_selector|compound_selector|class_selector|id_selector|pseudo_selector|tag_name': 'selector',
    'property_name|interpolated_property': 'property',
    'plain_value|value_list|raw_value|concatenation|suffix': 'value',
    important: 'flag',
    'binary_expression|unary_expression|parenthesized': 'expression',
    call_expression: 'call',
    pair: 'entry',
    color: 'colour',
    number: 'numeric literal',
  },
};
