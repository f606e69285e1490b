import type { Source } from '../../text/source.ts';
import { type LineRange, rangeSpan } from '../line-ranges.ts';
import type { FileAtRevision } from '../token-run.ts';

export interface FollowedRange extends LineRange {
  /** It is a whole declaration, so whatever an earlier version had at the end of its body belongs to it too. */
  readonly isDeclaration: boolean;
}

/** The lines whose history is told, in one version of a file. */
export interface LinesAt extends FileAtRevision {
  readonly source: Source;
  /** In order, and not overlapping. */
  readonly ranges: readonly FollowedRange[];
}

export const keyOf = ({ revision, path }: FileAtRevision): string => `${revision.id} ${path}`;

export function textOf({ source, ranges }: LinesAt): string {
  const spans = ranges.map((range) => rangeSpan(source, range));
  return spans.map(({ start, end }) => source.text.slice(start, end)).join('');
}

/** From the first of the lines to the last. */
export const boundsOf = ({ ranges }: LinesAt): LineRange => ({
  first: ranges[0].first,
  last: ranges[ranges.length - 1].last,
});

export const hasLine = ({ ranges }: LinesAt, line: number): boolean =>
  ranges.some(({ first, last }) => first <= line && line <= last);
