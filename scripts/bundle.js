import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';

/** What can be started in the bundle. A part's modules are evaluated only when it is asked for. */
const PARTS = {
  sdiff: 'src/cli/sdiff.ts',
  sblame: 'src/cli/sblame.ts',
  tallyWorker: 'src/blame/summary/tally-worker.ts',
  compareWorker: 'src/compare/groups/worker.ts',
  treeWorker: 'src/blame/trees/tree-worker.ts',
  library: 'src/index.ts',
  wasmTuning: 'src/system/wasm-tuning.ts',
};

/** What is changed in web-tree-sitter, whose version is pinned. */
const TREE_SITTER_CHANGES = [
  // Its own `require` would shadow the one that its `import()` is turned into.
  ['var require = createRequire(import.meta.url);', ''],
  // It copies the text to the parser by a call for each character, which is a quarter of the time of a short parse.
  [
    'stringToUTF16(string, inputBufferAddress, INPUT_BUFFER_SIZE);',
    `Buffer.from(HEAPU8.buffer).write(string, inputBufferAddress, INPUT_BUFFER_SIZE - 2, 'utf16le');`,
  ],
];

const changeTreeSitter = {
  name: 'change-tree-sitter',
  setup(bundler) {
    bundler.onLoad({ filter: /web-tree-sitter\.js$/ }, (file) => {
      let contents = fs.readFileSync(file.path, 'utf8');
      for (const [from, to] of TREE_SITTER_CHANGES) {
        if (!contents.includes(from)) throw new Error(`${file.path} no longer has: ${from}`);
        contents = contents.replace(from, to);
      }
      return { contents };
    });
  },
};

/** With its parser, this entry of yargs would load its help and its locales, which takes as long as a small diff. */
const onlyParserOfYargs = {
  name: 'only-parser-of-yargs',
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.helpers.helpers\.mjs$/ }, () => ({
      contents: "export { default as Parser } from 'yargs-parser';",
    }));
  },
};

/** Large, and seldom needed. Every run reads the whole bundle, so each of these gets a file of its own. */
const SEPARATE_PACKAGES = [
  'antlr4ng',
  'isomorphic-git',
  'vscode-languageserver/node',
  'vscode-languageserver-textdocument',
];

/** The path leads there from `dist` and from `bin`, whose `require` the launcher gives to the bundle. */
const requireSeparately = {
  name: 'require-separately',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${SEPARATE_PACKAGES.join('|')})$`) }, (request) => ({
      path: `../dist/packages/${request.path}.cjs`,
      external: true,
      sideEffects: false,
    }));
  },
};

const BUNDLING = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  metafile: true,
  legalComments: 'none',
  minifyWhitespace: true,
  // Inlines constants, which the hot loops would otherwise look up.
  minifySyntax: true,
  lineLimit: 200,
  logLevel: 'warning',
};

/** Esbuild leaves regular expressions and tagged templates as they are. ASCII loads several times faster. */
const inAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The modules whose results are cached, with all that they import. */
const ENGINE = [
  'src/blame/walk.ts',
  'src/blame/history/git-history.ts',
  'src/blame/steps/steps.ts',
  'src/blame/trees/task-runner.ts',
  'src/parse/parsers.ts',
  'src/parse/antlr/compiler.ts',
];

/** Of the minified code, so that a release which changes only commands, views or comments keeps the user's cache. */
async function hashOfEngine() {
  const settings = { bundle: true, minify: true, write: false, platform: 'node', format: 'esm', outdir: '.' };
  const { outputFiles } = await build({ ...settings, entryPoints: ENGINE, legalComments: 'none', logLevel: 'error' });
  const hash = createHash('sha256');
  for (const { contents } of outputFiles) hash.update(contents);
  const grammars = fs.readdirSync('grammars', { recursive: true }).filter((name) => /\.(g4|peg)$/.test(name));
  for (const name of grammars.sort()) hash.update(fs.readFileSync(path.join('grammars', name)));
  return hash.digest('hex').slice(0, 16);
}

/** Bundles the commands, the library and their dependencies, and returns the paths of its inputs. */
export async function bundle(folder) {
  const parts = Object.entries(PARTS).filter(([, file]) => fs.existsSync(file));
  const contents = parts.map(([name, file]) => `exports.${name} = () => require('./${file}');`).join('\n');
  const outfile = path.resolve(folder, 'bundle.cjs');
  const separate = await build({
    ...BUNDLING,
    entryPoints: Object.fromEntries(SEPARATE_PACKAGES.map((name) => [name, name])),
    outdir: path.join(folder, 'packages'),
    outExtension: { '.js': '.cjs' },
  });
  const { metafile } = await build({
    ...BUNDLING,
    stdin: { contents, resolveDir: '.' },
    outfile,
    // The launcher compiles the bundle as a script, where `import()` is not available.
    supported: { 'dynamic-import': false },
    banner: { js: '"use strict";' },
    define: {
      ENGINE_HASH: JSON.stringify(await hashOfEngine()),
      'import.meta.dirname': '__dirname',
      'import.meta.url': '__filename',
    },
    plugins: [changeTreeSitter, onlyParserOfYargs, requireSeparately],
  });
  fs.writeFileSync(outfile, inAscii(fs.readFileSync(outfile, 'utf8')));
  const names = Object.keys(createRequire(import.meta.url)(outfile).library?.() ?? {});
  const library = `import bundle from './bundle.cjs';\n\nexport const { ${names.join(', ')} } = bundle.library();\n`;
  fs.writeFileSync(path.join(folder, 'index.js'), library);
  return Object.keys({ ...metafile.inputs, ...separate.metafile.inputs });
}

/** Makes one script and one style sheet for each of the two HTML pages. */
export async function bundlePages(outdir) {
  const entryPoints = ['diff.js', 'diff.css', 'blame.js', 'blame.css'].map((name) => `src/render/html/assets/${name}`);
  await build({ entryPoints, outdir, bundle: true, format: 'esm', logLevel: 'warning' });
}
