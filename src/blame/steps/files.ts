import type { Entry } from '../../git/repository.ts';
import { isRegularFile } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import type { Parsers } from '../../parse/parsers.ts';
import { Recent } from '../../text/recent.ts';
import { isWithinLimit } from '../../text/size-limit.ts';
import { decode, type Source } from '../../text/source.ts';
import type { History } from '../history/history.ts';
import { triplesOf } from './word-triples.ts';

/** Each is enough for the files of a large commit, and costs some tens of megabytes. */
const REMEMBERED = { characters: 8e6, nodes: 5e5, triples: 8e6 };
/** What remembering anything at all weighs, in any of those units. */
const OVERHEAD = 200;

export interface Reading {
  readonly parsers: Parsers;
  /** Takes the place of detection. */
  readonly language?: string;
  /** In megabytes. */
  readonly sizeLimit?: number;
}

/** Versions of files, decoded and parsed. The old version in one step is the new one in the next. */
export class Files {
  readonly #sources = new Recent<Source | null>(REMEMBERED.characters, (each) => OVERHEAD + (each?.text.length ?? 0));
  readonly #trees = new Recent<Tree>(REMEMBERED.nodes, (tree) => OVERHEAD + tree.size);
  readonly #triples = new Recent<Int32Array>(REMEMBERED.triples, (triples) => OVERHEAD + triples.length);

  constructor(
    private readonly history: History,
    readonly reading: Reading,
  ) {}

  /** Null for a version that is binary or too large. */
  source(file: Entry): Promise<Source | null> {
    return this.#sources.obtain(keyOf(file), async () => {
      const content = await this.history.read(file);
      return isWithinLimit(content.length, this.reading.sizeLimit) ? decode(file.path, content) : null;
    });
  }

  async tree(file: Entry, language = this.reading.language): Promise<Tree | null> {
    const source = await this.source(file);
    const name = isRegularFile(file.mode) ? language : 'text';
    return source && this.#trees.obtain(`${name} ${keyOf(file)}`, () => this.reading.parsers.parse(source, name));
  }

  triples(file: Entry): Promise<Int32Array> {
    return this.#triples.obtain(keyOf(file), async () => triplesOf((await this.source(file))?.text ?? ''));
  }
}

const keyOf = ({ id, path }: Entry): string => `${id} ${path}`;
