import { setMaxListeners } from 'node:events';
import { Trouble } from '../errors/trouble.ts';
import type { Repository } from '../git/repository.ts';
import { ParserCache } from '../parse/parser-cache.ts';
import type { Chunk } from '../render/terminal/screen.ts';
import { untilAborted } from '../system/cancellation.ts';
import type { QuestionOptions, WorkspaceOptions } from './options.ts';
import type { Rendering } from './results.ts';

export interface Cancellable {
  readonly signal?: AbortSignal;
}

/** One call of a workspace's method, as the code that answers it sees it. */
export interface Question<Options = QuestionOptions> {
  /**
   * The caller's options over the workspace's defaults. The signal is also aborted when the question ends, to stop its
   * threads.
   */
  readonly options: Options & { cwd?: string; signal: AbortSignal; parserCache: ParserCache };
  repository(): Promise<Repository>;
  /** Null outside any repository. */
  repositoryIfAny(): Promise<Repository | null>;
}

/**
 * The state of a workspace: the repository, the parsers' cache and the running questions. It is a class of its own so
 * that these methods are not part of the public API.
 */
export class Session {
  #repository?: Promise<Repository>;
  #parserCache = new ParserCache();
  readonly #running = new Set<AbortController>();
  /** Set once the workspace is closed: the error with which all questions then reject. */
  #closing?: { reason: unknown };
  readonly #onAbort = () => this.close(this.defaults.signal?.reason);

  constructor(private readonly defaults: WorkspaceOptions) {
    if (defaults.signal?.aborted) this.#onAbort();
    else defaults.signal?.addEventListener('abort', this.#onAbort);
  }

  /** Runs a question whose answer comes in pieces. */
  async *stream<Options extends Cancellable, Piece>(
    options: Options,
    work: (question: Question<Options>) => AsyncIterable<Piece>,
  ): AsyncGenerator<Piece> {
    if (!this.#closing) options.signal?.throwIfAborted();
    const controller = this.#start();
    const cancel = () => controller.abort(options.signal?.reason);
    options.signal?.addEventListener('abort', cancel);
    try {
      yield* untilAborted(work(this.#question(options, controller.signal)), controller.signal);
    } finally {
      options.signal?.removeEventListener('abort', cancel);
      this.#running.delete(controller);
      controller.abort(new Trouble('the question has ended'));
    }
  }

  async ask<Options extends Cancellable, Result>(
    options: Options,
    work: (question: Question<Options>) => Promise<Result>,
  ): Promise<Result> {
    const [result] = await collect(
      this.stream(options, async function* (question) {
        yield work(question);
      }),
    );
    return result as Result;
  }

  render<Options extends Cancellable>(
    options: Options,
    work: (question: Question<Options>) => AsyncIterable<Chunk>,
  ): Rendering {
    const pieces = this.stream(options, work);
    const bytesOf = (piece: Chunk) => (typeof piece === 'string' ? Buffer.from(piece) : piece);
    return {
      [Symbol.asyncIterator]: () => pieces,
      text: async () => Buffer.concat((await collect(pieces)).map(bytesOf)).toString(),
    };
  }

  /** The options of work that outlives any one question. Their signal is aborted when the workspace closes. */
  optionsUntilClosed<Options extends object>(options: Options): Question<Options>['options'] {
    return this.#question(options, this.#start().signal).options;
  }

  close(reason: unknown = new Trouble('the workspace is closed')): void {
    if (this.#closing) return;
    this.#closing = { reason };
    this.defaults.signal?.removeEventListener('abort', this.#onAbort);
    for (const controller of this.#running) controller.abort(reason);
    this.#repository?.then(
      (repository) => repository.close(),
      () => {},
    );
    this.#parserCache = new ParserCache();
  }

  /** The controller of new work, which closing the workspace aborts. */
  #start(): AbortController {
    if (this.#closing) throw this.#closing.reason;
    const controller = new AbortController();
    // Each thread listens to it, and Node would warn of more than ten.
    setMaxListeners(0, controller.signal);
    this.#running.add(controller);
    return controller;
  }

  #question<Options extends Cancellable>(options: Options, signal: AbortSignal): Question<Options> {
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
    return {
      options: { ...this.defaults, ...given, cwd: this.defaults.cwd, signal, parserCache: this.#parserCache },
      repository: () => this.#open(),
      repositoryIfAny: () => this.#open().catch(() => null),
    };
  }

  /** A failure is not remembered, since the folder may become a repository. */
  async #open(): Promise<Repository> {
    const { openRepository } = await import('../git/open.ts');
    if (this.#closing) throw this.#closing.reason;
    this.#repository ??= openRepository(this.defaults.cwd).catch((error) => {
      this.#repository = undefined;
      throw error;
    });
    const repository = await this.#repository;
    if (!this.#closing) repository.refresh();
    return repository;
  }
}

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
