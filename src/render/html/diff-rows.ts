import { range } from '../../collections/arrays.ts';
import { SIDES } from '../../collections/sides.ts';
import { counted } from '../../text/wording.ts';
import type { Heading } from '../diff/layout/headings.ts';
import { hunksOf, isArrival, type RowHunk } from '../diff/layout/hunks.ts';
import {
  type CodeRow,
  type FoldRow,
  isBlankRow,
  isUnedited,
  type NoteRow,
  numbersIn,
  type Row,
} from '../diff/layout/row.ts';
import type { DiffViewOptions } from '../diff/options.ts';
import { fileId, labelMarkup, lineMarkup } from './diff-lines.ts';
import { kindOf, kindsIn } from './edit-kinds.ts';
import { type HtmlContent, html, type Markup, packed } from './markup.ts';

/** Rows are laid out in blocks of up to this many, each only when it comes into sight. */
const BLOCK_ROWS = 200;

/** Up to this many blank lines, as between two declarations, are shown instead of a button that opens them. */
const MAX_BLANKS_SHOWN = 2;

export interface RowOptions extends DiffViewOptions {
  /** Whether the page has room for the file's unchanged lines. */
  readonly hasContext: boolean;
  /** What the ids of files start with. */
  readonly scope: string;
}

export function hunksMarkup(hunks: readonly RowHunk[], options: RowOptions): HtmlContent {
  return hunks.map((hunk) => (hunk.isShown ? hunkMarkup(hunk, options) : hiddenRowsMarkup(hunk.rows, options)));
}

function hunkMarkup({ rows, heading }: RowHunk, options: RowOptions): Markup {
  const blocks = range(0, Math.ceil(rows.length / BLOCK_ROWS)).map((nth) => {
    const own = rows.slice(nth * BLOCK_ROWS, (nth + 1) * BLOCK_ROWS);
    return html`<div class="block" style="--rows:${own.length}">${rowsMarkup(own, options)}</div>`;
  });
  return html`<div class="hunk" data-kinds="${kindsIn(rows).join(' ')}">${heading && headingMarkup(heading)}${blocks}</div>\n`;
}

const headingMarkup = ({ line, title }: Heading): Markup => html`<h3>line ${line.number} <b>${title}</b></h3>`;

/** Changed rows that follow each other are kept together, so that one column can show their old lines first. */
function rowsMarkup(rows: readonly Row[], options: RowOptions): HtmlContent[] {
  const isChange = (row: Row | undefined) => row?.type === 'code' && !isUnedited(row);
  const parts: HtmlContent[] = [];
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (isChange(rows[start]) && isChange(rows[end])) end++;
    const row = rows[start];
    if (row.type === 'note') parts.push(noteMarkup(row));
    else if (row.type === 'fold') parts.push(foldMarkup(row, options));
    else {
      const cells = (rows.slice(start, end) as CodeRow[]).map((each) => cellsMarkup(each, options));
      parts.push(html`<div class="${isChange(row) ? 'change' : 'row'}">${cells}</div>\n`);
    }
  }
  return parts;
}

function cellsMarkup(row: CodeRow, { showFormatting = false, scope }: RowOptions): HtmlContent {
  const kinds = [...new Set(row.items.flatMap((item) => kindOf(item) ?? []))].join(' ');
  return SIDES.map((side) => {
    const line = row[side];
    return line ? lineMarkup(line, kinds, showFormatting, scope) : html`<div class="absent"></div>`;
  });
}

const noteMarkup = ({ item, side, text, isWarning }: NoteRow): Markup =>
  html`<p class="note ${side}${isWarning && ' warning'}" data-kinds="${kindOf(item)}">${text}</p>\n`;

function foldMarkup(fold: FoldRow, options: RowOptions): Markup {
  const { block, text } = fold;
  if (!block) return gapMarkup(fold.rows, { ...options, hasContext: true }, text);
  const side = fold.old ? 'old' : 'new';
  const [way, details = ''] = text.split(/(?=: )(.*)/s);
  const words = html`${block.item.isShown ? labelMarkup({ text: way, item: block.item }, side, options.scope) : way}${details}`;
  const inside = { ...options, hasContext: true };
  const rows = isArrival(fold) ? hunksMarkup(hunksOf(fold.rows, options), inside) : gapMarkup(fold.rows, inside);
  // Where code arrives, the old lines beside it are those of the place that it left.
  const origin = isArrival(fold) && html` data-old-path="${fileId(options.scope, block.old.file.source.path)}"`;
  return html`<div class="move ${side}"${origin}><p data-kinds="${kindOf(block.item)}">${words}</p>${rows}</div>\n`;
}

/** The edits inside a move are shown even where the move itself is hidden. */
function hiddenRowsMarkup(rows: readonly Row[], options: RowOptions): HtmlContent {
  // A button to show a blank line would take more room than the line.
  if (rows.length <= MAX_BLANKS_SHOWN && rows.every(isBlankRow)) return rowsMarkup(rows, options);
  const parts: HtmlContent[] = [];
  let start = 0;
  for (const [at, row] of rows.entries()) {
    if (!isArrival(row)) continue;
    parts.push(gapMarkup(rows.slice(start, at), options), hunkMarkup({ rows: [row], isShown: true }, options));
    start = at + 1;
  }
  return [parts, gapMarkup(rows.slice(start), options)];
}

/** Rows that open on demand. If the page has no room for unchanged lines, only the rows with an edit are included. */
function gapMarkup(all: readonly Row[], options: RowOptions, words?: string): Markup {
  if (all.length === 0) return html``;
  const rows = options.hasContext ? all : all.filter((row) => row.items.some(kindOf));
  const left = counted(all.length - rows.length, 'unchanged line');
  const notice = rows.length < all.length && html`<p class="note">${left} left out, to keep the page small</p>`;
  if (rows.length === 0) return html`${notice}`;
  const [old, now] = SIDES.map((side) => {
    const numbers = rows.flatMap((row) => numbersIn(row, side));
    return numbers.length > 0 && html` data-${side}="${numbers[0]} ${numbers[numbers.length - 1]}"`;
  });
  const content = packed(rows.map((row) => rowsMarkup([row], options)));
  return html`${notice}<div class="gap"${old}${now} data-count="${rows.length}" data-rows="${content}"><span>${words ?? counted(rows.length, 'line')}</span></div>\n`;
}
