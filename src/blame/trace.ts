import { lastAtMost, type Position } from '../text/source.ts';
import { Trouble } from '../text/trouble.ts';
import { reportCommits } from './commit-reports.ts';
import type { Revision } from './history/history.ts';
import { lineCountOf, lineSpan } from './line-ranges.ts';
import type { TraceEvent, TraceReport } from './report.ts';
import { Mark } from './steps/lineage.ts';
import { type Subject, treeAt } from './subject.ts';
import { type Token, tokensOf } from './tokens.ts';
import type { Passage, Spot, Trail } from './trail.ts';
import { Walk } from './walk.ts';

/** A place in a file; without a column, the line's first token. */
export type Pointer = Pick<Position, 'line'> & Partial<Position>;

/** The story of a token, and then of what it replaced, back to when something was first written there. */
export async function trace(subject: Subject, pointer: Pointer): Promise<TraceReport> {
  const walk = new Walk(subject.steps, { ...subject.walking, judgesMoves: true });
  const now: Spot = { ...subject.start, offset: tokenAt(subject, pointer).start };
  const events: TraceEvent[] = [];
  const revisions: Revision[] = [];
  const owners: string[] = [];

  for (let spot: Spot | undefined = now; spot; ) {
    const [{ owner, offset, touches, replacement }]: Trail[] = await walk.follow(spot, [spot.offset]);
    owners.push(owner.revision.id);
    revisions.push(owner.revision, ...touches.map((touch) => touch.new.revision));
    for (const passage of replacement ? [...touches, replacement] : touches)
      events.push(...(await eventsOf(subject, passage)));
    if (!replacement)
      events.push({ type: 'write', commit: owner.revision.id, new: await quote(subject, { ...owner, offset }) });
    spot = replacement?.old;
  }
  const commits = reportCommits(revisions, subject.isBoundary);
  return { version: 1, token: await quote(subject, now), owner: owners[0], commits, events };
}

function tokenAt({ tree }: Subject, { line, column }: Pointer): Token {
  const { source } = tree.files[0];
  const count = lineCountOf(source);
  if (line < 1 || line > count) throw new Trouble(`${source.path} has no line ${line}; its last is ${count}`);
  const { start, end } = lineSpan(source, line);
  const offset = start + (column ?? 1) - 1;
  const token = tokensOf(tree).find((each) => each.end > offset);
  if (token && offset >= start && Math.max(offset, token.start) < end) return token;
  throw new Trouble(`${source.path}: no token ${column ? `at or after column ${column} of` : 'on'} line ${line}`);
}

async function eventsOf(subject: Subject, { marks, effect, ...spots }: Passage): Promise<TraceEvent[]> {
  const sides = {
    commit: spots.new.revision.id,
    old: await quote(subject, spots.old),
    new: await quote(subject, spots.new),
  };
  const events: TraceEvent[] = [];
  if (marks & Mark.Restored) events.push({ type: 'restore', ...sides });
  if (marks & Mark.Copied) events.push({ type: 'copy', ...sides });
  else if (marks & (Mark.Moved | Mark.FileRenamed)) events.push({ type: 'move', ...sides, ...(effect && { effect }) });
  if (marks & Mark.Renamed) events.push({ type: 'rename', ...sides });
  else if (marks & Mark.Replaced) events.push({ type: 'replace', ...sides });
  // Moved code is indented anew as a matter of course.
  else if (marks & Mark.Reformatted && (!events.length || sides.old.text !== sides.new.text))
    events.push({ type: 'format', ...sides });
  return events;
}

async function quote({ steps }: Subject, spot: Spot): Promise<TraceEvent['new']> {
  const tree = await treeAt(steps, spot);
  const { source } = tree.files[0];
  const leaf = Math.max(0, lastAtMost(tree.start, spot.offset));
  const start = Math.min(spot.offset, tree.start[leaf]);
  return { path: spot.path, ...source.positionAt(start), text: source.text.slice(start, tree.end[leaf]) };
}
