import { lastAtMost } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import { type EmbeddedCode, offsetInFile } from '../../syntax/embedded-code.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, withoutWhiteSpace } from '../../text/characters.ts';
import type { LeafWriter } from './leaf-writer.ts';

/** Embedded code with its tree. `start` is its offset in the file. */
export interface Graft {
  readonly code: EmbeddedCode;
  readonly tree: Tree;
  readonly start: number;
}

/** Copies the tree of embedded code into that of the file, under a node that becomes the root of a region. */
export function writeGraft(out: LeafWriter, graft: Graft, kind: number, roles: number): void {
  const { code, tree } = graft;
  // The language's own rules know its top-level statements by the kind of its root.
  const isWhole = !code.isPhrase && !code.isPiece;
  const root = out.open(
    isWhole ? tree.kind[0] : kind,
    NO_FIELD,
    code.isPhrase ? roles : roles | Role.Block,
    out.reached,
  );
  new GraftWriter(out, code, tree, root).write();
  out.closeTightly();
  if (out.size > root)
    out.regions.set(root, {
      language: tree.files[0].language,
      program: programOf(code, root),
      isExample: code.isExample,
    });
}

const programOf = (code: EmbeddedCode, root: Node): Node => (code.sharesNames ? 0 : root);

class GraftWriter {
  /** How much of the code's own text is written. */
  #reached: number;
  /** The copies of the roots of the regions within the code, such as a script in embedded HTML. */
  readonly #copies = new Map<Node, Node>();

  constructor(
    readonly out: LeafWriter,
    readonly code: EmbeddedCode,
    readonly tree: Tree,
    readonly root: Node,
  ) {
    this.#reached = code.isPiece ? out.reached - offsetInFile(code, 0) : code.from;
    this.#copies.set(0, programOf(code, root));
  }

  /** Copies the nodes within the code. One that reaches beyond it, such as a wrapper, is left out for its children. */
  write(): void {
    const { out, code, tree } = this;
    const [from, to] = [this.#reached, code.to];
    for (let node = Math.max(1, lastAtMost(tree.start, from - 1)); node < tree.size && tree.start[node] < to; ) {
      const isWithin = tree.start[node] >= from && tree.end[node] <= to;
      const isCut = !isWithin && tree.isLeaf(node) && tree.end[node] > from;
      if (isWithin || isCut) this.#passLayout(Math.max(from, tree.start[node]), out.size === this.root + 1 && from > 0);
      if (isWithin) this.#copy(node);
      if (isCut) this.#writeWords(Math.min(to, tree.end[node]));
      node = isWithin ? tree.after[node] : node + 1;
    }
    this.#passLayout(to, to < code.text.length);
  }

  #copy(top: Node): void {
    const { out, tree } = this;
    const copy = out.size;
    for (let node = top; node < tree.after[top]; node++) {
      this.#passLayout(tree.start[node]);
      this.#copyNode(node);
      for (let done = node; done !== top && tree.after[tree.parent[done]] === node + 1; done = tree.parent[done])
        out.closeTightly();
    }
    // Only a part of the region around it is here, as where PHP interrupts a script.
    const { root, language } = tree.regionOf(top);
    if (root > 0 && root < top) out.regions.set(copy, { language, program: NO_NODE });
  }

  #copyNode(node: Node): void {
    const { out, code, tree } = this;
    const [start, end] = [offsetInFile(code, tree.start[node]), offsetInFile(code, tree.end[node])];
    const region = tree.files[0].regions?.get(node);
    if (region) {
      const program = this.#copies.set(node, out.size).get(region.program) ?? NO_NODE;
      out.regions.set(out.size, { ...region, program, isExample: region.isExample || code.isExample });
    }
    if (!tree.isLeaf(node)) {
      out.open(tree.kind[node], tree.field[node], tree.roles[node], start);
    } else if (code.commands?.includes(tree.start[node])) {
      out.open(Kind.command, tree.field[node], tree.roles[node] & Role.Statement, start);
      this.#writeWords(tree.end[node]);
      out.closeTightly();
    } else {
      out.spell(out.leaf(tree.kind[node], tree.field[node], tree.roles[node], start, end), tree.spelling(node));
      [out.reached, this.#reached] = [end, tree.end[node]];
    }
  }

  #writeWords(end: number): void {
    this.out.exactWords(offsetInFile(this.code, end));
    this.#reached = end;
  }

  /** Goes past white space of the code, which needs leaves if it counts or if the file writes it with escapes. */
  #passLayout(end: number, isEdge = false): void {
    const { out, code } = this;
    if (end <= this.#reached) return;
    const stop = offsetInFile(code, end);
    if (typeof code.offsets === 'number') {
      // The parser saw blanks in place of conflict markers.
      if (skipWhiteSpace(out.text, out.reached, stop) < stop) out.exactWords(stop);
      else if (code.isPiece && isEdge) out.space(out.reached, stop, ' ');
    } else {
      for (const { 0: space, index } of code.text.slice(this.#reached, end).matchAll(/[^\n]*\n|[^\n]+/g)) {
        const [from, to] = [index, index + space.length].map((at) => offsetInFile(code, this.#reached + at));
        if (code.isExample) out.spell(out.piece(Kind.layout, Role.Optional | Role.Space, from, to), space);
        else if (withoutWhiteSpace(out.text.slice(from, to)))
          out.spell(out.piece(Kind.escapedLayout, Role.Optional | Role.Separator, from, to), '\n');
      }
    }
    [out.reached, this.#reached] = [stop, end];
  }
}
