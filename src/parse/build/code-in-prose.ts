import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';

/** White space that has meaning, amid text whose white space is layout. */
export interface ExactSpace {
  readonly start: number;
  readonly end: number;
  readonly spelling: string;
}

interface Region {
  readonly start: number;
  readonly end: number;
}

/**
 * The white space that counts in a comment or docstring, because a tool reads those lines: the line breaks in and
 * around them, their indentation against one another, and blanks other than a single space. `body` stands at `offset`
 * in the file, and has blanks in place of the comment's marks. The last comes first, so that a writer can pop them.
 */
export function exactSpacesIn(body: string, offset: number, patterns: readonly RegExp[]): ExactSpace[] {
  const spaces = new Map<number, ExactSpace>();
  for (const region of regionsIn(body, patterns)) {
    const add = (start: number, end: number, spelling: string) =>
      spaces.set(end, { start: start + offset, end: end + offset, spelling });
    /** A line's indentation and the character before it stand for the line break, so that an edit stays on one line. */
    const addLineStart = (word: number, spelling: string) => {
      const indentation = spelling.length - spelling.replace(/[ \t]+$/, '').length;
      add(Math.min(word - 1, Math.max(word - 1 - indentation, body.lastIndexOf('\n', word - 1) + 1)), word, spelling);
    };
    const margin = marginOf(body, region);
    const indentedBreak = (space: string) => `\n${space.slice(space.lastIndexOf('\n') + 1 + margin)}`;

    const before = trimmedEnd(body, 0, region.start);
    const lead = body.slice(before, region.start);
    if (before > 0 && lead.includes('\n')) addLineStart(region.start, indentedBreak(lead));
    for (const { 0: space, index } of body.slice(region.start, region.end).matchAll(/[ \t-\r]+/g)) {
      const start = region.start + index;
      if (space.includes('\n')) addLineStart(start + space.length, indentedBreak(space));
      else if (space !== ' ') add(start, start + space.length, space);
    }
    const after = skipWhiteSpace(body, region.end, body.length);
    const breaks = body.slice(region.end, after).replace(/[^\n]/g, '');
    // A blank line ends what a doctest expects.
    if (after < body.length && breaks) addLineStart(after, breaks.slice(0, 2));
  }
  return [...spaces.values()].sort((one, other) => other.end - one.end);
}

/** Without white space at their ends. Of two that overlap, the earlier one takes in the other. */
function regionsIn(body: string, patterns: readonly RegExp[]): Region[] {
  const found: Region[] = [];
  for (const pattern of patterns) {
    if (body.search(pattern) < 0) continue;
    for (const { indices } of body.matchAll(pattern)) {
      const [from, to] = indices?.groups?.code ?? indices?.[0] ?? [0, 0];
      const start = skipWhiteSpace(body, from, to);
      if (start < to) found.push({ start, end: trimmedEnd(body, start, to) });
    }
  }
  const regions: Region[] = [];
  for (const region of found.sort((one, other) => one.start - other.start)) {
    const last = regions.at(-1);
    if (!last || last.end <= region.start) regions.push(region);
    else regions[regions.length - 1] = { start: last.start, end: Math.max(last.end, region.end) };
  }
  return regions;
}

/** The indentation that a region's lines share. The body's own first line has none that a formatter would keep in step. */
function marginOf(body: string, { start, end }: Region): number {
  let margin = Number.POSITIVE_INFINITY;
  const lines = body.slice(Math.max(0, body.lastIndexOf('\n', start)), end);
  for (const [, indentation] of lines.matchAll(/\n([ \t]*)[^ \t\n]/g)) margin = Math.min(margin, indentation.length);
  return margin;
}
