import type { BlameReport } from '../../blame/report.ts';
import { range } from '../../collections/arrays.ts';
import { counted } from '../../text/wording.ts';
import { html, type Markup } from './markup.ts';

/** Blue and orange come first, because every kind of colour blindness tells them apart. */
const HUES = [212, 32, 165, 280, 55, 335, 105, 190, 5, 245];

/** How many dates label the scale of ages. */
const SCALE_DATES = 4;

/** An author, and how many characters they own. */
export interface AuthorSize {
  readonly name: string;
  readonly size: number;
}

/**
 * When the hues run out, the remaining authors share one grey. The page's script colours such an author once they are
 * chosen.
 */
const tintOf = (rank: number): string =>
  rank < HUES.length ? `--hue:${HUES[rank]};--vivid:68%` : '--hue:220;--vivid:8%';

/** The commits that own something, the oldest first. */
export function ownersByAge({ commits, ranges }: BlameReport): string[] {
  const owners = [...new Set(ranges.map((each) => each.commit))];
  return owners.sort((a, b) => Date.parse(commits[a].time) - Date.parse(commits[b].time));
}

/**
 * A CSS rule for each commit. Its tint goes by its rank in age and not by its date, or one ancient commit would make
 * all the others look alike.
 */
export function commitStyles(
  { commits }: BlameReport,
  owners: readonly string[],
  shares: readonly AuthorSize[],
): string[] {
  const ranks = new Map(shares.map(({ name }, rank) => [name, rank]));
  return owners.map((id, nth) => {
    const youth = owners.length > 1 ? nth / (owners.length - 1) : 1;
    return `.c${nth}{${tintOf(ranks.get(commits[id].author) as number)};--youth:${youth.toFixed(2)}}`;
  });
}

/** The dates of the commits at even steps along the tints. */
export function ageScale({ commits }: BlameReport, owners: readonly string[]): Markup {
  const count = Math.min(SCALE_DATES, owners.length);
  const dates = range(0, count).map((nth) => {
    const id = owners[Math.round((nth * (owners.length - 1)) / Math.max(1, count - 1))];
    return html`<time>${commits[id].time.slice(0, 10)}</time>`;
  });
  return html`<div class="scale" role="img" aria-label="The tint grows from the oldest commit to the newest">${dates}</div>`;
}

export function sharesMarkup(shares: readonly AuthorSize[]): Markup {
  const total = shares.reduce((sum, share) => sum + share.size, 0) || 1;
  const percent = (size: number) => `${((100 * size) / total).toFixed(1)}%`;
  const [named, rest] = [shares.slice(0, HUES.length), shares.slice(HUES.length)];
  const others = { name: counted(rest.length, 'other'), size: rest.reduce((sum, share) => sum + share.size, 0) };
  const bar = (rest.length > 0 ? [...named, others] : named).map(
    ({ name, size }, rank) => html`<span style="${tintOf(rank)};flex:${size}" title="${name} ${percent(size)}"></span>`,
  );
  const buttons = named.map(
    ({ name, size }, rank) =>
      html`<button aria-pressed="false" value="${rank}" style="${tintOf(rank)}">${name} <small>${percent(size)}</small></button>`,
  );
  const options = rest.map(
    ({ name, size }, nth) => html`<option value="${HUES.length + nth}">${name} ${percent(size)}</option>`,
  );
  const menu =
    rest.length > 0 &&
    html`<select aria-label="Other authors" autocomplete="off"><option value="">${others.name} ${percent(others.size)}</option>${options}</select>`;
  return html`<div class="bar">${bar}</div><div class="legend">${buttons}${menu}</div>`;
}
