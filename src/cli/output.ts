import { fstatSync, writeSync } from 'node:fs';
import { messageOf, Trouble } from '../errors/trouble.ts';
import type { Chunk, Screen } from '../index.ts';
import type { Pager } from './pager.ts';

export type ColorChoice = 'always' | 'never' | 'auto';

const STANDARD_OUTPUT = 1;

/** Setting up `process.stdout` takes milliseconds, so files and pipes are ruled out without it. */
export const isTerminal = (): boolean =>
  fstatSync(STANDARD_OUTPUT).isCharacterDevice() && process.stdout.isTTY === true;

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
   * Whether a terminal gets git's pager, or the command to use instead. Off by default, as it must be when git is the
   * caller.
   */
  pager?: boolean | string;
  /** Called if the reader quits the pager while the next chunk is being made, so that the command need not wait for it. */
  onQuit?: () => void;
}

/** Prints a command's answer, and waits for the pager if there is one. False if the reader has gone away, which is no trouble. */
export const writeOutput = (output: Chunk, paging: Paging = {}): Promise<boolean> => streamOutput([output], paging);

/**
 * Like `writeOutput`, for an answer that is printed as it is made. The next chunk is not asked for while the reader
 * lags behind.
 */
export async function streamOutput(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  { pager: wanted = false, onQuit }: Paging = {},
): Promise<boolean> {
  const terminal = isTerminal();
  let pager: Pager | null | undefined = wanted && terminal && !isUnderPager() ? undefined : null;
  const write = (chunk: Chunk) =>
    terminal ? writeToStream(chunk) : writeDirectly(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  try {
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      if (pager === undefined) pager = (await import('./pager.ts')).startPager(wanted, write, onQuit);
      if (!(await (pager ? pager.write(chunk) : write(chunk)))) return false;
    }
    return true;
  } finally {
    await pager?.close();
  }
}

async function writeDirectly(bytes: Uint8Array): Promise<boolean> {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(STANDARD_OUTPUT, bytes, written);
    return true;
  } catch (error) {
    // A pipe that does not block is full: the stream knows how to wait for it.
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return writeToStream(bytes.subarray(written));
    throwUnlessClosedPipe(error);
    return false;
  }
}

async function writeToStream(output: Chunk): Promise<boolean> {
  // The error comes to the callback too; without a listener it would end the process.
  if (!process.stdout.listenerCount('error')) process.stdout.on('error', () => {});
  const error = await new Promise((resolve) => process.stdout.write(output, resolve));
  if (error) throwUnlessClosedPipe(error);
  return !error;
}

function throwUnlessClosedPipe(error: unknown): void {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'EPIPE' && code !== 'ECONNRESET') throw new Trouble(`cannot write the output: ${messageOf(error)}`);
}
