import { append } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import { DisjointSets } from '../../collections/disjoint-sets.ts';
import { hashText } from '../../collections/hash.ts';
import { bracketDepthOf } from '../../text/characters.ts';
import { triplesOf } from '../../text/triples.ts';
import { type Region, textsOf } from './regions.ts';

/** Each group costs a parse of the lines around it, so small ones are joined until they have this many characters. */
const MIN_GROUP_LENGTH = 2000;

/**
 * If more regions than this lose some text, and more gain it, as with `license: MIT` in a lock file, that is no sign of
 * a move.
 */
const MAX_SHARING_REGIONS = 2;

/** What a region's old text has and its new text lacks, and the other way round. */
type LostAndGained<Item> = Record<'lost' | 'gained', Item[]>;

/**
 * Gives each region the number of its group. Regions that must be matched together get the same number. The groups are
 * kept small because one that holds no open token is never parsed.
 */
export function groupNumbersOf(old: string, now: string, regions: readonly Region[]): number[] {
  const texts = regions.map((region) => textsOf(old, now, region));
  const lengths = texts.map(([before, after]) => before.length + after.length);
  if (regions.length === 1 || sum(lengths) < 2 * MIN_GROUP_LENGTH) return regions.map(() => 0);

  const sets = new DisjointSets(regions.length);
  joinUnbalanced(texts, sets);
  joinMoved(
    texts.map((each) => lostAndGainedOf(each, fingerprintsOf)),
    sets,
  );
  joinRenamed(
    texts.map((each) => lostAndGainedOf(each, (text) => text.match(/\b[A-Za-z_]\w*/g) ?? [])),
    sets,
  );

  const sizes = new Map<number, number>();
  for (const [nth, length] of lengths.entries())
    sizes.set(sets.rootOf(nth), (sizes.get(sets.rootOf(nth)) ?? 0) + length);
  const groups = new Map<number, number>();
  let [group, filled] = [0, 0];
  for (const [root, size] of sizes) {
    if (filled >= MIN_GROUP_LENGTH) [group, filled] = [group + 1, 0];
    groups.set(root, group);
    filled += size;
  }
  return regions.map((_, nth) => groups.get(sets.rootOf(nth)) as number);
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/**
 * Hashes by which moved text is recognised: of each word triple, since a moved line may be rewrapped, and of each line,
 * since a short one has no three words.
 */
const fingerprintsOf = (text: string): number[] => [
  ...triplesOf(text),
  ...(text.match(/\w.*/g) ?? []).map((line) => hashText(line) >> 2),
];

function lostAndGainedOf<Item>(
  [before, after]: [string, string],
  itemsOf: (text: string) => Item[],
): LostAndGained<Item> {
  const [lost, gained] = [new Set(itemsOf(before)), new Set(itemsOf(after))];
  for (const item of gained) if (lost.delete(item)) gained.delete(item);
  return { lost: [...lost], gained: [...gained] };
}

function regionsBy<Item>(changes: readonly LostAndGained<Item>[], side: 'lost' | 'gained'): Map<Item, number[]> {
  const regions = new Map<Item, number[]>();
  for (const [nth, change] of changes.entries()) for (const item of change[side]) append(regions, item, nth);
  return regions;
}

/** A region that adds `if (ready) {` does not parse without the one that adds `}`. */
function joinUnbalanced(texts: readonly [string, string][], sets: DisjointSets): void {
  let [opened, opener] = [0, 0];
  for (const [nth, [before, after]] of texts.entries()) {
    const change = bracketDepthOf(after) - bracketDepthOf(before);
    if (!change) continue;
    if (opened) sets.join(opener, nth);
    [opened, opener] = [opened + change, nth];
  }
}

/** Joins a region that lost some text with those that gained it. */
function joinMoved(changes: readonly LostAndGained<number>[], sets: DisjointSets): void {
  const gainers = regionsBy(changes, 'gained');
  for (const [fingerprint, losers] of regionsBy(changes, 'lost')) {
    const others = gainers.get(fingerprint) ?? [];
    if (Math.min(losers.length, others.length) > MAX_SHARING_REGIONS || !others.length) continue;
    for (const region of [...losers, ...others]) sets.join(losers[0], region);
  }
}

/**
 * Joins the regions in which the same name gave way to the same other name. The uses of a renamed name keep their
 * owners only if the matcher sees its declaration too.
 */
function joinRenamed(changes: readonly LostAndGained<string>[], sets: DisjointSets): void {
  for (const gainers of regionsBy(changes, 'gained').values()) {
    const firstLosers = new Map<string, number>();
    for (const region of gainers.length > 1 ? gainers : []) {
      for (const name of changes[region].lost)
        sets.join(
          cached(firstLosers, name, () => region),
          region,
        );
    }
  }
}
