export function range(start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let at = start; at < end; at++) numbers.push(at);
  return numbers;
}

/** The same as `Array.prototype.flatMap`, which V8 runs several times more slowly. */
export function flatMap<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item, at: number) => readonly Part[],
): Part[] {
  const all: Part[] = [];
  for (let at = 0; at < items.length; at++) {
    const parts = partsOf(items[at], at);
    for (let nth = 0; nth < parts.length; nth++) all.push(parts[nth]);
  }
  return all;
}

/** Items by their key, each group in the order given. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Binary search: the index of the last number that is at most `limit`, or `low - 1` if there is none. */
export function lastAtMost(ascending: ArrayLike<number>, limit: number, low = 0, high = ascending.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
