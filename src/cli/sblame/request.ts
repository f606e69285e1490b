import { existsSync, statSync } from 'node:fs';
import type { Version } from '../../blame/options.ts';
import type { Pointer } from '../../blame/trace.ts';
import { readInput, STANDARD_INPUT } from '../../compare/inputs/read-input.ts';
import type { Repository } from '../../git/repository.ts';
import { findRange } from '../../git/revisions.ts';
import type { PorcelainOptions } from '../../render/blame/porcelain.ts';
import { Trouble } from '../../text/trouble.ts';
import { type CommandLine, flagOf } from '../options/command.ts';
import type { SBLAME } from '../sblame-command.ts';

export type Line = CommandLine<typeof SBLAME.options>;
type Name = keyof Line['options'];

const PORCELAINS = ['incremental', 'line-porcelain', 'porcelain'] as const;
const OF_GIT: readonly Name[] = [
  'git',
  'summary',
  'ignore-rev',
  'ignore-revs-file',
  'first-parent',
  'since',
  'contents',
];

/** What the first option would leave without effect. */
const CLASHES: readonly (readonly [Name, readonly Name[]])[] = [
  ['files', OF_GIT],
  ['summary', ['trace', 'L', 'contents', ...PORCELAINS]],
  ['trace', ['L', ...PORCELAINS]],
  ['format', PORCELAINS],
];

export function checkOptions({ options }: Line): void {
  for (const [name, others] of CLASHES) {
    const other = options[name] && others.find((each) => options[each]);
    if (other) throw new Trouble(`${flagOf(name)} and ${flagOf(other)} cannot be used together`);
  }
  const mode = options.summary ? '--summary' : options.trace !== undefined && '--trace';
  if (mode && (options.format === 'ranges' || options.format === 'html')) {
    throw new Trouble(`${mode} comes as text or with --format json, not as ${options.format}`);
  }
  for (const [flag, score] of [['-M', options.M], ...(options.C ?? []).map((each) => ['-C', each])]) {
    // Git reads `-CC` as `-C` with a score that it cannot use.
    if (score && !/^\d+%?$/.test(score)) throw new Trouble(`${flag} takes a number or nothing; not '${score}'`);
  }
}

export const porcelainOf = ({ options }: Line): PorcelainOptions['format'] | undefined =>
  PORCELAINS.find((format) => options[format]);

export function encodingOf(name = 'none'): PorcelainOptions['encoding'] {
  if (/^(none|utf-?8|)$/i.test(name)) return 'utf8';
  if (/^(iso-?8859-1|latin-?1)$/i.test(name)) return 'latin1';
  throw new Trouble(`--encoding takes UTF-8, ISO-8859-1 or none; not '${name}'`);
}

export function pointerOf(text: string): Pointer {
  const [, line, column] = /^([1-9]\d*)(?::([1-9]\d*))?$/.exec(text) ?? [];
  if (!line) throw new Trouble(`--trace takes LINE or LINE:COLUMN, counted from 1; not '${text}'`);
  return { line: Number(line), column: column ? Number(column) : undefined };
}

/** Git takes `REV FILE`, `FILE REV`, `REV -- FILE` and `-- FILE REV`. */
export async function fileAndRevision(repository: Repository, { operands, afterDashes }: Line) {
  const all = [...operands, ...(afterDashes ?? [])];
  if (!all.length || afterDashes?.length === 0) throw new Trouble('no file to blame; --help shows the usage');
  if (all.length > 2) throw new Trouble('one file at a time; --summary takes several, and --files the versions of one');
  if (all.length === 1) return { file: all[0] };
  const [first, second] = all;
  if (afterDashes) return operands.length ? { revision: first, file: second } : { file: first, revision: second };
  if (await findRange(repository, first)) return { revision: first, file: second };
  if (await findRange(repository, second)) return { file: first, revision: second };
  if (all.every(existsSync))
    throw new Trouble('one file at a time; --summary takes several, and --files the versions of one');
  return existsSync(first) ? { file: first, revision: second } : { revision: first, file: second };
}

export async function pathsAndRevision(repository: Repository, { operands, afterDashes }: Line) {
  if (afterDashes && operands.length > 1) throw new Trouble('--summary takes one revision before --');
  if (afterDashes) return { revision: operands[0], paths: afterDashes };
  const [first, ...rest] = operands;
  const isRevision = first !== undefined && !existsSync(first) && (await findRange(repository, first));
  return isRevision ? { revision: first, paths: rest } : { paths: operands };
}

/** An operand is `NAME=PATH`, unless a file has that very name. */
export async function versionsOf({ operands, afterDashes, options }: Line): Promise<Version[]> {
  const versions: Version[] = [];
  for (const operand of [...operands, ...(afterDashes ?? [])]) {
    const [, author, path = operand] = (!existsSync(operand) && /^([^=]+)=(.+)$/s.exec(operand)) || [];
    const content = await readInput(path, options['size-limit']);
    versions.push({ path, author, content, time: path === STANDARD_INPUT ? undefined : statSync(path).mtime });
  }
  if (!versions.length) throw new Trouble('--files takes the versions of a file, oldest first');
  return versions;
}
