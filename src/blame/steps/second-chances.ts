import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { hashText, mix } from '../../text/hash.ts';
import { alignEqual, groupBy, range, UNPAIRED } from '../../text/sequence.ts';
import type { Fates } from './fates.ts';
import { Mark } from './lineage.ts';

/*
 * A diff that shows a deletion and an insertion in the place of a move is merely longer. To blame it is a wrong author
 * for good, so some kinds of code that the matcher leaves alone get another look.
 */

/** Fewer equal tokens in a row are chance, even in order. */
const LEAST_RUN = 3;
/** Out of order it takes far more, for tests and declarations repeat one another for a dozen tokens. */
const LEAST_MOVED_RUN = 16;
/** As for the copies that a diff reports. */
const LEAST_COPIED_RUN = 25;
/** Of code that occurs more often, the first places do as well as any. */
const MOST_EQUALS = 16;

/** Where a syntax error or a change of language gives the same text another structure, the tokens are still in order. */
export function keepThroughFaults(fates: Fates): void {
  const { old, new: now } = fates;
  const [oldFile, file] = [old.files[0], now.files[0]];
  if (!oldFile.faults.length && !file.faults.length && oldFile.language === file.language) return;
  const [olds, news] = [old.leaves(0, Role.Space), now.leaves(0, Role.Space)];
  const hashesOf = (tree: Tree, leaves: Node[]) => leaves.map((leaf) => hashText(tree.text(leaf)));
  const places = alignEqual(hashesOf(now, news), hashesOf(old, olds));
  const kept = keptNodes(fates);
  for (let start = 0, end = 1; start < news.length; start = end++) {
    if (places[start] === UNPAIRED) continue;
    while (places[end] === places[end - 1] + 1) end++;
    const run = range(start, end).map((at) => ({ source: olds[places[at]], leaf: news[at] }));
    // If most of it lives on elsewhere, this is a second copy.
    const taken = run.filter(({ source, leaf }) => kept.has(source) && fates.sources[leaf] !== source);
    if (run.length < LEAST_RUN || 2 * taken.length >= run.length) continue;
    for (const { source, leaf } of run) {
      const isSettled = fates.sources[leaf] === source && !fates.isWritten(leaf);
      if (!isSettled && old.text(source) === now.text(leaf)) fates.keep(source, leaf, 0);
    }
  }
}

/**
 * Imports and constants are too short to move to another file by themselves, but do when other code goes that way: at
 * the top level, or beside code from the same file. With `copies`, a new file takes those that its source keeps too.
 */
export function keepShortStatements(fates: Fates, copies: boolean): void {
  const { old, new: now } = fates;
  const ownRoot = fates.sources[0];
  if (old.files.length === 1 && ownRoot === 0) return;
  const giverOf = (node: Node) =>
    node < 0 || node >= fates.size || fates.isWritten(node) ? NO_NODE : old.fileOf(fates.sources[node]).root;
  const givers = [...new Set(range(0, fates.size).map(giverOf))].filter((root) => root !== NO_NODE && root !== ownRoot);
  const statements = givers.flatMap((root) =>
    range(root, old.after[root]).filter((node) => old.is(node, Role.Statement)),
  );
  const byHash = groupBy(statements, (node) => old.hash[node]);
  const used = new Set<Node>();

  for (let statement = 1; statement < fates.size; statement++) {
    const equals = now.is(statement, Role.Statement) && byHash.get(now.hash[statement]);
    if (!equals || !now.leaves(statement, TRIVIA).every((leaf) => fates.isWritten(leaf))) continue;
    const isTopLevel = now.parent[statement] === 0;
    const beside = [giverOf(statement - 1), giverOf(now.after[statement])];
    const near = equals
      .slice(0, MOST_EQUALS)
      .filter((node) =>
        isTopLevel ? old.parent[node] === old.fileOf(node).root : beside.includes(old.fileOf(node).root),
      );
    const moved = near.find((node) => !used.has(node) && !fates.staysAsItWas(node));
    const source = moved ?? (copies && isTopLevel && ownRoot === NO_NODE ? near[0] : undefined);
    if (source === undefined) continue;
    used.add(source);
    const [olds, news] = [old.leaves(source, TRIVIA), now.leaves(statement, TRIVIA)];
    if (olds.length === news.length) fates.keepRun(olds, news, moved === undefined ? Mark.Copied : Mark.Moved);
  }
}

/** A long run of tokens is the same code, whether or not it is a whole phrase: a signature, or half a sentence. */
export function keepLongRuns(fates: Fates, copies: boolean): void {
  const { old, new: now } = fates;
  if (!hasLongRun(now, fates.size, (leaf) => fates.isWritten(leaf))) return;
  if (!copies && !hasLongRun(old, old.size, (leaf) => !fates.staysAsItWas(leaf))) return;
  const news = significantLeaves(now, fates.size);
  const isOpen = news.map((leaf) => fates.isWritten(leaf));
  const wanted = new Map<number, number[]>();
  const newWindows = windowsOf(now, news, isOpen);
  for (const window of newWindows.values()) wanted.set(window, []);

  const olds = significantLeaves(old, old.size);
  const isGone = olds.map((leaf) => !fates.staysAsItWas(leaf));
  for (const [start, window] of windowsOf(old, olds, copies ? undefined : isGone)) {
    const starts = wanted.get(window);
    if (starts && starts.length < MOST_EQUALS) starts.push(start);
  }
  let reached = 0;
  for (const [start, window] of newWindows) {
    // The punctuation that ends one phrase looks like that of any other.
    if (start < reached || /^[)\]},;:]/.test(now.text(news[start]))) continue;
    const longest = (mustBeGone: boolean) => {
      const runs = (wanted.get(window) as number[]).map((from) => {
        let length = 0;
        const continues = (at: number, to: number) =>
          isOpen[to] && (isGone[at] || !mustBeGone) && old.hash[olds[at]] === now.hash[news[to]];
        while (continues(from + length, start + length)) length++;
        return { from, length };
      });
      return runs.reduce((best, run) => (run.length > best.length ? run : best), { from: 0, length: 0 });
    };
    const moved = longest(true);
    const isMoved = moved.length >= LEAST_MOVED_RUN;
    const { from, length } = isMoved || !copies ? moved : longest(false);
    if (length < (isMoved ? LEAST_MOVED_RUN : LEAST_COPIED_RUN)) continue;
    fates.keepRun(
      olds.slice(from, from + length),
      news.slice(start, start + length),
      isMoved ? Mark.Moved : Mark.Copied,
    );
    if (isMoved) isGone.fill(false, from, from + length);
    reached = start + length;
  }
}

const isSignificant = (tree: Tree, node: Node) => tree.isLeaf(node) && !tree.is(node, Role.Optional | Role.Space);

const significantLeaves = (tree: Tree, end: Node): Node[] => range(0, end).filter((node) => isSignificant(tree, node));

/** Most steps have none, which this tells without listing anything. */
function hasLongRun(tree: Tree, end: Node, isEligible: (leaf: Node) => boolean): boolean {
  let length = 0;
  for (let node = 0; node < end && length < LEAST_MOVED_RUN; node++) {
    if (isSignificant(tree, node)) length = isEligible(node) ? length + 1 : 0;
  }
  return length >= LEAST_MOVED_RUN;
}

/** By its start, a hash of each run of the least length whose leaves are all eligible. */
function windowsOf(tree: Tree, leaves: readonly Node[], isEligible?: readonly boolean[]): Map<number, number> {
  const windows = new Map<number, number>();
  for (let end = 0, start = 0; end < leaves.length; end++) {
    if (isEligible && !isEligible[end]) start = end + 1;
    if (end - start + 1 < LEAST_MOVED_RUN) continue;
    let hash = 0;
    for (let at = start; at <= end; at++) hash = mix(hash, tree.hash[leaves[at]]);
    windows.set(start++, hash);
  }
  return windows;
}

/** The old nodes that live on in the new file. */
function keptNodes(fates: Fates): Set<Node> {
  const kept = new Set<Node>();
  for (let node = 0; node < fates.size; node++) if (!fates.isWritten(node)) kept.add(fates.sources[node]);
  return kept;
}
