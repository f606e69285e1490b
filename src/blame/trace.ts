import { lastAtMost } from '../collections/arrays.ts';
import { Trouble } from '../errors/trouble.ts';
import type { Position } from '../text/source.ts';
import { reportCommits } from './commit-reports.ts';
import type { Revision } from './history/history.ts';
import { lineCountOf, lineSpan } from './line-ranges.ts';
import { lineAround, lineBeforeInsertion } from './previous-line.ts';
import type { TraceEvent, TraceReport } from './report.ts';
import { Mark } from './steps/lineage.ts';
import { type Target, treeAt } from './target.ts';
import type { TokenPlace, TokenRun, Touch } from './token-run.ts';
import { type Token, tokensOf } from './tokens.ts';
import { Walk } from './walk.ts';

/** A place in a file; without a column, the line's first token. */
export type Pointer = Pick<Position, 'line'> & Partial<Position>;

/** The history of a token, then of the code that it replaced, and so on, back to a commit that replaced nothing. */
export async function trace(target: Target, pointer: Pointer): Promise<TraceReport> {
  const walk = new Walk(target.steps, { ...target.walkOptions, judgesMoves: true });
  const now: TokenPlace = { ...target.start, offset: tokenAt(target, pointer).start };
  const events: TraceEvent[] = [];
  const revisions: Revision[] = [];
  const owners: Pick<TraceReport, 'owner' | 'previous'>[] = [];

  for (let place: TokenPlace | undefined = now; place; ) {
    const [{ owner, offset, touches, replacement }]: TokenRun[] = await walk.follow(place, [place.offset]);
    revisions.push(owner.revision, ...touches.map((touch) => touch.new.revision));
    for (const touch of touches) events.push(...(await eventsOf(target, touch)));
    const writing: TraceEvent[] = replacement
      ? await eventsOf(target, replacement)
      : [{ type: 'write', commit: owner.revision.id, new: await quote(target, { ...owner, offset }) }];
    const previous = await (replacement
      ? lineAround(target.steps, replacement.old)
      : lineBeforeInsertion(target.steps, owner, offset));
    events.push(...writing.slice(0, -1), { ...writing[writing.length - 1], ...(previous && { previous }) });
    owners.push({ owner: owner.revision.id, ...(previous && { previous }) });
    place = replacement?.old;
  }
  const commits = reportCommits(revisions, target.isBoundary);
  return { version: 1, token: await quote(target, now), ...owners[0], commits, events };
}

function tokenAt({ tree }: Target, { line, column }: Pointer): Token {
  const { source } = tree.files[0];
  const count = lineCountOf(source);
  if (line < 1 || line > count) throw new Trouble(`${source.path} has no line ${line}; its last is ${count}`);
  const { start, end } = lineSpan(source, line);
  const offset = start + (column ?? 1) - 1;
  const token = tokensOf(tree).find((each) => each.end > offset);
  if (token && offset >= start && Math.max(offset, token.start) < end) return token;
  throw new Trouble(`${source.path}: no token ${column ? `at or after column ${column} of` : 'on'} line ${line}`);
}

async function eventsOf(target: Target, { marks, effect, ...places }: Touch): Promise<TraceEvent[]> {
  const sides = {
    commit: places.new.revision.id,
    old: await quote(target, places.old),
    new: await quote(target, places.new),
  };
  const events: TraceEvent[] = [];
  if (marks & Mark.Restored) events.push({ type: 'restore', ...sides });
  if (marks & Mark.Copied) events.push({ type: 'copy', ...sides });
  else if (marks & (Mark.Moved | Mark.FileRenamed)) events.push({ type: 'move', ...sides, ...(effect && { effect }) });
  if (marks & Mark.Renamed) events.push({ type: 'rename', ...sides });
  else if (marks & Mark.Replaced) events.push({ type: 'replace', ...sides });
  // Moved code is usually indented anew, so a move is also reported as formatting only if the token's spelling changed.
  else if (marks & Mark.Reformatted && (!events.length || sides.old.text !== sides.new.text))
    events.push({ type: 'format', ...sides });
  return events;
}

async function quote({ steps }: Target, place: TokenPlace): Promise<TraceEvent['new']> {
  const tree = await treeAt(steps, place);
  const { source } = tree.files[0];
  const leaf = Math.max(0, lastAtMost(tree.start, place.offset));
  const start = Math.min(place.offset, tree.start[leaf]);
  return { path: place.path, ...source.positionAt(start), text: source.text.slice(start, tree.end[leaf]) };
}
