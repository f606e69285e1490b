import type { Phrase } from '../edits/edit.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { cached } from '../text/cached.ts';
import { append } from '../text/sequence.ts';
import { lastAtMost } from '../text/source.ts';
import { Footprint } from './footprint.ts';
import type { FileMembers } from './members.ts';

/** A moved phrase on the side that is being judged, and on the other. */
export interface Journey {
  readonly here: Phrase;
  readonly there: Phrase;
}

/** Siblings in order, held so that one whose order with a phrase was reversed is found in logarithmic time. */
class Lineup {
  readonly #kept: Node[];
  /** Those that the block lacks on the other side. */
  readonly #strangers: Node[];
  /** Of the kept ones up to each, that which stands last on the other side. */
  readonly #latest: Node[] = [];
  /** Of those from each on, that which stands first. */
  readonly #earliest: Node[];

  constructor(
    members: readonly Node[],
    readonly partnerOf: (member: Node) => Node,
  ) {
    this.#kept = members.filter((member) => partnerOf(member) !== NO_NODE);
    this.#strangers = members.filter((member) => partnerOf(member) === NO_NODE);
    this.#earliest = [...this.#kept];
    for (const member of this.#kept) {
      const latest = this.#latest.at(-1) ?? member;
      this.#latest.push(partnerOf(latest) > partnerOf(member) ? latest : member);
    }
    for (let nth = this.#kept.length - 2; nth >= 0; nth--) {
      const earliest = this.#earliest[nth + 1];
      if (partnerOf(earliest) < partnerOf(this.#earliest[nth])) this.#earliest[nth] = earliest;
    }
  }

  crossed({ here, there }: Journey): Node | undefined {
    const before = this.#latest[lastAtMost(this.#kept, here.first - 1)];
    if (before !== undefined && this.partnerOf(before) > there.first) return before;
    const after = this.#earliest[lastAtMost(this.#kept, here.last) + 1];
    return after !== undefined && this.partnerOf(after) < there.last ? after : undefined;
  }

  strangerWithin(here: Phrase, extent: Phrase): Node | undefined {
    const before = this.#strangers[lastAtMost(this.#strangers, here.first - 1)];
    if (before > extent.first) return before;
    const after = this.#strangers[lastAtMost(this.#strangers, here.last) + 1];
    return after < extent.last ? after : undefined;
  }

  /** From the first to the last sibling that the phrase crossed. */
  extentOf({ here, there }: Journey): Phrase {
    const first = this.#latest[countWhile(this.#latest, (member) => this.partnerOf(member) <= there.first)];
    const last = this.#earliest[countWhile(this.#earliest, (member) => this.partnerOf(member) < there.last) - 1];
    return { first: Math.min(first ?? here.first, here.first), last: Math.max(last ?? here.last, here.last) };
  }
}

/** The length of the leading run for which the test holds, given that it holds for nothing after that. */
function countWhile(members: readonly Node[], holds: (member: Node) => boolean): number {
  let low = 0;
  let high = members.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(members[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The children of one node on one side of a change, indexed by what they do. */
export class Siblings {
  readonly #members: Node[];
  readonly #footprints = new Map<Node, Footprint>();
  readonly #byTag = new Map<string, Node[]>();
  readonly #lineups = new Map<string, Lineup>();
  readonly #everyone: Lineup;

  /** `partnerOf` gives a member's place among the same siblings on the other side, or `NO_NODE`. */
  constructor(
    readonly file: FileMembers,
    readonly parent: Node,
    readonly partnerOf: (member: Node) => Node,
    ownerOfPartner: (prefix: Node) => Node,
  ) {
    this.#members = file.tree.children(parent).filter((child) => file.counts(child));
    for (const member of this.#members) this.#footprints.set(member, file.footprintOf(member));
    for (const member of this.#members) {
      if (file.placementOf(member) === 'prefix') this.#attach(member, ownerOfPartner);
    }
    for (const [member, { traits, touches }] of this.#footprints) {
      for (const tag of [...traits.keys(), ...touches.keys()]) append(this.#byTag, tag, member);
    }
    this.#everyone = new Lineup(this.#members, partnerOf);
  }

  /** A prefix and its owner go together, or else both are pinned. */
  #attach(prefix: Node, ownerOfPartner: (prefix: Node) => Node): void {
    const owner = ownerOf(this.file, prefix);
    const label = this.file.tree.text(prefix);
    this.footprint(prefix).touch({ mode: 'write', place: `prefix ${owner}`, node: prefix, verb: 'applies', label });
    if (this.partnerOf(prefix) === NO_NODE) return;
    if (owner !== NO_NODE && this.partnerOf(owner) === ownerOfPartner(prefix)) return;
    for (const member of [prefix, owner])
      this.footprint(member).mark('pinned', prefix, 'now applies to something else');
  }

  footprint(member: Node): Footprint {
    return this.#footprints.get(member) ?? new Footprint();
  }

  /** The members that lie in the phrase, taken together. */
  footprintOf({ first, last }: Phrase): Footprint {
    const footprint = new Footprint();
    for (let nth = lastAtMost(this.#members, first - 1) + 1; this.#members[nth] <= last; nth++) {
      footprint.add(this.footprint(this.#members[nth]));
    }
    return footprint;
  }

  /**
   * Finds the members that a phrase passed: those whose order with it was reversed, whichever of the two is said to
   * have moved, and those among them that were inserted or deleted. The result takes a trait or a touch's tag.
   */
  passedBy(journey: Journey): (tag?: string) => Node | undefined {
    const extent = this.#everyone.extentOf(journey);
    return (tag) => {
      const lineup = tag === undefined ? this.#everyone : this.#lineup(tag);
      return lineup?.crossed(journey) ?? lineup?.strangerWithin(journey.here, extent);
    };
  }

  #lineup(tag: string): Lineup | undefined {
    const members = this.#byTag.get(tag);
    return members && cached(this.#lineups, tag, () => new Lineup(members, this.partnerOf));
  }
}

/** The sibling to which a prefix applies. */
export function ownerOf(file: FileMembers, prefix: Node): Node {
  let next = file.tree.nextSibling(prefix);
  while (next !== NO_NODE && (!file.counts(next) || file.placementOf(next) === 'prefix'))
    next = file.tree.nextSibling(next);
  return next;
}
