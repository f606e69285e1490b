import { kinds } from '../../syntax/kinds.ts';
import type { SyntaxFault } from '../../syntax/raw-tree.ts';
import { isWhiteSpace, LINE_FEED } from '../../text/characters.ts';
import type { Budget } from '../budget.ts';
import { NodeStack, type ParsedNode } from './node-stack.ts';

/** Consumes input and adds nodes, or fails and leaves both as they were. */
export type PegMatcher = (scanner: Scanner) => boolean;

/** After an extra of this kind, the line goes on with the next token. */
const CONTINUATION = kinds.id('line_continuation');

/** The state of one parse, and the reading of the gaps between tokens. */
export class Scanner {
  readonly nodes = new NodeStack();
  /** The end of the last token. */
  at = 0;
  /** At this offset the next token must follow with no gap. */
  adjacentAt = -1;
  /** The index of the first node of the rule that is being matched. */
  ruleStart = 0;
  /** What the innermost `<mode>` around the current rule has set. */
  mode = '';
  /** The start of the farthest token that was tried, which is where a failed statement went wrong. */
  farthest = 0;
  /** By error node. An entry whose node is gone when the parse ends was made by an alternative that then failed. */
  readonly faults = new Map<ParsedNode, SyntaxFault>();
  /** The empty node that stands for the last closing token which was missing at the end of the file. */
  missing?: ParsedNode;
  /** Whether the file has a match for each pattern that was asked about. */
  readonly found = new Map<RegExp, boolean>();

  // Many tokens are tried after the same gap, so the last one is remembered.
  #gapStart = -1;
  #gapEnd = 0;
  #gapEndsLine = false;
  #isInExtra = false;

  constructor(
    readonly text: string,
    readonly budget: Budget,
    /** Matches a comment, or whatever else may stand between any two tokens. */
    private readonly extra: PegMatcher,
  ) {}

  /** Where the next token starts. */
  nextStart(): number {
    if (this.at === this.adjacentAt || this.#isInExtra) return this.at;
    if (this.at !== this.#gapStart) this.readGap(this.at, this.text.length);
    if (this.#gapEnd > this.farthest) this.farthest = this.#gapEnd;
    return this.#gapEnd;
  }

  isAtLineEnd(): boolean {
    if (this.at !== this.#gapStart) this.readGap(this.at, this.text.length);
    return this.#gapEndsLine || this.#gapEnd === this.text.length;
  }

  /** Whether the file ended inside a construct that lies among the nodes since `first`. */
  isCutShort(first: number): boolean {
    const { missing, nodes } = this;
    return !!missing && first <= missing.first && missing.first < nodes.size && nodes.list[missing.first] === missing;
  }

  /** Returns false, for the matcher that gives up. */
  backtrack(at: number, size: number): false {
    this.at = at;
    this.nodes.size = size;
    return false;
  }

  /** Passes over white space and extras, no further than `limit`. */
  readGap(
    from: number,
    limit: number,
    onExtra?: (kind: number, roles: number, start: number, end: number) => void,
  ): void {
    const { text, nodes, at } = this;
    const { size } = nodes;
    let end = from;
    let endsLine = false;
    let isContinued = false;
    this.#isInExtra = true;
    for (;;) {
      for (; end < limit && isWhiteSpace(text.charCodeAt(end)); end++) endsLine ||= text.charCodeAt(end) === LINE_FEED;
      this.at = end;
      if (end >= limit || !this.extra(this) || this.at === end) break;
      const { kind, roles } = nodes.last;
      isContinued ||= kind === CONTINUATION && !endsLine;
      endsLine ||= text.slice(end, this.at).includes('\n');
      onExtra?.(kind, roles, end, this.at);
      end = this.at;
    }
    this.#isInExtra = false;
    this.backtrack(at, size);
    this.#gapStart = from;
    this.#gapEnd = end;
    this.#gapEndsLine = endsLine && !isContinued;
  }
}
