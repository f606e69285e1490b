import {
  type ATNState,
  LoopEndState,
  PlusBlockStartState,
  RuleStartState,
  StarLoopEntryState,
  type Token,
} from 'antlr4ng';
import { Kind, kinds } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { Listener } from './interpreter.ts';
import { findKey } from './keys.ts';
import { LINE_BREAK, leafOf } from './leaves.ts';
import { PendingPhrase } from './phrase.ts';
import { beginsOperator, type Repetition, type Repetitions } from './repetitions.ts';

/** A rule that is being matched. */
interface Frame {
  readonly rule: number;
  children: PendingPhrase[];
  readonly loops: OpenLoop[];
  /** How often a recursive list has entered itself. All its members share the one frame. */
  reentries: number;
  /** The loop just ended, if its last member may still follow. */
  awaitsMember: Repetition | null;
}

interface OpenLoop {
  readonly state: ATNState;
  readonly repetition: Repetition | null;
  /** Where each round starts among the frame's children. */
  readonly rounds: number[];
}

const isPart = (phrase: PendingPhrase): boolean => !phrase.is(Role.Token | Role.Space);

/**
 * Makes a tree of what the parser does. A rule that matched one thing gets no node, so that an expression is the
 * same at every level of precedence. A repetition becomes a block or a list.
 */
export class Shaper implements Listener {
  /** Comments that the parser read. */
  readonly comments: PendingPhrase[] = [];
  readonly #frames: Frame[] = [];
  readonly #lineBreak = kinds.id(LINE_BREAK);
  #frame = frameOf(-1);
  #previous?: ATNState;

  constructor(
    readonly text: string,
    readonly ruleNames: readonly string[],
    readonly repetitions: Repetitions,
  ) {}

  visit(state: ATNState): void {
    const frame = this.#frame;
    if (state instanceof RuleStartState) this.#enterRule(state.ruleIndex);
    else if (state instanceof LoopEndState) this.#endLoop();
    else if (state instanceof StarLoopEntryState || state instanceof PlusBlockStartState) {
      if (frame.loops.at(-1)?.state !== state) {
        frame.loops.push({ state, repetition: this.repetitions.loopAt(state), rounds: [] });
      }
      frame.loops[frame.loops.length - 1].rounds.push(frame.children.length);
    } else if (beginsOperator(state, this.#previous) && !this.repetitions.recursiveList(frame.rule)) {
      const operand = this.#phraseOf(frame);
      frame.children = operand ? [operand] : [];
    }
    this.#previous = state;
  }

  leaveRule(): void {
    const frame = this.#frame;
    if (frame.reentries-- > 0) return;
    while (frame.loops.length) this.#endLoop();
    this.#frame = this.#frames.pop() as Frame;
    if (this.#frames.length) {
      const phrase = this.#phraseOf(frame);
      if (phrase) this.#add(phrase);
    } else {
      for (const child of frame.children) this.#frame.children.push(child);
    }
  }

  take(token: Token, isStray: boolean): void {
    const leaf = leafOf(token, this.repetitions.types[token.type], this.text);
    if (!leaf) return;
    leaf.symbol = token.type;
    leaf.isPlainName = leaf.is(Role.Name);
    const last = this.#frame.children.at(-1);
    if (leaf.is(Role.Comment)) this.comments.push(leaf);
    else if (!isStray) this.#add(leaf);
    else if (!last?.is(Role.Error)) this.#add(PendingPhrase.around(Kind.error, Role.Error, [leaf]));
    else {
      last.children?.push(leaf);
      last.end = leaf.end;
    }
  }

  /** The whole file. It is a block, and so takes the place of the blocks that make it up. */
  root(startRule: number, end: number): PendingPhrase {
    const top = this.#withoutLineBreaks(this.#frame.children);
    const isOnlyPart = top.filter(isPart).length === 1;
    const children = top.flatMap((child) => {
      const isSpliced = child.is(Role.Block) && (child.isLoop || (isOnlyPart && !child.key));
      return isSpliced ? (child.children as PendingPhrase[]) : [this.#asMember(child, Role.Block)];
    });
    return new PendingPhrase(kinds.id(this.ruleNames[startRule]), Role.Block, 0, end, children);
  }

  #enterRule(rule: number): void {
    if (rule === this.#frame.rule && this.repetitions.recursiveList(rule)) {
      this.#frame.reentries++;
      return;
    }
    this.#frames.push(this.#frame);
    this.#frame = frameOf(rule);
  }

  #add(phrase: PendingPhrase): void {
    const { children, awaitsMember } = this.#frame;
    this.#frame.awaitsMember = null;
    if (!awaitsMember?.symbols.has(phrase.symbol)) {
      children.push(phrase);
      return;
    }
    const loop = children.at(-1)?.isLoop ? (children.pop() as PendingPhrase) : null;
    children.push(this.#loopOf(awaitsMember, [...(loop?.children ?? []), this.#asMember(phrase, awaitsMember.role)]));
  }

  #endLoop(): void {
    const frame = this.#frame;
    const { children } = frame;
    const { repetition, rounds } = frame.loops.pop() as OpenLoop;
    if (!repetition) return;
    const floor = Math.max(frame.loops.at(-1)?.rounds.at(-1) ?? 0, rounds[0] - repetition.reachBack);
    let first = rounds[0];
    while (first > floor && repetition.symbols.has(children[first - 1].symbol)) first--;
    const members = [first, ...rounds].flatMap((start, nth) => {
      return this.#membersOf(children.slice(start, rounds[nth]), repetition.role);
    });
    children.length = first;
    if (members.length) children.push(this.#loopOf(repetition, members));
    frame.awaitsMember = repetition.reachesForward ? repetition : null;
  }

  #loopOf({ role }: Repetition, members: PendingPhrase[]): PendingPhrase {
    const loop = PendingPhrase.around(kinds.id(role === Role.Block ? '_block' : '_list'), role, members);
    loop.isLoop = true;
    return loop;
  }

  /** One round of a loop as one member, between its separators. */
  #membersOf(round: PendingPhrase[], role: number): PendingPhrase[] {
    const standsApart = (phrase: PendingPhrase) =>
      phrase.is(Role.Error) || this.repetitions.separates(phrase.symbol) !== 0;
    const start = round.findIndex((phrase) => !standsApart(phrase));
    const end = round.findLastIndex((phrase) => !standsApart(phrase)) + 1;
    if (end - start > 1 && start >= 0) {
      const kind = role === Role.Block ? '_statement' : '_member';
      round.splice(start, 0, this.#nodeOf(kind, this.#withoutLineBreaks(round.splice(start, end - start))));
    }
    return this.#asMembers(round, role);
  }

  #asMembers(phrases: PendingPhrase[], role: number): PendingPhrase[] {
    return phrases.filter(({ kind }) => kind !== this.#lineBreak).map((phrase) => this.#asMember(phrase, role));
  }

  #asMember(phrase: PendingPhrase, role: number): PendingPhrase {
    if (phrase.key && (phrase.declares || role === Role.List)) phrase.key.roles |= Role.Key;
    if (phrase.declares && role === Role.Block) phrase.roles |= Role.Declaration | Role.Statement;
    if (!phrase.is(Role.Token)) return phrase;
    if (this.repetitions.separates(phrase.symbol)) phrase.roles |= Role.Separator;
    // A keyword alone would not count as a member, as `break` must.
    else if (phrase.symbol < 0) return PendingPhrase.around(kinds.id(this.ruleNames[~phrase.symbol]), 0, [phrase]);
    return phrase;
  }

  #phraseOf({ rule, children: matched }: Frame): PendingPhrase | null {
    const listRole = this.repetitions.recursiveList(rule);
    const children = listRole ? this.#asMembers(matched, listRole) : this.#withoutLineBreaks(matched);
    if (!children.length) return null;
    const isLeftOut = children.length === 1 && !listRole && !children[0].isLoop;
    const phrase = isLeftOut ? children[0] : this.#nodeOf(this.ruleNames[rule], children);
    phrase.roles |= listRole;
    phrase.symbol = ~rule;
    phrase.isPlainName &&= this.repetitions.isSingleToken(~rule);
    return phrase;
  }

  /** A phrase that is only a loop and its brackets is the block or list itself. */
  #nodeOf(kind: string, children: PendingPhrase[]): PendingPhrase {
    const parts = children.filter(isPart);
    if (parts.length === 1 && parts[0].isLoop) {
      const spliced = children.flatMap((child) => (child.isLoop ? (child.children as PendingPhrase[]) : [child]));
      return PendingPhrase.around(kinds.id(kind), parts[0].roles, spliced);
    }
    return Object.assign(PendingPhrase.around(kinds.id(kind), 0, children), findKey(kind, children, parts));
  }

  /** The nesting says where a line ends, so line breaks are dropped, except between two words of one phrase. */
  #withoutLineBreaks(phrases: PendingPhrase[]): PendingPhrase[] {
    if (!phrases.some(({ kind }) => kind === this.#lineBreak)) return phrases;
    const isWord = (phrase?: PendingPhrase) =>
      phrase?.children === null && /[\p{L}\d"']/u.test(this.text[phrase.start]);
    return phrases.filter((phrase, nth) => {
      if (phrase.kind !== this.#lineBreak) return true;
      if (!isWord(phrases[nth - 1])) return false;
      while (phrases[nth]?.kind === this.#lineBreak) nth++;
      return isWord(phrases[nth]);
    });
  }
}

const frameOf = (rule: number): Frame => ({ rule, children: [], loops: [], reentries: 0, awaitsMember: null });
