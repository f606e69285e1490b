import type { EffectRules } from '../src/effects/rules.ts';

export const KEYS_ARE_ORDERED = 'code can see the order of keys';
export const VALUES_ARE_ORDERED = 'the values are computed in order';

/** Settings whose keys a well-known tool tries in order, so that the first that fits wins. */
const ORDERED_SETTINGS = [
  // Node and TypeScript
  'exports|imports|typesVersions',
  // Jest, PostCSS, Vite and webpack
  'moduleNameMapper|transform|plugins|alias|proxy',
  // Composer, Symfony and coverage.py
  'psr-4|psr-0|repositories|firewalls|routes|coverage\\.paths',
].join('|');

const SETTING = `/(^|\\.)["']?(${ORDERED_SETTINGS})["']?$/`;

/** A regular expression or a glob. Two of them may fit the same name. */
const PATTERN = String.raw`/[*^]|\$["']?$/`;

/** The entries of a data file whose order may matter. */
export function orderedEntries(entries: string): EffectRules['doubtful'] {
  return {
    [`${entries}:inside(${entries}:has(*:first:text(${SETTING})))`]: 'tools try these keys in order',
    [`${entries}:has(*:first:text(${PATTERN}))`]: 'keys that are patterns may be tried in order',
  };
}
