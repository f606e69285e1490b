import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { cached } from '../../text/cached.ts';
import { countLetters, isWhiteSpace, LINE_FEED } from '../../text/characters.ts';
import { alignEqual, append, groupBy, UNPAIRED } from '../../text/sequence.ts';
import { lastAtMost, type Source } from '../../text/source.ts';
import type { Sides } from '../side.ts';
import { LINE_LETTERS } from '../weights.ts';

export interface Line {
  readonly root: Node;
  readonly start: number;
  readonly end: number;
}

export interface LinePair {
  readonly old: Line;
  readonly new: Line;
}

/**
 * What a line diff would start from: the lines of some substance that both versions of a file have just once, white
 * space aside. Only the lines on which one of the given new nodes starts are looked up.
 */
export function commonLinesAt({ old, new: now }: Sides, nodes: readonly Node[]): LinePair[] {
  return [...groupBy(nodes, (node) => now.tree.fileOf(node))].flatMap(([{ root, source }, inFile]) => {
    if (now.isFree(root)) return [];
    const oldFile = old.tree.fileOf(now.partner[root]);
    const numbers = [...new Set(inFile.map((node) => source.lineAt(now.tree.start[node]) - 1))].filter((number) => {
      const { start, end } = lineOf(source, root, number);
      return countLetters(source.text, start, end) >= LINE_LETTERS;
    });
    if (!numbers.length) return [];
    const hashes = lineHashes(source);
    const wanted = new Set(numbers.map((number) => hashes[number]));
    const [olds, news] = [placesOf(wanted, oldFile.source), placesOf(wanted, source)];
    return [...news].flatMap(([hash, [after, ...moreNews]]) => {
      const [before, ...moreOlds] = olds.get(hash) ?? [];
      if (before === undefined || moreOlds.length || moreNews.length) return [];
      return [{ old: lineOf(oldFile.source, oldFile.root, before), new: lineOf(source, root, after) }];
    });
  });
}

/** The lines that a line diff of two files keeps. */
export function linesKeptInOrder({ old, new: now }: Sides, oldRoot: Node, newRoot: Node): LinePair[] {
  const [before, after] = [old.tree.fileOf(oldRoot).source, now.tree.fileOf(newRoot).source];
  return [...alignEqual(lineHashes(before), lineHashes(after))].flatMap((place, number) =>
    place === UNPAIRED ? [] : [{ old: lineOf(before, oldRoot, number), new: lineOf(after, newRoot, place) }],
  );
}

const lineOf = ({ lineStarts, text }: Source, root: Node, number: number): Line => ({
  root,
  start: lineStarts[number],
  end: lineStarts[number + 1] ?? text.length,
});

function placesOf(wanted: ReadonlySet<number>, source: Source): Map<number, number[]> {
  const places = new Map<number, number[]>();
  const hashes = lineHashes(source);
  for (let number = 0; number < hashes.length; number++)
    if (wanted.has(hashes[number])) append(places, hashes[number], number);
  return places;
}

/** In blame, the old version of one step is the new version of the next. */
const knownHashes = new WeakMap<Source, Int32Array>();

/** A hash of each line without its white space. */
function lineHashes(source: Source): Int32Array {
  return cached(knownHashes, source, () => {
    const { text, lineStarts } = source;
    const hashes = new Int32Array(lineStarts.length);
    for (let at = 0, number = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) number++;
      else if (!isWhiteSpace(code)) hashes[number] = Math.imul(hashes[number] ^ code, 0x01000193);
    }
    return hashes;
  });
}

/** The leaves that lie on a line, wholly or in part. */
export function leavesOn(tree: Tree, { root, start, end }: Line): Node[] {
  const leaves: Node[] = [];
  const first = Math.max(root, lastAtMost(tree.start, start - 1, root, tree.after[root]));
  for (let node = first; node < tree.after[root] && tree.start[node] < end; node++) {
    if (tree.isLeaf(node) && tree.end[node] > start) leaves.push(node);
  }
  return leaves;
}
