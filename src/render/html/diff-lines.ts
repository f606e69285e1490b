import type { Side } from '../../collections/sides.ts';
import { visible, withVisibleBlanks } from '../../text/visible.ts';
import type { Label, Line, Sign } from '../diff/layout/row.ts';
import { piecesOf, type StyledText, segmentsOf } from '../diff/layout/segments.ts';
import { kindOf } from './edit-kinds.ts';
import { code, type HtmlContent, html, type Markup, standIn } from './markup.ts';

/** A browser wraps long lines, so only minified code and the like is clipped. */
const MAX_LINE_LENGTH = 1000;

const SIGN_CLASSES: Partial<Record<Sign, string>> = {
  '-': ' edited',
  '+': ' edited',
  '<': ' moved',
  '>': ' moved',
  '»': ' nested',
  '«': ' nested',
};

/**
 * The id of a file's section. It reads as the path, and no other id of the page has a slash. On a page of several
 * commits, `scope` tells their versions of a file apart.
 */
export const fileId = (scope: string, path: string): string =>
  `${scope}/${encodeURIComponent(visible(path)).replaceAll('%2F', '/')}`;

/** As `#/src/app.py:12`, and `#/src/app.py:old-12` for a line of the old version. */
export const lineLink = (scope: string, side: Side, path: string, line: number): string =>
  `#${fileId(scope, path)}:${side === 'old' ? 'old-' : ''}${line}`;

/** The number and the sign are attributes, so that they are no part of a selection. */
export function lineMarkup(line: Line, kinds: string, showsTrailingBlanks: boolean, scope: string): Markup {
  const { file, number, sign, label } = line;
  const options = {
    longest: MAX_LINE_LENGTH,
    withSyntax: true,
    showsTrailingBlanks: showsTrailingBlanks && sign !== ' ',
  };
  const text = segmentsOf(line, piecesOf(line), options).map(segmentMarkup);
  const attributes = html`${sign !== ' ' && html` data-sign="${sign}"`}${kinds && html` data-kinds="${kinds}"`}`;
  return html`<div class="line ${file.side}${SIGN_CLASSES[sign]}"${attributes}><a data-line="${number}"></a><div><code>${text}</code>${label && labelMarkup(label, file.side, scope)}</div></div>`;
}

function segmentMarkup({ text, side, highlight, syntax, elided, showsBlanks }: StyledText): HtmlContent {
  if (elided !== undefined) return html`<button class="elision">${standIn(elided, text)}</button>`;
  const shown = showsBlanks ? standIn(text, withVisibleBlanks(text)) : code(text);
  if (!highlight) return syntax ? html`<span class="${syntax}">${shown}</span>` : shown;
  const kinds = kindOf(highlight.item);
  const attribute = kinds && html` data-kinds="${kinds}"`;
  return side === 'old' ? html`<del${attribute}>${shown}</del>` : html`<ins${attribute}>${shown}</ins>`;
}

/** The label of a move leads to its other end, and that of a copy to its source. */
export function labelMarkup({ text, item }: Label, side: Side, scope: string): Markup {
  const report = item?.report;
  if (report?.type !== 'move' && report?.type !== 'copy') return html`<span class="label">${text}</span>`;
  const other = side === 'old' ? 'new' : 'old';
  const href = lineLink(scope, other, report[other].path, report[other].line);
  return html`<a class="label" data-kinds="${kindOf(item)}" href="${href}">${text}</a>`;
}
