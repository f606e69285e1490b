import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { importSource } from './import-source.js';

/** The templates that the compiler reads even when it generates no code. */
const TEMPLATES = ['LeftRecursiveRules.stg', 'codegen/Java/Java.stg', 'dot/graphs.stg'];

/**
 * Bundles ANTLR's compiler in `folder`/antlr, and compiles our own grammars with it.
 * Returns the paths of the bundle's inputs.
 */
export async function compileGrammars(profiles, folder) {
  // The compiler looks for its templates two folders up.
  const outfile = path.resolve(folder, 'antlr/dist/src/compiler.cjs');
  const { metafile } = await build({
    entryPoints: ['src/parse/antlr/compiler.ts'],
    outfile,
    bundle: true,
    platform: 'node',
    target: 'node20',
    metafile: true,
    legalComments: 'none',
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: '"use strict"; const BUNDLE_URL = require("node:url").pathToFileURL(__filename).href;' },
    define: { 'import.meta.url': 'BUNDLE_URL' },
    logLevel: 'warning',
  });
  for (const name of TEMPLATES) {
    fs.cpSync(path.join('node_modules/antlr-ng/dist/templates', name), path.join(folder, 'antlr/templates', name));
  }

  const { compile } = createRequire(import.meta.url)(outfile);
  const { readGrammarFiles } = await importSource('src/parse/antlr/grammar-files.ts');
  for (const { name, parser } of profiles.filter((profile) => profile.parser.type === 'antlr')) {
    const compiled = compile(readGrammarFiles(parser.files.map((file) => path.join('grammars', name, file))));
    if (compiled.fault) throw new Error(compiled.fault);
    fs.writeFileSync(path.join(folder, 'antlr', `${name}.json`), JSON.stringify(compiled));
  }
  return Object.keys(metafile.inputs);
}

/** Writes the files of each parsing expression grammar as one, `folder`/NAME.peg. */
export function joinPegGrammars(profiles, folder) {
  for (const { name, parser } of profiles.filter((profile) => profile.parser.type === 'peg')) {
    const texts = parser.files.map((file) => fs.readFileSync(path.join('grammars', name, file), 'utf8'));
    fs.writeFileSync(path.join(folder, `${name}.peg`), texts.join('\n'));
  }
}
