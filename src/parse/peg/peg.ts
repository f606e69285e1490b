import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { byOffset, RawTree, type SyntaxFault } from '../../syntax/raw-tree.ts';
import type { Source } from '../../text/source.ts';
import { Budget } from '../budget.ts';
import { asParseFailure, type FrontEnd } from '../front-end.ts';
import { Matchers } from './matchers.ts';
import type { ParsedNode } from './node-stack.ts';
import { readGrammar } from './notation.ts';
import { type PegMatcher, Scanner } from './scanner.ts';

/** Interprets a parsing expression grammar. The rule `start` must match any text, as `statement ... END` does. */
export class Peg implements FrontEnd {
  readonly #rootKind: number;
  readonly #file: PegMatcher;
  readonly #extra: PegMatcher;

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
      throw asParseFailure(error);
    }
  }
}

/** Writes the nodes in pre-order, with the comments that lie between them. */
function treeOf(scanner: Scanner, rootKind: number, source: Source): RawTree {
  // The last node is the root, which is written apart since it spans the whole text.
  const nodes = scanner.nodes.list.slice(0, Math.max(0, scanner.nodes.size - 1));
  const startingAt: ParsedNode[][] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.first === index) continue;
    startingAt[node.first] ??= [];
    startingAt[node.first].push(node);
  }
  const out = new OutlineWriter(nodes.length + 1);
  const writeExtra = (kind: number, roles: number, start: number, end: number) =>
    out.leaf(kind, NO_FIELD, roles, start, end);
  const faults: SyntaxFault[] = [];
  let reached = 0;
  out.open(rootKind, NO_FIELD, 0, 0);
  for (const [index, node] of nodes.entries()) {
    const fault = scanner.faults.get(node);
    if (fault) faults.push(fault);
    if (node.first < index) {
      out.close(reached);
      continue;
    }
    const { start, end } = node;
    if (reached < start) scanner.readGap(reached, start, writeExtra);
    for (const { kind, field, roles } of startingAt[index]?.reverse() ?? []) out.open(kind, field, roles, start);
    if (start < end) out.leaf(node.kind, node.field, node.roles, start, end);
    reached = end;
  }
  scanner.readGap(reached, source.text.length, writeExtra);
  out.close(source.text.length);
  const distinct = new Map(faults.map((fault) => [fault.offset, fault]));
  return new RawTree(out.finish(), source, [...distinct.values()].sort(byOffset));
}
