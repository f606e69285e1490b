import { countLetters, skipWhiteSpace } from '../text/characters.ts';
import { lineSpan } from './line-ranges.ts';
import type { PreviousLine } from './report.ts';
import { Mark, segmentsBetween } from './steps/lineage.ts';
import type { Steps } from './steps/steps.ts';
import { sourceAt } from './target.ts';
import type { Owner, TokenPlace } from './token-run.ts';

/** The whole line on which a token stood. */
export async function lineAround(steps: Steps, place: TokenPlace): Promise<PreviousLine> {
  const source = await sourceAt(steps, place);
  const position = source.positionAt(place.offset);
  const { start, end } = lineSpan(source, position.line);
  const text = source.text.slice(start, end).replace(/\r?\n$/, '');
  return { commit: place.revision.id, path: place.path, ...position, text };
}

/**
 * If the owner inserted the token into an existing line, that line as it was before. Undefined if the whole line was
 * new.
 */
export async function lineBeforeInsertion(steps: Steps, owner: Owner, offset: number) {
  const { revision, path, previous } = owner;
  if (!previous) return undefined;
  const source = await sourceAt(steps, owner);
  const line = lineSpan(source, source.lineAt(offset));
  const lineage = await steps.lineage(
    { revision, path, base: previous.revision, search: 'own file' },
    (start, end) => start < line.end && end > line.start,
  );
  const segments = segmentsBetween(lineage.segments, skipWhiteSpace(source.text, line.start, line.end), line.end);
  // Only letters count: a line is new even if the matcher paired its `)` with an old one.
  const kept = segments.find(
    ({ start, marks }, nth) =>
      !(marks & Mark.Inserted) && countLetters(source.text, start, segments[nth + 1]?.start ?? line.end),
  );
  return kept && lineAround(steps, { ...previous, offset: kept.from });
}
