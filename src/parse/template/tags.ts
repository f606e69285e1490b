import { lastAtMost } from '../../collections/arrays.ts';
import type { Profile } from '../../languages/profile.ts';
import { kinds } from '../../syntax/kinds.ts';
import { columnAt } from '../../text/characters.ts';
import type { Part } from './parts.ts';

export interface Tag {
  readonly part: Part;
  readonly kind: string;
  /** It takes away the white space before it, or after it, as `{{-` and `-}}` do. */
  readonly trimsBefore: boolean;
  readonly trimsAfter: boolean;
  /** The parser of the output sees white space in its place. For any other tag it sees a word. */
  readonly isBlank: boolean;
  /** The blanks before it on its line become the indentation of what it prints, or of the next line. */
  readonly passesIndentation: boolean;
  /** The indentation of the whole lines that it prints, where that is known. */
  readonly column?: number;
}

export const prints = ({ kind }: Pick<Tag, 'kind'>): boolean => kind === 'output_tag';

/** Decides how each tag is hidden from the parser of the output, whose profile is given. */
export function tagsOf(text: string, parts: readonly Part[], template: Profile, output: Profile): Tag[] {
  const pattern = (source?: string) => new RegExp(source ?? '(?!)');
  const [trimsBefore, trimsAfter, printsLines, indents] = [
    pattern(template.template?.trimsBefore),
    pattern(template.template?.trimsAfter),
    pattern(template.template?.printsLines),
    pattern(template.template?.indents),
  ];
  const isInText = textFinder(text, output);
  const [startsLine, endsLine] = lineEdges(text, parts);
  return parts.map((part, nth) => {
    const [kind, own] = [kinds.names[part.kind], text.slice(part.start, part.end)];
    const isAlone = startsLine[nth] && endsLine[nth];
    // In YAML, a tag that prints whole lines stands for any number of entries, where a word would be a syntax error.
    const isBlank = prints({ kind })
      ? output.offside === true && (isAlone || (endsLine[nth] && printsLines.test(own)))
      : isAlone && output.parser.type !== 'lines' && (kind === 'comment' || !isInText(part.start));
    const trims = { trimsBefore: trimsBefore.test(own), trimsAfter: trimsAfter.test(own) };
    const mayJoinNextLine =
      trims.trimsAfter || (output.offside === true && template.template?.mayTrimLineBreak === true);
    const passesIndentation = !trims.trimsBefore && (prints({ kind }) || mayJoinNextLine);
    const tag = { part, kind, ...trims, isBlank, passesIndentation };
    if (!isBlank || !prints(tag)) return tag;
    const written = tag.trimsBefore || !isAlone ? undefined : columnAt(text, part.start);
    const added = indents.exec(own)?.[1];
    return { ...tag, column: added === undefined ? written : Number(added) };
  });
}

/** In markup, white space beside a tag counts as it does beside a word. Only scripts and styles are not such text. */
function textFinder(text: string, { markup, enclosures }: Profile): (offset: number) => boolean {
  if (!markup?.breaks) return () => false;
  const found = enclosures === undefined ? [] : [...text.matchAll(new RegExp(enclosures, 'gim'))];
  const edges = found.flatMap(({ 0: code, index }) => [index, index + code.length]);
  return (offset) => lastAtMost(edges, offset) % 2 !== 0;
}

/** For each tag, whether only other tags stand before it on its line, and whether only others stand after it. */
function lineEdges(text: string, tags: readonly Part[]): [boolean[], boolean[]] {
  const gapBefore = (nth: number) => text.slice(tags[nth - 1]?.end ?? 0, tags[nth]?.start);
  const [startsLine, endsLine]: boolean[][] = [[], []];
  for (let nth = 0; nth < tags.length; nth++) {
    const gap = gapBefore(nth);
    const lineStart = gap.lastIndexOf('\n') + 1;
    startsLine[nth] = !gap.slice(lineStart).trim() && (lineStart > 0 || (startsLine[nth - 1] ?? true));
  }
  for (let nth = tags.length - 1; nth >= 0; nth--) {
    const [rest, next] = gapBefore(nth + 1).split('\n', 2);
    endsLine[nth] = !rest.trim() && (next !== undefined || (endsLine[nth + 1] ?? true));
  }
  return [startsLine, endsLine];
}

/** The text that the parser of the output reads. A line of spaces would count in YAML's `|`, and an empty one does not. */
export function withoutTags(text: string, tags: readonly Tag[]): string {
  let [masked, reached] = ['', 0];
  for (const { part, isBlank } of tags) {
    const before = text.slice(reached, part.start);
    let kept = before.length;
    while (isBlank && (before[kept - 1] === ' ' || before[kept - 1] === '\t')) kept--;
    masked += before.slice(0, kept).padEnd(part.end - reached, isBlank ? '\n' : 'x');
    reached = part.end;
  }
  return masked + text.slice(reached);
}

/** For each tag that starts a block, the index of the one that ends it. */
export function blockEnds(tags: readonly Tag[]): (number | undefined)[] {
  const ends = new Array<number | undefined>(tags.length).fill(undefined);
  const open: number[] = [];
  for (const [nth, { kind }] of tags.entries()) {
    if (kind === 'block_start') open.push(nth);
    if (kind === 'block_end' && open.length) ends[open.pop() as number] = nth;
  }
  return ends;
}
