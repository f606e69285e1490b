import { ink, skipWhiteSpace, trimmedEnd } from '../../../text/characters.ts';
import type { Span } from '../../../text/source.ts';
import { spanOf } from '../review.ts';
import type { CodeRow, Line } from './rows.ts';
import { lastLineOf, type Mark, type Marking, type Sheet } from './sheet.ts';

/** A stretch of a line that is marked in one way, or not at all. */
export interface Piece {
  readonly sheet: Sheet;
  readonly start: number;
  readonly end: number;
  readonly marking?: Marking;
}

/** More deletions than this in one line are easier to read as an old line and a new one. */
const MOST_MERGED_DELETIONS = 2;

/** So is a line of which less than this share is kept. */
const LEAST_KEPT_SHARE = 0.25;

/** A line this long is never read whole, so its two versions are merged whatever they hold. */
const ALWAYS_MERGED_LENGTH = 500;

/** An edit that begins or ends inside a line is marked alike on all its lines, if they are no more than this. */
const LONGEST_RAGGED_EDIT = 6;

export const textOf = ({ sheet, start, end }: Piece): string => sheet.source.text.slice(start, end);

export const isSeen = (piece: Piece): boolean => piece.marking !== undefined && piece.marking.kind !== 'ignored';

const isSpacing = (piece: Piece): boolean => !piece.marking && piece.sheet.isBlank(piece.start, piece.end);

/** The line, cut where its marks begin and end. The innermost mark wins. */
export function piecesOf({ sheet, number }: Line): Piece[] {
  const pieces: Piece[] = [];
  let at = sheet.startOf(number);
  const advance = (end: number, marking?: Marking) => {
    if (end > at) pieces.push({ sheet, start: at, end, marking });
    at = Math.max(at, end);
  };
  const open: Mark[] = [];
  const closeUpTo = (offset: number) => {
    while (open.length > 0 && open[open.length - 1].end <= offset) {
      const { end, marking } = open.pop() as Mark;
      advance(end, marking);
    }
  };
  for (const mark of sheet.marksOn(number).toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    closeUpTo(mark.start);
    advance(mark.start, open[open.length - 1]?.marking);
    open.push(mark);
  }
  closeUpTo(Number.POSITIVE_INFINITY);
  advance(sheet.endOf(number));
  return pieces.length > 1 ? joinNeighbours(pieces) : pieces;
}

/** `{+if+} {+x+}` becomes `{+if x+}`, and `, {+b+}` becomes `{+, b+}` when the comma came with it. */
function joinNeighbours(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const back = joined.length > 1 && isSpacing(joined[joined.length - 1]) ? 2 : 1;
    const previous = joined[joined.length - back];
    const marking = previous && jointMarking(previous.marking, piece.marking);
    if (marking) joined.splice(-back, back, { ...piece, start: previous.start, marking });
    else joined.push(piece);
  }
  return joined;
}

function jointMarking(first?: Marking, second?: Marking): Marking | undefined {
  if (!first || !second || first.showsBlanks || second.showsBlanks) return undefined;
  const takesSeparator = ({ kind, item }: Marking) =>
    kind === 'moved' || (kind === 'changed' && item.edit.type !== 'replace');
  if (first.isSeparator && takesSeparator(second)) return second;
  if (second.isSeparator && takesSeparator(first)) return first;
  return first.kind === 'changed' && second.kind === 'changed' ? first : undefined;
}

/** The marking of a line that is gone or new as a whole. */
export function wholeLineMarking(line: Line, pieces: readonly Piece[]): Marking | undefined {
  const filled = pieces.filter((piece) => !isSpacing(piece));
  const { marking } = filled[0] ?? line.sheet.marksOn(line.number)[0] ?? {};
  if (filled.length > 1 || marking?.kind !== 'changed' || marking.showsBlanks) return undefined;
  const span = spanOf(marking.item, line.sheet.side) as Span;
  const whole = line.sheet.wholeLines(span);
  const isRagged = whole !== undefined && (whole.first > span.line || whole.last < lastLineOf(span));
  return isRagged && span.endLine - span.line < LONGEST_RAGGED_EDIT ? undefined : marking;
}

const keptInk = (pieces: readonly Piece[]): string =>
  ink(pieces.map((piece) => (piece.marking ? '' : textOf(piece))).join(''));

/** Such an edit is best read in one piece, among the old lines or the new. */
function goesOverLines(piece: Piece): boolean {
  const item = isSeen(piece) && piece.marking?.item;
  return item ? [spanOf(item, 'old'), spanOf(item, 'new')].some((span) => span && lastLineOf(span) > span.line) : false;
}

/** The new line with what the old one lost set into it, if that reads well. */
export function mergedPieces(row: CodeRow, old: readonly Piece[], now: readonly Piece[]): Piece[] | undefined {
  if (!row.isPair || !row.new || row.showsLayout) return undefined;
  const kept = keptInk(now);
  if (kept !== keptInk(old)) return undefined;
  const gone = old.filter((piece) => isSeen(piece) && (piece.marking?.kind !== 'renamed' || piece.marking.leads));
  const line = row.new.sheet.textOf(row.new.number);
  const isLegible =
    gone.length <= MOST_MERGED_DELETIONS &&
    !gone.some((piece) => piece.marking?.kind === 'moved') &&
    !(gone.length > 0 && old.concat(now).some(goesOverLines)) &&
    (gone.length === 0 || kept.length >= LEAST_KEPT_SHARE * ink(line).length);
  return isLegible || line.length > ALWAYS_MERGED_LENGTH ? interleave(old, now, new Set(gone)) : undefined;
}

/** Both lines have the same unmarked characters, white space aside, so counting them finds the same place in each. */
function interleave(old: readonly Piece[], now: readonly Piece[], gone: ReadonlySet<Piece>): Piece[] {
  const merged: Piece[] = [];
  const rest = now.toReversed();
  for (const [nth, piece] of old.entries()) {
    if (!piece.marking) takeKept(rest, merged, ink(textOf(piece)).length);
    if (!gone.has(piece)) continue;
    const next = rest[rest.length - 1];
    const spaceEnd = next && !next.marking ? skipWhiteSpace(next.sheet.source.text, next.start, next.end) : undefined;
    const isReplaced = spaceEnd === next?.end ? rest[rest.length - 2]?.marking : next?.marking;
    if (isReplaced || merged.length === 0) {
      if (spaceEnd !== undefined) splitOff(rest, merged, spaceEnd);
      merged.push(piece);
      if (!isReplaced) merged.push(...spaceAt(old[nth + 1], 'start'));
    } else if (spaceEnd !== undefined && spaceEnd > next.start && spaceAt(old[nth + 1], 'start').length === 0) {
      splitOff(rest, merged, spaceEnd);
      merged.push(piece);
    } else {
      const needsSpace = spaceEnd === next?.start;
      merged.push(...spaceAt(old[nth - 1], 'end'), piece, ...(needsSpace ? spaceAt(old[nth + 1], 'start') : []));
    }
  }
  return merged.concat(rest.reverse());
}

/** Moves pieces from the end of `rest` until they hold `count` unmarked characters that are not white space. */
function takeKept(rest: Piece[], merged: Piece[], count: number): void {
  while (count > 0) {
    const { sheet, start, end, marking } = rest[rest.length - 1];
    let at = marking ? end : start;
    for (; count > 0 && at < end; at++) if (!sheet.isBlank(at, at + 1)) count--;
    splitOff(rest, merged, at);
  }
}

function splitOff(rest: Piece[], merged: Piece[], at: number): void {
  const piece = rest.pop() as Piece;
  if (at > piece.start) merged.push({ ...piece, end: at });
  if (at < piece.end) rest.push({ ...piece, start: at });
}

/** The white space at one end of an unmarked piece. */
function spaceAt(piece: Piece | undefined, edge: 'start' | 'end'): Piece[] {
  if (!piece || piece.marking) return [];
  const { sheet, start, end } = piece;
  const space =
    edge === 'start'
      ? { sheet, start, end: skipWhiteSpace(sheet.source.text, start, end) }
      : { sheet, start: trimmedEnd(sheet.source.text, start, end), end };
  return space.start < space.end ? [space] : [];
}
