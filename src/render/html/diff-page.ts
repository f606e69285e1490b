import { createHash } from 'node:crypto';
import type { Comparison } from '../../compare/comparison.ts';
import { type FileLayout, type Footnote, layOutFile } from '../diff/layout/file-layout.ts';
import { isUnedited } from '../diff/layout/row.ts';
import { Layout } from '../diff/layout/rows.ts';
import type { DiffViewOptions } from '../diff/options.ts';
import {
  type FileReview,
  type Item,
  isConflict,
  isFoldedFile,
  placeOf,
  type Review,
  reviewOf,
} from '../diff/review.ts';
import { sentenceOf } from '../diff/sentences.ts';
import { fileFacts, filesVerdict, fileTitle, groupFiles } from '../diff/verdict.ts';
import { counted, grouped } from '../wording.ts';
import { fileId, lineLink } from './diff-lines.ts';
import { hunksMarkup } from './diff-rows.ts';
import { KIND_WORDS, KINDS, type Kind, kindOf } from './edit-kinds.ts';
import { type Content, html, type Markup, page } from './markup.ts';

/** The files whose unchanged lines can be opened hold at most this many characters. Packed, they take about as much. */
const MAX_CONTEXT_CHARACTERS = 4_000_000;

/** `sdiff --format html`. */
export function renderDiffPage(comparison: Comparison, options: DiffViewOptions): string {
  const review = reviewOf(comparison, options);
  const layout = new Layout(review, 'page');
  const { changed, reformatted, silent } = groupFiles(review);
  const files = [...changed, ...reformatted, ...silent];
  const withContext = filesWithContext(files.filter(hasLines));
  const sections = files.map((file) =>
    fileMarkup(review, file, hasLines(file) ? layOutFile(layout, file) : undefined, withContext.has(file)),
  );
  const title = files.length === 1 ? titleOf(files[0]) : files.length > 0 ? filesVerdict(review) : 'No changes';
  const body = html`<header>
<h1>${title}</h1>
<fieldset id="filters" aria-label="Kinds of edit to show">${filters(review.items)}</fieldset>
<div class="steps"><label><input type="checkbox" id="unified" autocomplete="off">One column</label><button id="previous">Previous <kbd>p</kbd></button><button id="next">Next <kbd>n</kbd></button></div>
</header>
<div class="columns">
${files.length > 1 && fileList(files)}
<main>
${conflicts(review)}${sections}<p id="nothing" hidden>The filters hide every edit.</p></main>
</div>`;
  return page('diff', `${title} · sdiff`, body);
}

const pathOf = ({ compared: { report } }: FileReview): string => (report.newPath ?? report.oldPath) as string;

const titleOf = (file: FileReview): string => fileTitle(file).replace(' -> ', ' → ');

const hasLines = ({ compared: { report } }: FileReview): boolean =>
  report.status !== 'identical' && report.status !== 'binary';

/** The smallest first, so that one huge file does not take the room of many. */
function filesWithContext(files: readonly FileReview[]): Set<FileReview> {
  const sizeOf = ({ compared }: FileReview) => (compared.newFile ?? compared.oldFile)?.source.text.length ?? 0;
  let room = MAX_CONTEXT_CHARACTERS;
  const fits = (file: FileReview) => {
    room -= sizeOf(file);
    return room >= 0;
  };
  return new Set(files.toSorted((a, b) => sizeOf(a) - sizeOf(b)).filter(fits));
}

const countsOf = (items: readonly Item[]): [Kind, number][] =>
  KINDS.map((kind): [Kind, number] => [kind, items.filter((item) => kindOf(item) === kind).length]).filter(
    ([, count]) => count > 0,
  );

/** A rename is listed in one file, and counts in each that has a place of it. */
function editsIn(file: FileReview): [Kind, number][] {
  const counts = countsOf([...file.items, ...file.departures]).filter(([kind]) => kind !== 'rename');
  return file.renamedPlaces > 0 ? [...counts, ['rename', file.renamedPlaces]] : counts;
}

const filters = (items: readonly Item[]): Content =>
  countsOf(items).map(
    ([kind, count]) =>
      html`<label><input type="checkbox" value="${kind}" checked autocomplete="off">${grouped(count)} ${KIND_WORDS[kind]}</label>`,
  );

function fileMarkup(review: Review, file: FileReview, layout: FileLayout | undefined, hasContext: boolean): Markup {
  const { oldPath, newPath } = file.compared.report;
  const counts = editsIn(file).map(
    ([kind, count]) =>
      html`<span data-kinds="${kind}" data-count="${count}">${kind === 'rename' ? counted(count, 'place') : grouped(count)} ${KIND_WORDS[kind]}</span>`,
  );
  const body = layout && [
    layout.footnotes.map(footnoteMarkup),
    hunksMarkup(layout.hunks, { ...review.options, hasContext }),
  ];
  const rows = layout?.hunks.flatMap((hunk) => hunk.rows) ?? [];
  // Where lines only came or only went, a second column would stand empty and halve the room.
  const hasOldEdits = rows.some((row) =>
    row.type === 'code' ? row.old && !isUnedited(row) : row.type === 'fold' && row.block,
  );
  const isClosed = isFoldedFile(review, file);
  const isUnified = oldPath === null || newPath === null || !hasOldEdits;
  return html`<section class="file${isUnified && ' unified'}" id="${fileId(pathOf(file))}"${oldPath && html` data-old-path="${fileId(oldPath)}"`} data-version="${versionOf(file)}">
<div class="heading"><h2><button aria-expanded="${String(!isClosed)}">${titleOf(file)}</button></h2><p class="tally"><span>${fileFacts(review, file)}</span>${counts}</p><button class="whole">Whole file</button><label><input type="checkbox" class="viewed" autocomplete="off">Viewed</label></div>
<div class="body"${isClosed && html` hidden`}>${body}</div></section>\n`;
}

/** A file stays marked as viewed on a later page only while both its versions are the same. */
function versionOf(file: FileReview): string {
  const hash = createHash('sha256').update(pathOf(file));
  for (const version of [file.compared.old, file.compared.new]) hash.update('\0').update(version?.content ?? '');
  return hash.digest('base64url').slice(0, 16);
}

function footnoteMarkup({ item, text, lines }: Footnote): Markup {
  const places = lines.map(({ file, number }) => `${file.side}-${number}`).join(' ');
  return html`<p class="footnote" data-kinds="${kindOf(item)}">${text} <button data-places="${places}">Show</button></p>`;
}

const fileList = (files: readonly FileReview[]): Markup =>
  html`<nav aria-label="Files"><div class="search"><input type="search" placeholder="Find a file ( / )" aria-label="Find a file" autocomplete="off"><output></output></div><div class="files">${files.map(fileLink)}</div></nav>`;

function fileLink(file: FileReview): Markup {
  const { oldPath, newPath, status, generated } = file.compared.report;
  const path = pathOf(file);
  const nameStart = path.lastIndexOf('/') + 1;
  let state: string = status === 'changed' ? '' : status;
  if (oldPath === null || newPath === null) state = oldPath === null ? 'new' : 'deleted';
  else if (generated) state = 'generated';
  else if (status === 'identical' && oldPath !== newPath) state = 'renamed';
  const badge = state
    ? html`<i>${state}</i>`
    : html`<i class="count">${editsIn(file).reduce((sum, [, count]) => sum + count, 0)}</i>`;
  return html`<a${file.items.some(isConflict) && html` class="warning"`} href="#${fileId(path)}"><span><small>${path.slice(0, nameStart)}</small><wbr>${path.slice(nameStart)}</span> ${badge}</a>\n`;
}

function conflicts(review: Review): Content {
  const entries = review.items.filter(isConflict).map((item) => {
    const { path, line } = placeOf(item.report);
    return html`<li><a href="${lineLink('new', path, line)}">${path}:${line}</a> ${sentenceOf(review.comparison, item)}</li>`;
  });
  return (
    entries.length > 0 &&
    html`<section class="conflicts" data-kinds="conflict"><h2>Moves that may change behaviour</h2><ul>${entries}</ul></section>\n`
  );
}
