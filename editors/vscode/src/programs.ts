import { spawn } from 'node:child_process';
import path from 'node:path';
import { workspace } from 'vscode';

export const settings = () => workspace.getConfiguration('sblame');

export const sblamePath = (): string => settings().get<string>('path') || 'sblame';

/** Where sblame is not on the `PATH`, neither is the `git-sdiff` beside it, nor often the `node` that both need. */
export function environment(): NodeJS.ProcessEnv {
  const folders = [path.isAbsolute(sblamePath()) && path.dirname(sblamePath()), process.env.PATH];
  return { ...process.env, PATH: folders.filter(Boolean).join(path.delimiter) };
}

interface RunOptions {
  readonly cwd?: string;
  readonly signal?: AbortSignal;
  readonly input?: string;
  /** Gets the output piece by piece. */
  readonly onOutput: (text: string) => void;
}

/** Runs a program without a shell. Gives what it wrote on standard error, and its exit status. */
export function run(program: string, args: readonly string[], { cwd, signal, input, onOutput }: RunOptions) {
  return new Promise<{ status: number | null; complaint: string }>((resolve, reject) => {
    const child = spawn(program, args, { cwd, signal, env: environment() });
    let complaint = '';
    child.stdout.setEncoding('utf8').on('data', onOutput);
    child.stderr.setEncoding('utf8').on('data', (text) => {
      complaint += text;
    });
    // A program that fails at once reads no input, and its complaint says why.
    child.stdin.on('error', () => {}).end(input);
    const missing = new Error(`${program} was not found. Install sdiff, or give its place in the setting sblame.path.`);
    child.on('error', (error: NodeJS.ErrnoException) => reject(error.code === 'ENOENT' ? missing : error));
    child.on('close', (status) => resolve({ status, complaint: complaint.trim() }));
  });
}
