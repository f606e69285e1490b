import { type Blame, findOrigins, type Origins, type OwnedToken } from '../../blame/blame.ts';
import { type BlamedLine, linesOf, originLine } from '../../blame/lines.ts';
import { groupBy } from '../../text/sequence.ts';
import { ownerStyle, type Paint, painter, type Style, Styles } from '../terminal/palette.ts';
import { paintRuns, printable, printableRuns, type Run, runsWidth } from '../terminal/runs.ts';
import { displayWidth, padEnd } from '../terminal/width.ts';
import { counted } from '../wording.ts';
import { type OwnerLabel, ownerLabels, type ViewOptions } from './labels.ts';

export interface LinesOptions extends ViewOptions {
  readonly showsOriginLine?: boolean;
  readonly showsOriginPath?: boolean;
}

/** Minified code has thousands of owners on a line, which only `--format ranges` can tell apart. */
const MOST_OTHER_OWNERS = 9;
const UNDERLINE = '4';

/** What one commit owns of a line. */
interface Share {
  readonly commit: string;
  readonly tokens: readonly OwnedToken[];
  style: Style;
}

interface Row {
  readonly line: BlamedLine;
  /** The one that owns most comes first; the others follow from left to right. */
  readonly shares: readonly Share[];
}

/**
 * A row for each line, with its main owner in the gutter. With colour, the tokens of other owners are tinted and
 * named after the line. Without, each has a row of marks under it.
 */
export async function renderLines(blame: Blame, options: LinesOptions): Promise<string> {
  return new LinesView(blame, options, options.showsOriginLine ? await findOrigins(blame) : undefined).render();
}

class LinesView {
  readonly #labelOf: (commit: string) => OwnerLabel;
  readonly #paint: Paint;
  readonly #rows: Row[];
  readonly #widths: number[] = [];
  readonly #numberWidth: number;

  constructor(
    private readonly blame: Blame,
    private readonly options: LinesOptions,
    private readonly originOf?: Origins,
  ) {
    this.#labelOf = ownerLabels(blame, options);
    this.#paint = painter(options.screen.color);
    this.#rows = linesOf(blame).map((line) => ({ line, shares: this.#sharesOf(line) }));
    this.#numberWidth = String(this.#rows.at(-1)?.line.number).length;
    for (const { line, shares } of this.#rows) {
      for (const share of shares) {
        this.#cellsOf(line, share).forEach((cell, nth) => {
          this.#widths[nth] = Math.max(this.#widths[nth] ?? 0, displayWidth(cell));
        });
      }
    }
  }

  render(): string {
    let output = '';
    let above: string | undefined;
    for (const { line, shares } of this.#rows) {
      const [main, ...others] = shares;
      const shown = others.slice(0, MOST_OTHER_OWNERS);
      const runs = this.#runsOf(line, shown);
      const gutter = this.#gutter(line, main, String(line.number), main.commit === above);
      const row = [...gutter, ...runs];
      const more = others.length > shown.length ? `and ${counted(others.length - shown.length, 'more owner')}` : '';
      const rows = this.options.screen.color
        ? this.#withLegend(row, runsWidth(gutter), shown, more)
        : [row, ...shown.map((share) => this.#marks(line, share, runs)), ...(more ? [[plain(more)]] : [])];
      for (const each of rows) output += `${paintRuns(each, this.#paint).trimEnd()}\n`;
      above = main.commit;
    }
    return output;
  }

  #sharesOf(line: BlamedLine): Share[] {
    const groups = groupBy(line.tokens, (token) => token.owner.revision.id);
    const shares = [...groups].map(([commit, tokens]) => ({ commit, tokens, style: this.#labelOf(commit).style }));
    const sizeOf = (share: Share) => share.tokens.reduce((sum, { token }) => sum + token.end - token.start, 0);
    const sizes = shares.map(sizeOf);
    const main = sizes.reduce((largest, size, nth) => (size > sizes[largest] ? nth : largest), 0);
    const ordered = [shares[main], ...shares.toSpliced(main, 1)];

    // An author keeps one ink throughout, unless another commit on the line has it already.
    const used = new Set<Style>();
    for (const share of ordered.slice(0, 1 + MOST_OTHER_OWNERS)) {
      for (let nth = 0; used.has(share.style) && nth <= MOST_OTHER_OWNERS; nth++) share.style = ownerStyle(nth);
      used.add(share.style);
    }
    return ordered;
  }

  #cellsOf(line: BlamedLine, { commit, tokens: [first] }: Share): string[] {
    const { id, author, date } = this.#labelOf(commit);
    const path = this.options.showsOriginPath ? printable(first.owner.path) : '';
    return [id, author, date, path, this.originOf ? String(originLine(this.blame, this.originOf, line, first)) : ''];
  }

  /** A commit stands out where its lines begin. */
  #gutter(line: BlamedLine, share: Share, number: string, isRepeated: boolean): Run[] {
    const cells = this.#cellsOf(line, share).flatMap((cell, nth) =>
      this.#widths[nth] ? padEnd(cell, this.#widths[nth]) : [],
    );
    return [
      { text: `${cells.join(' ')} `, style: isRepeated ? Styles.faint : share.style },
      { text: `${number.padStart(this.#numberWidth)}  `, style: Styles.faint },
    ];
  }

  /** The line's text, with what each of the other owners has in that owner's style. */
  #runsOf(line: BlamedLine, others: readonly Share[]): Run[] {
    const { text } = this.blame.source;
    const end = line.end - (/\r?\n$/.exec(text.slice(Math.max(line.start, line.end - 2), line.end))?.[0].length ?? 0);
    const styles = new Map(others.map((share) => [share.commit, tintOf(share)]));
    const runs: Run[] = [];
    let reached = line.start;
    let previous: Style | undefined;
    const advance = (to: number, style: Style) => {
      const upTo = Math.min(to, end);
      if (upTo > reached) runs.push({ text: text.slice(reached, upTo), style });
      reached = Math.max(reached, upTo);
    };
    for (const { token, owner } of others.length ? line.tokens : []) {
      const style = styles.get(owner.revision.id);
      if (style) {
        advance(token.start, style === previous ? style : Styles.plain);
        advance(token.end, style);
      }
      previous = style;
    }
    advance(end, Styles.plain);
    return printableRuns(runs);
  }

  #marks(line: BlamedLine, share: Share, runs: readonly Run[]): Run[] {
    const marks = runs.map((run) => (run.style === tintOf(share) ? '^' : ' ').repeat(displayWidth(run.text)));
    return [...this.#gutter(line, share, '', false), plain(marks.join(''))];
  }

  /** The legend stands after the line if there is room, and else under it. */
  #withLegend(row: Run[], indent: number, others: readonly Share[], more: string): Run[][] {
    const entries = others.map(({ commit, style }): Run => {
      const { id, author } = this.#labelOf(commit);
      return { text: `  ${['‹', id, author].filter(Boolean).join(' ')}`, style };
    });
    if (more) entries.push({ text: `  ${more}`, style: Styles.faint });
    const rows = [row];
    for (const entry of entries) {
      const fits =
        runsWidth(rows[rows.length - 1]) + displayWidth(entry.text) <= (this.options.screen.width ?? Infinity);
      if (!fits) rows.push([plain(' '.repeat(indent - 2))]);
      rows[rows.length - 1].push(entry);
    }
    return rows;
  }
}

const plain = (text: string): Run => ({ text, style: Styles.plain });

const tintOf = (share: Share): Style => `${UNDERLINE};${share.style}`;
