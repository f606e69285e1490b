import { LruCache } from '../../collections/lru-cache.ts';
import type { Entry } from '../../git/repository.ts';
import { isRegularFile } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import type { Profile } from '../../languages/profile.ts';
import type { Parsers } from '../../parse/parsers.ts';
import type { Source } from '../../text/source.ts';
import { triplesOf } from '../../text/triples.ts';
import type { FilePair } from '../history/history.ts';
import { type Region, regionsBetween, textsOf } from './regions.ts';
import { distinct } from './word-triples.ts';

/** The capacities of the caches. Each is enough for the files of a large commit, and costs some tens of megabytes. */
const REMEMBERED = { characters: 5e6, nodes: 2e5, triples: 2e6, regions: 2e5 };
/** Added to the size of every entry, so that a cache cannot fill up with countless empty ones. */
const OVERHEAD = 200;

export interface ParseSettings {
  readonly parsers: Parsers;
  /** Overrides the detection of the language. */
  readonly language?: string;
  /** In megabytes. */
  readonly sizeLimit?: number;
}

/** The word triples in each region of a changed file, on both sides. */
type ChangedTriples = Record<'old' | 'new', Int32Array[]>;

/**
 * Caches the text, the tree and the word triples of versions of files. The old version in one step is the new one in
 * the next.
 */
export class FileCache {
  readonly #sources = new LruCache<Source | null>(REMEMBERED.characters, (each) => OVERHEAD + (each?.text.length ?? 0));
  readonly #trees = new LruCache<Tree>(REMEMBERED.nodes, (tree) => OVERHEAD + tree.size);
  readonly #triples = new LruCache<Int32Array>(REMEMBERED.triples, (triples) => OVERHEAD + triples.length);
  readonly #regions = new LruCache<Region[]>(REMEMBERED.regions, (regions) => OVERHEAD + regions.length);
  readonly #changedTriples = new LruCache<ChangedTriples>(REMEMBERED.triples, (each) =>
    [...each.old, ...each.new].reduce((sum, triples) => sum + OVERHEAD + triples.length, 0),
  );

  constructor(
    private readonly read: (file: Entry) => Promise<Source | null>,
    readonly settings: ParseSettings,
  ) {}

  /** Null for a version that is binary or too large. */
  source(file: Entry): Promise<Source | null> {
    return this.#sources.obtain(keyOf(file), () => this.read(file));
  }

  /** The syntax tree of the file, or of an excerpt of it. Null for a version that is binary or too large. */
  async tree(file: Entry, language = this.settings.language, excerpt?: string): Promise<Tree | null> {
    const source = await this.source(file);
    if (!source) return null;
    const { parsers } = this.settings;
    const name = isRegularFile(file.mode) ? language : 'text';
    if (excerpt !== undefined && excerpt !== source.text) return parsers.parse(source, name, excerpt);
    return this.#trees.obtain(`${name} ${keyOf(file)}`, () => parsers.parse(source, name));
  }

  /**
   * Parses the file in the language of `blamed` if that gives no syntax error, so that the two trees can be matched.
   * This keeps the owners when `a.js` becomes `a.ts`.
   */
  async comparableTree(file: Entry, blamed?: Tree, excerpt?: string): Promise<Tree | null> {
    const own = await this.tree(file, undefined, excerpt);
    const language = blamed?.files[0].language;
    if (!own || !language || own.files[0].language === language) return own;
    const other = await this.tree(file, language.name, excerpt);
    return other && (own.files[0].language.name === 'text' || !other.files[0].faults.length) ? other : own;
  }

  async profile(file: Entry): Promise<Profile> {
    return this.settings.parsers.profileOf((await this.source(file)) as Source, this.settings.language);
  }

  /** A version that is absent, binary or too large counts as empty, here and below. */
  async texts({ old, new: now }: FilePair): Promise<[old: string, now: string]> {
    const [before, after] = await Promise.all([old && this.source(old), now && this.source(now)]);
    return [before?.text ?? '', after?.text ?? ''];
  }

  regions(pair: FilePair): Promise<Region[]> {
    return this.#regions.obtain(keyOfPair(pair), async () => regionsBetween(...(await this.texts(pair))));
  }

  changedTriples(pair: FilePair): Promise<ChangedTriples> {
    return this.#changedTriples.obtain(keyOfPair(pair), async () => {
      const [old, now] = await this.texts(pair);
      const regions =
        this.#regions.get(keyOfPair(pair)) ?? this.#regions.set(keyOfPair(pair), regionsBetween(old, now));
      const texts = regions.map((region) => textsOf(old, now, region));
      return { old: texts.map(([before]) => triplesOf(before)), new: texts.map(([, after]) => triplesOf(after)) };
    });
  }

  /** The word triples of the whole file, sorted and each once. */
  triples(file: Entry): Promise<Int32Array> {
    return this.#triples.obtain(keyOf(file), async () => distinct(triplesOf((await this.source(file))?.text ?? '')));
  }

  /** Asks for versions that will soon be needed, so that git unpacks them while this process matches others. */
  readAhead(versions: readonly Entry[]): void {
    // An error is met again if the version is really needed.
    for (const file of versions) this.source(file).catch(() => {});
  }
}

export const keyOf = ({ id, path }: Entry): string => `${id} ${path}`;

const keyOfPair = ({ old, new: now }: FilePair): string => `${old?.id} ${now && keyOf(now)}`;
