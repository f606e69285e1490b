import { flatMap } from '../../collections/arrays.ts';
import { type Alignment, alignEqual, gapsOf, UNPAIRED, whole } from '../../collections/sequence.ts';
import type { Side } from '../../collections/sides.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { countLetters } from '../../text/characters.ts';
import { changedFrontiers } from '../frontier.ts';
import type { Matcher } from '../matcher.ts';
import { isInComment } from '../nodes.ts';
import type { MatchSide, MatchSides } from '../side.ts';
import { LINE_LETTERS } from '../weights.ts';
import { type AtomRun, Atoms, areEqual, trimmed, type Windows } from './atoms.ts';
import { linkRun } from './link-run.ts';

/** A run needs this many equal atoms. Shorter ones occur by chance. */
const MIN_RUN = 3;

/**
 * If the runs cover this share of the old and the new text, it is the same code, and the short runs in it are paired
 * too.
 */
const MIN_SHARE = 0.7;

/**
 * Diffs deleted code with the code inserted in its place, as plain tokens and ignoring the trees. This finds code that
 * is parsed differently now: it went into or out of a macro or a comment, or is near a syntax error.
 */
export function matchTokensInPlace(matcher: Matcher): void {
  const { matching } = matcher;
  // An edited comment may now hold code that was commented out, so its free words are compared too.
  const isEditedComment = (node: Node) => matching.old.is(node, Role.Comment) && !matching.identical[node];
  for (const [olds, news] of exchangedText(matcher, isEditedComment)) {
    for (const run of keptRuns(matcher, olds, news)) {
      openComments(matcher, olds, news, run);
      linkRun(matcher, olds, news, run);
    }
  }
}

/** Pairs deleted and inserted text in the same place if it is equal, so that no edit replaces `}` with `}`. */
export function matchEqualGaps(matcher: Matcher): void {
  for (const [olds, news] of exchangedText(matcher, () => false)) {
    if (areEqual(olds, news)) linkRun(matcher, olds, news, { old: 0, new: 0, length: olds.length });
  }
}

/**
 * The unpaired old and new text of each gap between nodes that stay in place. A paired old node for which `isOpen`
 * holds is treated as a part of the gap.
 */
function* exchangedText(
  { matching, old, new: now }: Matcher,
  isOpen: (node: Node) => boolean,
): Generator<[Atoms, Atoms]> {
  for (const { olds, news, staying } of changedFrontiers(matching)) {
    let opened: Record<Side, Set<Node>> | undefined;
    for (let at = 0; at < olds.length; at++) {
      if (staying[at] === UNPAIRED || !isOpen(olds[at])) continue;
      staying[at] = UNPAIRED;
      opened ??= { old: new Set(), new: new Set() };
      opened.old.add(olds[at]);
      opened.new.add(old.partner[olds[at]]);
    }
    for (const gap of gapsOf(staying, whole(olds, news))) {
      if (gap.oldStart === gap.oldEnd || gap.newStart === gap.newEnd) continue;
      const before = freeLeavesIn(old, olds.slice(gap.oldStart, gap.oldEnd), opened?.old);
      const after = before.length ? freeLeavesIn(now, news.slice(gap.newStart, gap.newEnd), opened?.new) : [];
      if (after.length) yield [new Atoms(old.tree, before), new Atoms(now.tree, after)];
    }
  }
}

function freeLeavesIn(side: MatchSide, pieces: readonly Node[], opened?: ReadonlySet<Node>): Node[] {
  const open = pieces.filter((piece) => side.isFree(piece) || opened?.has(piece));
  return flatMap(open, (piece) => side.tree.leaves(piece)).filter((leaf) => side.isFree(leaf));
}

/** Unpairs a comment that gained words from code, or lost words to it. The words inside it keep their partners. */
function openComments({ matching, old, new: now }: Matcher, olds: Atoms, news: Atoms, run: AtomRun): void {
  const [before, after] = [olds.leaf[run.old], news.leaf[run.new]];
  if (old.partner[old.tree.parent[before]] === now.tree.parent[after]) return;
  if (isInComment(old.tree, before)) matching.unlink(old.tree.parent[before]);
  if (isInComment(now.tree, after) && !now.isFree(now.tree.parent[after]))
    matching.unlink(now.partner[now.tree.parent[after]]);
}

/** The runs of equal atoms that are the same code, and not equal by chance. */
function keptRuns(sides: MatchSides, olds: Atoms, news: Atoms): AtomRun[] {
  if (areEqual(olds, news)) return [{ old: 0, new: 0, length: olds.length }];
  if (isInError(olds) || isInError(news)) return runsOf(olds, news, alignEqual(olds.hash, news.hash));
  const runs = alignedRuns(olds, news);
  const lettersOf = (some: AtomRun[]) =>
    some.reduce((sum, run) => sum + olds.letters(run.old, run.old + run.length), 0);
  const sizes = runs.length ? [olds.letters(0, olds.length), news.letters(0, news.length)] : [];
  const sure = runs.filter((run) => isSameCode(olds, news, run) || continuesKeptCode(sides, olds, news, run));
  const isOneText =
    lettersOf(runs) >= Math.max(LINE_LETTERS, MIN_SHARE * Math.max(...sizes)) ||
    (sure.length > 1 && lettersOf(sure) >= MIN_SHARE * Math.min(...sizes));
  return isOneText ? runs : sure.map((run) => trimmed(olds, run));
}

/**
 * Whether the atoms start and end inside a syntax error. Every equal token counts there, since there is no tree to go
 * by.
 */
function isInError({ tree, leaf }: Atoms): boolean {
  if (!leaf.length || !tree.fileOf(leaf[0]).faults.length) return false;
  return [leaf[0], leaf[leaf.length - 1]].every((each) => tree.enclosing(each, Role.Error) !== NO_NODE);
}

/** The runs of a longest common subsequence. Atoms that lie in no common run are left out first, to spare the search. */
function alignedRuns(olds: Atoms, news: Atoms): AtomRun[] {
  const [before, after] = [olds.windows(MIN_RUN), news.windows(MIN_RUN)];
  const candidates = (atoms: Atoms, own: Windows, other: Windows, filler: number) => {
    const shared = new Set(other.hashes);
    const hashes = new Array<number>(atoms.length).fill(filler);
    own.starts.forEach((start, nth) => {
      if (shared.has(own.hashes[nth])) for (let at = start; at < start + MIN_RUN; at++) hashes[at] = atoms.hash[at];
    });
    return hashes;
  };
  const alignment = alignEqual(candidates(olds, before, after, 0), candidates(news, after, before, 1));
  return runsOf(olds, news, alignment).filter((run) => run.length >= MIN_RUN);
}

function runsOf(olds: Atoms, news: Atoms, alignment: Alignment): AtomRun[] {
  const runs: AtomRun[] = [];
  for (let start = 0, end = 1; start < olds.length; start = end++) {
    if (alignment[start] === UNPAIRED) continue;
    while (alignment[end] === alignment[end - 1] + 1 && !olds.isAfterBreak[end] && !news.isAfterBreak[alignment[end]])
      end++;
    runs.push({ old: start, new: alignment[start], length: end - start });
  }
  return runs;
}

/**
 * Whether a run directly follows a name that is kept, as `(a, b)` follows `f` when `f(a, b)` is taken out of a macro.
 */
function continuesKeptCode({ old, new: now }: MatchSides, olds: Atoms, news: Atoms, run: AtomRun): boolean {
  const [before, after] = [old.leafBeside(olds.leaf[run.old], -1), now.leafBeside(news.leaf[run.new], -1)];
  if (before === NO_NODE || old.partner[before] !== after || !old.tree.is(before, Role.Name) || !old.isKept(before))
    return false;
  return old.tree.end[before] === olds.start[run.old] && olds.letters(run.old, run.old + run.length) > 0;
}

/**
 * Whether a run by itself is evidence enough. A long one must have more letters than the rest of its lines. A short one
 * must be whole lines that were commented out or in.
 */
function isSameCode(olds: Atoms, news: Atoms, run: AtomRun): boolean {
  const letters = olds.letters(run.old, run.old + run.length);
  const rest = Math.max(restOfLines(olds, run.old, run.length), restOfLines(news, run.new, run.length));
  if (letters >= LINE_LETTERS) return letters > rest;
  return (
    letters > 0 &&
    rest === 0 &&
    isInComment(olds.tree, olds.leaf[run.old]) !== isInComment(news.tree, news.leaf[run.new])
  );
}

/** The letters before a run on its first line, and after it on its last. Some lines are megabytes long, so only the near ones count. */
function restOfLines(atoms: Atoms, first: number, length: number): number {
  const text = atoms.textAround(first);
  const [start, end] = [atoms.start[first], atoms.end[first + length - 1]];
  const reach = 2 * (end - start);
  const before = text.slice(Math.max(0, start - reach), start);
  const [after] = text.slice(end, end + reach).split('\n', 1);
  return countLetters(before, before.lastIndexOf('\n') + 1) + countLetters(after);
}
