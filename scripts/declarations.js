import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** Writes the library's `.d.ts` files: that of the entry, and those that it leads to. */
export function writeDeclarations(folder) {
  const all = fs.mkdtempSync(path.join(tmpdir(), 'sdiff-types-'));
  try {
    const options = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', '.', '--outDir', all];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options], { stdio: 'inherit' });
    fs.rmSync(folder, { recursive: true, force: true });
    const reached = new Set(['src/index.d.ts']);
    for (const file of reached) {
      const text = fs
        .readFileSync(path.join(all, file), 'utf8')
        .replace(/(['"])(\.[^'"]+)\.ts\1/g, (_, quote, name) => {
          reached.add(path.join(path.dirname(file), `${name}.d.ts`));
          return `${quote}${name}.js${quote}`;
        });
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), text);
    }
  } finally {
    fs.rmSync(all, { recursive: true, force: true });
  }
}
