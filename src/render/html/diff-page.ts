import { createHash } from 'node:crypto';
import type { Comparison } from '../../compare/comparison.ts';
import { abbreviated } from '../../git/commits.ts';
import { counted, grouped } from '../../text/wording.ts';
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
import { fileId, lineLink } from './diff-lines.ts';
import { hunksMarkup, type RowOptions } from './diff-rows.ts';
import { FILTER_KINDS, type FilterKind, KIND_WORDS, kindOf } from './edit-kinds.ts';
import { type HtmlContent, html, type Markup, page } from './markup.ts';

/**
 * The page includes the unchanged lines of files, for opening on demand, only up to this many characters in all.
 * Compressed with their markup, they add about as many bytes to it.
 */
const MAX_CONTEXT_CHARACTERS = 4_000_000;

/** What stands above a comparison, such as the commit that it is of. */
export interface Introduction {
  /** A commit's id, which links to its files start with. */
  readonly name?: string;
  /** One line, for the list of files. */
  readonly title?: string;
  readonly markup?: HtmlContent;
}

/** `sdiff --format html`. */
export function renderDiffPage(comparison: Comparison, options: DiffViewOptions): string {
  const page = new ReviewPage();
  page.add(reviewOf(comparison, options));
  return page.render();
}

/** A page of one comparison or of several. */
export class ReviewPage {
  readonly #sections: HtmlContent[] = [];
  readonly #links: HtmlContent[] = [];
  readonly #titles: string[] = [];
  readonly #scopes = new Set<string>();
  readonly #counts = new Map<FilterKind, number>();
  #fileCount = 0;
  #room = MAX_CONTEXT_CHARACTERS;

  /** Keeps only the markup, so that the trees of many commits are not in memory together. */
  add(review: Review | null, { name, title, markup }: Introduction = {}): void {
    const wished = name ? abbreviated(name) : '';
    const scope = this.#scopes.has(wished) ? `${wished}-${this.#scopes.size + 1}` : wished;
    this.#scopes.add(scope);
    if (markup)
      this.#sections.push(html`<section class="introduction"${title && html` id="at-${scope}"`}>${markup}</section>\n`);
    if (title) this.#links.push(html`<p><a href="#at-${scope}">${title}</a></p>\n`);
    const ownTitle = review && this.#addFiles(review, scope);
    if (title ?? ownTitle) this.#titles.push((title ?? ownTitle) as string);
  }

  render(): string {
    const [first = 'No changes', ...others] = this.#titles;
    const title = others.length > 0 ? `${first} and ${grouped(others.length)} more` : first;
    const counts = FILTER_KINDS.flatMap((kind) =>
      this.#counts.has(kind) ? filter(kind, this.#counts.get(kind) as number) : [],
    );
    const body = html`<header>
<h1>${title}</h1>
<fieldset id="filters" aria-label="Kinds of edit to show">${counts}</fieldset>
<div class="steps"><label><input type="checkbox" id="unified" autocomplete="off">One column</label><button id="previous">Previous <kbd>p</kbd></button><button id="next">Next <kbd>n</kbd></button></div>
</header>
<div class="columns">
${(this.#fileCount > 1 || others.length > 0) && fileList(this.#links)}
<main>
${this.#sections}<p id="nothing" hidden>The filters hide every edit.</p></main>
</div>`;
    return page('diff', `${title} · sdiff`, body);
  }

  /** Returns a title for the files, for use where no commit gives one. */
  #addFiles(review: Review, scope: string): string | null {
    const layout = new Layout(review, 'page');
    const { changed, reformatted, silent } = groupFiles(review);
    const files = [...changed, ...reformatted, ...silent];
    const withContext = this.#filesWithContext(files.filter(hasLines));
    const sections = files.map((file) =>
      fileMarkup(review, file, hasLines(file) ? layOutFile(layout, file) : undefined, {
        hasContext: withContext.has(file),
        scope,
      }),
    );
    this.#sections.push(conflicts(review, scope), sections);
    this.#links.push(files.map((file) => fileLink(file, scope)));
    this.#fileCount += files.length;
    for (const [kind, count] of countsOf(review.items)) this.#counts.set(kind, (this.#counts.get(kind) ?? 0) + count);
    return files.length === 1 ? titleOf(files[0]) : files.length > 0 ? filesVerdict(review) : null;
  }

  /**
   * Chooses the files whose unchanged lines go in the page: the smallest first, so that one huge file does not crowd
   * out many.
   */
  #filesWithContext(files: readonly FileReview[]): Set<FileReview> {
    const sizeOf = ({ compared }: FileReview) => (compared.newFile ?? compared.oldFile)?.source.text.length ?? 0;
    const fits = (file: FileReview) => {
      if (sizeOf(file) > this.#room) return false;
      this.#room -= sizeOf(file);
      return true;
    };
    return new Set(files.toSorted((a, b) => sizeOf(a) - sizeOf(b)).filter(fits));
  }
}

const pathOf = ({ compared: { report } }: FileReview): string => (report.newPath ?? report.oldPath) as string;

const titleOf = (file: FileReview): string => fileTitle(file).replace(' -> ', ' → ');

const hasLines = ({ compared: { report } }: FileReview): boolean =>
  report.status !== 'identical' && report.status !== 'binary';

const countsOf = (items: readonly Item[]): [FilterKind, number][] =>
  FILTER_KINDS.map((kind): [FilterKind, number] => [kind, items.filter((item) => kindOf(item) === kind).length]).filter(
    ([, count]) => count > 0,
  );

/**
 * The counts for a file's heading. A rename is an edit of one file only, so each file counts its own renamed places
 * instead.
 */
function editsIn(file: FileReview): [FilterKind, number][] {
  const counts = countsOf([...file.items, ...file.departures]).filter(([kind]) => kind !== 'rename');
  return file.renamedPlaces > 0 ? [...counts, ['rename', file.renamedPlaces]] : counts;
}

const filter = (kind: FilterKind, count: number): Markup =>
  html`<label><input type="checkbox" value="${kind}" checked autocomplete="off">${grouped(count)} ${KIND_WORDS[kind]}</label>`;

function fileMarkup(review: Review, file: FileReview, layout: FileLayout | undefined, options: RowOptions): Markup {
  const { oldPath, newPath } = file.compared.report;
  const counts = editsIn(file).map(
    ([kind, count]) =>
      html`<span data-kinds="${kind}" data-count="${count}">${kind === 'rename' ? counted(count, 'place') : grouped(count)} ${KIND_WORDS[kind]}</span>`,
  );
  const body = layout && [
    layout.footnotes.map(footnoteMarkup),
    hunksMarkup(layout.hunks, { ...review.options, ...options }),
  ];
  const rows = layout?.hunks.flatMap((hunk) => hunk.rows) ?? [];
  // A file whose lines were only added, or that was deleted, gets one column. A second would be empty.
  const hasOldEdits = rows.some((row) =>
    row.type === 'code' ? row.old && !isUnedited(row) : row.type === 'fold' && row.block,
  );
  const isClosed = isFoldedFile(review, file);
  const isUnified = oldPath === null || newPath === null || !hasOldEdits;
  return html`<section class="file${isUnified && ' unified'}" id="${fileId(options.scope, pathOf(file))}"${oldPath && html` data-old-path="${fileId(options.scope, oldPath)}"`} data-version="${versionOf(file)}">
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

const fileList = (links: HtmlContent): Markup =>
  html`<nav aria-label="Files"><div class="search"><input type="search" placeholder="Find a file ( / )" aria-label="Find a file" autocomplete="off"><output></output></div><div class="files">${links}</div></nav>`;

function fileLink(file: FileReview, scope: string): Markup {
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
  return html`<a${file.items.some(isConflict) && html` class="warning"`} href="#${fileId(scope, path)}"><span><small>${path.slice(0, nameStart)}</small><wbr>${path.slice(nameStart)}</span> ${badge}</a>\n`;
}

function conflicts(review: Review, scope: string): HtmlContent {
  const entries = review.items.filter(isConflict).map((item) => {
    const { path, line } = placeOf(item.report);
    return html`<li><a href="${lineLink(scope, 'new', path, line)}">${path}:${line}</a> ${sentenceOf(review.comparison, item)}</li>`;
  });
  return (
    entries.length > 0 &&
    html`<section class="conflicts" data-kinds="conflict"><h2>Moves that may change behaviour</h2><ul>${entries}</ul></section>\n`
  );
}
