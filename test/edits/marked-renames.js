import { analyse } from '../../src/edits/analyse.ts';
import { parse } from '../support/trees.js';

/**
 * In the files, `«»` marks a place where `old` becomes `fresh`, and `‹›` one where it does so although it is no site
 * of a rename. Gives the edits, the renames among them, and the number of `«»`.
 */
export async function rename(files, from = 'old', to = 'fresh') {
  const pairs = [];
  for (const [path, text] of Object.entries(files)) {
    const [old, now] = [from, to].map((name) => text.replace(/«»|‹›/g, name));
    pairs.push({ old: await parse(path, old), new: await parse(path, now) });
  }
  const { edits, matching } = analyse(pairs);
  const all = Object.values(files).join('');
  return { edits, matching, renames: edits.filter(({ type }) => type === 'rename'), sites: all.split('«»').length - 1 };
}
