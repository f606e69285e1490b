import type { Tree } from '../languages/language.ts';
import { matchComments } from './comments.ts';
import { pairAndDescend } from './descend.ts';
import { matchFragments } from './fragments.ts';
import { matchLines } from './lines.ts';
import { Matching, type NodePair } from './matching.ts';
import { matchPhrases } from './phrases.ts';
import { matchPunctuation } from './punctuation.ts';
import { matcherFor } from './side.ts';
import { matchDeclarations, matchStatements } from './statements.ts';
import { matchMovedWords } from './words.ts';

/** From the largest things to the smallest: each pass relies on the pairs of those before it. */
const PASSES = [
  matchDeclarations,
  matchStatements,
  matchLines,
  matchPhrases,
  matchFragments,
  matchComments,
  matchMovedWords,
  matchPunctuation,
];

/** Matches all the old files with all the new ones, given the roots of those that are one file. */
export function match(old: Tree, now: Tree, roots: readonly NodePair[], effort: number): Matching {
  const matcher = matcherFor(new Matching(old, now), effort);
  for (const pair of roots) pairAndDescend(matcher, pair.old, pair.new);
  for (const pass of PASSES) pass(matcher);
  return matcher.matching;
}
