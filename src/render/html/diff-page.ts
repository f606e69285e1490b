import type { Comparison } from '../../compare/comparison.ts';
import { Frames } from '../diff/layout/frames.ts';
import { hunksOf } from '../diff/layout/hunks.ts';
import { Sheets } from '../diff/layout/sheets.ts';
import type { DiffViewOptions } from '../diff/options.ts';
import { type FileReview, isConflict, placeOf, type Review, reviewOf } from '../diff/review.ts';
import { sentenceOf } from '../diff/sentences.ts';
import {
  filesVerdict,
  fileTitle,
  fileVerdict,
  groupFiles,
  shownOfType,
  TALLIED_TYPES,
  TALLY_WORDS,
} from '../diff/verdict.ts';
import { grouped } from '../wording.ts';
import { anchorOf, hunkMarkup } from './diff-hunks.ts';
import { type Content, html, type Markup, page } from './markup.ts';

/** `sdiff --format html`. */
export function renderDiffPage(comparison: Comparison, options: DiffViewOptions): string {
  const review = reviewOf(comparison, options);
  const frames = new Frames(new Sheets(review));
  const { changed, reformatted, silent } = groupFiles(review);
  const files = [...changed, ...reformatted, ...silent];
  const withLines = new Set(options.showFormatting ? [...changed, ...reformatted] : changed);
  const sections = files.map((file, nth) => {
    const heading = html`<h2>${fileTitle(file).replace(' -> ', ' → ')}</h2> <span>${fileVerdict(review, file)}</span>`;
    const hunks = withLines.has(file) ? hunksOf(frames, file).map(hunkMarkup) : [];
    return hunks.length > 0
      ? html`<details class="file" id="file-${nth}" open><summary class="heading">${heading}</summary>\n${hunks}</details>\n`
      : html`<section class="file" id="file-${nth}"><div class="heading">${heading}</div></section>\n`;
  });
  const title = files.length === 1 ? fileTitle(files[0]) : files.length > 0 ? filesVerdict(review) : 'No changes';
  const body = html`<header>
<h1>${title.replace(' -> ', ' → ')}</h1>
<fieldset aria-label="Kinds of edit to show">${filters(review)}</fieldset>
<div class="steps"><button type="button" id="previous">Previous <kbd>p</kbd></button><button type="button" id="next">Next <kbd>n</kbd></button></div>
</header>
<div class="columns">
${files.length > 1 && html`<nav aria-label="Files">${files.map((file, nth) => fileLink(file, nth, nth < changed.length))}</nav>`}
<main>
${conflicts(review)}${sections}</main>
</div>`;
  return page('diff', `${title} · sdiff`, body);
}

function filters(review: Review): Content {
  return TALLIED_TYPES.map((type) => {
    const count = shownOfType(review.items, type).length;
    const box = html`<input type="checkbox" value="${type}" checked autocomplete="off">`;
    return count > 0 && html`<label>${box}${grouped(count)} ${TALLY_WORDS[type]}</label>`;
  });
}

function fileLink(file: FileReview, nth: number, isChanged: boolean): Markup {
  const { oldPath, newPath, status } = file.compared.report;
  const path = (newPath ?? oldPath) as string;
  const nameStart = path.lastIndexOf('/') + 1;
  const edits = file.items.filter((item) => item.isShown).length + file.departures.length;
  let badge: string | number = status === 'changed' ? edits || '' : status;
  if (oldPath === null || newPath === null) badge = oldPath === null ? 'new' : 'deleted';
  else if (status === 'identical' && isChanged) badge = oldPath === newPath ? 'mode' : 'renamed';
  const classes = file.items.some(isConflict) ? 'warning' : isChanged ? '' : 'quiet';
  return html`<a class="${classes}" href="#file-${nth}"><span><small>${path.slice(0, nameStart)}</small><wbr>${path.slice(nameStart)}</span> <i>${badge}</i></a>\n`;
}

function conflicts(review: Review): Content {
  const entries = review.items.filter(isConflict).map((item) => {
    const { path, line } = placeOf(item.report);
    return html`<li><a href="#${anchorOf(item, 'new')}">${path}:${line}</a> ${sentenceOf(review.comparison, item)}</li>`;
  });
  return (
    entries.length > 0 &&
    html`<section class="conflicts"><h2>Moves that may change behaviour</h2><ul>${entries}</ul></section>\n`
  );
}
