import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { countLetters } from '../../text/characters.ts';
import { lettersIn, type Matcher, type Side } from '../side.ts';
import { undoCrumbMoves, undoPoorMoves } from '../weigh-moves.ts';
import { Atoms, isFiller } from './atoms.ts';
import { commonLinesAt, type Line, type LinePair, leavesOn } from './common-lines.ts';
import { matchTokensInPlace } from './in-place.ts';
import { linkRun } from './link-run.ts';

/** A line is lost when more than this share of its letters would be called new. */
const MAX_NEW_SHARE = 1 / 3;

/**
 * Keeps the promise that the result is never worse than a line diff. Where the passes before have lost a line that
 * each version has once, its two places give up their partners and are paired with each other.
 */
export function matchLostLines(matcher: Matcher): void {
  if (!restoreLines(matcher)) return;
  // A move that gave up a line may no longer pay. Undoing it may lose another line, or leave equal tokens side by side.
  undoPoorMoves(matcher);
  if (restoreLines(matcher)) undoCrumbMoves(matcher);
  matchTokensInPlace(matcher);
}

function restoreLines(matcher: Matcher): boolean {
  const { matching, old, new: now } = matcher;
  const replaced = matching.differing().flatMap((node) => (old.tree.isLeaf(node) ? old.partner[node] : []));
  let restoredAny = false;
  for (const pair of commonLinesAt(matcher, [...now.freeLeaves(), ...replaced])) {
    if (!isLost(matcher, pair)) continue;
    const [olds, news] = [atomsOn(old, pair.old), atomsOn(now, pair.new)];
    if (olds.length !== news.length || olds.hash.some((hash, at) => hash !== news.hash[at])) continue;
    for (const node of nodesOn(old, pair.old)) matching.unlink(node);
    for (const node of nodesOn(now, pair.new)) if (!now.isFree(node)) matching.unlink(now.partner[node]);
    linkRun(matcher, olds, news, { old: 0, new: 0, length: olds.length });
    restoredAny = true;
  }
  return restoredAny;
}

function isLost({ old, new: now }: Matcher, pair: LinePair): boolean {
  const written = leavesOn(now.tree, pair.new).filter((leaf) => !now.isKept(leaf) && !isFiller(now.tree, leaf));
  if (!written.length) return false;
  // Around a syntax error the tree may be anything, so the line knows better.
  if (old.tree.fileOf(pair.old.root).faults.length || now.tree.fileOf(pair.new.root).faults.length) return true;
  return (
    written.reduce((sum, leaf) => sum + lettersIn(now.tree, leaf), 0) >
    MAX_NEW_SHARE * countLetters(now.tree.fileOf(pair.new.root).source.text, pair.new.start, pair.new.end)
  );
}

const liesOn = ({ tree }: Side, node: Node, line: Line) => line.start <= tree.start[node] && tree.end[node] <= line.end;

function atomsOn(side: Side, line: Line): Atoms {
  return new Atoms(
    side.tree,
    leavesOn(side.tree, line).filter((leaf) => liesOn(side, leaf, line)),
  );
}

/** The nodes that lie wholly on the line. */
function nodesOn(side: Side, line: Line): Node[] {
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
