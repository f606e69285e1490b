import { type Language, Treatment, type Tree } from '../../languages/language.ts';
import { SPELLING_RULES } from '../../languages/spelling.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import { isWhiteSpace, skipWhiteSpace, skipWord, trimmedEnd } from '../../text/characters.ts';
import { blockOpenedBy, standsAfter } from './comment-places.ts';
import { writeComments } from './comments.ts';
import { Filler } from './filler.ts';
import { type Filling, type Frame, openFrame } from './frame.ts';
import { type Graft, writeGraft } from './graft.ts';
import { withHashes } from './hashes.ts';
import { LeafWriter } from './leaf-writer.ts';
import { writeTokens } from './loose-text.ts';
import { shapeOf } from './strings.ts';
import { holdsItsFirstBlank, traitsOf } from './traits.ts';

/** A node's traits are its roles, with the bits of `Treatment` above them. */
const ROLE_BITS = 0xffff;
/** The traits that make some change to a node mere formatting. */
const FORMATTING = Role.Optional | Treatment.Parentheses | Treatment.Respelled;
const NO_NODE_OF_ITS_OWN = Treatment.Parentheses | Treatment.Transparent | Treatment.Merged;

/**
 * Turns a parser's tree into one that hides nothing, and whose hashes leave out all that has no meaning. `grafts` are
 * the trees of the leaves that are in another language.
 */
export function buildTree(raw: RawTree, language: Language, grafts?: ReadonlyMap<Node, Graft>): Tree {
  const out = new TreeBuilder(raw, language, grafts).build();
  const { source, faults } = raw;
  const fallback = faults.length
    ? `syntax error at line ${source.lineAt(faults[0].offset)}: that region is compared token by token`
    : null;
  return new SyntaxTree(withHashes(out, faults), [
    { source, language, root: 0, faults, fallback, spellings: out.spellings, regions: out.regions },
  ]);
}

/**
 * Walks the parser's nodes in pre-order, with a frame for each that it is inside. A node becomes a leaf, is split into
 * words, is entered, or is left out in favour of its children. `Filler` writes the text between nodes.
 */
class TreeBuilder {
  readonly #out: LeafWriter;
  readonly #filler: Filler;
  readonly #traits: Int32Array;
  readonly #outerFrames: Frame[] = [];
  #frame: Frame;

  constructor(
    readonly raw: RawTree,
    readonly language: Language,
    readonly grafts?: ReadonlyMap<Node, Graft>,
  ) {
    this.#out = new LeafWriter(raw.source.text);
    this.#filler = new Filler(this.#out, raw, language);
    this.#traits = traitsOf(raw, language);
    this.#frame = openFrame(0, this.#fillingOf(0, 'layout'), 0, null);
    // In markup, white space at the start of the file is layout.
    this.#frame.lastTraits = Treatment.MarkupBreak;
  }

  build(): LeafWriter {
    const { raw } = this;
    const out = this.#out;
    out.open(raw.kind[0], NO_FIELD, Role.Block | (raw.roles[0] & Role.Error), 0);
    for (let node = 1; node < raw.size; node = this.#visit(node)) {
      while (raw.after[this.#frame.node] <= node) this.#leave();
    }
    while (this.#outerFrames.length) this.#leave();
    // The last line end is formatting in every file.
    this.#filler.fill(this.#frame, trimmedEnd(out.text, out.reached, out.text.length), 0);
    out.close(out.text.length);
    return out;
  }

  /** Writes or enters a node, and returns the next one to visit. */
  #visit(node: Node): Node {
    const { raw } = this;
    const out = this.#out;
    const frame = this.#frame;
    if (this.#isVerbatim(node)) this.#traits[node] &= ~FORMATTING;
    const traits = this.#traits[node];
    // It was entered early, for an attribute or a comment that stands before it.
    if (frame.node === node) return node + 1;
    // The parser's nodes within a string, and those for the text of markup, are written with the text around them.
    if (frame.string && !(traits & Treatment.Hole)) return node + 1;
    if (traits & Treatment.MarkupText && frame.filling !== 'layout') return raw.after[node];
    // It is empty, as a token that the parser made up is, or its text is written already.
    if (raw.end[node] <= Math.max(raw.start[node], out.reached)) return raw.after[node];

    const graft = this.grafts?.get(node);
    const start = graft?.start ?? this.#startOf(node);
    if (start > out.reached || this.#lacksLineBreak(node, start)) this.#filler.fillBefore(frame, node, traits, start);
    if (traits & Role.Comment) return raw.after[this.#writeComments(node)];
    if (traits & Treatment.Leading && !(frame.lastTraits & Treatment.Leading)) this.#enterOwnerOf(node);
    this.#frame.lastTraits = traits;
    if (frame.filling === 'error') this.#filler.noteChildOfError(node, start);

    if (graft) writeGraft(out, graft, this.#kindOf(node), this.#rolesOf(node) & Role.Statement);
    else if (traits & (Role.String | Role.Prose)) return this.#writeString(node);
    else if (traits & Treatment.MarkupSpace) out.space(out.reached, raw.end[node], ' ');
    else if (traits & Treatment.Unparsed) this.#writeUnparsed(node);
    else if (raw.isLeaf(node) || traits & (Role.Literal | Treatment.Respelled)) this.#writeLeaf(node);
    else return this.#enter(node);
    return raw.after[node];
  }

  /** White space at the start of a node belongs to what is around it, which may be a string. */
  #startOf(node: Node): number {
    const { raw } = this;
    const { text, reached } = this.#out;
    const start = Math.max(raw.start[node], reached);
    if (!isWhiteSpace(text.charCodeAt(start)) || holdsItsFirstBlank(raw, this.#traits, node)) return start;
    return skipWhiteSpace(text, start, raw.end[node]);
  }

  /** Whether a node that must start a line touches the text before it, which a lenient grammar accepts. */
  #lacksLineBreak(node: Node, start: number): boolean {
    return (
      start > 0 && !isWhiteSpace(this.#out.text.charCodeAt(start - 1)) && this.language.lineStarts.has(this.raw, node)
    );
  }

  /** In code that is printed as it is written, such as `f"{(a)=}"`, no spelling is formatting. */
  #isVerbatim(node: Node): boolean {
    return this.#frame.filling === 'verbatim' && !(this.#traits[node] & Treatment.Hole);
  }

  /** Starts on a node's children, and returns the first. */
  #enter(node: Node): Node {
    const out = this.#out;
    const traits = this.#traits[node];
    const filling = this.#fillingOf(node, this.#frame.filling);
    let roles = this.#rolesOf(node);
    // An error of several lines becomes a block, so that the statements in it are still matched as statements.
    if (roles & Role.Error && roles & Role.Statement && this.raw.text(node).includes('\n')) roles |= Role.Block;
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
      inheritedField: isMerged ? NO_FIELD : this.#fieldOf(node),
      inheritedRoles: isMerged ? 0 : roles & (Role.Key | Role.Statement | Role.Optional),
      tokenRoles: traits & Treatment.Parentheses ? Role.Optional : optional,
      string: null,
      lastTraits: 0,
    });
  }

  /** Enters the sibling that a leading node belongs to, so that Rust's `#[test]` becomes the first child of its function. */
  #enterOwnerOf(node: Node): void {
    if (this.#frame.node !== this.raw.parent[node]) return;
    let owner = node;
    do owner = this.raw.nextSibling(owner, Role.Comment);
    while (owner !== NO_NODE && this.#traits[owner] & Treatment.Leading);
    if (owner === NO_NODE || this.raw.isLeaf(owner)) return;
    if (!(this.#traits[owner] & (Role.String | Role.Literal | NO_NODE_OF_ITS_OWN))) this.#enter(owner);
  }

  #push(frame: Frame): Node {
    this.#outerFrames.push(this.#frame);
    this.#frame = frame;
    return frame.node + 1;
  }

  #leave(): void {
    const out = this.#out;
    const { node, filling, string } = this.#frame;
    const end = this.raw.end[node];
    const contentEnd = string?.contentEnd ?? (filling === 'verbatim' ? end : trimmedEnd(out.text, out.reached, end));
    this.#filler.fill(this.#frame, contentEnd, this.#traits[node]);
    if (string && out.reached < end) this.#writeQuote(end, string.closing);
    // The value of YAML's `|` takes in the line end after it, so an empty leaf marks a file that ends without one.
    if (end === out.text.length && this.language.padding.find(this.raw, node) === 'blank lines')
      out.space(end, end, '\0');
    this.#pop();
  }

  #pop(): void {
    if (this.#frame.isOpen) this.#out.closeTightly();
    this.#frame = this.#outerFrames.pop() as Frame;
  }

  #writeLeaf(node: Node): void {
    const out = this.#out;
    const traits = this.#traits[node];
    const isSpace = (traits & Role.Space) !== 0;
    const start = out.reached;
    const end = isSpace ? this.raw.end[node] : trimmedEnd(out.text, start, this.raw.end[node]);
    if (start === end) return;
    const leaf = out.leaf(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node), start, end);
    out.reached = end;
    if (traits & Role.Token && !isSpace) {
      if (skipWord(out.text, start, end) < end) out.respell(leaf, SPELLING_RULES['any-spacing']);
      if (this.language.profile.keywordsInAnyCase) out.respell(leaf, SPELLING_RULES['any-case']);
    }
    if (traits & Treatment.Respelled) this.#respell(leaf, node);
  }

  #respell(leaf: Node, node: Node): void {
    const rule = this.language.spelling.find(this.raw, node);
    if (rule) this.#out.respell(leaf, SPELLING_RULES[rule]);
  }

  /** A string of one word becomes a leaf, and any other is entered. Returns the next node to visit. */
  #writeString(node: Node): Node {
    const out = this.#out;
    const traits = this.#traits[node];
    const start = out.reached;
    const end = this.raw.end[node];
    const string = shapeOf(this.raw, node, start, this.#traits, this.language, this.#isVerbatim(node));
    if (string.spelling === null) {
      out.open(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node) | Role.Prose, start);
      if (string.contentStart > start) this.#writeQuote(string.contentStart, string.opening);
      return this.#push(openFrame(node, traits & Role.Prose ? 'prose' : 'string', 0, string));
    }
    const leaf = out.leaf(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node), start, end);
    out.reached = end;
    out.spell(leaf, string.spelling);
    if (traits & Treatment.Respelled) this.#respell(leaf, node);
    return this.raw.after[node];
  }

  #writeQuote(end: number, spelling: string): void {
    const out = this.#out;
    out.spell(out.piece(Kind.quote, Role.Token, out.reached, end), spelling);
  }

  #writeUnparsed(node: Node): void {
    const out = this.#out;
    out.open(this.#kindOf(node), this.#fieldOf(node), this.#rolesOf(node), out.reached);
    if (this.#isVerbatim(node)) out.exactWords(this.raw.end[node]);
    else writeTokens(out, this.raw.end[node], this.language, 0);
    out.closeTightly();
  }

  /**
   * Whether a parser puts a comment at the edge of a node inside or outside it depends on the code nearby. Here it
   * always goes with the statement below it. Returns the last of the parser's comments that was written.
   */
  #writeComments(node: Node): Node {
    const { raw } = this;
    const previous = raw.previousSibling(node);
    if (this.#frame.node === raw.parent[node] && (previous === NO_NODE || !raw.is(previous, Role.Comment))) {
      const block = blockOpenedBy(raw, this.#traits, node);
      if (block !== NO_NODE) this.#enter(block);
      else while (this.#outerFrames.length && standsAfter(raw, this.#traits, node, this.#frame)) this.#pop();
    }
    return writeComments(this.#out, raw, node, this.language);
  }

  #kindOf(node: Node): number {
    const other = this.#traits[node] & Treatment.OtherKind ? this.language.kinds.find(this.raw, node) : undefined;
    return other ?? this.raw.kind[node];
  }

  #fieldOf(node: Node): number {
    return (this.raw.is(node, Role.Token) ? NO_FIELD : this.#frame.inheritedField) || this.raw.field[node];
  }

  #rolesOf(node: Node): number {
    const own = this.#traits[node] & ROLE_BITS;
    if (own & Role.Token) return own | this.#frame.tokenRoles;
    const roles = own | this.#frame.inheritedRoles;
    const isMember = this.#out.roles[this.#out.current] & Role.Block && !(roles & TRIVIA);
    return isMember ? roles | Role.Statement : roles;
  }

  #fillingOf(node: Node, outer: Filling): Filling {
    const traits = this.#traits[node];
    if (traits & Treatment.Verbatim || (outer === 'verbatim' && !(traits & Treatment.Hole))) return 'verbatim';
    if (traits & Treatment.Markup) return 'markup';
    return traits & Role.Error ? 'error' : 'layout';
  }
}
