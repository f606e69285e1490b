import { posix } from 'node:path';
import type { PreviousLine, TraceEvent, TraceReport } from '../../blame/report.ts';
import { visible } from '../../text/visible.ts';
import { clip, displayWidth, padEnd } from '../../text/width.ts';
import { shellWord } from '../shell.ts';
import { painter, type Style, Styles } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import { citedId, type Label, labelsOf, type ViewOptions } from './labels.ts';

const VERBS: Record<TraceEvent['type'], readonly [string, Style]> = {
  write: ['written', Styles.added],
  replace: ['replaced', Styles.added],
  rename: ['renamed', Styles.heading],
  move: ['moved', Styles.moved],
  copy: ['copied', Styles.moved],
  restore: ['restored', Styles.moved],
  format: ['reformatted', Styles.faint],
};

const QUOTE_WIDTH = 40;
const SUMMARY_WIDTH = 72;

/**
 * One row for each thing that happened to the token, newest first, each commit with its summary under it. `folder` is
 * where in the repository the reader is; without it, no command is offered.
 */
export function renderTrace(report: TraceReport, options: ViewOptions, folder?: string): string {
  const { token, owner, commits, events } = report;
  const labels = labelsOf(commits, options);
  const paint = painter(options.screen.color);
  const rows = events.map(({ commit, type }) => {
    const { id, date, author } = labels.get(commit) as Label;
    return [id, date, author, VERBS[type][0]];
  });
  const widths = rows[0].map((_, nth) => rows.reduce((widest, row) => Math.max(widest, displayWidth(row[nth])), 0));
  const indent = ' '.repeat(widths.reduce((sum, width) => sum + (width && width + 2), 0));
  const owning = events.findLastIndex((event) => event.commit === owner);

  let output = `${paint(Styles.strong, quote(token.text))} at ${printable(token.path)}:${token.line}:${token.column}\n`;
  events.forEach((event, nth) => {
    const cells = rows[nth].flatMap((cell, column) => (widths[column] ? `${padEnd(cell, widths[column])}  ` : []));
    const verb = paint(VERBS[event.type][1], cells.pop() as string);
    output += `${cells.join('')}${verb}${detailOf(event)}${nth === owning ? paint(Styles.strong, '  <- owner') : ''}\n`;
    if (event.effect && event.effect.verdict !== 'unknown') {
      const { verdict, reason } = event.effect;
      output += `${indent}${paint(verdict === 'conflict' ? Styles.warning : Styles.plain, `${verdict}: ${printable(reason)}`)}\n`;
    }
    if (!options.isOfFiles && !options.terse && events[nth + 1]?.commit !== event.commit) {
      output += `${indent}${paint(Styles.faint, clip(printable(commits[event.commit].summary), SUMMARY_WIDTH))}\n`;
    }
    if (!event.previous) return;
    output += `${indent}was: ${paint(Styles.removed, printable(event.previous.text.trim()))}\n`;
    if (folder !== undefined) output += `${indent}see: ${visible(commandFor(event.previous, folder))}\n`;
  });
  return output;
}

function commandFor({ commit, path, line }: PreviousLine, folder: string): string {
  const typed = shellWord(posix.relative(`/${folder}`, `/${path}`));
  return `sblame -L ${line},${line} ${citedId(commit)} -- ${typed}`;
}

const quote = (text: string): string => `\`${clip(printable(text), QUOTE_WIDTH)}\``;

function detailOf({ type, old, new: now }: TraceEvent): string {
  if (!old) return `${quote(now.text)} at ${printable(now.path)}:${now.line}`;
  if (type === 'replace') return `${quote(old.text)} by ${quote(now.text)}`;
  if (type === 'rename' || (type === 'format' && old.text !== now.text))
    return `${quote(old.text)} to ${quote(now.text)}`;
  if (type === 'format') return 'the white space before it';
  const place = ({ path, line }: typeof now) => (old.path === now.path ? `line ${line}` : `${printable(path)}:${line}`);
  return `from ${place(old)} to ${place(now)}`;
}
