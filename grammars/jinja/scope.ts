import type { ScopeRules } from '../../src/scope/rules.ts';

const MACRO = 'block_start:has("macro")';

export const jinjaScopes: ScopeRules = {
  scopes: {
    [`template_block:has(${MACRO})`]: 'function',
    'template_block:has(block_start:has("for"|"with"|"block"|"call"|"blocktrans"|"blocktranslate"))': 'block',
  },
  outside: ['variable:after("macro")'],
  uses: {
    'member|filter': 'none',
    binding: 'variable',
    'variable:after("macro"|"as")': 'variable',
    [`${MACRO} > group > variable:after("("|",")`]: 'parameter',
    'block_start > variable:before("=")': 'variable',
    'group > variable:before("=")': 'label',
    'variable:before("=")': 'none',
  },
  modules: { family: 'jinja' },
  // An included template sees the variables of the one that includes it.
  usesInStrings: String.raw`\{%[-+]?\s*include\b(?![^%]*\b(?:only|without context)\b)`,
};
