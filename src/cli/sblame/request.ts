import { Trouble } from '../../errors/trouble.ts';
import type { BlameFormat, BlameView } from '../../index.ts';
import { type CommandLine, flagOf } from '../options/command.ts';
import type { SBLAME } from '../sblame-command.ts';

export type SblameLine = CommandLine<typeof SBLAME.options>;
type Name = keyof SblameLine['options'];

const PORCELAINS = ['incremental', 'line-porcelain', 'porcelain'] as const;
/** The questions whose answer is a report of its own, and not the file with its owners. */
const REPORTS: readonly Name[] = ['summary', 'trace', 'log', 'change'];
const OF_GIT: readonly Name[] = [
  'git',
  'summary',
  'reverse',
  'change',
  'ignore-rev',
  'ignore-revs-file',
  'first-parent',
  'since',
  'contents',
];

/** Each option with those that it cannot be combined with, because it would leave them without effect. */
const CLASHES: readonly (readonly [Name, readonly Name[]])[] = [
  ['lsp', [...REPORTS, 'files', 'reverse', 'L', 'contents', 'since', 'format', 'language', 'grammar', ...PORCELAINS]],
  ['files', OF_GIT],
  ['change', ['summary', 'trace', 'log', 'reverse', 'L', 'contents', 'since', ...PORCELAINS]],
  ['summary', ['trace', 'log', 'reverse', 'L', 'contents', ...PORCELAINS]],
  ['trace', ['log', 'reverse', 'L', ...PORCELAINS]],
  ['log', ['reverse', 'ignore-rev', 'ignore-revs-file', ...PORCELAINS]],
  ['reverse', ['contents', 'since', 'ignore-rev', 'ignore-revs-file', 'C']],
];

/** These options have a meaning only in git's layout, so they imply `--format git`. */
const OF_GIT_LAYOUT: readonly Name[] = ['c', 'color-by-age', 'color-lines'];

export function checkOptions(line: SblameLine): void {
  const { options } = line;
  const format = options.format === 'git' ? [] : [['format', [...PORCELAINS, ...OF_GIT_LAYOUT]] as const];
  for (const [name, others] of [...CLASHES, ...format]) {
    const other = options[name] && others.find((each) => options[each]);
    if (other) throw new Trouble(`${flagOf(name)} and ${flagOf(other)} cannot be used together`);
  }
  if (options.staged && !options.change) throw new Trouble('--staged needs --change');
  const report = REPORTS.find((name) => options[name] !== undefined && options[name] !== false);
  if (report && !['lines', 'json'].includes(formatOf(line))) {
    throw new Trouble(`${flagOf(report)} comes as text or with --format json, not as ${formatOf(line)}`);
  }
  const numbers = [['-M', options.M], ['--abbrev', options.abbrev], ...(options.C ?? []).map((score) => ['-C', score])];
  for (const [flag, number] of numbers) {
    const pattern = flag === '--abbrev' ? /^\d*$/ : /^(\d+%?)?$/;
    if (!pattern.test(number ?? '')) throw new Trouble(`${flag} takes a number or nothing; not '${number}'`);
  }
  encodingOf(options.encoding);
}

export const formatOf = ({ options }: SblameLine): BlameFormat =>
  PORCELAINS.find((format) => options[format]) ??
  options.format ??
  (OF_GIT_LAYOUT.some((name) => options[name]) ? 'git' : 'lines');

export function encodingOf(name = 'none'): BlameView['encoding'] {
  if (/^(none|utf-?8|)$/i.test(name)) return 'utf8';
  if (/^(iso-?8859-1|latin-?1)$/i.test(name)) return 'latin1';
  throw new Trouble(`--encoding takes UTF-8, ISO-8859-1 or none; not '${name}'`);
}

export function pointerOf(text: string): { line: number; column?: number } {
  const [, line, column] = /^([1-9]\d*)(?::([1-9]\d*))?$/.exec(text) ?? [];
  if (!line) throw new Trouble(`--trace takes LINE or LINE:COLUMN, counted from 1; not '${text}'`);
  return { line: Number(line), column: column ? Number(column) : undefined };
}
