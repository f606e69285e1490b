import { append, flatMap, groupBy } from '../collections/arrays.ts';
import { type Bag, isDistinctive } from './bag.ts';
import { MAX_POSTINGS, MAX_SHORTLIST, MAX_TRIED_PAIRS } from './limits.ts';

/** Finds the items that have rare tokens in common with a phrase. */
export class TokenIndex<Item> {
  /** For each token, the places of the items that have it. */
  readonly #postings = new Map<number, number[]>();
  /** The score of each item during a search. It is reset afterwards, so that no search allocates an array. */
  readonly #votes: Float64Array;

  constructor(
    private readonly items: readonly Item[],
    bagOf: (item: Item) => Bag,
  ) {
    this.#votes = new Float64Array(items.length);
    for (let place = 0; place < items.length; place++) {
      const { tokens } = bagOf(items[place]);
      for (let nth = 0; nth < tokens.length; nth++)
        if (isFirstDistinctive(tokens, nth)) append(this.#postings, tokens[nth], place);
    }
  }

  /** The few items that share most rare tokens with the bag, the best first. A token that n items have scores 1/n. */
  nearest({ tokens }: Bag): Item[] {
    const votes = this.#votes;
    const voted: number[] = [];
    for (let nth = 0; nth < tokens.length; nth++) {
      const places = isFirstDistinctive(tokens, nth) ? this.#postings.get(tokens[nth]) : undefined;
      if (!places || places.length > MAX_POSTINGS) continue;
      for (const place of places) {
        if (!votes[place]) voted.push(place);
        votes[place] += 1 / places.length;
      }
    }
    const best: number[] = [];
    for (const place of voted) {
      let rank = best.length;
      for (; rank > 0 && votes[best[rank - 1]] < votes[place]; rank--) best[rank] = best[rank - 1];
      best[rank] = place;
      if (best.length > MAX_SHORTLIST) best.pop();
    }
    for (const place of voted) votes[place] = 0;
    return best.map((place) => this.items[place]);
  }
}

const isFirstDistinctive = (tokens: Int32Array, nth: number): boolean =>
  isDistinctive(tokens[nth]) && (nth === 0 || tokens[nth] !== tokens[nth - 1]);

/** The items on one side that may be paired, and how to read them. */
export interface Pool<Item> {
  readonly items: readonly Item[];
  bag(item: Item): Bag;
  hash(item: Item): number;
}

/**
 * The pairs that are worth scoring. If there are few, that is all of them. Otherwise each old item gets those that
 * share its rare tokens, and one that is equal.
 */
export function plausiblePairs<Item>(olds: Pool<Item>, news: Pool<Item>, effort: number): [Item, Item][] {
  if (olds.items.length * news.items.length <= MAX_TRIED_PAIRS * effort) return allPairs(olds.items, news.items);
  const index = new TokenIndex(news.items, news.bag);
  const equals = groupBy(news.items.toReversed(), news.hash);
  return flatMap(olds.items, (old) => {
    const nearest = index.nearest(olds.bag(old));
    const equal = equals.get(olds.hash(old))?.pop();
    if (equal !== undefined && !nearest.includes(equal)) nearest.push(equal);
    return nearest.map((now): [Item, Item] => [old, now]);
  });
}

export function allPairs<Item>(olds: readonly Item[], news: readonly Item[]): [Item, Item][] {
  return flatMap(olds, (old) => news.map((now): [Item, Item] => [old, now]));
}

/** The groups of old and of new items that have the same key. Items without a key are left out. */
export function groupsInCommon<Item, Key>(
  olds: readonly Item[],
  news: readonly Item[],
  oldKey: (item: Item) => Key | undefined,
  newKey: (item: Item) => Key | undefined,
): [Item[], Item[]][] {
  if (!olds.length || !news.length) return [];
  const after = groupBy(news, newKey);
  const common: [Item[], Item[]][] = [];
  for (const [key, before] of groupBy(olds, oldKey)) {
    const partners = after.get(key);
    if (key !== undefined && partners) common.push([before, partners]);
  }
  return common;
}

/** Pairs an old and a new item where each is the only one on its side with their key. */
export function uniquePairs<Item, Key>(...question: Parameters<typeof groupsInCommon<Item, Key>>): [Item, Item][] {
  return groupsInCommon(...question)
    .filter(([before, after]) => before.length === 1 && after.length === 1)
    .map(([[old], [now]]) => [old, now]);
}
