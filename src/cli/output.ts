import { fstatSync, writeSync } from 'node:fs';
import type { Screen } from '../render/terminal/screen.ts';
import { messageOf, Trouble } from '../text/trouble.ts';

export type ColorChoice = 'always' | 'never' | 'auto';

const STANDARD_OUTPUT = 1;

/** `process.stdout` takes milliseconds to set up, so files and pipes are told without it. */
const isTerminal = (): boolean => fstatSync(STANDARD_OUTPUT).isCharacterDevice() && process.stdout.isTTY === true;

/** Under git's pager no stream is a terminal, though a person reads it. */
const isUnderPager = (): boolean => /^(true|yes|on|1)$/i.test(process.env.GIT_PAGER_IN_USE ?? '');

/** The colour and width for standard output, given what the user asked for. */
export function detectScreen(asked: { color?: ColorChoice; width?: number } = {}): Screen {
  const { env } = process;
  const terminal = isTerminal();
  const isWatched = terminal || isUnderPager();
  const suitsColor = isWatched && !env.NO_COLOR && env.TERM !== 'dumb';
  const columns = Number.parseInt(env.COLUMNS ?? '', 10);
  const ownWidth = columns > 0 ? columns : (terminal && process.stdout.columns) || undefined;
  return {
    color: asked.color === 'always' || (asked.color !== 'never' && suitsColor),
    width: asked.width ?? (isWatched ? ownWidth : undefined),
    isWatched,
  };
}

export interface Paging {
  /**
   * Whether a terminal gets git's pager, or the command to take in its place. Off by default, as it must be when git
   * is the caller.
   */
  pager?: boolean | string;
}

/** Prints a command's answer, and waits for the pager if there is one. False if the reader has gone away, which is no trouble. */
export async function writeOutput(output: string | Uint8Array, { pager = false }: Paging = {}): Promise<boolean> {
  if (output.length === 0) return true;
  if (!isTerminal()) return writeDirectly(typeof output === 'string' ? Buffer.from(output) : output);
  if (pager && !isUnderPager() && (await page(output, pager === true ? await gitPager() : pager))) return true;
  return writeToStream(output);
}

async function writeDirectly(bytes: Uint8Array): Promise<boolean> {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STANDARD_OUTPUT, bytes, written);
    return true;
  } catch (error) {
    // A pipe that does not block is full: the stream knows how to wait for it.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return writeToStream(bytes.subarray(written));
    forgiveClosedPipe(error);
    return false;
  }
}

async function writeToStream(output: string | Uint8Array): Promise<boolean> {
  // The error comes to the callback too; without a listener it would end the process.
  if (!process.stdout.listenerCount('error')) process.stdout.on('error', () => {});
  const error = await new Promise((resolve) => process.stdout.write(output, resolve));
  if (error) forgiveClosedPipe(error);
  return !error;
}

function forgiveClosedPipe(error: unknown): void {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'EPIPE' && code !== 'ECONNRESET') throw new Trouble(`cannot write the output: ${messageOf(error)}`);
}

/** Git knows `core.pager` and its own default; without git, the variables that it reads decide. */
async function gitPager(): Promise<string> {
  const { GIT_PAGER, PAGER } = process.env;
  if (GIT_PAGER !== undefined) return GIT_PAGER;
  const { spawnSync } = await import('node:child_process');
  const { status, stdout } = spawnSync('git', ['var', 'GIT_PAGER'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : (PAGER ?? 'less');
}

/** Whether the pager ran. Shells differ in their status for a missing command, so any failure counts as not running. */
async function page(output: string | Uint8Array, command: string): Promise<boolean> {
  if (command === '' || command === 'cat') return false;
  const { spawn } = await import('node:child_process');
  const env = { LESS: 'FRX', LV: '-c', ...process.env };
  const pager = spawn(command, { shell: true, stdio: ['pipe', 'inherit', 'inherit'], env });
  // The reader may quit before the end.
  pager.stdin.on('error', () => {}).end(output);

  // Ctrl-C belongs to the pager: ending before it would leave the terminal to two readers.
  let wasInterrupted = false;
  const leaveToPager = () => {
    wasInterrupted = true;
  };
  process.on('SIGINT', leaveToPager);
  const ran = await new Promise<boolean>((resolve) => {
    pager.on('error', () => resolve(false)).on('close', (status) => resolve(!status || wasInterrupted));
  });
  process.off('SIGINT', leaveToPager);
  return ran;
}
