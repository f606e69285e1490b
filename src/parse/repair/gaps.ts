import { lastAtMost } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import type { Gap, StandIn } from '../../languages/profile.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Rules } from '../../syntax/rules.ts';
import { blank } from '../../text/characters.ts';
import { ParseFailure } from '../front-end.ts';

/** A place where the text fits a gap's pattern. Its stand-ins are used together or not at all. */
interface Match {
  readonly gap: Gap;
  readonly start: number;
  readonly end: number;
  readonly standIns: readonly StandIn[];
}

/** Patterns look around a place, and with no bound some would take quadratic time on a long run of one character. */
const MAX_REPETITIONS = 400;

const bounded = (pattern: string): string =>
  pattern.replace(/\\.|\[(?:\\.|[^\]])*\]|[*+]/g, (piece) =>
    piece.length > 1 ? piece : `{${piece === '+' ? 1 : 0},${MAX_REPETITIONS}}`,
  );

const compiled = new WeakMap<Gap, { pattern: RegExp; within?: Rules<true> }>();

const compile = (gap: Gap) =>
  cached(compiled, gap, () => ({
    pattern: new RegExp(bounded(gap.pattern), 'dgm'),
    within: gap.within ? Rules.of([gap.within]) : undefined,
  }));

/**
 * Parses again with stand-ins for valid code that the grammar rejects. They are first put only on the lines that did
 * not parse, so that other code keeps the tree that it has in a sound file. One error can hide the next, or show far
 * from its cause, so a second try puts them everywhere.
 */
export function bridgeGaps(
  first: RawTree,
  gaps: readonly Gap[],
  parse: (standIns: readonly StandIn[]) => RawTree,
): { raw: RawTree; standIns: readonly StandIn[] } {
  let best = { raw: first, standIns: [] as readonly StandIn[] };
  const matches = gaps.flatMap((gap) => matchesOf(gap, first.source.text));
  if (!matches.length) return best;
  const isFaulty = faultyLines(first);
  const { source } = first;
  const near = matches.filter(({ start, end }) =>
    isFaulty.subarray(source.lineAt(start), source.lineAt(end) + 1).includes(1),
  );
  const attempt = (chosen: readonly Match[]): typeof best => {
    const standIns = chosen.flatMap((match) => match.standIns);
    return { raw: parse(standIns), standIns };
  };
  for (const chosen of near.length < matches.length ? [near, matches] : [matches]) {
    if (!chosen.length || !best.raw.faults.length) continue;
    try {
      let tried = attempt(chosen);
      const fitting = chosen.filter((match) => isInPlace(match, tried.raw));
      if (fitting.length < chosen.length) tried = fitting.length ? attempt(fitting) : best;
      if (damageOf(tried.raw) < damageOf(best.raw)) best = tried;
    } catch (error) {
      if (!(error instanceof ParseFailure)) throw error;
    }
  }
  return best;
}

function matchesOf(gap: Gap, text: string): Match[] {
  return Array.from(text.matchAll(compile(gap).pattern), ({ 0: whole, index: start, indices }) => {
    const end = start + whole.length;
    const places: Record<string, number[] | undefined> =
      typeof gap.seen === 'string' ? { whole: [start, end] } : (indices?.groups ?? {});
    const seenOf = typeof gap.seen === 'string' ? { whole: gap.seen } : gap.seen;
    const standIns = Object.entries(seenOf).flatMap(([group, seen], nth): StandIn[] => {
      const place = places[group];
      if (!place) return [];
      const [from, to] = place;
      return [{ start: from, end: to, text: seen || blank(text.slice(from, to)), kind: nth ? undefined : gap.kind }];
    });
    return { gap, start, end, standIns };
  });
}

/** Has a 1 for each line with an error. */
function faultyLines(raw: RawTree): Uint8Array {
  const { source } = raw;
  const isFaulty = new Uint8Array(source.lineStarts.length + 2);
  for (const { offset } of raw.faults) isFaulty[source.lineAt(offset)] = 1;
  for (const node of raw.outermostErrors())
    isFaulty.fill(1, source.lineAt(raw.start[node]), source.lineAt(raw.end[node]) + 1);
  return isFaulty;
}

function isInPlace({ gap, standIns: [{ start, end }] }: Match, raw: RawTree): boolean {
  const { within } = compile(gap);
  if (!within) return true;
  let node = Math.max(0, lastAtMost(raw.start, start));
  while (node > 0 && raw.end[node] < end) node = raw.parent[node];
  return within.has(raw, node);
}

const damageOf = (raw: RawTree): number =>
  raw.outermostErrors().reduce((sum, node) => sum + raw.end[node] - raw.start[node], raw.faults.length);
