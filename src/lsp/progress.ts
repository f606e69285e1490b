import { basename } from 'node:path';
import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver/node';
import { withoutLinks } from './wording.ts';

/** In milliseconds. A shorter wait is over before a user has read about it. */
const SHOWN_AFTER = 500;

interface Wait {
  requests: number;
  percentage: number;
  timer: NodeJS.Timeout;
  reporter?: WorkDoneProgressServerReporter;
}

/** Shows how far a file's first blame has come, for as long as requests wait for it. */
export class ProgressReporter {
  /** By the file's absolute path. */
  readonly #waits = new Map<string, Wait>();

  constructor(private readonly connection: Connection) {}

  async during<Answer>(file: string, request: Promise<Answer>): Promise<Answer> {
    const wait = this.#waits.get(file) ?? this.#begin(file);
    wait.requests++;
    try {
      return await request;
    } finally {
      if (!--wait.requests) {
        this.#waits.delete(file);
        clearTimeout(wait.timer);
        wait.reporter?.done();
      }
    }
  }

  /** `share` is from 0 to 1. */
  update(file: string, share: number): void {
    const wait = this.#waits.get(file);
    const percentage = Math.floor(100 * share);
    if (!wait || percentage <= wait.percentage) return;
    wait.percentage = percentage;
    wait.reporter?.report(percentage);
  }

  #begin(file: string): Wait {
    const show = async () => {
      const reporter = await this.connection.window.createWorkDoneProgress();
      reporter.begin(`Blaming ${withoutLinks(basename(file))}`, wait.percentage);
      if (wait.requests) wait.reporter = reporter;
      else reporter.done();
    };
    // An editor may refuse to show it.
    const wait: Wait = { requests: 0, percentage: 0, timer: setTimeout(() => show().catch(() => {}), SHOWN_AFTER) };
    this.#waits.set(file, wait);
    return wait;
  }
}
