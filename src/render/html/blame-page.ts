import type { BlameReport, RangeReport } from '../../blame/report.ts';
import { groupBy, range } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import { counted } from '../../text/wording.ts';
import { syntaxStretches } from '../syntax.ts';
import { type AuthorSize, ageScale, commitStyles, ownersByAge, sharesMarkup } from './blame-header.ts';
import { code, type HtmlContent, html, type Markup, page } from './markup.ts';

/** Lines are laid out in blocks of this many, each only when it comes into sight. */
const BLOCK_LINES = 100;

const SHORT_ID_LENGTH = 7;
const TOUCH_WORDS = { move: 'moved', rename: 'renamed', copy: 'copied' } as const;

/** The part of a range that lies on one line. */
interface Part {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly range: RangeReport;
  /** Its characters, white space aside. */
  readonly size: number;
}

export interface BlamePageInput {
  readonly report: BlameReport;
  readonly tree: Tree;
  /** The whole message of each commit, by its id. */
  readonly messages: ReadonlyMap<string, string>;
  /** The id of each line's owner, by the line's number. */
  readonly lineOwners: ReadonlyMap<number, string>;
}

/** `sblame --format html`. */
export function renderBlamePage({ report, tree, messages, lineOwners }: BlamePageInput): string {
  const parts = partsOf(report, tree);
  const shares = sharesOf(parts, (part) => report.commits[part.range.commit].author);
  const ids = ownersByAge(report);
  const numbers = new Map(ids.map((id, nth) => [id, nth]));
  const lines = [...groupBy(parts, (part) => part.line).values()];
  const owners = lines.map(([{ line }]) => lineOwners.get(line) as string);
  const rows = lines.map((line, nth) => {
    const startsRun = owners[nth] !== owners[nth - 1] || lines[nth - 1][0].line !== line[0].line - 1;
    const text = line.map((part) => partMarkup(report, tree, part, numbers.get(part.range.commit) as number));
    const owner = ownerMarkup(report, owners[nth], numbers.get(owners[nth]) as number, startsRun);
    return html`<div class="row${startsRun && ' first'}" id="L${line[0].line}">${owner}<a href="#L${line[0].line}" tabindex="-1" data-line="${line[0].line}"></a><code>${text}</code></div>\n`;
  });
  const blocks = range(0, Math.ceil(rows.length / BLOCK_LINES)).map((nth) =>
    rows.slice(nth * BLOCK_LINES, (nth + 1) * BLOCK_LINES),
  );
  const body = html`<style>${commitStyles(report, ids, shares)}</style>
<header>
<h1>${report.path}</h1>
<span class="facts">${counted(lines.length, 'line')}, ${counted(shares.length, 'author')}, ${counted(ids.length, 'commit')}${report.fallback && `, ${report.fallback}`}</span>
<fieldset aria-label="Tint by">${ageScale(report, ids)}<label><input type="radio" name="tint" value="author" checked autocomplete="off">By author</label><label><input type="radio" name="tint" value="age" autocomplete="off">By age</label></fieldset>
${sharesMarkup(shares)}
</header>
<main>
${blocks.map((block) => html`<div class="block" style="--rows:${block.length}">${block}</div>`)}
</main>
<aside id="card" role="tooltip" hidden></aside>
<aside id="pinned" aria-label="The pinned commit" hidden>
<div class="tools"><button id="previous">Previous <kbd>p</kbd></button><button id="next">Next <kbd>n</kbd></button><output></output><button id="copy">Copy id</button><button id="unpin">Close <kbd>Esc</kbd></button></div>
<div class="details" tabindex="0"></div>
</aside>
<template id="commits">${ids.map((id, nth) => commitMarkup(report, id, nth, shares, messages.get(id) ?? ''))}</template>`;
  return page('blame', `${report.path} · sblame`, body);
}

function partsOf(report: BlameReport, tree: Tree): Part[] {
  const { text, lineStarts } = tree.files[0].source;
  return report.ranges.flatMap((each) =>
    range(each.line, each.endLine + 1).flatMap((line) => {
      const start = Math.max(each.start, lineStarts[line - 1]);
      const end = Math.min(each.end, lineStarts[line] ?? text.length);
      const shown = text.slice(start, end).replace(/\r?\n$/, '');
      return start < end
        ? { line, start, end: start + shown.length, range: each, size: withoutWhiteSpace(shown).length }
        : [];
    }),
  );
}

/** The largest first. */
function sharesOf(parts: readonly Part[], nameOf: (part: Part) => string): AuthorSize[] {
  const sizes = new Map<string, number>();
  for (const part of parts) sizes.set(nameOf(part), (sizes.get(nameOf(part)) ?? 0) + part.size);
  return Array.from(sizes, ([name, size]) => ({ name, size })).sort((a, b) => b.size - a.size);
}

const shortId = (id: string): string => id.slice(0, SHORT_ID_LENGTH);

function ownerMarkup({ commits }: BlameReport, id: string, number: number, isNamed: boolean): Markup {
  const { author, time } = commits[id];
  const name = isNamed && html`<b>${author}</b><time>${time.slice(0, 10)}</time><i>${shortId(id)}</i>`;
  return html`<div class="owner c${number}" data-commit="${number}">${name}</div>`;
}

function partMarkup(report: BlameReport, tree: Tree, { start, end, range, size }: Part, number: number): HtmlContent {
  const [file] = tree.files;
  const { text } = file.source;
  if (size === 0) return code(text.slice(start, end));
  // Indentation is left bare, so that the tints keep the shape of the code.
  const indentEnd = end - text.slice(start, end).replace(/^[ \t]+/, '').length;
  const tokens: HtmlContent[] = [];
  let at = indentEnd;
  for (const segment of syntaxStretches(tree, file, indentEnd, end)) {
    tokens.push(
      code(text.slice(at, segment.start)),
      html`<span class="${segment.syntax}">${code(text.slice(segment.start, segment.end))}</span>`,
    );
    at = segment.end;
  }
  const story = storyOf(report, range);
  return html`${text.slice(start, indentEnd)}<span class="c${number}" data-commit="${number}"${story && html` data-story="${story}"`}>${tokens}${code(text.slice(at, end))}</span>`;
}

function storyOf({ path, commits }: BlameReport, { origin, touches }: RangeReport): string {
  const told = touches.map(
    ({ type, commit }) => `${TOUCH_WORDS[type]} by ${commits[commit].author} in ${shortId(commit)}`,
  );
  return [...(origin.path === path ? [] : [`written in ${origin.path}`]), ...told.reverse()].join(', then ');
}

function commitMarkup(
  { commits }: BlameReport,
  id: string,
  number: number,
  shares: readonly AuthorSize[],
  message: string,
): Markup {
  const { author, email, time, summary, boundary } = commits[id];
  const rest = message.trim().split(/\r?\n/).slice(1).join('\n').replace(/^\n+/, '');
  const body = rest && html`<pre>${rest.split('\n').map((line) => html`${line}\n`)}</pre>`;
  const rank = shares.findIndex(({ name }) => name === author);
  return html`<div id="commit-${number}" data-author="${rank}"><b>${summary}</b><p>${author}${email && ` <${email}>`}</p><p>${time.slice(0, 16).replace('T', ' ')} · <span class="id">${shortId(id)}<span>${id.slice(SHORT_ID_LENGTH)}</span></span>${boundary && ' · the search ended here'}</p>${body}</div>\n`;
}
