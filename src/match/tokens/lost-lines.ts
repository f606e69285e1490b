import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { countLetters } from '../../text/characters.ts';
import type { Matcher } from '../matcher.ts';
import { lettersIn } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { undoPoorMoves, undoTrivialMoves } from '../weigh-moves.ts';
import { Atoms, areEqual, isFiller } from './atoms.ts';
import { type CommonLine, commonLinesAt, type FileLine, leavesOn } from './common-lines.ts';
import { matchTokensInPlace } from './in-place.ts';
import { linkRun } from './link-run.ts';

/** A line is lost when more than this share of its letters would be called new. */
const MAX_NEW_SHARE = 1 / 3;

/**
 * Makes sure that the result is no worse than a line diff. If each version of a file has a line exactly once, but the
 * earlier passes call much of it new, its tokens are unpaired on both sides and then paired with each other.
 */
export function matchLostLines(matcher: Matcher): void {
  if (!restoreLines(matcher)) return;
  // A move that lost a line may now keep too little. Undoing it may in turn lose another line, or leave equal tokens
  // deleted and inserted in one place, so both are checked again.
  undoPoorMoves(matcher);
  if (restoreLines(matcher)) undoTrivialMoves(matcher);
  matchTokensInPlace(matcher);
}

function restoreLines(matcher: Matcher): boolean {
  const { matching, old, new: now } = matcher;
  const replaced = matching
    .differing()
    .filter((node) => old.tree.isLeaf(node) && !old.isKept(node))
    .map((node) => old.partner[node]);
  let restoredAny = false;
  const words = now
    .freeLeaves()
    .concat(replaced)
    .filter((leaf) => lettersIn(now.tree, leaf) > 0);
  for (const pair of commonLinesAt(matcher, words)) {
    const written = newLeavesOn(now, pair.new).reduce((sum, leaf) => sum + lettersIn(now.tree, leaf), 0);
    const letters = countLetters(now.tree.fileOf(pair.new.root).source.text, pair.new.start, pair.new.end);
    if (written > MAX_NEW_SHARE * letters && linkLines(matcher, pair)) restoredAny = true;
  }
  return restoredAny;
}

/** The leaves on a new line that would be reported as inserted or replaced. */
export const newLeavesOn = (now: MatchSide, line: FileLine): Node[] =>
  leavesOn(now.tree, line).filter((leaf) => !now.isKept(leaf) && !isFiller(now.tree, leaf));

/** Pairs two lines with each other, token for token. Returns whether their tokens are indeed the same. */
export function linkLines(matcher: Matcher, pair: CommonLine): boolean {
  const { matching, old, new: now } = matcher;
  const [olds, news] = [atomsOn(old, pair.old), atomsOn(now, pair.new)];
  if (!areEqual(olds, news)) return false;
  for (const node of nodesOn(old, pair.old)) matching.unlink(node);
  for (const node of nodesOn(now, pair.new)) if (!now.isFree(node)) matching.unlink(now.partner[node]);
  linkRun(matcher, olds, news, { old: 0, new: 0, length: olds.length });
  return true;
}

const liesOn = ({ tree }: MatchSide, node: Node, line: FileLine) =>
  line.start <= tree.start[node] && tree.end[node] <= line.end;

function atomsOn(side: MatchSide, line: FileLine): Atoms {
  return new Atoms(
    side.tree,
    leavesOn(side.tree, line).filter((leaf) => liesOn(side, leaf, line)),
  );
}

/** The nodes that lie wholly on the line. */
function nodesOn(side: MatchSide, line: FileLine): Node[] {
  const { parent } = side.tree;
  const nodes: Node[] = [];
  for (const leaf of leavesOn(side.tree, line)) {
    for (let node = leaf; parent[node] !== NO_NODE && liesOn(side, node, line); node = parent[node]) {
      nodes.push(node);
      if (parent[node] !== node - 1) break;
    }
  }
  return nodes;
}
