import { append, groupBy } from '../../../collections/arrays.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import { Role } from '../../../syntax/roles.ts';
import { isWhiteSpace, trimmedEnd, withoutWhiteSpace } from '../../../text/characters.ts';
import type { Item } from '../review.ts';
import { MAX_WHOLE_DIFFERENCE_LENGTH, type TokenDifference } from './differences.ts';
import type { Excerpt, Excerpts } from './excerpt.ts';
import type { Highlight } from './row.ts';
import type { LineToken } from './tokens.ts';

/** Where a difference fills more lines, their signs say enough. */
const MAX_FILLED_LINES_MARKED = 2;

const itemOf = ({ old, new: now }: TokenDifference): Item | undefined => {
  const marked = now.concat(old).filter((token) => token.mark);
  return (marked.find(({ mark }) => mark?.item.edit.type !== 'format') ?? marked[0])?.mark?.item;
};

const textOf = ({ file }: Excerpt, tokens: TokenDifference['old']): string =>
  tokens.length > 0 ? file.source.text.slice(tokens[0].start, tokens[tokens.length - 1].end) : '';

const isAboutBlanks = (lines: Excerpts, difference: TokenDifference): boolean => {
  const [old, now] = SIDES.map((side) =>
    withoutWhiteSpace(textOf(lines[side], difference[side])).replaceAll('\xa0', ''),
  );
  return old === now;
};

/**
 * A difference between one old line and one new line. What is left unmarked is the same in both, blanks included:
 * `f(a[-, b-])`, `x = {+await +}y`.
 */
export function highlightPair(lines: Excerpts, difference: TokenDifference): Record<Side, Highlight> {
  const [old, now] = SIDES.map((side) => {
    const { file, lines: numbers } = lines[side];
    const tokens = difference[side];
    const [first, last] = [tokens[0], tokens[tokens.length - 1]];
    const [lineStart, lineEnd] = [file.indentEndOf(numbers[0]), file.endOf(numbers[0])];
    const start = difference.before?.[side].end ?? Math.min(lineStart, first?.start ?? lineStart);
    const end = difference.after?.[side].start ?? last?.end ?? trimmedEnd(file.source.text, start, lineEnd);
    return { text: file.source.text, start, end: Math.max(start, end), first, last };
  });
  const isLong = Math.min(old.end - old.start, now.end - now.start) > MAX_WHOLE_DIFFERENCE_LENGTH;
  const isShared = (oldAt: number, newAt: number) =>
    old.start < old.end &&
    now.start < now.end &&
    old.text[oldAt] === now.text[newAt] &&
    (isLong || isWhiteSpace(old.text.charCodeAt(oldAt)));
  while (isShared(old.start, now.start)) [old.start, now.start] = [old.start + 1, now.start + 1];
  while (isShared(old.end - 1, now.end - 1)) [old.end, now.end] = [old.end - 1, now.end - 1];

  const rest = { item: itemOf(difference), showsBlanks: isAboutBlanks(lines, difference) };
  return { old: { start: old.start, end: old.end, ...rest }, new: { start: now.start, end: now.end, ...rest } };
}

/** For one old line and one new line, their indentations if those differ, as tabs and spaces of one width do. */
export function highlightIndentation(lines: Excerpts): Record<Side, Highlight>[] {
  const [old, now] = SIDES.map((side) => {
    const { file, lines: numbers } = lines[side];
    const [start, end] = [file.startOf(numbers[0]), file.indentEndOf(numbers[0])];
    return { start, end, showsBlanks: true, text: file.source.text.slice(start, end) };
  });
  // Moved code takes the indentation of its new place.
  return old.text === now.text || lines.new.within ? [] : [{ old, new: now }];
}

/** The highlights of one side of several lines, by line. A line that is filled by a long difference has `null`. */
export function highlightLines(
  lines: Excerpts,
  side: Side,
  differences: readonly TokenDifference[],
): Map<number, Highlight[] | null> {
  const { file } = lines[side];
  const byLine = new Map<number, Highlight[]>();
  const filled: number[] = [];
  for (const difference of differences) {
    const rest = { item: itemOf(difference), showsBlanks: isAboutBlanks(lines, difference) };
    const spans = new Map<number, Highlight>();
    for (const { line, start, end } of worthMarking(lines, side, difference[side])) {
      spans.set(line, { start: spans.get(line)?.start ?? start, end, ...rest });
    }
    const isFilled = ([line, span]: [number, Highlight]) =>
      (span.start <= file.indentEndOf(line) || line > difference[side][0].line) &&
      trimmedEnd(file.source.text, 0, file.endOf(line)) <= span.end;
    const isLong = [...spans].filter(isFilled).length > MAX_FILLED_LINES_MARKED;
    for (const [line, span] of spans) {
      if (isLong && isFilled([line, span])) filled.push(line);
      else append(byLine, line, span);
    }
  }
  return new Map<number, Highlight[] | null>([...byLine, ...filled.map((line) => [line, null] as const)]);
}

/** Neither a comment's margin, nor the comma that ends the line before new ones. */
function worthMarking(lines: Excerpts, side: Side, tokens: readonly LineToken[]): readonly LineToken[] {
  const { file } = lines[side];
  const { tree } = file;
  const isMargin = ({ line, start, leaf, key }: LineToken) => {
    const comment = tree.parent[leaf];
    const isMark = start === file.indentEndOf(line) && tree.is(comment, Role.Comment) && !tree.is(leaf, Role.Word);
    return isMark && !/\w/.test(key) && !lines.matching.commentedOut[side].has(comment);
  };
  const byLine = [...groupBy(tokens, (token) => token.line).values()];
  return byLine.flatMap((own) => {
    if (byLine.length > 1 && own.length === 1 && tree.is(own[0].leaf, Role.Separator)) return [];
    const margin = isMargin(own[0]) ? own[0].leaf : undefined;
    return own.filter(({ leaf }) => leaf !== margin);
  });
}
