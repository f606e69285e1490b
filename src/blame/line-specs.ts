import { Trouble } from '../errors/trouble.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Source } from '../text/source.ts';
import { basicRegExp } from './basic-regexp.ts';
import { joinedRanges, type LineRange, lineCountOf, lineSpan } from './line-ranges.ts';

/** The lines that git's `-L` arguments name, in order and without overlap. With none, the whole file. */
export function findLineRanges(tree: Tree, specs: readonly string[]): LineRange[] {
  const count = lineCountOf(tree.files[0].source);
  if (!specs.length) return count ? [{ first: 1, last: count }] : [];
  const ranges: LineRange[] = [];
  for (const spec of specs) {
    // As in git, `/regex/` and `:function` are searched from the end of the previous range.
    const range = new RangeReader(tree, spec, (ranges.at(-1)?.last ?? 0) + 1).read();
    ranges.push({ first: range.first, last: Math.min(range.last, count) });
  }
  return joinedRanges(ranges);
}

const DECLARATION = /^\s*\^?:(.+)$/s;

export const namesDeclaration = (spec: string): boolean => DECLARATION.test(spec);

export function hasBody(tree: Tree, declaration: Node): boolean {
  for (let node = declaration + 1; node < tree.after[declaration]; node++) if (tree.is(node, Role.Block)) return true;
  return false;
}

/** Reads one argument of `-L`. */
class RangeReader {
  readonly #source: Source;
  readonly #count: number;

  constructor(
    private readonly tree: Tree,
    private readonly spec: string,
    private readonly searchFrom: number,
  ) {
    this.#source = tree.files[0].source;
    this.#count = lineCountOf(this.#source);
  }

  read(): LineRange {
    const spec = this.spec.trimStart();
    const from = spec.startsWith('^') ? 1 : this.searchFrom;
    const name = DECLARATION.exec(spec)?.[1];
    if (name) return this.#declaration(name, from);

    const ends = /^(?:(\d+)|\^?\/((?:\\.|[^\\/])*)\/)?(?:, *(?:([+-]?)(\d+)|\/((?:\\.|[^\\/])*)\/)?)?$/s.exec(spec);
    if (!spec || !ends) throw this.#trouble('expected START,END or :FUNCTION, where an end is N, +N, -N or /REGEX/');
    const [, startNumber = '1', startPattern, sign, endNumber, endPattern] = ends;
    const start = startPattern === undefined ? this.#number(startNumber) : this.#search(startPattern, from);
    let end = Math.max(start, this.#count);
    if (endPattern !== undefined) end = this.#search(endPattern, start + 1);
    else if (sign === '+') end = start + this.#number(endNumber) - 1;
    else if (sign === '-') end = Math.max(1, start - this.#number(endNumber) + 1);
    else if (endNumber) end = this.#number(endNumber);

    const first = Math.min(start, end);
    if (first > this.#count)
      throw this.#trouble(`${this.#source.path} has only ${this.#count} line${this.#count === 1 ? '' : 's'}`);
    return { first, last: Math.max(start, end) };
  }

  #number(digits: string): number {
    if (Number(digits) === 0) throw this.#trouble('lines and counts start at 1');
    return Math.min(Number(digits), 2 ** 31);
  }

  #search(pattern: string, from: number): number {
    const line = this.#firstLine(this.#compile(pattern), from);
    if (line > this.#count) throw this.#trouble(`no line matches from line ${from} on`);
    return line;
  }

  /**
   * Finds a declaration by its name, as `close` or `Pool.close`. Failing that, the name is a pattern for its first
   * line, as in git.
   */
  #declaration(name: string, from: number): LineRange {
    const { tree } = this;
    const named: Node[] = [];
    for (let node = 0; node < tree.size; node++) {
      if (tree.is(node, Role.Declaration) && tree.line(node) >= from && tree.keyOf(node) !== NO_NODE) named.push(node);
    }
    const pattern = this.#compile(name);
    const exact = named.filter((node) => this.#isNamed(node, name));
    // A function's definition is wanted, and not the prototype or the overload's signature above it.
    const found =
      exact.find((node) => hasBody(tree, node)) ??
      exact.at(0) ??
      named.find((node) => pattern.test(this.#textOf(tree.line(tree.keyOf(node)))));
    if (found !== undefined) return { first: tree.line(found), last: this.#source.lineAt(tree.end[found] - 1) };

    // Git's rule for a language that it does not know: a function runs from one unindented word to the next.
    const heading = /^[A-Za-z_$]/;
    const first = this.#firstLine({ test: (text) => heading.test(text) && pattern.test(text) }, from);
    if (first > this.#count) throw this.#trouble(`no function matches from line ${from} on`);
    return { first, last: this.#firstLine(heading, first + 1) - 1 };
  }

  #isNamed(declaration: Node, dotted: string): boolean {
    let node = declaration;
    for (const name of dotted.split('.').reverse()) {
      const key = node === NO_NODE ? NO_NODE : this.tree.keyOf(node);
      if (key === NO_NODE || this.tree.text(key) !== name) return false;
      node = this.tree.enclosing(node, Role.Declaration);
    }
    return true;
  }

  /** The first line from `from` on that matches. If none does, the number after the last line. */
  #firstLine(pattern: Pick<RegExp, 'test'>, from: number): number {
    let line = from;
    while (line <= this.#count && !pattern.test(this.#textOf(line))) line++;
    return line;
  }

  #textOf(line: number): string {
    const { start, end } = lineSpan(this.#source, line);
    return this.#source.text.slice(start, end).replace(/\r?\n$/, '');
  }

  #compile(pattern: string): RegExp {
    try {
      return basicRegExp(pattern);
    } catch {
      throw this.#trouble('not a valid regular expression');
    }
  }

  #trouble(cause: string): Trouble {
    return new Trouble(`-L ${this.spec.trim()}: ${cause}`);
  }
}
