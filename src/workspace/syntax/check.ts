import { lstatSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listFolder } from '../../compare/inputs/folders.ts';
import { fileTrouble } from '../../errors/file-trouble.ts';
import { Parsers } from '../../parse/parsers.ts';
import { checkCancelled } from '../../system/cancellation.ts';
import { readInput, STANDARD_INPUT } from '../../system/read-input.ts';
import { encodeName } from '../../text/file-names.ts';
import { decode } from '../../text/source.ts';
import type { SyntaxOptions } from '../options.ts';
import type { CheckedFile } from '../results.ts';
import type { Question } from '../session.ts';

/** In seconds for each file. */
const DEFAULT_TIME_LIMIT = 60;

export async function* checkFiles(
  { options }: Question<SyntaxOptions>,
  paths: readonly string[],
): AsyncGenerator<CheckedFile> {
  const named = paths.filter((path) => !isFolder(path));
  const files: string[] = [];
  for (const path of paths) {
    if (!isFolder(path)) files.push(path);
    else {
      const listing = listFolder(path);
      for (const [inner, trouble] of listing.unreadable) yield unreadable(inner, trouble);
      for (const inner of listing.paths) if (isRegularFile(join(path, inner))) files.push(join(path, inner));
    }
  }
  const parsers = new Parsers({ timeLimit: DEFAULT_TIME_LIMIT, ...options, projectRoot: process.cwd(), named });
  await parsers.prepare();
  for (const [nth, path] of files.entries()) {
    await checkCancelled(options.signal);
    options.onProgress?.({ share: nth / files.length, path });
    const content = await readInput(path, options.sizeLimit).catch((error) => unreadable(path, error));
    yield 'outcome' in content ? content : await checkFile(parsers, path, content);
  }
}

async function checkFile(parsers: Parsers, path: string, content: Buffer): Promise<CheckedFile> {
  const source = decode(path, content);
  if (!source) return { path, outcome: 'binary' };
  if ((await parsers.languageOf(source)) === 'text') return { path, outcome: 'no grammar' };
  // Load the grammar first, so that this is not counted in the file's time.
  await parsers.prepare(source);
  const started = performance.now();
  const [{ faults, fallback }] = (await parsers.parse(source)).files;
  const milliseconds = performance.now() - started;
  const errors = faults.map(({ offset, message }) => ({ ...source.positionAt(offset), message }));
  const lines = source.lineAt(Math.max(0, source.text.length - 1));
  return { path, outcome: 'parsed', errors, fallback, lines, milliseconds };
}

const unreadable = (path: string, error: unknown): CheckedFile => ({
  path,
  outcome: 'unreadable',
  message: fileTrouble(path, error).message,
});

/** In a folder, links are left out, and so are pipes and devices, whose reading might never end. */
const isRegularFile = (path: string) => lstatSync(encodeName(path), { throwIfNoEntry: false })?.isFile();

function isFolder(name: string): boolean {
  try {
    return name !== STANDARD_INPUT && statSync(name).isDirectory();
  } catch {
    // Reading it as a file will name the cause.
    return false;
  }
}
