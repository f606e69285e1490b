import { append } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import type { Phrase } from '../edits/edit.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Footprint } from './footprint.ts';
import type { JudgedSide } from './judged-side.ts';
import type { FileMembers } from './members.ts';
import { type MovedPhrase, type Sibling, SiblingOrder } from './sibling-order.ts';

/** Finds a sibling that the moved phrase passed. `tag` is a trait or an access's tag that it must have, if any. */
export type Passed = (tag?: string) => Node | undefined;

/** The children of a paired node on one side of a change, indexed by what they do. */
export class Siblings {
  readonly #footprints = new Map<Node, Footprint>();
  readonly #byTag = new Map<string, Sibling[]>();
  readonly #byLocation = new Map<string, Sibling[]>();
  readonly #orders = new Map<string, SiblingOrder>();
  readonly #everyone: SiblingOrder;

  constructor(
    readonly side: JudgedSide,
    readonly file: FileMembers,
    parent: Node,
    other: JudgedSide,
  ) {
    const members = side.tree.children(parent).filter((child) => file.counts(child));
    const siblings = members.map((member) => side.locate(member, other));
    for (const member of members) this.#footprints.set(member, file.footprintOf(member));
    for (const sibling of siblings) {
      if (file.placementOf(sibling.node) === 'prefix') this.#attach(sibling, other);
    }
    for (const sibling of siblings) {
      const { traits, accesses } = this.footprint(sibling.node);
      for (const tag of traits.keys()) append(this.#byTag, tag, sibling);
      for (const [tag, { location }] of accesses) {
        append(this.#byTag, tag, sibling);
        append(this.#byLocation, location, sibling);
      }
    }
    this.#everyone = new SiblingOrder(siblings);
  }

  /** A decorator or a directive applies to the next sibling. If that is now another one, both are pinned. */
  #attach({ node, first: partner, isUnpaired }: Sibling, other: JudgedSide): void {
    const owner = this.file.ownerOf(node);
    const label = this.side.tree.text(node);
    this.footprint(node).access({ mode: 'write', location: `prefix ${owner}`, node, verb: 'applies', label });
    if (isUnpaired) return;
    if (owner !== NO_NODE && this.side.partners[owner] === other.fileAround(partner)?.ownerOf(partner)) return;
    for (const member of [node, owner]) this.footprint(member).mark('pinned', node, 'now applies to something else');
  }

  footprint(member: Node): Footprint {
    return this.#footprints.get(member) ?? new Footprint();
  }

  /** The combined footprint of a phrase's members. They may lie deeper in the tree than these siblings. */
  footprintOf(phrase: Phrase): Footprint {
    const alone = phrase.first === phrase.last ? this.#footprints.get(phrase.first) : undefined;
    if (alone) return alone;
    const whole = new Footprint();
    for (const node of this.side.nodesOf(phrase)) {
      if (this.file.counts(node)) whole.add(this.#footprints.get(node) ?? this.file.footprintOf(node));
    }
    return whole;
  }

  /**
   * The members that a phrase passed are those whose order with it was reversed, whichever of the two is said to have
   * moved, and those among them that were inserted or deleted.
   */
  passedBy(moved: MovedPhrase): Passed {
    const extent = this.#everyone.extentOf(moved);
    return (tag) => {
      const order = tag === undefined ? this.#everyone : this.#orderOf(tag);
      const member = order?.crossed(moved) ?? order?.unpairedWithin(moved.here, extent);
      // Skip a statement that contains the phrase: its footprint includes the phrase's, so the two would always
      // conflict.
      return member !== undefined && this.side.tree.contains(member, moved.here.first) ? undefined : member;
    };
  }

  /** Whether a member outside the phrase accesses the location. Mostly none does, so this is asked first. */
  isUsedOutside(location: string, { first, last }: Phrase): boolean {
    const siblings = this.#byLocation.get(location);
    return siblings !== undefined && (siblings[0].node < first || siblings[siblings.length - 1].node > last);
  }

  #orderOf(tag: string): SiblingOrder | undefined {
    const siblings = this.#byTag.get(tag);
    return siblings && cached(this.#orders, tag, () => new SiblingOrder(siblings));
  }
}
