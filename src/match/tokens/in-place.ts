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

/** Fewer equal atoms in a row are chance, even in order. */
const MIN_RUN = 3;

/** Where runs make up this share of what went and of what came, the two are one text, and short runs count too. */
const MIN_SHARE = 0.7;

/**
 * Compares what went with what came in its place as plain tokens, whatever their trees say. This keeps code whose
 * structure changed around it: it went into or out of a macro or a comment, or a syntax error hides it.
 */
export function matchTokensInPlace(matcher: Matcher): void {
  const { matching } = matcher;
  // A comment that grew or shrank may have taken in code, so it is part of the gap that it stands in.
  const isEditedComment = (node: Node) => matching.old.is(node, Role.Comment) && !matching.identical[node];
  for (const [olds, news] of exchangedText(matcher, isEditedComment)) {
    for (const run of keptRuns(matcher, olds, news)) {
      openComments(matcher, olds, news, run);
      linkRun(matcher, olds, news, run);
    }
  }
}

/** Pairs what is left between two kept things if it is the same on both sides, so that nothing replaces itself. */
export function matchEqualGaps(matcher: Matcher): void {
  for (const [olds, news] of exchangedText(matcher, () => false)) {
    if (areEqual(olds, news)) linkRun(matcher, olds, news, { old: 0, new: 0, length: olds.length });
  }
}

/** The unpaired text on the two sides of each gap between things that stay. `isOpen` names old nodes that end no gap. */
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

/** A comment that took in code, or gave some up, no longer stands for the other. Its words keep their partners. */
function openComments({ matching, old, new: now }: Matcher, olds: Atoms, news: Atoms, run: AtomRun): void {
  const [before, after] = [olds.leaf[run.old], news.leaf[run.new]];
  if (old.partner[old.tree.parent[before]] === now.tree.parent[after]) return;
  if (isInComment(old.tree, before)) matching.unlink(old.tree.parent[before]);
  if (isInComment(now.tree, after) && !now.isFree(now.tree.parent[after]))
    matching.unlink(now.partner[now.tree.parent[after]]);
}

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

/** Text that did not parse has only its tokens to be compared by. */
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

/** Whether a run goes on from a name that stays, on its line: the `(a, b)` after an `f` that left a macro. */
function continuesKeptCode({ old, new: now }: MatchSides, olds: Atoms, news: Atoms, run: AtomRun): boolean {
  const [before, after] = [old.leafBeside(olds.leaf[run.old], -1), now.leafBeside(news.leaf[run.new], -1)];
  if (before === NO_NODE || old.partner[before] !== after || !old.tree.is(before, Role.Name) || !old.isKept(before))
    return false;
  return old.tree.end[before] === olds.start[run.old] && olds.letters(run.old, run.old + run.length) > 0;
}

/** A run is the same code if it has substance and is most of its lines, or if it is whole lines that were commented out. */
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
