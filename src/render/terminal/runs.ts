import { visible } from '../../text/visible.ts';
import { displayWidth, ELLIPSIS, expandTabs, fitting } from '../../text/width.ts';
import { type Paint, type Style, Styles } from './palette.ts';

/** A stretch of a line in one style. */
export interface Run {
  readonly text: string;
  readonly style: Style;
}

/** A name, a path or a message, ready to measure and print. */
export const printable = (text: string): string => expandTabs(visible(text));

/** Makes the runs of one line of users' text ready to measure and print. The functions below take such runs. */
export function printableRuns(runs: readonly Run[]): Run[] {
  let column = 0;
  return runs.map((run) => {
    // In ASCII, each character is visible and takes one cell.
    const isAscii = !/[^\t -~]/.test(run.text);
    const text = expandTabs(isAscii ? run.text : visible(run.text), column);
    column += isAscii ? text.length : displayWidth(text);
    return { text, style: run.style };
  });
}

export const runsWidth = (runs: readonly Run[]): number => runs.reduce((sum, run) => sum + displayWidth(run.text), 0);

export function paintRuns(runs: readonly Run[], paint: Paint): string {
  let painted = '';
  for (const run of runs) painted += paint(run.style, run.text);
  return painted;
}

/**
 * Breaks a line into rows of at most `width` cells, or of one character where that is wider. A row ends after a space
 * if there is one in its last `slack` cells.
 */
export function wrapRuns(runs: readonly Run[], width: number, slack = Math.floor(width / 3)): Run[][] {
  const rows: Run[][] = [[]];
  let room = width;
  for (const { text, style } of runs) {
    for (let rest = text; rest; ) {
      let part = fitting(rest, room) || (room === width ? String.fromCodePoint(rest.codePointAt(0) as number) : '');
      const wordStart = part.lastIndexOf(' ') + 1;
      if (part !== rest && room - displayWidth(part.slice(0, wordStart)) < slack) part = part.slice(0, wordStart);
      if (part) rows[rows.length - 1].push({ text: part, style });
      room -= displayWidth(part);
      rest = rest.slice(part.length);
      if (rest) {
        rows.push([]);
        room = width;
      }
    }
  }
  return rows;
}

/** The line, ending in an ellipsis if it is wider than `width`. */
export function clipRuns(runs: readonly Run[], width: number): readonly Run[] {
  if (runsWidth(runs) <= width) return runs;
  return [...wrapRuns(runs, Math.max(1, width - 1), 0)[0], { text: ELLIPSIS, style: Styles.faint }];
}
