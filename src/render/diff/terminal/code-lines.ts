import { flatMap } from '../../../collections/arrays.ts';
import type { Side } from '../../../collections/sides.ts';
import { withVisibleBlanks } from '../../../text/visible.ts';
import { type Paint, painter, type Style, Styles } from '../../terminal/palette.ts';
import { clipRuns, paintRuns, printableRuns, type Run, runsWidth, wrapRuns } from '../../terminal/runs.ts';
import type { FoldRow, Line, NoteRow, Sign } from '../layout/row.ts';
import { piecesOf, type StyledText, segmentsOf } from '../layout/segments.ts';

/** A line with edits is wrapped onto this many rows before any of it is left out. */
const MAX_WRAPPED_ROWS = 8;

/** Where lines need not fit a window, they are clipped from this length. */
const MAX_UNBOUNDED_LENGTH = 1000;

/** However narrow the window, code gets this many cells. */
const NARROWEST_CODE = 10;

/** A label starts this many cells into the code, or `LABEL_GAP` after a longer line, so as not to be taken for code. */
const LABEL_COLUMN = 48;
const LABEL_GAP = 4;

/** `~` is a row that holds both versions of a line; `!` is a warning, and `^` another note on the line above. */
type RowSign = Sign | '~' | '!' | '^';

/** The colour of a row's sign. */
const SIGN_STYLES: Record<RowSign, Style> = {
  '-': Styles.removed,
  '+': Styles.added,
  '~': Styles.heading,
  '<': Styles.moved,
  '>': Styles.moved,
  '»': Styles.moved,
  '«': Styles.moved,
  '!': Styles.warning,
  '^': Styles.faint,
  f: Styles.faint,
  ' ': Styles.faint,
};

/** Whole lines that went or came have their sign's colour, as in git. Text that both versions have looks as in context. */
function tintOf({ isWhole }: Line, sign: RowSign): Style | undefined {
  const isTinted = '<>'.includes(sign) || ('-+'.includes(sign) && isWhole);
  return isTinted ? SIGN_STYLES[sign] : undefined;
}

const HIGHLIGHT_STYLES: Record<Side, Style> = { old: Styles.removedToken, new: Styles.addedToken };

/** Without colour, highlights are spelled as in `git diff --word-diff`. */
const BRACKETS: Record<Side, [string, string]> = { old: ['[-', '-]'], new: ['{+', '+}'] };

const STRUCK = '9';

/** In colour, it keeps `40` and `41` from reading as `4041`. */
const BECAME: Run = { text: '→', style: Styles.faint };

/** A stretch of the screen as rows of runs. */
export type Cell = readonly (readonly Run[])[];

/** A line's number; `.` where the row has none on that side, and `⋮` for the lines of a fold. */
export type GutterNumber = number | '.' | '⋮' | '';

/** Sets lines of code and notes behind a gutter of line numbers and a sign, in a column of a given width. */
export class CodeColumn {
  readonly paint: Paint;
  readonly #gutterWidth: number;
  readonly #codeWidth: number | undefined;

  constructor(
    readonly look: { readonly color: boolean; readonly digits: number; readonly showsTrailingBlanks: boolean },
    readonly sides: readonly Side[],
    readonly width: number | undefined,
  ) {
    this.paint = painter(look.color);
    this.#gutterWidth = sides.length * (look.digits + 1) + '+  '.length;
    this.#codeWidth = width && Math.max(NARROWEST_CODE, width - this.#gutterWidth);
  }

  /** A line. With `old`, both versions of it in one row. */
  code(line: Line, old?: Line): Cell {
    const sign = old && line.highlights.length > 0 ? '~' : line.sign;
    const isContext = sign === ' ' || sign === 'f';
    const longest = this.#codeWidth ? this.#codeWidth * (isContext ? 1 : MAX_WRAPPED_ROWS) : MAX_UNBOUNDED_LENGTH;
    const tint = tintOf(line, sign);
    const withSyntax = this.look.color && !tint;
    const showsTrailingBlanks = this.look.showsTrailingBlanks && !isContext;
    const segments = segmentsOf(line, piecesOf(line, old), { longest, withSyntax, showsTrailingBlanks });
    const runs = printableRuns(
      flatMap(segments, (segment, nth) => this.#runsOf(segment, sign, tint, segments[nth + 1])),
    );
    const gutter = this.#gutter((side) => (line.file.side === side ? line : old)?.number ?? '.', sign);
    if (isContext && this.#codeWidth) return [gutter.concat(clipRuns(runs, this.#codeWidth))];
    return line.label ? this.#labelled(gutter, runs, line.label.text) : this.#wrapped(gutter, runs);
  }

  note({ text, isWarning }: NoteRow): Cell {
    const sign = isWarning ? '!' : '^';
    return this.#words(() => '', sign, text);
  }

  fold(row: FoldRow): Cell {
    return this.#words((side) => (row[side] ? '⋮' : '.'), row.sign, row.text);
  }

  print(cell: Cell): string[] {
    return cell.map((runs) => paintRuns(runs, this.paint).trimEnd());
  }

  /** One row of a cell, filled to the column's width. */
  filled(runs: readonly Run[] = []): string {
    return paintRuns(runs, this.paint) + ' '.repeat(Math.max(0, (this.width ?? 0) - runsWidth(runs)));
  }

  #words(placeOn: (side: Side) => GutterNumber, sign: RowSign, text: string): Cell {
    return this.#wrapped(this.#gutter(placeOn, sign), printableRuns([{ text, style: SIGN_STYLES[sign] }]));
  }

  #gutter(placeOn: (side: Side) => GutterNumber, sign: RowSign): Run[] {
    let places = '';
    for (const side of this.sides) places += `${String(placeOn(side)).padStart(this.look.digits)} `;
    return [
      { text: places, style: Styles.faint },
      { text: `${sign}  `, style: sign === ' ' ? Styles.plain : SIGN_STYLES[sign] },
    ];
  }

  #wrapped(gutter: Run[], runs: Run[]): Cell {
    if (!this.#codeWidth) return [gutter.concat(runs)];
    return wrapRuns(runs, this.#codeWidth).map((row, nth) => (nth ? this.#gutter(() => '', ' ') : gutter).concat(row));
  }

  /** The label stands at the end of the line, or under it where there is no room. */
  #labelled(gutter: Run[], runs: Run[], text: string): Cell {
    const label = printableRuns([{ text: `(${text})`, style: Styles.faint }]);
    const room = (this.#codeWidth ?? Number.POSITIVE_INFINITY) - runsWidth(runs) - runsWidth(label);
    if (room < LABEL_GAP) return [...this.#wrapped(gutter, runs), ...this.#words(() => '', '^', text)];
    const gap = Math.min(room, Math.max(LABEL_GAP, LABEL_COLUMN - runsWidth(runs)));
    return [[...gutter, ...runs, { text: ' '.repeat(gap), style: Styles.plain }, ...label]];
  }

  #runsOf(segment: StyledText, sign: RowSign, tint: Style | undefined, next: StyledText | undefined): Run[] {
    const { side, highlight, syntax, elided } = segment;
    const text = segment.showsBlanks ? withVisibleBlanks(segment.text) : segment.text;
    if (elided !== undefined) return [{ text, style: Styles.faint }];
    if (!highlight) return [{ text, style: tint ?? Styles[syntax ?? 'plain'] }];
    if (!this.look.color) return [{ text: BRACKETS[side].join(text), style: Styles.plain }];
    const style = HIGHLIGHT_STYLES[side];
    if (sign !== '~' || side === 'new') return [{ text, style }];
    // Where both versions share a row, colour alone must not be what tells them apart.
    return next?.highlight && next.side === 'new' ? [{ text, style }, BECAME] : [{ text, style: `${STRUCK};${style}` }];
  }
}
