import { type Paint, painter, type Style, Styles } from '../../terminal/palette.ts';
import { clipRuns, paintRuns, printableRuns, type Run, runsWidth, wrapRuns } from '../../terminal/runs.ts';
import { hasSeenMarks, type LineView } from '../layout/line-view.ts';
import type { CodeRow, NoteRow } from '../layout/rows.ts';
import { type Segment, segmentsOf } from '../layout/segments.ts';
import type { MarkKind, Side } from '../layout/sheet.ts';

/** A line with edits is wrapped onto this many rows before any of it is left out. */
const MOST_WRAPPED_ROWS = 4;

/** Where lines need not fit a window, they are clipped from this length. */
const LONGEST_UNBOUNDED = 400;

/** However narrow the window, code gets this many cells. */
const NARROWEST_CODE = 10;

const SIGN_STYLES: Record<string, Style> = {
  '-': Styles.removed,
  '+': Styles.added,
  '~': Styles.heading,
  '!': Styles.warning,
};

const TOKEN_STYLES: Record<MarkKind, Record<Side, Style>> = {
  changed: { old: Styles.removedToken, new: Styles.addedToken },
  moved: { old: Styles.movedToken, new: Styles.movedToken },
  renamed: { old: Styles.quietToken, new: Styles.quietToken },
  format: { old: Styles.quietToken, new: Styles.quietToken },
  ignored: { old: Styles.plain, new: Styles.plain },
};

const STRUCK = '9';

/** Without colour, marks are spelled as in `git diff --word-diff`. */
const BRACKETS = {
  changed: { old: ['[-', '-]'], new: ['{+', '+}'] },
  moved: { old: ['[<', '<]'], new: ['{>', '>}'] },
} as const;

/** A stretch of the screen as rows of runs. */
export type Cell = readonly (readonly Run[])[];

/** Sets lines of code and notes behind a gutter of line number and signs, in a column of a given width. */
export class Column {
  readonly paint: Paint;
  readonly #gutterWidth: number;
  readonly #codeWidth: number | undefined;

  constructor(
    readonly color: boolean,
    readonly digits: number,
    readonly width: number | undefined,
  ) {
    this.paint = painter(color);
    this.#gutterWidth = digits + ' <+ '.length;
    this.#codeWidth = width && Math.max(NARROWEST_CODE, width - this.#gutterWidth);
  }

  code(row: CodeRow, view: LineView): Cell {
    const isMarked = hasSeenMarks(view) || row.showsLayout;
    const longest = this.#codeWidth ? this.#codeWidth * (isMarked ? MOST_WRAPPED_ROWS : 1) : LONGEST_UNBOUNDED;
    const options = { longest, withSyntax: this.color, showsTrailingBlanks: row.showsLayout };
    const runs = printableRuns(segmentsOf(view.pieces, options).map((segment) => this.#runOf(segment, view)));
    const gutter = this.#gutter(view.line.number, view.moveSign, view.sign);
    if (isMarked || !this.#codeWidth) return this.#wrapped(gutter, runs);
    return [[...gutter, ...clipRuns(runs, this.#codeWidth)]];
  }

  note({ extent, side, text, isWarning, item }: NoteRow): Cell {
    const moveSign = !extent ? ' ' : item.edit.type === 'copy' ? 'c' : side === 'old' ? '<' : '>';
    const style = isWarning
      ? Styles.warning
      : item.edit.type === 'move' || item.edit.type === 'copy'
        ? Styles.moved
        : Styles.faint;
    const gutter = this.#gutter(extent?.first, moveSign, isWarning ? '!' : extent ? ' ' : '^');
    return this.#wrapped(gutter, printableRuns([{ text, style }]));
  }

  print(cell: Cell): string[] {
    return cell.map((runs) => paintRuns(runs, this.paint).trimEnd());
  }

  /** One row of a cell, filled to the column's width. */
  filled(runs: readonly Run[] = []): string {
    return paintRuns(runs, this.paint) + ' '.repeat(Math.max(0, (this.width ?? 0) - runsWidth(runs)));
  }

  #gutter(line: number | undefined, moveSign: string, sign: string): Run[] {
    const signStyle = SIGN_STYLES[sign] ?? Styles.faint;
    return [
      { text: `${String(line ?? '').padStart(this.digits)} `, style: signStyle },
      { text: moveSign, style: moveSign === ' ' ? Styles.plain : Styles.moved },
      { text: `${sign} `, style: sign === ' ' ? Styles.plain : signStyle },
    ];
  }

  #wrapped(gutter: Run[], runs: Run[]): Cell {
    const blank = [{ text: ' '.repeat(this.#gutterWidth), style: Styles.plain }];
    const rows = this.#codeWidth ? wrapRuns(runs, this.#codeWidth) : [runs];
    return rows.map((row, nth) => (nth ? blank : gutter).concat(row));
  }

  #runOf({ text, side = 'new', marking, syntax, isElision }: Segment, view: LineView): Run {
    if (!marking) return { text, style: isElision ? Styles.faint : syntax ? Styles[syntax] : Styles.plain };
    if (view.isWhole) return { text, style: side === 'old' ? Styles.removed : Styles.added };
    if (this.color) {
      // Where both versions share a line, colour alone must not be what tells them apart.
      const style = TOKEN_STYLES[marking.kind][side];
      return { text, style: side === view.line.sheet.side ? style : `${STRUCK};${style}` };
    }
    if (marking.kind === 'renamed' && !marking.leads) return { text, style: Styles.plain };
    const [open, close] = BRACKETS[marking.kind === 'moved' ? 'moved' : 'changed'][side];
    return { text: open + text + close, style: Styles.plain };
  }
}
