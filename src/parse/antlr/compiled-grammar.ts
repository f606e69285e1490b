import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { cacheFolder } from '../../text/cache-folder.ts';
import { ENGINE_VERSION } from '../../text/engine-version.ts';
import { Trouble } from '../../text/trouble.ts';
import { assetPath } from '../assets.ts';
import type * as Compiler from './compiler.ts';
import { type GrammarFiles, textsOf } from './grammar-files.ts';

/** Whoever works on a grammar leaves one entry for each edit. */
const CACHED_GRAMMARS = 50;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** Compiling takes seconds, so its result is kept on disk. */
export function compiledGrammar(files: GrammarFiles): Compiler.CompiledGrammar {
  const entry = path.join(cacheFolder(), 'grammars', digest(ENGINE_VERSION + textsOf(files)));
  const cached = readEntry(entry);
  if (cached) return cached;
  // The compiler is several megabytes, and so has a bundle of its own.
  const bundle = assetPath('antlr', 'dist', 'src', 'compiler.cjs');
  const result = (createRequire(bundle)(bundle) as typeof Compiler).compile(files);
  if ('fault' in result) throw new Trouble(result.fault);
  writeEntry(entry, result);
  return result;
}

function readEntry(entry: string): Compiler.CompiledGrammar | null {
  try {
    const [checksum, json] = readFileSync(entry, 'utf8').split('\n');
    return checksum === digest(json) ? JSON.parse(json) : null;
  } catch {
    return null;
  }
}

function writeEntry(entry: string, grammar: Compiler.CompiledGrammar): void {
  const folder = path.dirname(entry);
  const json = JSON.stringify(grammar);
  const draft = `${entry}.${randomUUID()}`;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, `${digest(json)}\n${json}`);
    renameSync(draft, entry);
    const newestFirst = readdirSync(folder)
      .map((name) => ({ file: path.join(folder, name), time: statSync(path.join(folder, name)).mtimeMs }))
      .sort((one, other) => other.time - one.time);
    for (const { file } of newestFirst.slice(CACHED_GRAMMARS)) rmSync(file);
  } catch {
    // A cache that cannot be written costs only time.
  }
}
