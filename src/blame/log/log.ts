import type { EditReport } from '../../compare/report.ts';
import { Trouble } from '../../errors/trouble.ts';
import { trimmedEnd, withoutWhiteSpace } from '../../text/characters.ts';
import { reportCommits } from '../commit-reports.ts';
import { parentsOf } from '../history/history.ts';
import { joinedRanges, rangeSpan } from '../line-ranges.ts';
import { findLineRanges, namesDeclaration } from '../line-specs.ts';
import type { HistoryEntry, LogReport } from '../report.ts';
import type { Target } from '../target.ts';
import { isSameFile } from '../token-run.ts';
import { type ComparedLines, LineComparer, UNPROVED } from './compare-lines.ts';
import { type EarlierLines, earlierLines } from './earlier-lines.ts';
import { boundsOf, keyOf, type LinesAt, textOf } from './lines-at.ts';

/** What one commit did to the lines. */
export interface LinesLogEntry {
  readonly type: HistoryEntry['type'];
  /** Absent where the commit wrote them. */
  readonly old?: EarlierLines;
  readonly new: LinesAt;
  /** Absent where their text stayed the same. */
  readonly compared?: ComparedLines;
}

/** The commits that made the lines what they are, newest first. `specs` are written as for git's `-L`. */
export async function* logOf(target: Target, specs: readonly string[], limit = 0): AsyncGenerator<LinesLogEntry> {
  if (!specs.length) throw new Trouble('--log needs the lines to follow, such as -L :name or -L 10,20');
  const { start, tree, steps, walkOptions } = target;
  const isDeclaration = specs.every(namesDeclaration);
  const ranges = findLineRanges(tree, specs).map((range) => ({ ...range, isDeclaration }));
  const comparer = new LineComparer(steps);
  /** Sorted by time, the newest last. Where two branches lead back to one commit, their lines are joined. */
  const queue: LinesAt[] = [];
  const visited = new Set<string>();

  async function enqueue(lines: LinesAt): Promise<void> {
    const next = { ...lines, revision: await steps.inputs.history.lastChange(lines.revision, lines.path) };
    if (next.revision.isOutOfRange || visited.has(keyOf(next))) return;
    const same = queue.findIndex((each) => isSameFile(each, next));
    if (same >= 0) queue[same] = { ...next, ranges: joinedRanges([...queue[same].ranges, ...next.ranges]) };
    else queue.splice(queue.findLastIndex((each) => each.revision.time < next.revision.time) + 1, 0, next);
  }

  try {
    await enqueue({ ...start, source: tree.files[0].source, ranges });
    let listed = 0;
    for (let lines = queue.pop(); lines; lines = queue.pop()) {
      visited.add(keyOf(lines));
      walkOptions.signal?.throwIfAborted();
      walkOptions.onProgress?.(lines.revision, 0);
      const earlier = await earlierInParents(target, lines);
      const entry = await entryOf(comparer, lines, earlier);
      if (entry) yield entry;
      if (entry && ++listed === limit) return;
      for (const each of earlier) await enqueue(each);
    }
  } finally {
    steps.save();
  }
}

/** As in `git log`, a parent that has the lines as they are is the only one followed. */
async function earlierInParents(target: Target, lines: LinesAt): Promise<EarlierLines[]> {
  const all: EarlierLines[] = [];
  for (const parent of await parentsOf(target.steps.inputs.history, lines.revision)) {
    const own = await earlierLines(target, lines, parent);
    if (own.length === 1 && !own[0].isMoved && textOf(own[0]) === textOf(lines)) return own;
    all.push(...own);
  }
  return all;
}

async function entryOf(
  comparer: LineComparer,
  now: LinesAt,
  earlier: EarlierLines[],
): Promise<LinesLogEntry | undefined> {
  const old = earlier.at(0);
  if (!old) return { type: 'write', new: now, compared: await comparer.compare(undefined, now) };
  const { parents } = now.revision;
  if (parents.length > 1 && !hasOwnLine(now, earlier)) return undefined;
  const isRestored = !parents.includes(old.revision.id);
  const relocation = isRestored ? 'restore' : old.isMoved ? 'move' : undefined;
  if (textOf(old) === textOf(now)) return relocation && { type: relocation, old, new: now };
  const compared = await comparer.compare(old, now);
  const isFormatting = compared.edits.every(({ type }) => type === 'format');
  return { type: isFormatting ? (relocation ?? 'format') : 'change', old, new: now, compared };
}

/** A merge that only puts the lines of its parents together has done nothing that their own commits do not tell. */
function hasOwnLine(merged: LinesAt, parents: readonly LinesAt[]): boolean {
  const linesIn = (lines: LinesAt) => textOf(lines).split('\n').map(withoutWhiteSpace);
  const known = new Set(parents.flatMap(linesIn));
  return linesIn(merged).some((line) => !known.has(line));
}

export async function reportLog(target: Target, log: AsyncIterable<LinesLogEntry>): Promise<LogReport> {
  const history: HistoryEntry[] = [];
  const revisions = [];
  for await (const entry of log) {
    const { type, old, new: now } = entry;
    const previous = old && { previous: { commit: old.revision.id, ...placeOf(old) } };
    history.push({ commit: now.revision.id, type, ...placeOf(now), ...previous, edits: editsOf(entry) });
    revisions.push(now.revision);
  }
  return { version: 1, commits: reportCommits(revisions, target.isBoundary), history };
}

function placeOf(lines: LinesAt) {
  const { first, last } = boundsOf(lines);
  return { path: lines.path, line: first, endLine: last };
}

/** A comparison of the lines alone cannot see that they moved as a whole, so that move is put before its edits. */
function editsOf({ old, new: now, compared }: LinesLogEntry): EditReport[] {
  const edits = compared?.edits ?? [];
  if (!old?.isMoved) return edits;
  const spanOf = (lines: LinesAt) => {
    const { start, end } = rangeSpan(lines.source, boundsOf(lines));
    return lines.source.span(start, trimmedEnd(lines.source.text, start, end));
  };
  return [
    { type: 'move', node: 'lines', old: spanOf(old), new: spanOf(now), effect: UNPROVED },
    ...edits.map((edit) => ({ ...edit, within: (edit.within ?? -1) + 1 })),
  ];
}
