import { flatMap, range } from '../../../collections/arrays.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import { hasLetterOrDigit } from '../../../text/characters.ts';
import { type Item, isWritten, spanOf } from '../review.ts';
import type { TokenDifference } from './differences.ts';
import { type Excerpt, type Excerpts, indentOf, marksOn } from './excerpt.ts';
import { highlightIndentation, highlightLines, highlightPair } from './highlights.ts';
import type { LineGroup } from './line-group.ts';
import type { LineMark } from './marked-file.ts';
import type { Nesting } from './nesting.ts';
import { type CodeRow, type Line, lineAt, NO_HIGHLIGHTS, oneSidedRow, type Sign, twoSidedRow } from './row.ts';
import { isBalanced } from './tidy-gaps.ts';

const SIGNS = { old: '-', new: '+' } as const;

/** The longest phrase that is set beside its replacement. One that only came or went may be twice as long. */
const MAX_JOINT_PHRASE_LENGTH = 32;

/** A line this long is never read whole, so its two versions share a row whatever they hold. */
const ALWAYS_JOINT_LENGTH = 500;

function itemsOf(marks: readonly LineMark[]): Item[] {
  const items = marks.map((mark) => mark.item);
  return items.length > 1 ? [...new Set(items)] : items;
}

function marksIn({ old, new: now }: Excerpts): LineMark[] {
  return flatMap(old.lines, (line) => marksOn(old, line)).concat(flatMap(now.lines, (line) => marksOn(now, line)));
}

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
  const plain = (line: Line | undefined) => line && { ...line, sign: SIGNS[line.file.side] };
  const signed = [...rows];
  let latestNews = -1;
  rows.forEach((row, nth) => {
    if (row.isJoint) latestNews = -1;
    else if (row.isNews) {
      for (let between = latestNews + 1; latestNews >= 0 && between < nth; between++) {
        signed[between] = twoSidedRow(plain(rows[between].old), plain(rows[between].new), rows[between]);
      }
      latestNews = nth;
    }
  });
  return signed;
}

/** Rows of the old side beside rows of the new, to save room. */
function sideBySide(old: CodeRow[], now: CodeRow[]): CodeRow[] {
  if (!old.length || !now.length) return old.length ? old : now;
  return range(0, Math.max(old.length, now.length)).map((nth) => {
    if (!old[nth] || !now[nth]) return old[nth] ?? now[nth];
    const isNews = old[nth].isNews || now[nth].isNews;
    const items = old[nth].items.concat(now[nth].items);
    return twoSidedRow(old[nth].old, now[nth].new, { isJoint: false, isNews, items, continues: old[nth].continues });
  });
}

function jointRow({ old, new: now }: Excerpts, sign: Sign, isNews: boolean, items: readonly Item[]): CodeRow {
  return twoSidedRow(lineAt(old.file, old.lines[0], sign), lineAt(now.file, now.lines[0], sign), {
    isJoint: true,
    isNews,
    items,
    continues: false,
  });
}

function sameRow(lines: Excerpts, nesting: Nesting): CodeRow {
  const oldText = lines.old.file.textOf(lines.old.lines[0]);
  const newText = lines.new.file.textOf(lines.new.lines[0]);
  const marks = marksIn(lines);
  const isBlank = lines.new.file.isBlank(lines.new.lines[0]);
  const sign = isBlank ? undefined : nesting.signOf(lines);
  if (sign) {
    const isHidden = marks.length > 0 && marks.every(({ item }) => !item.isShown && item.edit.type !== 'format');
    return jointRow(lines, sign, !isHidden, itemsOf(marks));
  }
  const isSame = isBlank || (lines.new.within ? oldText.trim() === newText.trim() : oldText === newText);
  // Of several blank lines in a string, the edit may call another one new than the rows do. Neither must go unseen.
  const blanks = marks.filter(({ item, isNews }) => {
    if (!isNews || !isWritten(item)) return false;
    const text = SIDES.map((side) => spanOf(item, side)?.text).join('');
    return !/[^ \t-\r]/.test(text) && (!isSame || text.includes('\n'));
  });
  return jointRow(lines, isSame ? ' ' : 'f', blanks.length > 0, itemsOf(blanks));
}

/** Text that no edit covers has a partner elsewhere, out of step with the rows. To the reader it is gone or new. */
function isUnexplained({ file }: Excerpt, line: number, marks: readonly LineMark[]): boolean {
  if (marks.length === 0) return !file.isBlank(line);
  return marks.every(({ item }) => item.edit.type === 'format') && hasLetterOrDigit(file.textOf(line));
}

function wholeRow(excerpt: Excerpt, number: number, isLiteral: boolean): CodeRow {
  const { file } = excerpt;
  const marks = marksOn(excerpt, number);
  const isNews = isLiteral || marks.some((mark) => mark.isNews) || isUnexplained(excerpt, number, marks);
  return oneSidedRow(lineAt(file, number, SIGNS[file.side], NO_HIGHLIGHTS, true), isNews, itemsOf(marks));
}

function editedRows(lines: Excerpts, all: readonly TokenDifference[], nesting: Nesting, isLiteral: boolean): CodeRow[] {
  const tokensOf = (difference: TokenDifference) => [...difference.old, ...difference.new];
  const differences = all.filter(
    (difference) => isLiteral || tokensOf(difference).some(({ mark }) => mark?.item.edit.type !== 'format'),
  );
  const marks = marksIn(lines);
  const items = itemsOf(marks);
  const isNews =
    isLiteral ||
    marks.some((mark) => mark.isNews) ||
    // Where a column came or went, the rows may call another of several equal separators new than the edit does.
    (!items.some(({ report }) => report.column) &&
      differences.some((difference) => tokensOf(difference).some((token) => !token.mark)));
  const isOneLine = lines.old.lines.length === 1 && lines.new.lines.length === 1;
  const isFormatting = differences.length === 0 && !isLiteral && !items.some((item) => item.isShown && isWritten(item));

  if (isOneLine)
    return [isFormatting ? sameRow(lines, nesting) : pairRow(lines, differences, isLiteral, { isNews, items })];
  const rowsOf = (side: Side): CodeRow[] => {
    const highlights = highlightLines(lines, side, differences);
    return lines[side].lines.map((number, place) => {
      const own = highlights.get(number);
      const sign = isFormatting && !isNews ? 'f' : SIGNS[side];
      return oneSidedRow(
        lineAt(lines[side].file, number, sign, own ?? NO_HIGHLIGHTS, own === null),
        isNews,
        place ? [] : items,
        place > 0,
      );
    });
  };
  return sideBySide(rowsOf('old'), rowsOf('new'));
}

function pairRow(
  lines: Excerpts,
  differences: readonly TokenDifference[],
  isLiteral: boolean,
  { isNews, items }: Pick<CodeRow, 'isNews' | 'items'>,
): CodeRow {
  const pairs =
    differences.length > 0 ? differences.map((each) => highlightPair(lines, each)) : highlightIndentation(lines);
  const [old, now] = SIDES.map((side) =>
    lineAt(
      lines[side].file,
      lines[side].lines[0],
      SIGNS[side],
      pairs.map((pair) => pair[side]),
    ),
  );
  const keepsIndentation = indentOf(lines.old, old.number) === indentOf(lines.new, now.number);
  const isJoint = !isLiteral && keepsIndentation && pairs.length > 0 && readsAsOneRow(old, now);
  return twoSidedRow(old, now, { isJoint, isNews, items, continues: false });
}

/** Whether one short phrase was exchanged, though perhaps in several places of the line. */
function readsAsOneRow(old: Line, now: Line): boolean {
  if (now.file.textOf(now.number).length > ALWAYS_JOINT_LENGTH) return true;
  const [gone, added] = [old, now].map(({ file, highlights }) => [
    ...new Set(highlights.map(({ start, end }) => file.source.text.slice(start, end))),
  ]);
  if (gone.length > 1 || added.length > 1) return false;
  if (!isBalanced(gone[0]) || !isBalanced(added[0])) return false;
  if (now.highlights.length > 1 && !/\w/.test(gone[0] + added[0])) return false;
  const longest = gone[0] && added[0] ? MAX_JOINT_PHRASE_LENGTH : 2 * MAX_JOINT_PHRASE_LENGTH;
  return Math.max(gone[0].length, added[0].length) <= longest;
}
