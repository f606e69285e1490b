import fs from 'node:fs';
import { bundle, bundlePages } from './bundle.js';
import { compileGrammars } from './compile-grammars.js';
import { writeDeclarations } from './declarations.js';
import { fetchGrammars } from './fetch-grammars.js';
import { importSource } from './import-source.js';
import { writeManuals } from './manuals.js';
import { noticesOf } from './notices.js';
import { warmUp } from './warm-up.js';

const { profiles } = await importSource('grammars/index.ts');
fetchGrammars(profiles, 'dist/grammars');
fs.copyFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm', 'dist/web-tree-sitter.wasm');
await bundlePages('dist/pages');
const inputs = [...(await compileGrammars(profiles, 'dist')), ...(await bundle('dist'))];
fs.writeFileSync('dist/NOTICES', noticesOf(inputs, profiles, 'dist/grammars'));
await writeManuals('dist/man');
writeDeclarations('dist/types');
warmUp();
