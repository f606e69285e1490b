import { ink } from '../../../text/characters.ts';
import { range } from '../../../text/sequence.ts';
import { type Item, isWritten, spanOf } from '../review.ts';
import type { Difference } from './differences.ts';
import { type Excerpt, type Excerpts, indentOf, marksOn } from './excerpt.ts';
import { highlightIndentation, highlightLines, highlightPair } from './highlights.ts';
import type { LineGroup } from './line-group.ts';
import { type Mark, SIDES, type Side } from './marked-file.ts';
import type { Nesting } from './nesting.ts';
import type { CodeRow, Highlight, Line, Sign } from './row.ts';
import { isBalanced } from './tidy-gaps.ts';

const SIGNS = { old: '-', new: '+' } as const;

/** The longest phrase that is set beside its replacement. One that only came or went may be twice as long. */
const LONGEST_JOINT_PHRASE = 32;

/** A line this long is never read whole, so its two versions share a row whatever they hold. */
const ALWAYS_JOINT_LENGTH = 500;

const itemsOf = (marks: readonly Mark[]): Item[] => [...new Set(marks.map((mark) => mark.item))];

const marksIn = (excerpt: Excerpt): Mark[] => excerpt.lines.flatMap((line) => marksOn(excerpt, line));

/** The rows of one group. With `isLiteral`, formatting is news. */
export function rowsOfGroup(group: LineGroup, nesting: Nesting, isLiteral: boolean): CodeRow[] {
  if (group.type === 'same') return [sameRow(group.lines, nesting)];
  if (group.type === 'edited') return editedRows(group.lines, group.diff.differences, nesting, isLiteral);
  const [old, now] = SIDES.map((side) =>
    group.lines[side].lines.map((line) => wholeRow(group.lines[side], line, isLiteral)),
  );
  return sideBySide(old, now);
}

/** Lines that were only broken otherwise are old and new lines like the rest, where they stand between edited ones. */
export function withPlainSigns(rows: readonly CodeRow[]): CodeRow[] {
  const stretches: CodeRow[][] = [];
  for (const [nth, row] of rows.entries()) {
    if (nth > 0 && !row.isJoint && !rows[nth - 1].isJoint) stretches[stretches.length - 1].push(row);
    else stretches.push([row]);
  }
  const plain = (line: Line | undefined) => line && { ...line, sign: SIGNS[line.file.side] };
  return stretches.flatMap((stretch) => {
    const [first, last] = [stretch.findIndex((row) => row.isNews), stretch.findLastIndex((row) => row.isNews)];
    return stretch.map((row, nth) =>
      first < nth && nth < last ? { ...row, old: plain(row.old), new: plain(row.new) } : row,
    );
  });
}

/** Rows of the old side beside rows of the new, to save room. */
function sideBySide(old: readonly CodeRow[], now: readonly CodeRow[]): CodeRow[] {
  return range(0, Math.max(old.length, now.length)).map((nth) => {
    if (!old[nth] || !now[nth]) return old[nth] ?? now[nth];
    const isNews = old[nth].isNews || now[nth].isNews;
    return { ...old[nth], new: now[nth].new, isNews, items: old[nth].items.concat(now[nth].items) };
  });
}

function jointRow(lines: Excerpts, sign: Sign, isNews: boolean, items: readonly Item[]): CodeRow {
  const [old, now] = SIDES.map((side) => ({
    file: lines[side].file,
    number: lines[side].lines[0],
    sign,
    highlights: [],
  }));
  return { type: 'code', old, new: now, isJoint: true, isNews, items };
}

function sameRow(lines: Excerpts, nesting: Nesting): CodeRow {
  const [oldText, newText] = SIDES.map((side) => lines[side].file.textOf(lines[side].lines[0]));
  const marks = SIDES.flatMap((side) => marksIn(lines[side]));
  const isBlank = lines.new.file.isBlank(lines.new.lines[0]);
  const sign = isBlank ? undefined : nesting.signOf(lines);
  if (sign) {
    const isHidden = marks.length > 0 && marks.every(({ item }) => !item.isShown && item.edit.type !== 'format');
    return jointRow(lines, sign, !isHidden, itemsOf(marks));
  }
  const isSame = isBlank || (lines.new.within ? oldText.trim() === newText.trim() : oldText === newText);
  // Of several blank lines in a string, the edit may call another one new than the rows do. Neither must go unseen.
  const blanks = marks.filter(({ item, isNews }) => {
    const text = SIDES.map((side) => spanOf(item, side)?.text).join('');
    return isNews && isWritten(item) && ink(text) === '' && (!isSame || text.includes('\n'));
  });
  return jointRow(lines, isSame ? ' ' : 'f', blanks.length > 0, itemsOf(blanks));
}

/** Text that no edit covers has a partner elsewhere, out of step with the rows. To the reader it is gone or new. */
function isUnexplained({ file }: Excerpt, line: number, marks: readonly Mark[]): boolean {
  if (marks.length === 0) return !file.isBlank(line);
  return marks.every(({ item }) => item.edit.type === 'format') && /[\p{L}\p{N}]/u.test(file.textOf(line));
}

function wholeRow(excerpt: Excerpt, number: number, isLiteral: boolean): CodeRow {
  const { file } = excerpt;
  const marks = marksOn(excerpt, number);
  const isNews = isLiteral || marks.some((mark) => mark.isNews) || isUnexplained(excerpt, number, marks);
  const line: Line = { file, number, sign: SIGNS[file.side], highlights: [], isWhole: true };
  return { type: 'code', [file.side]: line, isJoint: false, isNews, items: itemsOf(marks) };
}

function editedRows(lines: Excerpts, all: readonly Difference[], nesting: Nesting, isLiteral: boolean): CodeRow[] {
  const tokensOf = (difference: Difference) => [...difference.old, ...difference.new];
  const differences = all.filter(
    (difference) => isLiteral || tokensOf(difference).some(({ mark }) => mark?.item.edit.type !== 'format'),
  );
  const marks = SIDES.flatMap((side) => marksIn(lines[side]));
  const items = itemsOf(marks);
  const isNews =
    isLiteral ||
    marks.some((mark) => mark.isNews) ||
    differences.some((difference) => tokensOf(difference).some((token) => !token.mark));
  const isOneLine = lines.old.lines.length === 1 && lines.new.lines.length === 1;
  const isFormatting = differences.length === 0 && !isLiteral && !items.some((item) => item.isShown && isWritten(item));

  if (isOneLine)
    return [isFormatting ? sameRow(lines, nesting) : { ...pairRow(lines, differences, isLiteral), isNews, items }];
  const rowsOf = (side: Side): CodeRow[] => {
    const highlights = highlightLines(lines, side, differences);
    return lines[side].lines.map((number, place) => {
      const own = highlights.get(number);
      const line = { ...lineOf(lines[side], place, own ?? []), isWhole: own === null };
      const sign = isFormatting && !isNews ? 'f' : line.sign;
      return {
        type: 'code',
        [side]: { ...line, sign },
        isJoint: false,
        isNews,
        items: place ? [] : items,
        continues: place > 0,
      };
    });
  };
  return sideBySide(rowsOf('old'), rowsOf('new'));
}

function pairRow(
  lines: Excerpts,
  differences: readonly Difference[],
  isLiteral: boolean,
): Omit<CodeRow, 'isNews' | 'items'> {
  const pairs =
    differences.length > 0 ? differences.map((each) => highlightPair(lines, each)) : highlightIndentation(lines);
  const [old, now] = SIDES.map((side) =>
    lineOf(
      lines[side],
      0,
      pairs.map((pair) => pair[side]),
    ),
  );
  const keepsIndentation = indentOf(lines.old, old.number) === indentOf(lines.new, now.number);
  const isJoint = !isLiteral && keepsIndentation && pairs.length > 0 && readsAsOneRow(old, now);
  return { type: 'code', old, new: now, isJoint };
}

const lineOf = ({ file, lines }: Excerpt, place: number, highlights: readonly Highlight[]): Line => ({
  file,
  number: lines[place],
  sign: SIGNS[file.side],
  highlights,
});

/** Whether one short phrase was exchanged, though perhaps in several places of the line. */
function readsAsOneRow(old: Line, now: Line): boolean {
  if (now.file.textOf(now.number).length > ALWAYS_JOINT_LENGTH) return true;
  const [gone, added] = [old, now].map(({ file, highlights }) => [
    ...new Set(highlights.map(({ start, end }) => file.source.text.slice(start, end))),
  ]);
  if (gone.length > 1 || added.length > 1) return false;
  if (!isBalanced(gone[0]) || !isBalanced(added[0])) return false;
  if (now.highlights.length > 1 && !/\w/.test(gone[0] + added[0])) return false;
  const longest = gone[0] && added[0] ? LONGEST_JOINT_PHRASE : 2 * LONGEST_JOINT_PHRASE;
  return Math.max(gone[0].length, added[0].length) <= longest;
}
