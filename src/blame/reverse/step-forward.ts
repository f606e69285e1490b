import { lastAtMost } from '../../collections/arrays.ts';
import type { Entry } from '../../git/repository.ts';
import { isWhiteSpace } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import { triplesOf } from '../../text/triples.ts';
import type { Revision } from '../history/history.ts';
import { joinedRanges, lineCountOf, rangeSpan } from '../line-ranges.ts';
import { mayShareCode } from '../other-files/donors.ts';
import { Mark, WRITTEN } from '../steps/lineage.ts';
import type { Search } from '../steps/step.ts';
import type { Steps } from '../steps/steps.ts';

/** A line such as `count = 0` has too few words to be recognised in another file, so its neighbours are taken too. */
const NEARBY_LINES = 3;

/** Where a token starts in a later revision. */
export interface LaterPlace {
  readonly file: Entry;
  readonly offset: number;
}

/** Tokens of a file in `base`, by their ascending offsets, to be found in `revision`. */
export interface ForwardStep {
  readonly base: Revision;
  readonly revision: Revision;
  readonly file: Entry;
  readonly offsets: readonly number[];
}

/**
 * Where each token went, if it is still there. A step of blame tells where the tokens of a new file came from, so this
 * asks that of each file that may have them, and reads the answers the other way round.
 */
export async function stepForward(steps: Steps, step: ForwardStep): Promise<(LaterPlace | undefined)[]> {
  const { history, files } = steps.inputs;
  const { base, revision, file, offsets } = step;
  const old = (await files.source(file)) as Source;
  const places: (LaterPlace | undefined)[] = offsets.map(() => undefined);

  /** Fills in `places`, and tells whether all are now known. Unless `isMatched`, only a line diff is used. */
  async function seekIn(target: Entry, search: Search, isMatched = true): Promise<boolean> {
    const now = await files.source(target);
    if (!now) return false;
    const { segments } = await steps.lineage({ revision, base, path: target.path, search }, () => isMatched);
    // A token that begins with another character, as when its quotes changed, counts only if it is found nowhere else.
    const respelled: [nth: number, offset: number][] = [];
    for (const [index, { start, from, marks, path, commit }] of segments.entries()) {
      if (marks & (WRITTEN | Mark.Copied) || path !== file.path || commit) continue;
      const length = Math.min(segments[index + 1]?.start ?? Infinity, now.text.length) - start;
      for (let nth = lastAtMost(offsets, from - 1) + 1; offsets[nth] < from + length; nth++) {
        const offset = start + offsets[nth] - from;
        // A segment ends with the white space of the new text, where the old text may have had a token.
        if (isWhiteSpace(now.text.charCodeAt(offset))) continue;
        if (now.text[offset] === old.text[offsets[nth]]) places[nth] ??= { file: target, offset };
        else if (offset === start) respelled.push([nth, offset]);
      }
    }
    for (const [nth, offset] of respelled) places[nth] ??= { file: target, offset };
    return !places.includes(undefined);
  }

  const own = await history.file(revision, file.path);
  if (own && ((await seekIn(own, 'own file', false)) || (await seekIn(own, 'own file')))) return places;
  const missing = offsets.filter((_, nth) => !places[nth]);
  for (const other of await likelyDestinations(steps, step, old, missing)) {
    if (!own && (await seekIn(other, 'own file'))) break;
    if (await seekIn(other, 'changed files')) break;
  }
  return places;
}

/** The other files that gained words from around the missing tokens, those that gained most first. */
async function likelyDestinations(
  steps: Steps,
  { base, revision, file }: ForwardStep,
  old: Source,
  missing: readonly number[],
) {
  const { history, files } = steps.inputs;
  const count = lineCountOf(old);
  const lines = Array.from(new Set(missing.map((offset) => old.lineAt(offset))), (line) => ({
    first: Math.max(1, line - NEARBY_LINES),
    last: Math.min(count, line + NEARBY_LINES),
  }));
  const spans = joinedRanges(lines).map((range) => rangeSpan(old, range));
  const lost = new Set(triplesOf(spans.map(({ start, end }) => old.text.slice(start, end)).join('')));
  const found: { file: Entry; shared: number }[] = [];
  for (const pair of await history.differences(base, revision)) {
    if (!pair.new || pair.new.path === file.path || !mayShareCode(file.path, pair.new)) continue;
    if (pair.new.id === file.id) return [pair.new];
    const gained = (await files.changedTriples(pair)).new;
    const shared = gained.reduce((sum, triples) => sum + triples.filter((triple) => lost.has(triple)).length, 0);
    if (shared) found.push({ file: pair.new, shared });
  }
  return found.sort((one, other) => other.shared - one.shared).map((each) => each.file);
}
