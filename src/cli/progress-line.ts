import { suitsStatusLine, writeStatusLine } from './status-line.ts';

/** In milliseconds. Quick runs say nothing. */
const QUIET_TIME = 1000;
const INTERVAL = 100;

/** One line on standard error that says how far a long run has come, and is gone when it ends. */
export class ProgressLine {
  #due = Date.now() + QUIET_TIME;
  #isShown = false;

  /** Undefined shows it on a terminal only. */
  constructor(private readonly isWanted?: boolean) {}

  show(text: () => string): void {
    if (Date.now() < this.#due) return;
    this.#isShown = this.isWanted ?? suitsStatusLine();
    this.#due = this.#isShown ? Date.now() + INTERVAL : Number.POSITIVE_INFINITY;
    if (this.#isShown) writeStatusLine(text());
  }

  /** Passes an answer on. Once a part of it is on the screen, that shows the progress, and this line would garble it. */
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
