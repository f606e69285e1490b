import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launcher, ROOT, run } from './support/command.js';
import { makeFolder } from './support/repository.js';

/** Loaded into every thread before its code, so it sees a flag that is set back afterwards too. */
const SPY = `
  const v8 = require('node:v8');
  const { threadId } = require('node:worker_threads');
  const { setFlagsFromString } = v8;
  const log = (text) => require('node:fs').appendFileSync('log', (threadId ? 'worker ' : 'main ') + text + '\\n');
  v8.setFlagsFromString = (flags) => (log(flags), setFlagsFromString(flags));
  WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (log('compiles'), new Module(...args)) });
`;

/** Over 3 MB, so that it is compared in threads. Comments are quick to parse. */
const FILES = Object.fromEntries(
  ['old', 'new'].flatMap((side) =>
    Array.from({ length: 16 }, (_, nth) => [
      `${side}/${nth}.py`,
      `# ${String(nth).padEnd(110_000, 'x')}\n${side} = ${nth}\n`,
    ]),
  ),
);

function logOf(args) {
  const cwd = makeFolder({ ...FILES, 'spy.cjs': SPY });
  const { stderr } = run(process.execPath, args, { cwd, env: { NODE_OPTIONS: '--require ./spy.cjs' } });
  expect(stderr).toBe('');
  return [...new Set(readFileSync(`${cwd}/log`, 'utf8').trim().split('\n'))].sort();
}

test("the library leaves its host's flags alone, in its threads too", () => {
  const script = `import('${pathToFileURL(`${ROOT}/dist/index.js`)}').then(({ diffPaths }) => diffPaths('old', 'new', { threads: 2 }))`;
  expect(logOf(['--eval', script])).toEqual(['main compiles', 'worker compiles']);
});

test('a command keeps the grammars from being optimised, in its threads too', () => {
  const log = logOf([launcher('sdiff'), '--threads=2', '--stat', 'old', 'new']);
  expect(log.filter((line) => line.includes('--no-wasm-tier-up')).map((line) => line.split(' ')[0])).toEqual([
    'main',
    'worker',
  ]);
});

test('nothing in src imports node:v8', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  expect(files.filter((file) => readFileSync(`src/${file}`, 'utf8').includes('node:v8'))).toEqual([]);
});
