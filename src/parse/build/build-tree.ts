import { type Language, Treatment, type Tree } from '../../languages/language.ts';
import { SPELLING_RULES } from '../../languages/spelling.ts';
import { Kind, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import { isWhiteSpace, skipWhiteSpace, skipWord, trimmedEnd } from '../../text/characters.ts';
import { endOfDoubt, endOfLooseString } from './broken.ts';
import { blockOpenedBy, standsAfter } from './comment-places.ts';
import { writeComments } from './comments.ts';
import { type Filling, type Frame, openFrame } from './frame.ts';
import { type Graft, writeGraft } from './graft.ts';
import { withHashes } from './hashes.ts';
import { meaningOfLayout } from './layout.ts';
import { LeafWriter } from './leaf-writer.ts';
import { writeLooseText, writeTokens } from './loose-text.ts';
import { writeFlowingText, writeJoinedText } from './markup.ts';
import { shapeOf, writeStringContent } from './strings.ts';
import { holdsItsFirstBlank, traitsOf } from './traits.ts';

const ROLE_BITS = 0xffff;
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

class TreeBuilder {
  readonly #out: LeafWriter;
  readonly #traits: Int32Array;
  readonly #outer: Frame[] = [];
  #frame: Frame;
  /** In a region that did not parse, all white space before this offset counts. */
  #exactUntil = 0;

  constructor(
    readonly raw: RawTree,
    readonly language: Language,
    readonly grafts?: ReadonlyMap<Node, Graft>,
  ) {
    this.#out = new LeafWriter(raw.source.text);
    this.#traits = traitsOf(raw, language);
    this.#frame = openFrame(0, this.#fillingOf(0, 'layout'), 0, null);
    this.#frame.lastTraits = Treatment.MarkupBreak;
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
    this.#fill(trimmedEnd(out.text, out.reached, out.text.length), 0);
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
    if (frame.node === node) return node + 1;
    if (frame.string && !(traits & Treatment.Hole)) return node + 1;
    if (traits & Treatment.MarkupText && frame.filling !== 'layout') return raw.after[node];
    if (raw.end[node] <= Math.max(raw.start[node], out.reached)) return raw.after[node];

    const graft = this.grafts?.get(node);
    let start = graft?.start ?? Math.max(raw.start[node], out.reached);
    // White space at the edge of code belongs to what is around it, which may be a string.
    if (!graft && isWhiteSpace(out.text.charCodeAt(start)) && !holdsItsFirstBlank(raw, this.#traits, node)) {
      start = skipWhiteSpace(out.text, start, raw.end[node]);
    }
    // A statement may follow another with nothing between them.
    if (
      start > out.reached ||
      (start > 0 && !isWhiteSpace(out.text.charCodeAt(start - 1)) && this.language.lineStarts.has(raw, node))
    )
      this.#fillBefore(node, start);
    if (traits & Role.Comment) return raw.after[this.#writeComments(node)];
    if (traits & Treatment.Leading && !(frame.lastTraits & Treatment.Leading)) this.#enterOwnerOf(node);
    this.#frame.lastTraits = traits;
    if (frame.filling === 'broken' && this.#exactUntil <= start) this.#exactUntil = endOfLooseString(raw, node);

    if (graft) writeGraft(out, graft, this.#kindOf(node), this.#rolesOf(node) & Role.Statement);
    else if (traits & (Role.String | Role.Prose)) return this.#writeString(node);
    else if (traits & Treatment.MarkupSpace) out.space(out.reached, raw.end[node], ' ');
    else if (traits & Treatment.Unparsed) this.#writeUnparsed(node);
    else if (raw.isLeaf(node) || traits & (Role.Literal | Treatment.Respelled)) this.#writeLeaf(node);
    else return this.#enter(node);
    return raw.after[node];
  }

  /** In code that is printed as it is written, such as `f"{(a)=}"`, no spelling is formatting. */
  #isVerbatim(node: Node): boolean {
    return this.#frame.filling === 'verbatim' && !(this.#traits[node] & Treatment.Hole);
  }

  #enter(node: Node): Node {
    const out = this.#out;
    const traits = this.#traits[node];
    const filling = this.#fillingOf(node, this.#frame.filling);
    let roles = this.#rolesOf(node);
    // An error that takes in many statements must not take away their standing.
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
      partField: isMerged ? NO_FIELD : this.#fieldOf(node),
      partRoles: isMerged ? 0 : roles & (Role.Key | Role.Statement | Role.Optional),
      tokenRoles: traits & Treatment.Parentheses ? Role.Optional : optional,
      string: null,
      lastTraits: 0,
    });
  }

  /** Opens the sibling that a leading node belongs to, so that it becomes the first child. */
  #enterOwnerOf(node: Node): void {
    if (this.#frame.node !== this.raw.parent[node]) return;
    let owner = node;
    do owner = this.raw.nextSibling(owner, Role.Comment);
    while (owner !== NO_NODE && this.#traits[owner] & Treatment.Leading);
    if (owner === NO_NODE || this.raw.isLeaf(owner)) return;
    if (!(this.#traits[owner] & (Role.String | Role.Literal | NO_NODE_OF_ITS_OWN))) this.#enter(owner);
  }

  #push(frame: Frame): Node {
    this.#outer.push(this.#frame);
    this.#frame = frame;
    return frame.node + 1;
  }

  #leave(): void {
    const out = this.#out;
    const { node, filling, string } = this.#frame;
    const end = this.raw.end[node];
    this.#fill(
      string?.contentEnd ?? (filling === 'verbatim' ? end : trimmedEnd(out.text, out.reached, end)),
      this.#traits[node],
    );
    if (string && out.reached < end) this.#writeQuote(end, string.closing);
    // The line end after such a string is part of its value, so here it is no formatting that a file lacks its last.
    if (end === out.text.length && this.language.padding.find(this.raw, node) === 'blank lines')
      out.space(end, end, '\0');
    this.#pop();
  }

  #pop(): void {
    if (this.#frame.isOpen) this.#out.closeTightly();
    this.#frame = this.#outer.pop() as Frame;
  }

  /** Writes the text up to `end`, to which the parser gave no node. */
  #fill(end: number, nextTraits: number): void {
    const out = this.#out;
    if (end <= out.reached) return;
    const { filling, string, partRoles, lastTraits } = this.#frame;
    if (filling === 'layout') writeLooseText(out, end, this.language, partRoles & Role.Optional);
    else if (filling === 'prose') out.words(end, string?.exactSpaces);
    else if (string) writeStringContent(out, end, string);
    else if (filling === 'verbatim') out.exactWords(end);
    else if (filling === 'broken') this.#fillBroken(end);
    else if (!this.language.profile.markup?.breaks) writeJoinedText(out, end);
    else writeFlowingText(out, end, !(lastTraits & Treatment.MarkupBreak), !(nextTraits & Treatment.MarkupBreak));
  }

  #fillBroken(end: number): void {
    const out = this.#out;
    const doubtful = this.language.profile.offside ? endOfDoubt(out.text, out.reached, end) : 0;
    out.exactWords(Math.max(doubtful, Math.min(this.#exactUntil, end)));
    writeLooseText(out, end, this.language, 0);
  }

  /** Like `#fill`, but keeps the layout before the node where the profile gives it a meaning. */
  #fillBefore(node: Node, start: number): void {
    const out = this.#out;
    const traits = this.#traits[node];
    const { filling, lastTraits } = this.#frame;
    // The white space that an error robs of its meaning may lie just outside it.
    if (filling === 'layout' && ((traits | lastTraits) & Role.Error || out.reached < this.#exactUntil))
      this.#fillBroken(start);
    const gap = filling === 'layout' ? trimmedEnd(out.text, out.reached, start) : start;
    this.#fill(gap, traits);
    const meaning = meaningOfLayout(this.raw, node, traits, gap, start, this.language);
    if (meaning && filling === 'layout' && out.reached <= gap) out.space(gap, start, meaning);
    out.reached = start;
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

  /** Parsers put a comment at the edge of a node now inside it and now outside, so it is put in one place here. */
  #writeComments(node: Node): Node {
    const { raw } = this;
    const previous = raw.previousSibling(node);
    if (this.#frame.node === raw.parent[node] && (previous === NO_NODE || !raw.is(previous, Role.Comment))) {
      const block = blockOpenedBy(raw, this.#traits, node);
      if (block !== NO_NODE) this.#enter(block);
      else while (this.#outer.length && standsAfter(raw, this.#traits, node, this.#frame)) this.#pop();
    }
    return writeComments(this.#out, raw, node, this.language);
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
    if (traits & Treatment.Verbatim || (outer === 'verbatim' && !(traits & Treatment.Hole))) return 'verbatim';
    if (traits & Treatment.Markup) return 'markup';
    return traits & Role.Error ? 'broken' : 'layout';
  }
}
