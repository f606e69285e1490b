import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'sdiff-bench-'));
process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));

export const scratchFolder = () => fs.mkdtempSync(path.join(root, 'run-'));

// Extra certificates triple Node's start-up time, and nothing here uses the network.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
const ENVIRONMENT = { ...inherited, GIT_CONFIG_GLOBAL: os.devNull, XDG_CACHE_HOME: scratchFolder() };

const PEAK_PROBE = path.join(import.meta.dirname, 'peak-probe.cjs');

/** Runs stop at this many, or once they have taken this many seconds. */
const ENOUGH = { runs: 9, seconds: 12 };

export const isInstalled = (program) => !spawnSync(program, ['--version']).error;

export const ours = (tool, ...args) => [
  process.execPath,
  path.join(import.meta.dirname, '..', 'bin', `${tool}.js`),
  ...args,
];

function run([program, ...args], { cwd, freshCache }, more = {}) {
  const env = { ...ENVIRONMENT, ...(freshCache && { XDG_CACHE_HOME: scratchFolder() }), ...more };
  const started = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`${[program, ...args].join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, stderr };
}

/** The wall time of one run. */
export const secondsOfOneRun = (command, settings = {}) => run(command, settings).seconds;

/** The median wall time of a whole process. */
export function secondsOf(command, settings = {}) {
  const times = [];
  for (let spent = 0; times.length < ENOUGH.runs && spent < ENOUGH.seconds; spent += times.at(-1)) {
    times.push(secondsOfOneRun(command, settings));
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

/** The peak resident memory of one of our commands. */
export function megabytesOf(command, settings = {}) {
  const { stderr } = run(command, settings, { NODE_OPTIONS: `--require "${PEAK_PROBE}"` });
  return Number(/^peak (\d+)$/m.exec(stderr)[1]);
}
