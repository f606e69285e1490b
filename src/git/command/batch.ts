import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { Trouble } from '../../errors/trouble.ts';
import { startGit } from './run.ts';

const NEWLINE = 0x0a;

export interface BatchReply {
  readonly header: string;
  readonly body: Buffer;
}

interface BatchOptions {
  readonly env?: NodeJS.ProcessEnv;
  /** The length of the body that follows a header, if one does. A line end follows the body. */
  bodyLength?(header: string): number | null;
}

interface BatchRequest {
  readonly line: string;
  resolve(answer: BatchReply): void;
  reject(trouble: Trouble): void;
}

/** A git process that stays and answers line after line. Questions go out without waiting for earlier answers. */
export class Batch {
  #child?: ChildProcessWithoutNullStreams;
  #questions: BatchRequest[] = [];
  #sent = 0;
  #answered = 0;
  #chunks: Buffer[] = [];
  /** How many more bytes the answer that has begun needs. */
  #lacking = 0;
  #isWaiting = false;
  #isClosed = false;

  constructor(
    private readonly folder: string,
    private readonly args: readonly string[],
    private readonly options: BatchOptions = {},
  ) {}

  ask(line: string): Promise<BatchReply> {
    if (this.#isClosed) return Promise.reject(new Trouble('the repository is closed'));
    return new Promise((resolve, reject) => {
      if (this.#sent === this.#questions.length) process.nextTick(() => this.#send());
      this.#questions.push({ line, resolve, reject });
    });
  }

  /** Git still answers what it was asked, and then ends. A later question fails, and starts no process. */
  close(): void {
    this.#send();
    this.#isClosed = true;
    this.#child?.stdin.end();
  }

  #send(): void {
    if (this.#sent === this.#questions.length) return;
    if (!this.#child) {
      this.#child = startGit(
        this.folder,
        this.args,
        (status, complaint) => this.#ended(status, complaint),
        this.options.env,
      );
      this.#child.stdout.on('data', (chunk) => this.#receive(chunk));
    }
    const lines = this.#questions.slice(this.#sent).map((question) => `${question.line}\n`);
    this.#sent = this.#questions.length;
    this.#child.stdin.write(lines.join(''));
    this.#keepProgramAlive(true);
  }

  /** An idle git must not keep a program from ending that forgot to close its workspace. Git then ends with its pipes. */
  #keepProgramAlive(isWaiting: boolean): void {
    if (!this.#child || isWaiting === this.#isWaiting) return;
    this.#isWaiting = isWaiting;
    const { stdin, stdout, stderr } = this.#child;
    for (const handle of [this.#child, ...([stdin, stdout, stderr] as Socket[])]) handle[isWaiting ? 'ref' : 'unref']();
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#lacking -= chunk.length;
    if (this.#lacking > 0) return;
    const bytes = this.#chunks.length === 1 ? chunk : Buffer.concat(this.#chunks);
    let at = 0;
    for (let lineEnd = bytes.indexOf(NEWLINE); lineEnd >= 0; lineEnd = bytes.indexOf(NEWLINE, at)) {
      const header = bytes.toString('latin1', at, lineEnd);
      const length = this.options.bodyLength?.(header) ?? null;
      const end = length === null ? lineEnd : lineEnd + 1 + length;
      this.#lacking = end + 1 - bytes.length;
      if (this.#lacking > 0) break;
      this.#questions[this.#answered++]?.resolve({ header, body: bytes.subarray(lineEnd + 1, end) });
      at = end + 1;
    }
    this.#chunks = at < bytes.length ? [bytes.subarray(at)] : [];
    if (this.#answered === this.#questions.length) this.#keepProgramAlive(false);
    // A settled question holds on to its answer.
    if (this.#answered * 2 >= this.#questions.length) this.#forgetAnswered();
  }

  #forgetAnswered(): void {
    this.#questions = this.#questions.slice(this.#answered);
    this.#sent -= this.#answered;
    this.#answered = 0;
  }

  /** Git dies of a damaged object. That question fails, and a new process takes the others. */
  #ended(status: number | null, complaint: Trouble): void {
    this.#forgetAnswered();
    const failed = this.#questions.splice(0, this.#isClosed || status === null ? this.#questions.length : 1);
    for (const question of failed) question.reject(complaint);
    this.#child = undefined;
    this.#chunks = [];
    this.#sent = this.#lacking = 0;
    this.#send();
  }
}
