import { append, groupBy, lastAtMost } from '../../collections/arrays.ts';
import { alignEqual, UNPAIRED } from '../../collections/sequence.ts';
import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { countLetters } from '../../text/characters.ts';
import { lineHashesOf } from '../../text/line-hashes.ts';
import type { Source } from '../../text/source.ts';
import type { MatchSides } from '../side.ts';
import { LINE_LETTERS } from '../weights.ts';

export interface FileLine {
  readonly root: Node;
  readonly start: number;
  readonly end: number;
}

export interface CommonLine {
  readonly old: FileLine;
  readonly new: FileLine;
}

/**
 * The lines that occur exactly once in each version of a file, white space aside, and have at least `LINE_LETTERS`
 * letters. Patience diff starts from the same lines. Only the lines on which one of the given new nodes starts are
 * looked up.
 */
export function commonLinesAt({ old, new: now }: MatchSides, nodes: readonly Node[]): CommonLine[] {
  return [...groupBy(nodes, (node) => now.tree.fileOf(node))].flatMap(([{ root, source }, inFile]) => {
    if (now.isFree(root)) return [];
    const oldFile = old.tree.fileOf(now.partner[root]);
    const { lineStarts, text } = source;
    const numbers = new Set<number>();
    let [lineStart, lineEnd] = [0, 0];
    for (const node of inFile) {
      const start = now.tree.start[node];
      // Most nodes start on the line of the one before.
      if (lineStart <= start && start < lineEnd) continue;
      const number = lastAtMost(lineStarts, start);
      lineStart = lineStarts[number];
      lineEnd = lineStarts[number + 1] ?? text.length;
      if (!numbers.has(number) && countLetters(text, lineStart, lineEnd) >= LINE_LETTERS) numbers.add(number);
    }
    if (!numbers.size) return [];
    const hashes = lineHashesOf(source).nonSpace;
    const wanted = new Set([...numbers].map((number) => hashes[number]));
    const [olds, news] = [placesOf(wanted, oldFile.source), placesOf(wanted, source)];
    const pairs: CommonLine[] = [];
    news.forEach((after, hash) => {
      const before = olds.get(hash);
      if (before?.length === 1 && after.length === 1)
        pairs.push({ old: lineOf(oldFile.source, oldFile.root, before[0]), new: lineOf(source, root, after[0]) });
    });
    return pairs;
  });
}

/**
 * The lines that a line diff keeps. Only the lines under the two roots are compared, since a root may be an excerpt's.
 */
export function linesKeptInOrder({ old, new: now }: MatchSides, oldRoot: Node, newRoot: Node): CommonLine[] {
  const linesUnder = (tree: Tree, root: Node) => {
    const { source } = tree.fileOf(root);
    const first = source.lineAt(tree.start[root]) - 1;
    const hashes = lineHashesOf(source).nonSpace.subarray(first, source.lineAt(tree.end[root]));
    return { hashes, line: (nth: number) => lineOf(source, root, first + nth) };
  };
  const [before, after] = [linesUnder(old.tree, oldRoot), linesUnder(now.tree, newRoot)];
  const kept: CommonLine[] = [];
  alignEqual(before.hashes, after.hashes).forEach((place, nth) => {
    if (place !== UNPAIRED) kept.push({ old: before.line(nth), new: after.line(place) });
  });
  return kept;
}

const lineOf = ({ lineStarts, text }: Source, root: Node, number: number): FileLine => ({
  root,
  start: lineStarts[number],
  end: lineStarts[number + 1] ?? text.length,
});

function placesOf(wanted: ReadonlySet<number>, source: Source): Map<number, number[]> {
  const places = new Map<number, number[]>();
  const hashes = lineHashesOf(source).nonSpace;
  for (let number = 0; number < hashes.length; number++)
    if (wanted.has(hashes[number])) append(places, hashes[number], number);
  return places;
}

/** The leaves that lie on a line, wholly or in part. */
export function leavesOn(tree: Tree, { root, start, end }: FileLine): Node[] {
  const leaves: Node[] = [];
  const first = Math.max(root, lastAtMost(tree.start, start - 1, root, tree.after[root]));
  for (let node = first; node < tree.after[root] && tree.start[node] < end; node++) {
    if (tree.isLeaf(node) && tree.end[node] > start) leaves.push(node);
  }
  return leaves;
}
