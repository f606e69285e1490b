import { spawnSync } from 'node:child_process';
import path from 'node:path';
import './repository.js';

export const ROOT = path.resolve(import.meta.dirname, '../..');

/** The path of a command's launcher, which loads what `npm run build` made. */
export const launcher = (name) => path.join(ROOT, 'bin', `${name}.js`);

/** Runs a program to its end. `env` adds to the environment. */
export function run(program, args, { cwd, input, env } = {}) {
  const options = { cwd, input, env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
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
