import { createRequire } from 'node:module';
import { Trouble } from '../../errors/trouble.ts';
import { assetPath } from '../../system/assets.ts';
import { DiskCache } from '../../system/disk-cache.ts';
import { ENGINE_VERSION } from '../../system/engine-version.ts';
import type * as Compiler from './compiler.ts';
import { type GrammarFiles, textsOf } from './grammar-files.ts';

/** Compiling takes seconds, so its result is kept on disk. */
export function compiledGrammar(files: GrammarFiles): Compiler.CompiledGrammar {
  const cache = DiskCache.open('grammars');
  const key = ENGINE_VERSION + textsOf(files);
  const cached = cache?.read<Compiler.CompiledGrammar>(key);
  if (cached) return cached;
  // The compiler is several megabytes, and so has a bundle of its own.
  const bundle = assetPath('antlr', 'dist', 'src', 'compiler.cjs');
  const result = (createRequire(bundle)(bundle) as typeof Compiler).compile(files);
  if ('fault' in result) throw new Trouble(result.fault);
  cache?.write(key, result);
  return result;
}
