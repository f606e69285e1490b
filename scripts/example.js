// Runs both commands on the README's example, in a repository of its own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const HISTORY = [
  ['User1', 'Add the settings', 'processes = 1\na = 0\nallactive = []\n'],
  ['User2', 'Use two processes', 'processes = 2\na = 0\nallrecords = range(10)\nallactive = []\n'],
  ['User3', 'Reorder the settings', 'a = 0\nallrecords = range(10)\nallactive = []\nprocesses = 2\n'],
];

const COMMANDS = [
  'sdiff --git --format edits HEAD~2 HEAD~1',
  'sdiff --git --format edits HEAD~1 HEAD',
  'sblame config.py',
];

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sdiff-example-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

function run(program, args, more = {}) {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: os.devNull, XDG_CACHE_HOME: path.join(folder, '.git'), ...more };
  return execFileSync(program, args, { cwd: folder, env, encoding: 'utf8' });
}

run('git', ['init', '--quiet']);
HISTORY.forEach(([author, message, text], nth) => {
  const date = `2024-05-0${nth + 1}T12:00:00+02:00`;
  const identity = ['-c', `user.name=${author}`, '-c', `user.email=${author.toLowerCase()}@example.com`];
  fs.writeFileSync(path.join(folder, 'config.py'), text);
  run('git', ['add', 'config.py']);
  run('git', [...identity, 'commit', '--quiet', '--message', message], {
    GIT_AUTHOR_DATE: date,
    GIT_COMMITTER_DATE: date,
  });
});

const outputs = COMMANDS.map((command) => {
  const [tool, ...args] = command.split(' ');
  return `$ ${command}\n${run(process.execPath, [path.join(import.meta.dirname, '..', 'bin', `${tool}.js`), ...args])}`;
});
process.stdout.write(outputs.join('\n'));
