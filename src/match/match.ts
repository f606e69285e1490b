import type { Tree } from '../languages/language.ts';
import { type Matcher, matcherFor, type Observer } from './matcher.ts';
import { Matching, type NodePair } from './matching.ts';
import { matchBlocks, partRecastStatements } from './phrases/containers.ts';
import { matchDuplicates } from './phrases/duplicates.ts';
import { matchFragments } from './phrases/fragments.ts';
import { matchInlinedValues } from './phrases/inlined-values.ts';
import { matchPhrases } from './phrases/phrases.ts';
import { matchPunctuation } from './phrases/punctuation.ts';
import { matchComments } from './prose/comments.ts';
import { matchLines } from './prose/lines.ts';
import { matchMovedWords } from './prose/words.ts';
import { matchAnchors } from './statements/anchors.ts';
import { pairAndDescend } from './statements/descend.ts';
import { matchFollowers } from './statements/followers.ts';
import { matchRepeats } from './statements/repeats.ts';
import { matchDeclarations, matchDeclarationsAgain, matchStatements } from './statements/statements.ts';
import { linkRows, relinkCells } from './tables/link-cells.ts';
import { isTable, TablePair } from './tables/table-pair.ts';
import { matchEqualGaps, matchTokensInPlace } from './tokens/in-place.ts';
import { matchLostLines } from './tokens/lost-lines.ts';
import { matchMovedRuns } from './tokens/moved-runs.ts';
import { matchAroundErrors } from './tokens/syntax-errors.ts';
import { undoPoorMoves } from './weigh-moves.ts';

/**
 * The passes go from the largest things to the smallest, and each relies on the pairs made before it. docs/matching.md
 * has a row for each.
 */
export const PASSES: [name: string, run: (matcher: Matcher) => void][] = [
  ['anchors', matchAnchors],
  ['declarations', matchDeclarations],
  ['statements', matchStatements],
  ['declarations again', matchDeclarationsAgain],
  ['repeats', matchRepeats],
  ['followers', matchFollowers],
  ['lines', matchLines],
  ['inlined values', matchInlinedValues],
  ['phrases', matchPhrases],
  ['recast', partRecastStatements],
  ['blocks', matchBlocks],
  ['fragments', matchFragments],
  ['comments', matchComments],
  ['words', matchMovedWords],
  ['syntax errors', matchAroundErrors],
  ['poor moves', undoPoorMoves],
  ['tokens in place', matchTokensInPlace],
  ['moved runs', matchMovedRuns],
  ['lost lines', matchLostLines],
  ['punctuation', matchPunctuation],
  ['equal gaps', matchEqualGaps],
  ['duplicates', matchDuplicates],
];

/** Matches all the old files with all the new ones. `roots` pairs the two versions of each file that has both. */
export function match(old: Tree, now: Tree, roots: readonly NodePair[], effort: number, observer?: Observer): Matching {
  const matcher = matcherFor(new Matching(old, now), effort, observer);
  const { matching } = matcher;
  for (const pair of roots) {
    if (isTable(old, pair.old) && isTable(now, pair.new)) matching.tables.push(new TablePair(matching, pair));
    else pairAndDescend(matcher, pair.old, pair.new);
  }
  for (const table of matching.tables) linkRows(matching, table);
  observer?.passEnded('descent', matcher);
  for (const [name, run] of PASSES) {
    run(matcher);
    observer?.passEnded(name, matcher);
  }
  for (const table of matching.tables) relinkCells(matching, table);
  return matching;
}
