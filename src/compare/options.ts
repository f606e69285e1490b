/** The options of `sdiff` that bear on the answer. */
export interface DiffOptions {
  /** Overrides the detection of the language. */
  language?: string;
  /** Paths of ANTLR `.g4` files, or of a tree-sitter `.wasm`. */
  grammars?: readonly string[];
  /** The start rule of an ANTLR grammar. */
  start?: string;
  /** Multiplies every limit on work. */
  effort?: number;
  /** The most threads to use, with the caller's. By default one for each processor, up to four. It never changes an answer. */
  threads?: number;
  /** Also list every pair of matched nodes. */
  mappings?: boolean;
  /** Once it is aborted, the work stops and rejects with its reason. */
  signal?: AbortSignal;
  /** Called with each warning, such as that the actions in a grammar are not run. */
  warn?: (message: string) => void;
}
