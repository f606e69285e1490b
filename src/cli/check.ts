import { lstatSync, statSync } from 'node:fs';
import path from 'node:path';
import { listFolder } from '../compare/inputs/folders.ts';
import { fileTrouble } from '../errors/file-trouble.ts';
import { Trouble } from '../errors/trouble.ts';
import type { ParsedFile } from '../languages/language.ts';
import { type ParserOptions, Parsers } from '../parse/parsers.ts';
import { readInput, STANDARD_INPUT } from '../system/read-input.ts';
import { encodeName } from '../text/file-names.ts';
import { decode } from '../text/source.ts';
import { visible } from '../text/visible.ts';
import { counted, grouped } from '../text/wording.ts';
import { writeOutput } from './output.ts';
import { suitsStatusLine, writeStatusLine } from './status-line.ts';

export interface CheckOptions extends ParserOptions {
  sizeLimit?: number;
}

/** In seconds for each file. */
const DEFAULT_TIME_LIMIT = 60;

/** After this many, a file's errors mostly follow from the earlier ones. */
const ERRORS_SHOWN = 20;
const SLOWEST_SHOWN = 5;

interface Timing {
  path: string;
  lines: number;
  milliseconds: number;
}

/** `sdiff --check`: prints the syntax errors of files and folders as it finds them, and gives the exit status. */
export async function checkPaths(paths: readonly string[], options: CheckOptions = {}): Promise<number> {
  const check = new Check({ ...options, timeLimit: options.timeLimit ?? DEFAULT_TIME_LIMIT });
  await check.run(paths);
  if (!check.timings.length && !check.hadTrouble) throw new Trouble('found no text file that has a grammar');
  await writeOutput(check.summary());
  if (check.hadTrouble) return 2;
  return check.failures ? 1 : 0;
}

class Check {
  readonly timings: Timing[] = [];
  failures = 0;
  skipped = 0;
  hadTrouble = false;

  constructor(readonly options: CheckOptions) {}

  async run(paths: readonly string[]): Promise<void> {
    const named = new Set(paths.filter((each) => !isFolder(each)));
    const files = paths.flatMap((each) => (named.has(each) ? [each] : this.#filesUnder(each)));
    const parsers = new Parsers({ ...this.options, named: [...named] });
    await parsers.prepare();
    for (const [nth, file] of files.entries()) {
      showProgress(`${grouped(nth + 1)}/${grouped(files.length)} ${file}`);
      const report = await this.#check(parsers, file, named.has(file)).finally(() => showProgress(''));
      await writeOutput(report.map((line) => `${visible(line)}\n`).join(''));
    }
  }

  summary(): string {
    const { timings, failures, skipped } = this;
    const slowest = timings.toSorted((one, other) => other.milliseconds - one.milliseconds).slice(0, SLOWEST_SHOWN);
    const rows = slowest.map(({ path, lines, milliseconds }) => {
      return `${grouped(Math.round(milliseconds)).padStart(8)} ms  ${visible(path)} (${counted(lines, 'line')})\n`;
    });
    const counts = [
      `${grouped(timings.length - failures)} of ${counted(timings.length, 'file')} parsed without errors`,
      skipped && `${counted(skipped, 'file')} with no grammar left out`,
    ];
    return `${timings.length > 1 ? `Slowest:\n${rows.join('')}` : ''}${counts.filter(Boolean).join('; ')}\n`;
  }

  async #check(parsers: Parsers, file: string, isNamed: boolean): Promise<string[]> {
    const bytes = await readInput(file, this.options.sizeLimit).catch((error) => this.#complain(file, error));
    if (!bytes) return [];
    const source = decode(file, bytes);
    if (!source || (await parsers.languageOf(source)) === 'text') {
      const cause = source ? 'no grammar applies; choose one with --language or --grammar' : 'is binary, and left out';
      if (isNamed) this.#warn(`${file}: ${cause}`);
      // No option would have a binary file parsed, and a pattern such as `examples/*` may well bring one in.
      if (isNamed && source) this.hadTrouble = true;
      else this.skipped++;
      return [];
    }
    // Loading the grammar is not this file's time.
    await parsers.prepare(source);
    const started = performance.now();
    const [parsed] = (await parsers.parse(source)).files;
    const lines = source.lineAt(Math.max(0, source.text.length - 1));
    this.timings.push({ path: file, lines, milliseconds: performance.now() - started });
    const errors = errorsOf(parsed);
    if (errors.length) this.failures++;
    return errors;
  }

  /** Links are left out, and so are pipes and devices, whose reading might never end. */
  #filesUnder(folder: string): string[] {
    const { paths, unreadable } = listFolder(folder);
    for (const [inner, trouble] of unreadable) this.#complain(inner, trouble);
    const files = paths.map((inner) => path.join(folder, inner));
    return files.filter((file) => lstatSync(encodeName(file), { throwIfNoEntry: false })?.isFile());
  }

  #complain(file: string, error: unknown): undefined {
    this.#warn(fileTrouble(file, error).message);
    this.hadTrouble = true;
  }

  #warn(message: string): void {
    showProgress('');
    this.options.warn?.(message);
  }
}

function isFolder(name: string): boolean {
  try {
    return name !== STANDARD_INPUT && statSync(name).isDirectory();
  } catch {
    // Reading it as a file will name the cause.
    return false;
  }
}

function errorsOf({ source, faults, fallback }: ParsedFile): string[] {
  if (!faults.length) return fallback ? [`${source.path}: ${fallback}`] : [];
  const lines = faults.slice(0, ERRORS_SHOWN).map(({ offset, message }) => {
    const { line, column } = source.positionAt(offset);
    return `${source.path}:${line}:${column}: ${message}`;
  });
  const more = faults.length - ERRORS_SHOWN;
  return more > 0 ? [...lines, `${source.path}: ${counted(more, 'more error')}`] : lines;
}

function showProgress(line: string): void {
  if (suitsStatusLine()) writeStatusLine(line);
}
