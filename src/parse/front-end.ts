import type { RawTree } from '../syntax/raw-tree.ts';
import type { Source } from '../text/source.ts';

/** A loaded parser. Syntax errors are part of its result; it throws `ParseFailure` only when it has no tree at all. */
export interface FrontEnd {
  /**
   * `effort` multiplies the work that the parser may spend. `deadline`, on the clock of `performance.now()`, is only
   * for checking grammars: no comparison may depend on time.
   */
  parse(source: Source, effort: number, deadline?: number): RawTree;
}

/** The file is then compared as text, and the message says why. */
export class ParseFailure extends Error {}

/** What to throw for an error in a parser that recurses: a stack overflow becomes a `ParseFailure`. */
export const asParseFailure = (error: unknown): unknown =>
  error instanceof RangeError ? new ParseFailure('the nesting is too deep') : error;
