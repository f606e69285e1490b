import type { Tree } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { cached } from '../../text/cached.ts';
import { countLetters, ink } from '../../text/characters.ts';
import { groupBy } from '../../text/sequence.ts';
import { lastAtMost, type Source } from '../../text/source.ts';
import { uniquePairs } from '../candidates.ts';
import type { Matcher, Side } from '../side.ts';
import { LINE_LETTERS } from '../weights.ts';

export interface Line {
  readonly root: Node;
  readonly start: number;
  readonly end: number;
  /** Its text without white space. */
  readonly ink: string;
}

/** A line of some substance that both versions of a file have, white space aside. */
export interface LinePair {
  readonly old: Line;
  readonly new: Line;
}

/** What a line diff would start from. Lines in subtrees that are known to be identical are left out. */
export function findCommonLines({ matching, old, new: now }: Matcher): LinePair[] {
  const { identical, toOld } = matching;
  const inkOf = (line: Line) => line.ink;
  return old.tree.files.flatMap(({ root }) => {
    if (old.isFree(root)) return [];
    const olds = openLines(old, root, (node) => identical[node] === 1);
    const news = olds.length ? openLines(now, old.partner[root], (node) => identical[toOld[node]] === 1) : [];
    return uniquePairs(olds, news, inkOf, inkOf).map(([before, after]) => ({ old: before, new: after }));
  });
}

function openLines({ tree }: Side, root: Node, isIdentical: (node: Node) => boolean): Line[] {
  const { text } = tree.fileOf(root).source;
  const lines: Line[] = [];
  let reached = 0;
  for (let node = root; node < tree.after[root]; node = isIdentical(node) ? tree.after[node] : node + 1) {
    if (isIdentical(node) || !tree.isLeaf(node) || tree.is(node, Role.Space)) continue;
    while (reached < tree.end[node]) {
      const from = Math.max(reached, tree.start[node]);
      const start = from ? text.lastIndexOf('\n', from - 1) + 1 : 0;
      const end = text.indexOf('\n', from) + 1 || text.length;
      if (countLetters(text, start, end) >= LINE_LETTERS)
        lines.push({ root, start, end, ink: ink(text.slice(start, end)) });
      reached = end;
    }
  }
  return lines;
}

const linesByInk = new WeakMap<Source, Map<string, string[]>>();

/** Whether neither version has the line twice. This reads the whole files, so it is asked last. */
export function isUnique({ old, new: now }: Matcher, pair: LinePair): boolean {
  const isOnceIn = (tree: Tree, line: Line) => {
    const { source } = tree.fileOf(line.root);
    return cached(linesByInk, source, () => groupBy(source.text.split('\n'), ink)).get(line.ink)?.length === 1;
  };
  return isOnceIn(old.tree, pair.old) && isOnceIn(now.tree, pair.new);
}

/** The leaves that lie on a line, wholly or in part. */
export function leavesOn(tree: Tree, { root, start, end }: Line): Node[] {
  const leaves: Node[] = [];
  const first = root + Math.max(0, lastAtMost(tree.start.subarray(root, tree.after[root]), start - 1));
  for (let node = first; node < tree.after[root] && tree.start[node] < end; node++) {
    if (tree.isLeaf(node) && tree.end[node] > start) leaves.push(node);
  }
  return leaves;
}
