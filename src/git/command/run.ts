import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { codeOf } from '../../errors/file-trouble.ts';
import { Trouble } from '../../errors/trouble.ts';
import { lineBatches } from '../../text/line-batches.ts';

export class GitMissing extends Trouble {}

export interface RunOptions {
  readonly input?: Buffer;
  readonly env?: NodeJS.ProcessEnv;
  /** An exit status that is an answer and no failure. */
  readonly allow?: number;
}

/**
 * Starts git. Once it has ended, `onEnd` gets the status and what git complained of.
 * Git ends by itself when its pipes close, so it never outlives this process.
 */
export function startGit(
  folder: string,
  args: readonly string[],
  onEnd: (status: number | null, complaint: Trouble) => void,
  env?: NodeJS.ProcessEnv,
): ChildProcessWithoutNullStreams {
  const child = spawn('git', args, { cwd: folder, env: env && { ...process.env, ...env } });
  let errors = '';
  let failure: Trouble | undefined;
  child.on('error', (error) => {
    failure = codeOf(error) === 'ENOENT' ? new GitMissing('git is not installed') : new Trouble(error.message);
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    errors += text;
  });
  // When git stops reading, its status and its complaint say why.
  child.stdin.on('error', () => {});
  child.on('close', (status) => onEnd(status, failure ?? new Trouble(complaintIn(errors) ?? `git ${args[0]} failed`)));
  return child;
}

/** Runs git to its end, and gives its output. */
export function runGit(folder: string, args: readonly string[], options: RunOptions = {}): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    const onEnd = (status: number | null, complaint: Trouble) =>
      status === 0 || status === options.allow ? resolve(Buffer.concat(chunks)) : reject(complaint);
    const child = startGit(folder, args, onEnd, options.env);
    child.stdout.on('data', (chunk) => chunks.push(chunk));
    child.stdin.end(options.input);
  });
}

/** Runs git, and yields each line of its output as it comes. Git is ended when the reader stops or the signal is aborted. */
export async function* linesFromGit(
  folder: string,
  args: readonly string[],
  signal: AbortSignal,
  env?: NodeJS.ProcessEnv,
): AsyncGenerator<string> {
  signal.throwIfAborted();
  let onEnd: Parameters<typeof startGit>[2] = () => {};
  const ended = new Promise<Trouble | null>((resolve) => {
    onEnd = (status, complaint) => resolve(status === 0 ? null : complaint);
  });
  const child = startGit(folder, args, onEnd, env);
  child.stdin.end();
  // A search through a long history may write nothing for minutes, and so not notice a closed pipe.
  const stop = () => child.kill();
  signal.addEventListener('abort', stop);
  try {
    for await (const lines of lineBatches(child.stdout)) yield* lines.map((line) => line.toString().replace(/\n$/, ''));
    const failure = await ended;
    signal.throwIfAborted();
    if (failure) throw failure;
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
  }
}

function complaintIn(errors: string): string | undefined {
  return (/^fatal: (.+)/m.exec(errors) ?? /^error: (.+)/m.exec(errors) ?? /(.+)/.exec(errors))?.[1];
}
