import { groupBy, range } from '../../collections/arrays.ts';
import { countLetters, skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import type { Extent } from '../excerpts/extents.ts';
import type { Revision } from '../history/history.ts';
import { joinedRanges, lineCountOf, lineSpan, rangeSpan } from '../line-ranges.ts';
import { type Lineage, Mark, type Segment, segmentsBetween, WRITTEN } from '../steps/lineage.ts';
import { searchesFor } from '../steps/searches.ts';
import type { Target } from '../target.ts';
import { sourceAt } from '../target.ts';
import type { FileAtRevision } from '../token-run.ts';
import { type FollowedRange, keyOf, type LinesAt } from './lines-at.ts';

/**
 * Text is followed to where it came from if it has this many letters, which is about two lines of code. Less is often a
 * phrase that any function may have.
 */
const MIN_FOLLOWED_LETTERS = 50;
/** But it must be at least this share of the lines, or a long new function would go on as a scrap that it took over. */
const MIN_FOLLOWED_SHARE = 0.15;
/** And this share of the lines is enough, however short they are. */
const AMPLE_SHARE = 0.4;

/** Origins with up to this many lines between them are shown as one piece, as hunks with their context would be. */
const MAX_SHORT_GAP = 7;
/** A directive, a comment, a label or an opening brace may stand further left than the body that it is in. */
const OUTDENTED_IN_BODY = /^\s*([#{]|\/[/*]|\w+:\s*$)/;

/** Old text that some of the lines continue or replace. */
interface Origin extends FileAtRevision, Extent {
  /** How many of its letters the lines still have. */
  readonly letters: number;
  /** How many of those the commit moved or copied. */
  readonly movedLetters: number;
  /** It has what became the first word of the lines, such as a function's `def`. */
  readonly hasStart: boolean;
}

export interface EarlierLines extends LinesAt {
  /** They stood elsewhere in the file, in another file, or apart from each other. */
  readonly isMoved: boolean;
}

/** Where the lines stood before their commit, as seen from one parent. The place that gave most comes first. */
export async function earlierLines(target: Target, lines: LinesAt, parent: Revision): Promise<EarlierLines[]> {
  const found: (Origin & { isDeclaration: boolean })[] = [];
  for (const followed of lines.ranges) {
    const span = rangeSpan(lines.source, followed);
    const origins =
      (await originsByLineDiff(target, lines, span, parent)) ??
      (await originsByMatching(target, lines, followed, parent));
    found.push(...origins.map((origin) => ({ ...origin, isDeclaration: followed.isDeclaration && origin.hasStart })));
  }
  found.sort((one, other) => other.letters - one.letters);
  const places = [...groupBy(found, keyOf).values()].map(async (own): Promise<EarlierLines> => {
    const [{ revision, path, letters, movedLetters }] = own;
    const source = await sourceAt(target.steps, own[0]);
    const ranges = joinedRanges(own.map((origin) => rangeOf(source, origin, origin.isDeclaration)));
    const isMoved = path !== lines.path || 2 * movedLetters > letters || ranges.length > lines.ranges.length;
    return { revision, path, source, ranges, isMoved };
  });
  return Promise.all(places);
}

/** A line diff is enough where it keeps both ends of the lines and most of what lies between. Most commits end here. */
async function originsByLineDiff({ steps }: Target, { revision, path, source }: LinesAt, span: Extent, base: Revision) {
  const pieces = piecesOf(await steps.lineage({ revision, path, base, search: 'own file' }, () => false), span);
  const kept = pieces.filter(({ marks }) => !marks);
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const letters = lettersIn(source, kept);
  if (first.marks || last.marks || 2 * letters < lettersIn(source, [span])) return undefined;
  const end = last.from + last.end - last.start;
  return [{ revision: base, path: first.path, start: first.from, end, letters, movedLetters: 0, hasStart: true }];
}

/** Searches where blame would, first in the file and then in others, until too little is left to be worth following. */
async function originsByMatching(
  { steps, walkOptions }: Target,
  lines: LinesAt,
  followed: FollowedRange,
  parent: Revision,
): Promise<Origin[]> {
  const { revision, path, source } = lines;
  const span = rangeSpan(source, followed);
  const total = lettersIn(source, [span]);
  const isEnough = (letters: number) =>
    letters >= Math.max(MIN_FOLLOWED_SHARE * total, Math.min(MIN_FOLLOWED_LETTERS, AMPLE_SHARE * total));
  const firstWord = skipWhiteSpace(source.text, span.start, span.end);

  const origins: Origin[] = [];
  let open: Extent[] = [span];
  for await (const round of searchesFor(steps, revision, path, walkOptions.copiesFromUntouchedFiles ?? false)) {
    const step = revision.parents.length > 1 ? round.find(({ base }) => base.id === parent.id) : round[0];
    if (!step) continue;
    const sought = open;
    const lineage = await steps.lineage(step, (start, end) =>
      sought.some((each) => start < each.end && end > each.start),
    );
    const pieces = sought.flatMap((each) => piecesOf(lineage, each));
    for (const piece of pieces) {
      const length = trimmedEnd(source.text, piece.start, piece.end) - piece.start;
      if (piece.marks & Mark.Inserted || !length) continue;
      // Of a replaced or respelled token, only the start is known.
      const letters = piece.marks & Mark.Replaced ? 0 : lettersIn(source, [piece]);
      origins.push({
        revision: piece.commit ? await steps.inputs.history.revision(piece.commit) : step.base,
        path: piece.path,
        start: piece.from + (piece.start < firstWord ? firstWord - piece.start : 0),
        end: piece.from + (piece.marks & (Mark.Replaced | Mark.Renamed) ? 1 : length),
        letters,
        movedLetters: piece.marks & (Mark.Moved | Mark.Copied) ? letters : 0,
        hasStart: piece.start <= firstWord && firstWord < piece.end,
      });
    }
    open = pieces.filter(({ marks }) => marks & WRITTEN);
    if (!open.length || !isEnough(lettersIn(source, open))) break;
  }

  const joined: Origin[] = [];
  for (const own of groupBy(origins, keyOf).values())
    joined.push(...joinOrigins(await sourceAt(steps, own[0]), own, followed.isDeclaration));
  const large = joined.filter(({ letters }) => isEnough(letters));
  // Lines that were rewritten where they stand go on as what they replaced.
  return large.length ? large : joined.filter(({ hasStart, movedLetters }) => hasStart && !movedLetters);
}

/** Joins the origins in one file with the text between them, which the commit deleted or moved away. */
function joinOrigins(source: Source, origins: readonly Origin[], isDeclaration: boolean): Origin[] {
  const joined: Origin[] = [];
  for (const next of origins.toSorted((one, other) => one.start - other.start)) {
    const last = joined.at(-1);
    if (!last || !belongTogether(source, last, next, isDeclaration)) joined.push(next);
    else {
      joined[joined.length - 1] = {
        ...last,
        end: Math.max(last.end, next.end),
        letters: last.letters + next.letters,
        movedLetters: last.movedLetters + next.movedLetters,
        hasStart: last.hasStart || next.hasStart,
      };
    }
  }
  return joined;
}

/**
 * Origins that are far apart belong together only within one body. Where a commit joined two functions, the others that
 * stood between them have no part in this history.
 */
function belongTogether(source: Source, first: Origin, second: Origin, isDeclaration: boolean): boolean {
  const [top, from, to] = [first.start, first.end - 1, second.start].map((offset) => source.lineAt(offset));
  if (to - from <= MAX_SHORT_GAP) return true;
  const depthOf = (line: number) => indentationOf(source, line) ?? Infinity;
  // The lines between must be indented deeper than a function's header, or at least as deep as two statements.
  const isHeader = first.hasStart && isDeclaration;
  const least = isHeader ? depthOf(top) + 1 : Math.min(depthOf(from), depthOf(to));
  // At the top level indentation tells nothing, so the origins are one piece only if both stayed in place.
  if (!least) return [first, second].every(({ letters, movedLetters }) => 2 * movedLetters < letters);
  const isInBody = (line: number) => {
    const { start, end } = lineSpan(source, line);
    return depthOf(line) >= least || OUTDENTED_IN_BODY.test(source.text.slice(start, end));
  };
  return range(from + 1, to).every(isInBody);
}

/** The lineage's segments within an extent, each with its end. */
function piecesOf({ segments }: Lineage, { start, end }: Extent): (Segment & Extent)[] {
  return segmentsBetween(segments, start, end).map((each, nth, all) => ({ ...each, end: all[nth + 1]?.start ?? end }));
}

const lettersIn = ({ text }: Source, spans: readonly Extent[]): number =>
  spans.reduce((sum, { start, end }) => sum + countLetters(text, start, end), 0);

/**
 * The lines of an origin. A declaration also takes the deeper lines that follow: in Python, which has no closing bracket,
 * nothing else tells that a last statement which the commit deleted was part of the body.
 */
function rangeOf(source: Source, { start, end }: Extent, isDeclaration: boolean): FollowedRange {
  const count = lineCountOf(source);
  const first = Math.min(source.lineAt(start), count);
  let last = Math.min(source.lineAt(Math.max(start, end - 1)), count);
  const depth = indentationOf(source, first) ?? 0;
  for (let line = last + 1; isDeclaration && line <= count; line++) {
    const indentation = indentationOf(source, line);
    if (indentation === undefined) continue;
    if (indentation <= depth) break;
    last = line;
  }
  return { first, last, isDeclaration };
}

/** Undefined for a blank line. */
function indentationOf(source: Source, line: number): number | undefined {
  const { start, end } = lineSpan(source, line);
  const firstWord = skipWhiteSpace(source.text, start, end);
  return firstWord < end ? firstWord - start : undefined;
}
