import { range } from '../../text/sequence.ts';
import { type Heading, type Hunk, hasBothSides } from '../diff/layout/hunks.ts';
import type { Extent } from '../diff/layout/line-links.ts';
import { hasSeenMarks, type LineView, lineViewOf } from '../diff/layout/line-view.ts';
import { piecesOf } from '../diff/layout/pieces.ts';
import type { CodeRow, Line, NoteRow, Row } from '../diff/layout/rows.ts';
import { type Segment, segmentsOf } from '../diff/layout/segments.ts';
import type { Side } from '../diff/layout/sheet.ts';
import { originOf } from '../diff/phrases.ts';
import { type Item, isRelocation } from '../diff/review.ts';
import { type Content, html, type Markup } from './markup.ts';

/** A browser wraps long lines, so only minified code and the like is clipped. */
const LONGEST_LINE = 1000;

/** Where a move leaves (`old`) or arrives (`new`). */
export const anchorOf = (item: Item, side: Side): string => `${item.label}-${side}`;

export function hunkMarkup(hunk: Hunk): Markup {
  const sides = sidesOf(hunk);
  const kinds = [...new Set(hunk.rows.flatMap(kindsOf))].join(' ');
  const rows = hunk.rows.map((row) => (row.type === 'note' ? noteMarkup(row) : codeMarkup(row, sides)));
  return html`<div class="hunk${sides.length > 1 && ' split'}" data-kinds="${kinds}" style="--rows:${rows.length}" tabindex="-1">${
    hunk.heading && headingMarkup(hunk.heading)
  }${rows}</div>\n`;
}

/** Where code only came, the old column would repeat the new one and halve its room. */
function sidesOf(hunk: Hunk): Side[] {
  const code = hunk.rows.filter((row) => row.type === 'code');
  if (!hasBothSides(hunk)) return code.some((row) => row.new) ? ['new'] : ['old'];
  const needsOld = (row: CodeRow) =>
    row.old && (row.showsLayout || (row.relocation && !row.isFolded) || hasSeenMarks(lineViewOf(row, row.old)));
  return code.some(needsOld) ? ['old', 'new'] : ['new'];
}

/** The kinds of edit for whose sake a row is shown. */
function kindsOf(row: Row): string[] {
  if (row.type === 'note') return [row.item.edit.type];
  const marks = [row.old, row.new].flatMap((line) => line?.sheet.marksOn(line.number) ?? []);
  const kinds: string[] = marks.filter((mark) => mark.marking.leads).map((mark) => mark.marking.item.edit.type);
  if (row.relocation?.isShown && !row.isFolded) kinds.push(row.relocation.edit.type);
  return row.showsLayout ? [...kinds, 'format'] : kinds;
}

function headingMarkup({ line, symbol, relocation }: Heading): Markup {
  const origin = relocation && `from ${originOf(relocation)}`;
  const link = relocation?.label && html`in <a href="#${anchorOf(relocation, 'new')}">${relocation.label}</a>, `;
  return html`<h3><span>line ${line.number}</span> <b>${symbol}</b> <span>${link}${origin}</span></h3>`;
}

function codeMarkup(row: CodeRow, sides: readonly Side[]): Content {
  const lines = sides.map((side) => row[side]);
  if (!lines.some(Boolean)) return undefined;
  const cells = lines.map((line) =>
    line ? lineMarkup(lineViewOf(row, line), row) : html`<div class="line absent"></div>`,
  );
  return html`<div class="row">${cells}</div>\n`;
}

function lineMarkup(view: LineView, row: CodeRow): Markup {
  const { line, sign, moveSign, isWhole } = view;
  const edit = line.sheet.marksOn(line.number).find((mark) => mark.marking.kind === 'changed')?.marking.item.edit;
  const classes = [
    'line',
    line.sheet.side,
    edit && `edited ${edit.type}`,
    moveSign !== ' ' && row.relocation && 'moved',
  ];
  const options = { longest: LONGEST_LINE, withSyntax: true, showsTrailingBlanks: row.showsLayout };
  // The row's tint says that the line is gone or new, which leaves its text free for the colours of syntax.
  const pieces = isWhole ? view.pieces.map((piece) => ({ ...piece, marking: undefined })) : view.pieces;
  const code = segmentsOf(pieces, isWhole ? { ...options, longest: LONGEST_LINE * 10 } : options).map(segmentMarkup);
  return cellMarkup(classes.filter(Boolean).join(' '), line, sign === ' ' ? moveSign : sign, code);
}

/** The number and the sign are attributes, so that selecting code does not take them along. */
const cellMarkup = (classes: string, line: Line, sign: string, code: Content): Markup =>
  html`<div class="${classes}" data-line="${line.number}"><code data-sign="${sign}">${code}</code></div>`;

function segmentMarkup({ text, side, marking, syntax, isElision }: Segment): Content {
  if (!marking) return syntax || isElision ? html`<span class="${syntax ?? 'elision'}">${text}</span>` : text;
  const { type } = marking.item.edit;
  if (marking.kind !== 'changed') return html`<mark class="${type}" title="${marking.item.label}">${text}</mark>`;
  return side === 'old' ? html`<del class="${type}">${text}</del>` : html`<ins class="${type}">${text}</ins>`;
}

function noteMarkup({ item, side, text, isWarning, extent, isFolded, hasOtherEnd }: NoteRow): Markup {
  const classes = `note ${side} ${item.edit.type}${isWarning ? ' warning' : ''}`;
  if (!isRelocation(item)) return html`<div class="${classes}"><p>${text}</p></div>\n`;
  const otherEnd = anchorOf(item, side === 'old' ? 'new' : 'old');
  const label = hasOtherEnd
    ? html`<a class="label" href="#${otherEnd}">${item.label}</a>`
    : html`<span class="label">${item.label}</span>`;
  const words = html`${label}${text.slice(item.label.length)}`;
  const content =
    extent && isFolded && side === 'new'
      ? html`<details><summary>${words}</summary>${foldedMarkup(extent)}</details>`
      : html`<p>${words}</p>`;
  return html`<div class="${classes}" id="${anchorOf(item, side)}">${content}</div>\n`;
}

function foldedMarkup({ sheet, first, last }: Extent): Markup[] {
  return range(first, last + 1).map((number) => {
    const segments = segmentsOf(piecesOf({ sheet, number }), { longest: LONGEST_LINE, withSyntax: true });
    return cellMarkup('line', { sheet, number }, ' ', segments.map(segmentMarkup));
  });
}
