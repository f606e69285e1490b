import type { Language as Grammar, Tree as NativeTree } from 'web-tree-sitter';
import { fields, Kind, kinds, NO_FIELD, tokenKind } from '../../syntax/kinds.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { RawTree, type SyntaxFault } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import type { Source } from '../../text/source.ts';
import type { Runtime } from './runtime.ts';

// Reading tree-sitter's structs straight from its memory is some thirty times faster than its cursor. All that
// depends on their layout is in this file, and a test holds it against the cursor. Offsets are in bytes.
const LANGUAGE = { aliasesPerProduction: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };
const SUBTREE_BYTES = 8;
// Enums, because the bundler puts their values in place.
enum Inline {
  Symbol = 1,
  Padding = 6,
  Size = 7,
}
enum InlineFlag {
  IsInline = 1,
  IsVisible = 2,
  IsExtra = 8,
  IsMissing = 32,
}
enum Heap {
  Padding = 4,
  Size = 16,
  ChildCount = 36,
  Symbol = 40,
  Flags = 44,
  Production = 66,
}
enum HeapFlag {
  IsVisible = 1,
  IsExtra = 4,
  IsMissing = 512,
}
const ERROR_SYMBOL = 0xffff;

const addressOf = (wrapper: Grammar | NativeTree): number => (wrapper as unknown as number[])[0];

/** A subtree whose children are being read. Hidden ones get no node, and pass their field on to their children. */
class Level {
  nextChild = 0;
  childrenEnd = 0;
  /** Among the children that the grammar's rule names; extras such as comments do not count. */
  position = 0;
  production = 0;
  inheritedField = NO_FIELD;
  isOpen = false;
}

export class MemoryReader {
  readonly #kinds: number[] = [];
  readonly #roles: number[] = [];
  readonly #fields: number[];

  constructor(
    readonly runtime: Runtime,
    readonly grammar: Grammar,
  ) {
    this.#fields = Array.from(grammar.fields, (name) => (name ? fields.id(name) : NO_FIELD));
  }

  read(tree: NativeTree, source: Source): RawTree {
    const { HEAPU8: bytes, HEAPU16: shorts, HEAP32: words } = this.runtime;
    const language = addressOf(this.grammar);
    const aliases = words[(language + LANGUAGE.aliases) >> 2] >> 1;
    const aliasesPerProduction = shorts[(language + LANGUAGE.aliasesPerProduction) >> 1];
    const out = new OutlineWriter(tree.rootNode.descendantCount);
    const faults: SyntaxFault[] = [];
    const levels = [new Level()];
    levels[0].nextChild = addressOf(tree);
    levels[0].childrenEnd = addressOf(tree) + SUBTREE_BYTES;
    let offset = 0;

    for (let depth = 0; depth >= 0; ) {
      const level = levels[depth];
      if (level.nextChild === level.childrenEnd) {
        if (level.isOpen) out.close();
        depth--;
        continue;
      }
      const subtree = level.nextChild;
      level.nextChild += SUBTREE_BYTES;
      const isInline = bytes[subtree] & InlineFlag.IsInline;
      const heap = isInline ? 0 : words[subtree >> 2];
      const flags = isInline ? bytes[subtree] : shorts[(heap + Heap.Flags) >> 1];
      const childCount = isInline ? 0 : words[(heap + Heap.ChildCount) >> 2];
      // Tree-sitter counts the bytes of UTF-16.
      const start = offset + ((isInline ? bytes[subtree + Inline.Padding] : words[(heap + Heap.Padding) >> 2]) >> 1);
      const end = start + ((isInline ? bytes[subtree + Inline.Size] : words[(heap + Heap.Size) >> 2]) >> 1);

      let alias = 0;
      let field = NO_FIELD;
      if (!(flags & (isInline ? InlineFlag.IsExtra : HeapFlag.IsExtra))) {
        if (level.production) {
          alias = shorts[aliases + level.production * aliasesPerProduction + level.position];
          field = this.#fieldAt(level.production, level.position);
        }
        field ||= level.inheritedField;
        level.position++;
      }
      const isVisible =
        alias !== 0 || (flags & (isInline ? InlineFlag.IsVisible : HeapFlag.IsVisible)) !== 0 || depth === 0;
      const symbol = alias || (isInline ? bytes[subtree + Inline.Symbol] : shorts[(heap + Heap.Symbol) >> 1]);
      if (flags & (isInline ? InlineFlag.IsMissing : HeapFlag.IsMissing))
        faults.push({ offset: start, message: `missing ${this.grammar.nodeTypeForId(symbol)}` });
      if (symbol === ERROR_SYMBOL) faults.push({ offset: start, message: 'unexpected text' });
      if (isVisible) {
        const kind = symbol === ERROR_SYMBOL ? Kind.error : (this.#kinds[symbol] ?? this.#learn(symbol));
        const roles = symbol === ERROR_SYMBOL ? Role.Error : this.#roles[symbol];
        if (childCount) out.open(kind, field, roles, start, end);
        else out.leaf(kind, field, roles, start, end);
      }
      if (!childCount) {
        offset = end;
        continue;
      }
      levels[++depth] ??= new Level();
      const inner = levels[depth];
      inner.nextChild = heap - childCount * SUBTREE_BYTES;
      inner.childrenEnd = heap;
      inner.position = 0;
      inner.production = shorts[(heap + Heap.Production) >> 1];
      inner.inheritedField = isVisible ? NO_FIELD : field;
      inner.isOpen = isVisible;
    }
    return new RawTree(out.finish(), source, faults);
  }

  #fieldAt(production: number, position: number): number {
    if (this.#fields.length <= 1) return NO_FIELD;
    const { HEAPU8: bytes, HEAPU16: shorts, HEAP32: words } = this.runtime;
    const language = addressOf(this.grammar);
    const slice = (words[(language + LANGUAGE.fieldSlices) >> 2] >> 1) + production * 2;
    // An entry is a field (two bytes), a child's position, and whether a hidden child holds the field.
    let entry = words[(language + LANGUAGE.fieldEntries) >> 2] + shorts[slice] * 4;
    for (let left = shorts[slice + 1]; left > 0; left--, entry += 4) {
      if (bytes[entry + 2] === position && !bytes[entry + 3]) return this.#fields[shorts[entry >> 1]];
    }
    return NO_FIELD;
  }

  #learn(symbol: number): number {
    const name = this.grammar.nodeTypeForId(symbol) ?? '';
    const isNamed = this.grammar.nodeTypeIsNamed(symbol);
    this.#roles[symbol] = isNamed ? 0 : Role.Token;
    this.#kinds[symbol] = isNamed ? kinds.id(name) : tokenKind(name);
    return this.#kinds[symbol];
  }
}
