import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { RawTree, type SyntaxFault } from '../../syntax/raw-tree.ts';
import type { Source } from '../../text/source.ts';
import { Budget } from '../budget.ts';
import { type FrontEnd, ParseFailure } from '../front-end.ts';
import { Matchers } from './matchers.ts';
import { readGrammar } from './notation.ts';
import type { Phrase } from './phrases.ts';
import { type Matcher, Scanner } from './scanner.ts';

/** Interprets a parsing expression grammar. The rule `start` must match any text, as `statement ... END` does. */
export class Peg implements FrontEnd {
  readonly #rootKind: number;
  readonly #file: Matcher;
  readonly #extra: Matcher;

  constructor(grammar: string, start: string) {
    const matchers = new Matchers(readGrammar(grammar));
    this.#rootKind = kinds.id(start);
    this.#file = matchers.rule(start);
    this.#extra = matchers.optionalRule('_extra');
  }

  parse(source: Source, effort: number, deadline?: number): RawTree {
    const { text } = source;
    const scanner = new Scanner(text, new Budget(text.length, effort, deadline), this.#extra);
    try {
      this.#file(scanner);
      return treeOf(scanner, this.#rootKind, source);
    } catch (error) {
      if (error instanceof RangeError) throw new ParseFailure('the nesting is too deep for this grammar');
      throw error;
    }
  }
}

/** Writes the phrases in pre-order, with the comments that lie between them. */
function treeOf(scanner: Scanner, rootKind: number, source: Source): RawTree {
  // The last phrase is the root, which is written apart since it spans the whole text.
  const phrases = scanner.phrases.list.slice(0, Math.max(0, scanner.phrases.size - 1));
  const startingAt: Phrase[][] = [];
  for (const [index, phrase] of phrases.entries()) {
    if (phrase.first === index) continue;
    startingAt[phrase.first] ??= [];
    startingAt[phrase.first].push(phrase);
  }
  const out = new OutlineWriter(phrases.length + 1);
  const writeExtra = (kind: number, roles: number, start: number, end: number) =>
    out.leaf(kind, NO_FIELD, roles, start, end);
  const faults: SyntaxFault[] = [];
  let reached = 0;
  out.open(rootKind, NO_FIELD, 0, 0);
  for (const [index, phrase] of phrases.entries()) {
    const fault = scanner.faults.get(phrase);
    if (fault) faults.push(fault);
    if (phrase.first < index) {
      out.close(reached);
      continue;
    }
    const { start, end } = phrase;
    if (reached < start) scanner.readGap(reached, start, writeExtra);
    for (const { kind, field, roles } of startingAt[index]?.reverse() ?? []) out.open(kind, field, roles, start);
    if (start < end) out.leaf(phrase.kind, phrase.field, phrase.roles, start, end);
    reached = end;
  }
  scanner.readGap(reached, source.text.length, writeExtra);
  out.close(source.text.length);
  const distinct = new Map(faults.map((fault) => [fault.offset, fault]));
  return new RawTree(
    out.finish(),
    source,
    [...distinct.values()].sort((one, other) => one.offset - other.offset),
  );
}
