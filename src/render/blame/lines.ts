import { type Blame, findOrigins, type Origins, type OwnedToken } from '../../blame/blame.ts';
import { type BlamedLine, linesOf, originLine } from '../../blame/lines.ts';
import { groupBy } from '../../collections/arrays.ts';
import { displayWidth, padEnd } from '../../text/width.ts';
import { counted } from '../../text/wording.ts';
import { ownerStyle, type Paint, painter, type Style, Styles } from '../terminal/palette.ts';
import { clipRuns, paintRuns, printable, printableRuns, type Run, runsWidth } from '../terminal/runs.ts';
import { type OwnerLabel, ownerLabels, type ViewOptions } from './labels.ts';

export interface LinesViewOptions extends ViewOptions {
  readonly showsOriginLine?: boolean;
  readonly showsOriginPath?: boolean;
  /** The view is printed in two parts, which must fit each other: the first `lines` of the file, and then the others. */
  readonly top?: { readonly lines: number; readonly isPrinted: boolean };
}

/**
 * The marks under the tokens of a line's other owners, which also bound how many are named. Minified code has thousands
 * of owners on a line, and only `--format ranges` can tell those apart.
 */
const MARKS = ['^', '~', '+', '='];
const UNDERLINE = '4';

/** What one commit owns of a line. */
interface Share {
  readonly commit: string;
  readonly tokens: readonly OwnedToken[];
  style: Style;
}

interface Row {
  readonly line: BlamedLine;
  /** The line's owner comes first; the others follow, the largest first. */
  readonly shares: readonly Share[];
}

/**
 * A row for each line, with its owner in the gutter. A line that has other owners too gets at most one more row. With
 * colour, their tokens are tinted and they are named after the line. Without, a row of marks stands under their tokens.
 */
export async function renderLines(blame: Blame, options: LinesViewOptions): Promise<string> {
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
    private readonly options: LinesViewOptions,
    private readonly originOf?: Origins,
  ) {
    const { top } = options;
    this.#labelOf = ownerLabels(blame, options, top && blame.source.lineStarts[top.lines]);
    this.#paint = painter(options.screen.color);
    const lines = linesOf(blame).slice(top?.isPrinted ? top.lines : 0);
    this.#rows = lines.map((line) => ({ line, shares: this.#sharesOf(line) }));
    this.#numberWidth = String(top ? blame.source.lineAt(blame.source.text.length - 1) : lines.at(-1)?.number).length;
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
      const named = others.slice(0, MARKS.length);
      const runs = this.#runsOf(line, others.length ? [main, ...named] : []);
      const gutter = this.#gutter(line, main, String(line.number), main.commit === above);
      const row = [...gutter, ...runs];
      let rows = [row];
      if (others.length && this.options.screen.color) rows = this.#withLegend(row, runsWidth(gutter), others);
      else if (others.length) rows.push(this.#marks(line, others, runs));
      for (const each of rows) output += `${paintRuns(each, this.#paint).trimEnd()}\n`;
      above = main.commit;
    }
    return output;
  }

  #sharesOf(line: BlamedLine): Share[] {
    const groups = groupBy(line.tokens, (token) => token.owner.revision.id);
    const shares = [...groups].map(([commit, tokens]) => ({ commit, tokens, style: this.#labelOf(commit).style }));
    const sizeOf = (share: Share) => share.tokens.reduce((sum, { token }) => sum + token.end - token.start, 0);
    const isOwner = (share: Share) => share.commit === line.deciding.owner.revision.id;
    const others = shares.filter((share) => !isOwner(share)).sort((one, other) => sizeOf(other) - sizeOf(one));
    const ordered = [...shares.filter(isOwner), ...others];

    // An author keeps one colour throughout, unless another commit on the line has it already.
    const used = new Set<Style>();
    for (const share of ordered.slice(0, 1 + MARKS.length)) {
      for (let nth = 0; used.has(share.style) && nth <= MARKS.length; nth++) share.style = ownerStyle(nth);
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

  /** The line's text, with each share in its own style. The first, which is the owner's, is underlined too. */
  #runsOf(line: BlamedLine, shares: readonly Share[]): Run[] {
    const { text } = this.blame.source;
    const end = line.end - (/\r?\n$/.exec(text.slice(Math.max(line.start, line.end - 2), line.end))?.[0].length ?? 0);
    const styles = new Map(shares.map(({ commit, style }, nth) => [commit, nth ? style : `${UNDERLINE};${style}`]));
    const runs: Run[] = [];
    let reached = line.start;
    let previous: Style | undefined;
    const advance = (to: number, style: Style) => {
      const upTo = Math.min(to, end);
      if (upTo > reached) runs.push({ text: text.slice(reached, upTo), style });
      reached = Math.max(reached, upTo);
    };
    for (const { token, owner } of shares.length ? line.tokens : []) {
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

  /** The gutter names the largest of the other owners, and the rest are named after the marks. */
  #marks(line: BlamedLine, others: readonly Share[], runs: readonly Run[]): Run[] {
    const markOf = (style: Style) => MARKS[others.slice(0, MARKS.length).findIndex((share) => share.style === style)];
    const marks = runs.map((run) => (markOf(run.style) ?? ' ').repeat(displayWidth(run.text))).join('');
    const legend = this.#legend(others, (nth) => MARKS[nth]).slice(1);
    return [...this.#gutter(line, others[0], '', false), plain(marks.trimEnd()), ...legend];
  }

  /** The legend stands after the line if there is room, and else in one row under it. */
  #withLegend(row: Run[], indent: number, others: readonly Share[]): Run[][] {
    const { width = Number.POSITIVE_INFINITY } = this.options.screen;
    const legend = this.#legend(others, () => '‹');
    if (runsWidth([...row, ...legend]) <= width) return [[...row, ...legend]];
    return [row, [...clipRuns([plain(' '.repeat(indent - 2)), ...legend], width)]];
  }

  #legend(others: readonly Share[], signOf: (nth: number) => string): Run[] {
    const entries = others.slice(0, MARKS.length).map(({ commit, style }, nth): Run => {
      const { id, author } = this.#labelOf(commit);
      return { text: `  ${[signOf(nth), id, author.trimEnd()].filter(Boolean).join(' ')}`, style };
    });
    const unnamed = others.length - entries.length;
    return unnamed ? [...entries, { text: `  and ${counted(unnamed, 'more owner')}`, style: Styles.faint }] : entries;
  }
}

const plain = (text: string): Run => ({ text, style: Styles.plain });
