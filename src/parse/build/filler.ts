import { type Language, Treatment } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { trimmedEnd } from '../../text/characters.ts';
import type { Frame } from './frame.ts';
import { meaningOfLayout } from './layout.ts';
import type { LeafWriter } from './leaf-writer.ts';
import { writeLooseText } from './loose-text.ts';
import { writeFlowingText, writeJoinedText } from './markup.ts';
import { writeStringContent } from './strings.ts';

/** A quotation mark alone, perhaps after a prefix. The group has those whose strings may span lines. */
const LONE_QUOTE = /^\w?(?:(`|"""|''')|["'])$/;

/** Writes the text to which the parser gave no node: that between a node's children, as its frame's `filling` says. */
export class Filler {
  /** In a region that did not parse, all white space before this offset counts. */
  #exactUntil = 0;

  constructor(
    readonly out: LeafWriter,
    readonly raw: RawTree,
    readonly language: Language,
  ) {}

  /** Writes up to `end`, where a node with `nextTraits` starts or ends. */
  fill(frame: Frame, end: number, nextTraits: number): void {
    const { out } = this;
    if (end <= out.reached) return;
    const { filling, string, inheritedRoles, lastTraits } = frame;
    if (filling === 'layout') writeLooseText(out, end, this.language, inheritedRoles & Role.Optional);
    else if (filling === 'prose') out.words(end, string?.exactSpaces);
    else if (string) writeStringContent(out, end, string);
    else if (filling === 'verbatim') out.exactWords(end);
    else if (filling === 'error') this.#fillError(end);
    else if (!this.language.profile.markup?.breaks) writeJoinedText(out, end);
    else writeFlowingText(out, end, !(lastTraits & Treatment.MarkupBreak), !(nextTraits & Treatment.MarkupBreak));
  }

  /** Writes up to a node's `start`. The white space before the node gets a leaf if the profile gives it a meaning. */
  fillBefore(frame: Frame, node: Node, traits: number, start: number): void {
    const { out } = this;
    const isLayout = frame.filling === 'layout';
    // The white space just outside a syntax error may have had a meaning too.
    if (isLayout && ((traits | frame.lastTraits) & Role.Error || out.reached < this.#exactUntil))
      this.#fillError(start);
    const spaceStart = isLayout ? trimmedEnd(out.text, out.reached, start) : start;
    this.fill(frame, spaceStart, traits);
    const meaning = meaningOfLayout(this.raw, node, traits, spaceStart, start, this.language);
    if (meaning && isLayout && out.reached <= spaceStart) out.space(spaceStart, start, meaning);
    out.reached = start;
  }

  /**
   * For a child of a syntax error. If it is a quotation mark, it may open a string that the parser did not see, so all
   * white space counts as far as that string could reach.
   */
  noteChildOfError(node: Node, start: number): void {
    const { raw } = this;
    if (start < this.#exactUntil) return;
    this.#exactUntil = 0;
    const quote = raw.isLeaf(node) ? LONE_QUOTE.exec(raw.text(node)) : null;
    if (!quote) return;
    const lineEnd = quote[1] ? -1 : raw.source.text.indexOf('\n', raw.end[node]);
    this.#exactUntil = lineEnd < 0 ? raw.end[Math.max(0, raw.parent[raw.parent[node]])] : lineEnd;
  }

  #fillError(end: number): void {
    const { out } = this;
    let exactEnd = Math.min(this.#exactUntil, end);
    // Where indentation nests, any white space in an error may count, except that before a line which is not indented.
    if (this.language.profile.offside)
      exactEnd = Math.max(exactEnd, out.text[end - 1] === '\n' ? trimmedEnd(out.text, out.reached, end) : end);
    out.exactWords(exactEnd);
    writeLooseText(out, end, this.language, 0);
  }
}
