import { type Language as Grammar, type Tree as NativeTree, Parser } from 'web-tree-sitter';
import type { RawTree } from '../../syntax/raw-tree.ts';
import type { Source } from '../../text/source.ts';
import { messageOf } from '../../text/trouble.ts';
import { type FrontEnd, ParseFailure } from '../front-end.ts';
import { MemoryReader } from './memory-reader.ts';
import { editsBetween } from './reuse.ts';
import { loadGrammar, startRuntime } from './runtime.ts';

/** The runtime's input buffer holds 5,119 code units, and would cut a surrogate pair at its end. */
const CHUNK_UNITS = 4096;

/**
 * The parser reports progress once in a hundred steps, and sound code takes about one step for each character.
 * Error recovery can take time without bound, so a parse may use about twenty times as many.
 */
const PROGRESS_REPORTS = { base: 2000, perCharacter: 0.2 };

/** Enough for a history that moves code among a few files. Only the latest tree is kept of a text past the length. */
const KEPT_TREES = { count: 8, textLength: 500_000 };

interface Parsed {
  readonly tree: NativeTree;
  readonly source: Source;
}

interface Budget {
  readonly effort: number;
  readonly deadline?: number;
}

export class TreeSitter implements FrontEnd {
  readonly #parser = new Parser();
  /** The latest tree of each of the latest paths, oldest first. */
  readonly #recent = new Map<string, Parsed>();

  private constructor(
    readonly grammar: Grammar,
    private readonly reader: MemoryReader,
    private readonly isIncremental: boolean,
  ) {
    this.#parser.setLanguage(grammar);
  }

  /** With `isIncremental`, a text that resembles the one before it is parsed only where it differs. */
  static async load(wasm: Uint8Array, isIncremental = false): Promise<TreeSitter> {
    const runtime = await startRuntime();
    const grammar = loadGrammar(wasm);
    return new TreeSitter(grammar, new MemoryReader(runtime, grammar), isIncremental);
  }

  parse(source: Source, effort: number, deadline?: number): RawTree {
    const budget = { effort, deadline };
    const tree = this.#reparse(source, budget) ?? this.#run(source.text, null, budget);
    const raw = this.reader.read(tree, source);
    if (this.isIncremental && !raw.faults.length) this.#keep({ tree, source });
    else tree.delete();
    return raw;
  }

  #keep(parsed: Parsed): void {
    const { path } = parsed.source;
    for (const [other, { tree, source }] of this.#recent) {
      const isRoom = this.#recent.size < KEPT_TREES.count && source.text.length <= KEPT_TREES.textLength;
      if (isRoom && other !== path) continue;
      tree.delete();
      this.#recent.delete(other);
    }
    this.#recent.set(path, parsed);
  }

  #reparse(source: Source, budget: Budget): NativeTree | null {
    const base = this.#recent.get(source.path) ?? [...this.#recent.values()].at(-1);
    const edits = base && editsBetween(base.source.text.split('\n'), source.text.split('\n'));
    if (!edits) return null;
    const edited = base.tree.copy();
    try {
      for (const edit of edits) edited.edit(edit);
      const tree = this.#run(source.text, edited, budget);
      // Recovery from an error depends on what was reused, and no answer may depend on what was parsed before.
      if (!tree.rootNode.hasError) return tree;
      tree.delete();
      return null;
    } finally {
      edited.delete();
    }
  }

  #run(text: string, edited: NativeTree | null, { effort, deadline }: Budget): NativeTree {
    let reportsLeft = effort * (PROGRESS_REPORTS.base + PROGRESS_REPORTS.perCharacter * text.length);
    const progressCallback = () => reportsLeft-- < 0 || (deadline !== undefined && performance.now() > deadline);
    let tree: NativeTree | null;
    try {
      tree = this.#parser.parse((at) => chunkAt(text, at), edited, { progressCallback });
    } catch (error) {
      this.#parser.reset();
      throw new ParseFailure(`the parser failed (${messageOf(error)})`);
    }
    if (tree) return tree;
    this.#parser.reset();
    throw new ParseFailure(`the parser ran out of ${reportsLeft < 0 ? 'its budget' : 'time'}`);
  }
}

function chunkAt(text: string, at: number): string {
  const endsInHalfPair = (text.charCodeAt(at + CHUNK_UNITS - 1) & 0xfc00) === 0xd800;
  return text.slice(at, at + CHUNK_UNITS + (endsInHalfPair ? 1 : 0));
}
