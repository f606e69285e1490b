import { type Language as Grammar, type Tree as NativeTree, Parser } from 'web-tree-sitter';
import { messageOf } from '../../errors/trouble.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import type { Source } from '../../text/source.ts';
import { type FrontEnd, ParseFailure } from '../front-end.ts';
import { MemoryReader } from './memory-reader.ts';
import { hasRoomFor, loadGrammar, startRuntime } from './runtime.ts';

/** The runtime's input buffer holds 5,119 code units, and would cut a surrogate pair at its end. */
const CHUNK_UNITS = 4096;

/**
 * The parser reports progress once in a hundred steps, and sound code takes about one step for each character.
 * Error recovery can take time without bound, so a parse may use about twenty times as many.
 */
const PROGRESS_REPORTS = { base: 2000, perCharacter: 0.2 };

/**
 * An allocation that fails would abort the runtime, and with it every later parse. So a parse stops while there is
 * still room. A step allocates a few hundred bytes, so the reserve is several times what is used between two checks.
 */
const MEMORY_CHECK = { everyReports: 2000, reserve: 256 * 2 ** 20 };

export class TreeSitter implements FrontEnd {
  readonly #parser = new Parser();

  private constructor(
    readonly grammar: Grammar,
    private readonly reader: MemoryReader,
  ) {
    this.#parser.setLanguage(grammar);
  }

  static async load(wasm: Uint8Array): Promise<TreeSitter> {
    const runtime = await startRuntime();
    const grammar = loadGrammar(wasm);
    return new TreeSitter(grammar, new MemoryReader(runtime, grammar));
  }

  parse(source: Source, effort: number, deadline?: number): RawTree {
    const tree = this.#run(source.text, effort, deadline);
    try {
      return this.reader.read(tree, source);
    } finally {
      tree.delete();
    }
  }

  #run(text: string, effort: number, deadline?: number): NativeTree {
    const budget = effort * (PROGRESS_REPORTS.base + PROGRESS_REPORTS.perCharacter * text.length);
    let reports = 0;
    let exhausted: string | undefined;
    const progressCallback = () => {
      const checksMemory = ++reports % MEMORY_CHECK.everyReports === 0;
      if (reports > budget) exhausted = 'its budget';
      else if (deadline !== undefined && performance.now() > deadline) exhausted = 'time';
      else if (checksMemory && !hasRoomFor(this.reader.runtime, MEMORY_CHECK.reserve)) exhausted = 'memory';
      return exhausted !== undefined;
    };
    let tree: NativeTree | null;
    try {
      tree = this.#parser.parse((at) => chunkAt(text, at), null, { progressCallback });
    } catch (error) {
      this.#parser.reset();
      throw new ParseFailure(`the parser failed (${messageOf(error)})`);
    }
    if (tree) return tree;
    this.#parser.reset();
    throw new ParseFailure(`the parser ran out of ${exhausted}`);
  }
}

function chunkAt(text: string, at: number): string {
  const endsInHalfPair = (text.charCodeAt(at + CHUNK_UNITS - 1) & 0xfc00) === 0xd800;
  return text.slice(at, at + CHUNK_UNITS + (endsInHalfPair ? 1 : 0));
}
