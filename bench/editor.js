// Usage: npm run bench:editor [-- CLONE FILE]
// Talks to `sblame --lsp` as an editor would. Times hovers after edits in FILE, or else in a generated file of 3,000
// lines, in which case it also measures the server's memory while 200 files are opened.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startServer } from '../test/support/language-client.js';
import { handler } from './inputs.js';
import { scratchFolder } from './measure.js';

const PLACES = 40;
const FILES = 200;

/** Each gives the text to insert before a word, and how many lines further down to hover. */
const EDITS = {
  'a letter typed; hover on it': ['x', 0],
  'a letter typed; hover ten lines below': ['x', 10],
  'a half-typed call; hover on it': ['total = compute(first, second, "', 0],
};

const start = () => startServer({ env: { GIT_CONFIG_GLOBAL: os.devNull, XDG_CACHE_HOME: scratchFolder() } });

async function millisecondsOf(request) {
  const started = performance.now();
  if (!(await request())) throw new Error('the server gave no answer');
  return performance.now() - started;
}

/** Each commit changes another one in `commits` of the ten-line functions of every file. */
function generated(files, functions, commits) {
  const cwd = scratchFolder();
  const git = (...args) => execFileSync('git', args, { cwd });
  git('init', '--quiet');
  for (let commit = 0; commit < commits; commit++) {
    for (let file = 0; file < files; file++) {
      const parts = Array.from({ length: functions }, (_, nth) =>
        handler(file * functions + nth, nth % commits <= commit ? 5 : 3),
      );
      fs.writeFileSync(path.join(cwd, `${file}.py`), parts.join(''));
    }
    git('add', '.');
    git('-c', `user.name=User${commit}`, '-c', 'user.email=user@example.com', 'commit', '--quiet', '-m', 'Retry more');
  }
  return Array.from({ length: files }, (_, file) => path.join(cwd, `${file}.py`));
}

async function timeHovers(file) {
  const text = fs.readFileSync(file, 'utf8');
  const lines = text.split('\n');
  const server = await start();
  const document = server.open(file, text);
  const wordFrom = (from) => {
    const line = lines.findIndex((each, nth) => nth >= from && /^\s*\w/.test(each));
    return [line, lines[line].search(/\w/)];
  };

  const first = millisecondsOf(() => document.hints());
  const during = await millisecondsOf(() => document.hover(...wordFrom(lines.length >> 1)));
  console.log(`${path.basename(file)}, ${lines.length - 1} lines`);
  console.log(`first blame: ${(await first).toFixed(0)} ms; a hover sent at its start: ${during.toFixed(0)} ms`);

  const rows = {};
  for (const [name, [typed, distance]] of Object.entries(EDITS)) {
    const times = [];
    for (let nth = 0; nth < PLACES; nth++) {
      const [line, character] = wordFrom(Math.floor((nth / (PLACES + 1)) * lines.length));
      const edited = lines.with(line, lines[line].slice(0, character) + typed + lines[line].slice(character));
      const editAndHover = () => {
        document.setText(edited.join('\n'));
        return document.hover(...wordFrom(line + distance));
      };
      times.push(await millisecondsOf(editAndHover));
    }
    times.sort((one, other) => one - other);
    const at = (share) => Math.round(times[Math.ceil(share * PLACES) - 1]);
    rows[name] = { 'median, ms': at(0.5), '95%': at(0.95), slowest: at(1) };
  }
  console.table(rows);
  await server.stop();
}

/** Every file stays open, with an unsaved edit. */
async function measureMemory(files) {
  const server = await start();
  const rows = {};
  for (const [nth, file] of files.entries()) {
    const document = server.open(file, `import os\n${fs.readFileSync(file, 'utf8')}`);
    await Promise.all([document.hints(), document.lenses(), document.hover(1, 0)]);
    if ((nth + 1) % (files.length / 8)) continue;
    const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', `${server.child.pid}`], { encoding: 'utf8' });
    rows[`${nth + 1} files of 1,000 lines`] = { 'resident, MB': Math.round(kilobytes / 1024) };
  }
  console.table(rows);
  await server.stop();
}

const [clone, file] = process.argv.slice(2);
if (clone && !file) throw new Error('with a clone, name a file in it');
await timeHovers(clone ? path.resolve(clone, file) : generated(1, 300, 50)[0]);
if (!clone) await measureMemory(generated(FILES, 100, 2));
