import type { BlameReport, RangeReport } from '../../blame/report.ts';
import type { Tree } from '../../languages/language.ts';
import { ink } from '../../text/characters.ts';
import { groupBy, range } from '../../text/sequence.ts';
import { syntaxStretches } from '../syntax.ts';
import { counted } from '../wording.ts';
import { type Content, html, type Markup, page } from './markup.ts';

/** Blue and orange come first, because every kind of colour blindness tells them apart. */
const HUES = [212, 32, 165, 280, 55, 335, 105, 190, 5, 245];

/** Authors with less are named on hover only, and share one grey. */
const MOST_AUTHORS_NAMED = HUES.length;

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

interface Share {
  readonly name: string;
  readonly size: number;
}

/** `sblame --format html`. */
export function renderBlamePage({ report, tree }: { report: BlameReport; tree: Tree }): string {
  const parts = partsOf(report, tree);
  const shares = sharesOf(parts, (part) => report.commits[part.range.commit].author);
  const ids = Object.keys(report.commits);
  const numbers = new Map(ids.map((id, nth) => [id, nth]));
  const lines = [...groupBy(parts, (part) => part.line).values()];
  const owners = lines.map((line) => sharesOf(line, (part) => part.range.commit)[0].name);
  const rows = lines.map((line, nth) => {
    const startsRun = owners[nth] !== owners[nth - 1] || lines[nth - 1][0].line !== line[0].line - 1;
    const code = line.map((part) => partMarkup(report, tree, part, numbers.get(part.range.commit) as number));
    const owner = ownerMarkup(report, owners[nth], numbers.get(owners[nth]) as number, startsRun);
    return html`<div class="row${startsRun && ' first'}" id="L${line[0].line}">${owner}<a href="#L${line[0].line}" tabindex="-1" data-line="${line[0].line}"></a><code>${code}</code></div>\n`;
  });
  const blocks = range(0, Math.ceil(rows.length / BLOCK_LINES)).map((nth) =>
    rows.slice(nth * BLOCK_LINES, (nth + 1) * BLOCK_LINES),
  );
  const owning = new Set(parts.map((part) => part.range.commit)).size;
  const body = html`<style>${commitStyles(report, shares)}</style>
<header>
<h1>${report.path}</h1>
<span class="facts">${counted(lines.length, 'line')}, ${counted(shares.length, 'author')}, ${counted(owning, 'commit')}${report.fallback && `, ${report.fallback}`}</span>
<fieldset aria-label="Tint by"><label><input type="radio" name="tint" value="author" checked autocomplete="off">By author</label><label><input type="radio" name="tint" value="age" autocomplete="off">By age <small>newer is stronger</small></label></fieldset>
${sharesMarkup(shares)}
</header>
<main data-tint="author">
${blocks.map((block) => html`<div class="block" style="--rows:${block.length}">${block}</div>`)}
</main>
<aside role="tooltip" hidden>${ids.map((id, nth) => commitMarkup(report, id, nth, shares))}<p id="story"></p></aside>`;
  return page('blame', `${report.path} · sblame`, body);
}

function partsOf(report: BlameReport, tree: Tree): Part[] {
  const { text, lineStarts } = tree.files[0].source;
  return report.ranges.flatMap((each) =>
    range(each.line, each.endLine + 1).flatMap((line) => {
      const start = Math.max(each.start, lineStarts[line - 1]);
      const end = Math.min(each.end, lineStarts[line] ?? text.length);
      const shown = text.slice(start, end).replace(/\r?\n$/, '');
      return start < end ? { line, start, end: start + shown.length, range: each, size: ink(shown).length } : [];
    }),
  );
}

/** The largest first. */
function sharesOf(parts: readonly Part[], nameOf: (part: Part) => string): Share[] {
  const sizes = new Map<string, number>();
  for (const part of parts) sizes.set(nameOf(part), (sizes.get(nameOf(part)) ?? 0) + part.size);
  return Array.from(sizes, ([name, size]) => ({ name, size })).sort((a, b) => b.size - a.size);
}

const rankOf = (shares: readonly Share[], author: string): number =>
  shares.slice(0, MOST_AUTHORS_NAMED).findIndex(({ name }) => name === author);

const tintOf = (rank: number): string => (rank < 0 ? '--hue:220;--vivid:8%' : `--hue:${HUES[rank]};--vivid:68%`);

/** Age counts by rank and not by time, so that one ancient commit does not make all others look alike. */
function commitStyles({ commits }: BlameReport, shares: readonly Share[]): string[] {
  return Object.values(commits).map(({ author }, nth, all) => {
    const youth = all.length > 1 ? 1 - nth / (all.length - 1) : 1;
    return `.c${nth}{${tintOf(rankOf(shares, author))};--youth:${youth.toFixed(2)}}`;
  });
}

function sharesMarkup(shares: readonly Share[]): Markup {
  const total = shares.reduce((sum, share) => sum + share.size, 0) || 1;
  const rest = shares.slice(MOST_AUTHORS_NAMED);
  const named = shares.slice(0, MOST_AUTHORS_NAMED).map((share, rank) => ({ ...share, rank }));
  if (rest.length > 0) {
    named.push({
      name: counted(rest.length, 'other'),
      size: rest.reduce((sum, share) => sum + share.size, 0),
      rank: -1,
    });
  }
  const percent = (size: number) => `${((100 * size) / total).toFixed(1)}%`;
  const bar = named.map(
    ({ name, size, rank }) => html`<span style="${tintOf(rank)};flex:${size}" title="${name} ${percent(size)}"></span>`,
  );
  const legend = named.map(
    ({ name, size, rank }) =>
      html`<button type="button" aria-pressed="false" value="${rank}" style="${tintOf(rank)}">${name} <small>${percent(size)}</small></button>`,
  );
  return html`<div class="bar">${bar}</div><div class="legend">${legend}</div>`;
}

const shortId = (id: string): string => id.slice(0, SHORT_ID_LENGTH);

function ownerMarkup({ commits }: BlameReport, id: string, number: number, isNamed: boolean): Markup {
  const { author, time } = commits[id];
  const name = isNamed && html`<b>${author}</b><time>${time.slice(0, 10)}</time><i>${shortId(id)}</i>`;
  return html`<div class="owner c${number}" data-commit="${number}"${isNamed && html` tabindex="0"`}>${name}</div>`;
}

function partMarkup(report: BlameReport, tree: Tree, { start, end, range, size }: Part, number: number): Content {
  const [file] = tree.files;
  const { text } = file.source;
  if (size === 0) return text.slice(start, end);
  // Indentation is left bare, so that the tints keep the shape of the code.
  const inkStart = end - text.slice(start, end).replace(/^[ \t]+/, '').length;
  const code: Content[] = [];
  let at = inkStart;
  for (const stretch of syntaxStretches(tree, file, inkStart, end)) {
    code.push(
      text.slice(at, stretch.start),
      html`<span class="${stretch.syntax}">${text.slice(stretch.start, stretch.end)}</span>`,
    );
    at = stretch.end;
  }
  const story = storyOf(report, range);
  return html`${text.slice(start, inkStart)}<span class="c${number}" data-commit="${number}"${story && html` data-story="${story}"`}>${code}${text.slice(at, end)}</span>`;
}

function storyOf({ path, commits }: BlameReport, { origin, touches }: RangeReport): string {
  const told = touches.map(
    ({ type, commit }) => `${TOUCH_WORDS[type]} by ${commits[commit].author} in ${shortId(commit)}`,
  );
  return [...(origin.path === path ? [] : [`written in ${origin.path}`]), ...told.reverse()].join(', then ');
}

function commitMarkup({ commits }: BlameReport, id: string, number: number, shares: readonly Share[]): Markup {
  const { author, email, time, summary, boundary } = commits[id];
  return html`<div id="commit-${number}" data-author="${rankOf(shares, author)}" hidden><b>${summary}</b><p>${author}${email && ` <${email}>`}</p><p>${time.slice(0, 16).replace('T', ' ')} · <code>${shortId(id)}</code>${boundary && ' · the search ended here'}</p></div>\n`;
}
