import fs from 'node:fs';
import { bundle } from './bundle.js';
import { compileGrammars } from './compile-grammars.js';
import { fetchGrammars } from './fetch-grammars.js';
import { importSource } from './import-source.js';

const { profiles } = await importSource('grammars/index.ts');
fetchGrammars(profiles, 'dist/grammars');
fs.copyFileSync('node_modules/web-tree-sitter/web-tree-sitter.wasm', 'dist/web-tree-sitter.wasm');
await compileGrammars(profiles, 'dist');
await bundle('dist');
