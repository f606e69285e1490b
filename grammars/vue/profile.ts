import type { Profile } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { elementRules, tagged } from '../html/elements.ts';
import { componentRules } from './component.ts';

const { markup } = elementRules('');

/** HTML never shows a `<template>`, but Vue puts what it holds in its place, perhaps in the middle of a line. */
const NOT_TEMPLATE = `:not(*${tagged('template', '')})`;

export const vue: Profile = {
  name: 'vue',
  detect: { extensions: ['vue'] },
  parser: { type: 'vue' },
  isParsedWhole: true,
  ...combined(componentRules, {
    markup: { ...markup, breaks: ['dropped_space', ...markup.breaks.map((selector) => selector + NOT_TEMPLATE)] },
    holes: ['interpolation'],
    spelling: { 'directive_value > quote': 'any-quote' },
    labels: { interpolation: 'interpolation', 'attribute:has(directive_value)': 'directive' },
  }),
};
