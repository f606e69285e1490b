import { analyse } from '../../src/edits/analyse.ts';
import { judgeMoves } from '../../src/effects/judge.ts';
import { parse } from '../support/trees.js';

/** The judged change between two versions of files, each given as `{ path: text }`. */
export async function judged(old, now) {
  const pairs = [];
  for (const path of Object.keys(now))
    pairs.push({ old: await parse(path, old[path]), new: await parse(path, now[path]) });
  const change = analyse(pairs);
  judgeMoves(change);
  return change;
}

export const effectsOf = ({ edits }) => edits.filter(({ type }) => type === 'move').map(({ effect }) => effect);

const GRAVITY = ['conflict', 'unknown', 'harmless'];

/** The gravest effect among the moves between two versions of a file. */
export async function effectOf(path, old, now) {
  const effects = effectsOf(await judged({ [path]: old }, { [path]: now }));
  return effects.sort((a, b) => GRAVITY.indexOf(a.verdict) - GRAVITY.indexOf(b.verdict))[0];
}

/** The effect of exchanging the two phrases that are marked `«so»`. */
export function effectOfSwap(path, marked) {
  const [head, first, between, second, tail] = marked.split(/[«»]/);
  return effectOf(path, head + first + between + second + tail, head + second + between + first + tail);
}
