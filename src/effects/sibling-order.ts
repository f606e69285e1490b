import { lastAtMost } from '../collections/arrays.ts';
import type { Phrase } from '../edits/edit.ts';
import type { Node } from '../syntax/outline.ts';

/** A moved phrase in the version that is being judged, and in the other. */
export interface MovedPhrase {
  readonly here: Phrase;
  readonly there: Phrase;
}

/** A member of a block. `first` and `last` are the lowest and highest of its partners in the other version. */
export interface Sibling extends Phrase {
  readonly node: Node;
  /** It has no partner in the paired block. Parts of it may still have partners, if they were wrapped or unwrapped. */
  readonly isUnpaired: boolean;
}

/** Siblings in order, held so that one whose order with a phrase was reversed is found in logarithmic time. */
export class SiblingOrder {
  readonly #nodes: Node[];
  readonly #unpaired: Node[];
  /** At each index, the sibling up to it that ends last in the other version. */
  readonly #latest: Sibling[];
  /** At each index, the sibling from it on that starts first in the other version. */
  readonly #earliest: Sibling[];

  constructor(siblings: readonly Sibling[]) {
    this.#nodes = siblings.map(({ node }) => node);
    this.#unpaired = siblings.filter(({ isUnpaired }) => isUnpaired).map(({ node }) => node);
    this.#latest = runningBest(siblings, (one, other) => one.last > other.last);
    this.#earliest = runningBest(siblings.toReversed(), (one, other) => one.first < other.first).reverse();
  }

  /** A sibling that stands before the phrase in one version and after it in the other. */
  crossed({ here, there }: MovedPhrase): Node | undefined {
    const before = this.#latest[lastAtMost(this.#nodes, here.first - 1)];
    if (before?.last > there.first) return before.node;
    const after = this.#earliest[lastAtMost(this.#nodes, here.last) + 1];
    return after?.first < there.last ? after.node : undefined;
  }

  /** An inserted, deleted or wrapped sibling that stands between the phrase and either end of `extent`. */
  unpairedWithin(here: Phrase, extent: Phrase): Node | undefined {
    const before = this.#unpaired[lastAtMost(this.#unpaired, here.first - 1)];
    if (before > extent.first) return before;
    const after = this.#unpaired[lastAtMost(this.#unpaired, here.last) + 1];
    return after < extent.last ? after : undefined;
  }

  /** The range that covers the phrase and all the siblings that it crossed. */
  extentOf({ here, there }: MovedPhrase): Phrase {
    const first = this.#nodes[countWhile(this.#latest, (sibling) => sibling.last <= there.first)];
    const last = this.#nodes[countWhile(this.#earliest, (sibling) => sibling.first < there.last) - 1];
    return { first: Math.min(first ?? here.first, here.first), last: Math.max(last ?? here.last, here.last) };
  }
}

function runningBest(siblings: readonly Sibling[], beats: (one: Sibling, other: Sibling) => boolean): Sibling[] {
  let [best] = siblings;
  return siblings.map((sibling) => {
    if (beats(sibling, best)) best = sibling;
    return best;
  });
}

/** Binary search for the number of leading siblings that pass the test. All later ones must fail it. */
function countWhile(siblings: readonly Sibling[], holds: (sibling: Sibling) => boolean): number {
  let low = 0;
  let high = siblings.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(siblings[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
