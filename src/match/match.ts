import type { Tree } from '../languages/language.ts';
import { Matching, type NodePair } from './matching.ts';
import { matchFragments } from './phrases/fragments.ts';
import { matchPhrases } from './phrases/phrases.ts';
import { matchPunctuation } from './phrases/punctuation.ts';
import { matchComments } from './prose/comments.ts';
import { matchLines } from './prose/lines.ts';
import { matchMovedWords } from './prose/words.ts';
import { matcherFor } from './side.ts';
import { matchAnchors } from './statements/anchors.ts';
import { pairAndDescend } from './statements/descend.ts';
import { matchFollowers } from './statements/followers.ts';
import { matchDeclarations, matchStatements } from './statements/statements.ts';
import { matchTokensInPlace } from './tokens/in-place.ts';
import { matchLostLines } from './tokens/lost-lines.ts';
import { matchMovedRuns } from './tokens/moved-runs.ts';
import { undoPoorMoves } from './weigh-moves.ts';

/** From the largest things to the smallest: each pass relies on the pairs of those before it. */
const PASSES = [
  matchAnchors,
  matchDeclarations,
  matchStatements,
  matchFollowers,
  matchLines,
  matchPhrases,
  matchFragments,
  matchComments,
  matchMovedWords,
  undoPoorMoves,
  matchTokensInPlace,
  matchMovedRuns,
  matchLostLines,
  undoPoorMoves,
  matchLostLines,
  matchTokensInPlace,
  matchPunctuation,
];

/** Matches all the old files with all the new ones, given the roots of those that are one file. */
export function match(old: Tree, now: Tree, roots: readonly NodePair[], effort: number): Matching {
  const matcher = matcherFor(new Matching(old, now), effort);
  for (const pair of roots) pairAndDescend(matcher, pair.old, pair.new);
  for (const pass of PASSES) pass(matcher);
  return matcher.matching;
}
