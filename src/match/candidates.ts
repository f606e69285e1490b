import { append, groupBy } from '../text/sequence.ts';
import { type Bag, isTelling } from './bag.ts';
import { MAX_POSTINGS, MAX_SHORTLIST, MAX_TRIED_PAIRS } from './limits.ts';

/** Finds the items that have rare tokens in common with a phrase. */
export class TokenIndex<Item> {
  readonly #postings = new Map<number, Item[]>();

  constructor(items: readonly Item[], bagOf: (item: Item) => Bag) {
    for (const item of items) {
      for (const token of distinctTelling(bagOf(item))) append(this.#postings, token, item);
    }
  }

  nearest(bag: Bag): Item[] {
    const votes = new Map<Item, number>();
    for (const token of distinctTelling(bag)) {
      const items = this.#postings.get(token);
      if (!items || items.length > MAX_POSTINGS) continue;
      for (const item of items) votes.set(item, (votes.get(item) ?? 0) + 1 / items.length);
    }
    return [...votes]
      .sort((a, b) => b[1] - a[1])
      .slice(0, MAX_SHORTLIST)
      .map(([item]) => item);
  }
}

function distinctTelling({ tokens }: Bag): Int32Array {
  return tokens.filter((token, nth) => isTelling(token) && token !== tokens[nth - 1]);
}

export interface Pool<Item> {
  readonly items: readonly Item[];
  bag(item: Item): Bag;
  hash(item: Item): number;
}

/** The pairs that are worth a closer look: all of them if they are few, else the equal ones and the most alike. */
export function plausiblePairs<Item>(olds: Pool<Item>, news: Pool<Item>, effort: number): [Item, Item][] {
  if (olds.items.length * news.items.length <= MAX_TRIED_PAIRS * effort) return allPairs(olds.items, news.items);
  const index = new TokenIndex(news.items, news.bag);
  const equals = groupBy(news.items.toReversed(), news.hash);
  return olds.items.flatMap((old) => {
    const nearest = index.nearest(olds.bag(old));
    const equal = equals.get(olds.hash(old))?.pop();
    if (equal !== undefined && !nearest.includes(equal)) nearest.push(equal);
    return nearest.map((now): [Item, Item] => [old, now]);
  });
}

export function allPairs<Item>(olds: readonly Item[], news: readonly Item[]): [Item, Item][] {
  return olds.flatMap((old) => news.map((now): [Item, Item] => [old, now]));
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

/** The pairs of items whose key no other item has. */
export function uniquePairs<Item, Key>(...question: Parameters<typeof groupsInCommon<Item, Key>>): [Item, Item][] {
  return groupsInCommon(...question)
    .filter(([before, after]) => before.length === 1 && after.length === 1)
    .map(([[old], [now]]) => [old, now]);
}
