import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { makeFolder } from './repository.js';

/** In milliseconds. Vitest cannot end a test that waits for a program, so a hang would never be reported. */
const MAX_RUN_TIME = 120_000;

export const ROOT = path.resolve(import.meta.dirname, '../..');

/** The path of a command's launcher, which loads what `npm run build` made. */
export const launcher = (name) => path.join(ROOT, 'bin', `${name}.js`);

/** Runs a program to its end. `env` adds to the environment. */
export function run(program, args, { cwd, input, env } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, timeout: MAX_RUN_TIME });
  if (error) throw error;
  return {
    status,
    stdout,
    stderr,
    json() {
      if (!stdout) throw new Error(`no output, status ${status}: ${stderr}`);
      return JSON.parse(stdout);
    },
  };
}

export const sdiff = (args, options) => run(process.execPath, [launcher('sdiff'), ...args], options);
export const sblame = (args, options) => run(process.execPath, [launcher('sblame'), ...args], options);

let commands;

/** Runs a line of bash, with the four commands on the path. */
export function shell(line, options = {}) {
  if (!commands) {
    commands = makeFolder();
    for (const name of ['sdiff', 'sblame', 'git-sdiff', 'git-sblame'])
      symlinkSync(launcher(name), path.join(commands, name));
  }
  return run('bash', ['-c', line], {
    ...options,
    env: { PATH: commands + path.delimiter + process.env.PATH, ...options.env },
  });
}

/** The files of sdiff's report, sorted, as `changed a.py` or `identical a.py -> b.py`. */
export const filesOf = ({ files }) =>
  files
    .map(({ status, oldPath, newPath }) => `${status} ${[...new Set([oldPath, newPath].filter(Boolean))].join(' -> ')}`)
    .sort();

/** The edits of sdiff's report but for formatting, as `insert b` or `replace 1 => 2`. */
export const editsOf = ({ edits }) =>
  edits
    .filter(({ type }) => type !== 'format')
    .map((edit) => `${edit.type} ${[edit.old, edit.new].flatMap((span) => span?.text ?? []).join(' => ')}`);
