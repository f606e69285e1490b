import { groupBy } from '../../collections/arrays.ts';
import type { Entry } from '../../git/repository.ts';
import { LINE_LETTERS } from '../../match/weights.ts';
import { countLetters, withoutWhiteSpace } from '../../text/characters.ts';
import type { Extent } from '../excerpts/extents.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { Mark, overlaid, type Segment, segmentsBetween, WRITTEN } from '../steps/lineage.ts';
import { extentOf, textsOf } from '../steps/regions.ts';
import type { FileToMatch } from '../trees/match-files.ts';

/**
 * Passes a line that the matcher calls new to a donor, if exactly one donor lost that very line. The matcher follows a
 * short line such as `from datetime import timedelta` to another file only beside longer code, and that code may lie in
 * another passage. Without this, the blame of such a line would be worse than git's.
 */
export async function withMovedLines(
  files: FileCache,
  segments: readonly Segment[],
  passage: Extent & { readonly text: string },
  donors: readonly FileToMatch[],
): Promise<readonly Segment[]> {
  const lost = groupBy((await Promise.all(donors.map((donor) => linesLostBy(files, donor)))).flat(), textOfLine);
  const moved = [...groupBy(linesIn(passage.text, passage), textOfLine)].flatMap(([text, [line, ...repeats]]) => {
    const [source, ...rivals] = lost.get(text) ?? [];
    if (!source || rivals.length || repeats.length) return [];
    if (!segmentsBetween(segments, line.start, line.end).some(({ marks }) => marks & WRITTEN)) return [];
    return { ...line, segments: [{ start: line.start, marks: Mark.Moved, path: source.path, from: source.start }] };
  });
  return overlaid(segments, moved);
}

interface Line extends Extent {
  /** Without the white space at its ends. */
  readonly text: string;
}

const textOfLine = ({ text }: Line): string => text;

/** The lines in an extent that have enough letters not to be equal by chance. */
function linesIn(text: string, { start, end }: Extent): Line[] {
  return [...text.slice(start, end).matchAll(/\S(?:.*\S)?/g)]
    .filter(([line]) => countLetters(line) >= LINE_LETTERS)
    .map(({ 0: line, index }) => ({ text: line, start: start + index, end: start + index + line.length }));
}

async function linesLostBy(files: FileCache, donor: FileToMatch): Promise<(Line & { path: string })[]> {
  const [old, now] = await files.texts(donor);
  const { path } = donor.old as Entry;
  return (donor.regions ?? []).flatMap((region) => {
    const stayed = withoutWhiteSpace(textsOf(old, now, region)[1]);
    const { start, end } = extentOf(region, 'old', old);
    return (donor.focus?.old ?? [])
      .flatMap((near) => linesIn(old, { start: Math.max(start, near.start), end: Math.min(end, near.end) }))
      .filter(({ text }) => !stayed.includes(withoutWhiteSpace(text)))
      .map((line) => ({ ...line, path }));
  });
}
