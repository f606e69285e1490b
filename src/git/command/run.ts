import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { codeOf } from '../../text/file-trouble.ts';
import { Trouble } from '../../text/trouble.ts';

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

function complaintIn(errors: string): string | undefined {
  return (/^fatal: (.+)/m.exec(errors) ?? /^error: (.+)/m.exec(errors) ?? /(.+)/.exec(errors))?.[1];
}
