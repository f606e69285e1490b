import { type Language, Treatment, type Tree } from '../../languages/language.ts';
import { SPELLING_RULES } from '../../languages/spelling.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import { skipWhiteSpace, skipWord, trimmedEnd, withUnixLineEnds } from '../../text/characters.ts';
import { startsLine, writeComment } from './comments.ts';
import { withHashes } from './hashes.ts';
import { LeafWriter } from './leaf-writer.ts';
import { writeMarkupSpace, writeMarkupText } from './markup.ts';
import { type Delimiters, delimitersOf, readsAsProse } from './strings.ts';
import { traitsOf } from './traits.ts';

const ROLE_BITS = 0xffff;
const NO_NODE_OF_ITS_OWN = Treatment.Parentheses | Treatment.Transparent | Treatment.Merged;

/** What the text between a node's children is. In `string` and `prose`, only holes count as children. */
type Filling = 'layout' | 'verbatim' | 'broken' | 'markup' | 'string' | 'prose';

/** One of the parser's nodes whose children are being written. */
interface Frame {
  readonly node: Node;
  readonly filling: Filling;
  readonly isOpen: boolean;
  /** The field and roles that the parts take over from a node that was left out. */
  readonly partField: number;
  readonly partRoles: number;
  readonly tokenRoles: number;
  readonly delimiters: Delimiters | null;
}

/** Turns a parser's tree into one that hides nothing, and whose hashes leave out all that has no meaning. */
export function buildTree(raw: RawTree, language: Language): Tree {
  const out = new TreeBuilder(raw, language).build();
  const { source, faults } = raw;
  const fallback = faults.length
    ? `syntax error at line ${source.lineAt(faults[0].offset)}: that region is compared token by token`
    : null;
  return new SyntaxTree(withHashes(out), [{ source, language, root: 0, faults, fallback, spellings: out.spellings }]);
}

class TreeBuilder {
  readonly #out: LeafWriter;
  readonly #traits: Int32Array;
  readonly #outer: Frame[] = [];
  #frame: Frame;

  constructor(
    readonly raw: RawTree,
    readonly language: Language,
  ) {
    this.#out = new LeafWriter(raw.source.text);
    this.#traits = traitsOf(raw, language);
    this.#frame = openFrame(0, this.#fillingOf(0, 'layout'), 0, null);
  }

  build(): LeafWriter {
    const { raw } = this;
    const out = this.#out;
    out.open(raw.kind[0], NO_FIELD, Role.Block | (raw.roles[0] & Role.Error), 0);
    for (let node = 1; node < raw.size; node = this.#visit(node)) {
      while (raw.after[this.#frame.node] <= node) this.#leave();
    }
    while (this.#outer.length) this.#leave();
    // The last line end is formatting in every file.
    this.#fill(trimmedEnd(out.text, out.reached, out.text.length));
    out.close(out.text.length);
    return out;
  }

  /** Writes or enters a node, and returns the next one to visit. */
  #visit(node: Node): Node {
    const { raw } = this;
    const traits = this.#traits[node];
    const { filling } = this.#frame;
    if (this.#frame.node === node) return node + 1;
    if ((filling === 'string' || filling === 'prose') && !(traits & Treatment.Hole)) return node + 1;
    if (filling === 'markup' && traits & Treatment.MarkupText) return raw.after[node];
    if (raw.end[node] <= Math.max(raw.start[node], this.#out.reached)) return raw.after[node];

    this.#fill(raw.start[node]);
    if (traits & Role.Comment) return raw.after[this.#writeComment(node)];
    if (traits & (Role.String | Role.Prose)) return this.#writeString(node);
    if (traits & Treatment.MarkupSpace) writeMarkupSpace(this.#out, this.#out.reached, raw.end[node]);
    else if (raw.isLeaf(node) || traits & (Role.Literal | Treatment.Respelled)) this.#writeLeaf(node);
    else return this.#enter(node);
    return raw.after[node];
  }

  #enter(node: Node): Node {
    const out = this.#out;
    const traits = this.#traits[node];
    const filling = this.#fillingOf(node, this.#frame.filling);
    const roles = this.#rolesOf(node);
    const optional = roles & Role.Optional;
    if (!(traits & NO_NODE_OF_ITS_OWN)) {
      out.open(this.#kindOf(node), this.#fieldOf(node), roles, out.reached);
      return this.#push(openFrame(node, filling, optional, null));
    }
    const isMerged = (traits & Treatment.Merged) !== 0;
    if (isMerged) {
      out.kind[out.current] = this.#kindOf(node);
      out.roles[out.current] |= roles;
    }
    return this.#push({
      node,
      filling,
      isOpen: false,
      partField: isMerged ? NO_FIELD : this.#fieldOf(node),
      partRoles: isMerged ? 0 : roles & (Role.Key | Role.Statement | Role.Optional),
      tokenRoles: traits & Treatment.Parentheses ? Role.Optional : optional,
      delimiters: null,
    });
  }

  #push(frame: Frame): Node {
    this.#outer.push(this.#frame);
    this.#frame = frame;
    return frame.node + 1;
  }

  #leave(): void {
    const { node, isOpen, delimiters } = this.#frame;
    const end = this.raw.end[node];
    this.#fill(delimiters?.contentEnd ?? end);
    if (delimiters && this.#out.reached < end) this.#writeQuote(end, delimiters.closing);
    if (isOpen) this.#out.closeTightly();
    this.#frame = this.#outer.pop() as Frame;
  }

  /** Writes the text up to `end`, to which the parser gave no node. */
  #fill(end: number): void {
    const out = this.#out;
    if (end <= out.reached) return;
    const { filling, delimiters } = this.#frame;
    const first = out.size;
    if (filling === 'layout') this.#writeStrayText(end);
    else if (filling === 'markup') writeMarkupText(out, end);
    else if (filling === 'prose') out.words(end);
    else out.exactWords(end);
    if (delimiters?.respell && out.text.slice(out.start[first], end).includes('\\')) {
      for (let leaf = first; leaf < out.size; leaf++) out.respell(leaf, delimiters.respell);
    }
  }

  #writeStrayText(end: number): void {
    const out = this.#out;
    for (
      let at = skipWhiteSpace(out.text, out.reached, end);
      at < end;
      at = skipWhiteSpace(out.text, out.reached, end)
    ) {
      const stop = skipWord(out.text, at, end);
      const isOptional = this.language.profile.optionalText?.includes(out.text.slice(at, stop));
      out.piece(Kind.text, isOptional ? Role.Optional : this.#frame.partRoles & Role.Optional, at, stop);
    }
    out.reached = end;
  }

  #writeLeaf(node: Node): void {
    const out = this.#out;
    const traits = this.#traits[node];
    const start = skipWhiteSpace(out.text, out.reached, this.raw.end[node]);
    const end = trimmedEnd(out.text, start, this.raw.end[node]);
    if (start === end) return;
    this.#fill(start);
    const leaf = out.leaf(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node), start, end);
    out.reached = end;
    if (!(traits & Role.Name) && skipWord(out.text, start, end) < end) {
      out.respell(leaf, traits & Role.Token ? SPELLING_RULES['any-spacing'] : withUnixLineEnds);
    }
    const rule = traits & Treatment.Respelled ? this.language.spelling.find(this.raw, node) : undefined;
    if (rule) out.respell(leaf, SPELLING_RULES[rule]);
  }

  #writeString(node: Node): Node {
    const { raw } = this;
    const out = this.#out;
    const traits = this.#traits[node];
    const [start, end] = [out.reached, raw.end[node]];
    const delimiters = delimitersOf(out.text, start, end, this.language.profile.quoting);
    const isProse = (traits & Role.Prose) !== 0;
    if (isProse || readsAsProse(out.text, start, end) || this.#hasHoles(node)) {
      out.open(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node) | Role.Prose, start);
      if (delimiters) this.#writeQuote(delimiters.contentStart, delimiters.opening);
      return this.#push(openFrame(node, isProse ? 'prose' : 'string', 0, delimiters));
    }
    const leaf = out.leaf(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node), start, end);
    out.reached = end;
    if (delimiters) {
      const content = out.text.slice(delimiters.contentStart, delimiters.contentEnd);
      out.respell(leaf, () => delimiters.opening + (delimiters.respell?.(content) ?? content) + delimiters.closing);
    }
    const rule = traits & Treatment.Respelled ? this.language.spelling.find(raw, node) : undefined;
    if (rule) out.respell(leaf, SPELLING_RULES[rule]);
    return raw.after[node];
  }

  #hasHoles(node: Node): boolean {
    for (let inner = node + 1; inner < this.raw.after[node]; inner++) {
      if (this.#traits[inner] & Treatment.Hole) return true;
    }
    return false;
  }

  #writeQuote(end: number, spelling: string): void {
    const out = this.#out;
    out.respell(out.piece(Kind.quote, Role.Token, out.reached, end), () => spelling);
  }

  #writeComment(node: Node): Node {
    const { raw, language } = this;
    if (
      language.profile.offside &&
      this.#frame.node === raw.parent[node] &&
      startsLine(raw.source.text, raw.start[node])
    ) {
      // Parsers put a comment above an indented block's first statement outside the block, and all others inside.
      const next = raw.nextSibling(node, Role.Comment);
      const opensBlock = next !== NO_NODE && this.#traits[next] & Role.Block && !raw.isLeaf(next);
      if (opensBlock && !raw.is(next + 1, Role.Token)) this.#enter(next);
    }
    return writeComment(this.#out, raw, node, language.profile.commentStyles ?? []);
  }

  #kindOf(node: Node): number {
    const other = this.#traits[node] & Treatment.OtherKind ? this.language.kinds.find(this.raw, node) : undefined;
    return other ?? this.raw.kind[node];
  }

  #fieldOf(node: Node): number {
    return (this.raw.is(node, Role.Token) ? NO_FIELD : this.#frame.partField) || this.raw.field[node];
  }

  #rolesOf(node: Node): number {
    const own = this.#traits[node] & ROLE_BITS;
    if (own & Role.Token) return own | this.#frame.tokenRoles;
    const roles = own | this.#frame.partRoles;
    const isMember = this.#out.roles[this.#out.current] & Role.Block && !(roles & TRIVIA);
    return isMember ? roles | Role.Statement : roles;
  }

  #fillingOf(node: Node, outer: Filling): Filling {
    const traits = this.#traits[node];
    if (traits & Treatment.Verbatim) return 'verbatim';
    if (traits & Treatment.Markup) return 'markup';
    if (traits & Role.Error && (this.language.profile.offside || this.#hasLooseQuote(node))) return 'broken';
    return outer === 'verbatim' && !(traits & Treatment.Hole) ? 'verbatim' : 'layout';
  }

  /** White space after it may be inside a string. */
  #hasLooseQuote(node: Node): boolean {
    return this.raw.children(node).some((child) => this.raw.isLeaf(child) && /^["'`]+$/.test(this.raw.text(child)));
  }
}

function openFrame(node: Node, filling: Filling, inherited: number, delimiters: Delimiters | null): Frame {
  return { node, filling, isOpen: true, partField: NO_FIELD, partRoles: inherited, tokenRoles: inherited, delimiters };
}
