import { canShowStatusLine, writeStatusLine } from './status-line.ts';

/** In milliseconds. Quick runs say nothing. */
const QUIET_TIME = 1000;
const INTERVAL = 100;

/** One line on standard error that says how far a long run has come, and is gone when it ends. */
export class ProgressLine {
  #due = Date.now() + QUIET_TIME;
  #isShown = false;

  /** By default it is shown only on a terminal. */
  constructor(private readonly isWanted?: boolean) {}

  show(text: () => string): void {
    if (Date.now() < this.#due) return;
    this.#isShown = this.isWanted ?? canShowStatusLine();
    this.#due = this.#isShown ? Date.now() + INTERVAL : Number.POSITIVE_INFINITY;
    if (this.#isShown) writeStatusLine(text());
  }

  /**
   * Passes the chunks of an answer through, and clears the line before each. After the first chunk the line stays off,
   * unless it was asked for, since it would garble the output.
   */
  async *around<Chunk>(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
    try {
      for await (const chunk of chunks) {
        this.clear();
        if (!this.isWanted) this.#due = Number.POSITIVE_INFINITY;
        yield chunk;
      }
    } finally {
      this.clear();
    }
  }

  clear(): void {
    if (this.#isShown) writeStatusLine('');
    this.#isShown = false;
  }
}
