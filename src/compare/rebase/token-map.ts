import { append, groupBy, lastAtMost } from '../../collections/arrays.ts';
import { skipWhiteSpace } from '../../text/characters.ts';
import type { Span } from '../../text/source.ts';
import type { DiffReport } from '../report.ts';

/** A node of an old file, and where it is in the new files. */
export interface Counterpart {
  readonly start: number;
  readonly end: number;
  readonly newPath: string;
  readonly newStart: number;
  readonly newEnd: number;
}

/** Spans of one file, to ask whether a range meets any. */
class SpanSet {
  readonly #starts: number[];
  /** The furthest end among the spans up to each. */
  readonly #reaches: number[] = [];

  constructor(spans: readonly Span[] = []) {
    const sorted = spans.toSorted((one, other) => one.start - other.start);
    this.#starts = sorted.map(({ start }) => start);
    for (const { end } of sorted) this.#reaches.push(Math.max(end, this.#reaches.at(-1) ?? 0));
  }

  meets(start: number, end: number): boolean {
    return start < end && this.#reaches[lastAtMost(this.#starts, end - 1)] > start;
  }
}

/** Where a change took the tokens of one file. A token that was only respelled, renamed or moved counts as kept. */
export class TokenMap {
  /** The kept tokens, in the old file's order. */
  readonly tokens: readonly Counterpart[];
  readonly #nodes: readonly Counterpart[];
  readonly #nodeStarts: readonly number[];
  readonly #starts: readonly number[];
  readonly #removed: SpanSet;

  constructor(
    text: string,
    nodes: readonly Counterpart[],
    removed: readonly Span[] | undefined,
    private readonly written: ReadonlyMap<string, SpanSet>,
  ) {
    this.#removed = new SpanSet(removed);
    this.#nodes = nodes.toSorted((one, other) => one.start - other.start || other.end - one.end);
    this.#nodeStarts = this.#nodes.map(({ start }) => start);
    this.tokens = this.#nodes.filter(({ start, end }, at) => {
      const isLeaf = (this.#nodes[at + 1]?.start ?? end) >= end;
      return isLeaf && skipWhiteSpace(text, start, end) < end && !this.#removed.meets(start, end);
    });
    this.#starts = this.tokens.map(({ start }) => start);
  }

  /** The index of the first kept token that starts at or after an offset. */
  indexFrom(offset: number): number {
    return lastAtMost(this.#starts, offset - 1) + 1;
  }

  /** The matched nodes of any size that lie within a range. */
  nodesWithin(start: number, end: number): Counterpart[] {
    const [first, last] = [start, end].map((offset) => lastAtMost(this.#nodeStarts, offset - 1) + 1);
    return this.#nodes.slice(first, last).filter((node) => node.end <= end);
  }

  /** Whether the change deleted or replaced anything in a range of the old file. */
  isRemovedIn(start: number, end: number): boolean {
    return this.#removed.meets(start, end);
  }

  /** Whether it inserted anything in a range of a new file. */
  isWrittenIn(path: string, start: number, end: number): boolean {
    return this.written.get(path)?.meets(start, end) ?? false;
  }
}

/** The token map of each old file of a report that has mappings. */
export function tokenMapsOf({ edits, mappings = [] }: DiffReport): (path: string, text: string) => TokenMap {
  const nodes = new Map<string, Counterpart[]>();
  for (const [path, start, end, newPath, newStart, newEnd] of mappings)
    append(nodes, path, { start, end, newPath, newStart, newEnd });
  const spansOf = (spans: Span[]) =>
    groupBy(
      spans.filter(({ text }) => text.trim()),
      ({ path }) => path,
    );
  const removed = spansOf(edits.flatMap((edit) => (edit.type === 'delete' || edit.type === 'replace' ? edit.old : [])));
  const added = spansOf(
    edits.flatMap((edit) =>
      edit.type === 'insert' || edit.type === 'replace' || edit.type === 'copy' ? edit.new : [],
    ),
  );
  const written = new Map(Array.from(added, ([path, spans]) => [path, new SpanSet(spans)]));
  return (path, text) => new TokenMap(text, nodes.get(path) ?? [], removed.get(path), written);
}
