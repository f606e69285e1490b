import type { Phrase } from '../edits/edit.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { cached } from '../text/cached.ts';
import { append } from '../text/sequence.ts';
import { Footprint } from './footprint.ts';
import { type Journey, Lineup, type Sibling } from './lineup.ts';
import type { FileMembers } from './members.ts';
import type { Side } from './side.ts';

/** Finds a passed member that has the trait, or a touch with the tag; with neither, any. */
export type Passed = (tag?: string) => Node | undefined;

/** The children of a paired node on one side of a change, indexed by what they do. */
export class Siblings {
  readonly #footprints = new Map<Node, Footprint>();
  readonly #byTag = new Map<string, Sibling[]>();
  readonly #byPlace = new Map<string, Sibling[]>();
  readonly #lineups = new Map<string, Lineup>();
  readonly #everyone: Lineup;

  constructor(
    readonly side: Side,
    readonly file: FileMembers,
    parent: Node,
    other: Side,
  ) {
    const members = side.tree.children(parent).filter((child) => file.counts(child));
    const siblings = members.map((member) => side.locate(member, other));
    for (const member of members) this.#footprints.set(member, file.footprintOf(member));
    for (const sibling of siblings) {
      if (file.placementOf(sibling.node) === 'prefix') this.#attach(sibling, other);
    }
    for (const sibling of siblings) {
      const { traits, touches } = this.footprint(sibling.node);
      for (const tag of traits.keys()) append(this.#byTag, tag, sibling);
      for (const [tag, { place }] of touches) {
        append(this.#byTag, tag, sibling);
        append(this.#byPlace, place, sibling);
      }
    }
    this.#everyone = new Lineup(siblings);
  }

  /** A prefix and its owner go together, or else both are pinned. */
  #attach({ node, first: partner, isStranger }: Sibling, other: Side): void {
    const owner = this.file.ownerOf(node);
    const label = this.side.tree.text(node);
    this.footprint(node).touch({ mode: 'write', place: `prefix ${owner}`, node, verb: 'applies', label });
    if (isStranger) return;
    if (owner !== NO_NODE && this.side.partners[owner] === other.fileAround(partner)?.ownerOf(partner)) return;
    for (const member of [node, owner]) this.footprint(member).mark('pinned', node, 'now applies to something else');
  }

  footprint(member: Node): Footprint {
    return this.#footprints.get(member) ?? new Footprint();
  }

  /** The members of the phrase taken together, also where they stand deeper than these siblings. */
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
  passedBy(journey: Journey): Passed {
    const extent = this.#everyone.extentOf(journey);
    return (tag) => {
      const lineup = tag === undefined ? this.#everyone : this.#lineup(tag);
      const member = lineup?.crossed(journey) ?? lineup?.strangerWithin(journey.here, extent);
      // A statement that holds the phrase would clash with the phrase's own effects.
      return member !== undefined && this.side.tree.contains(member, journey.here.first) ? undefined : member;
    };
  }

  /** Whether a member outside the phrase touches the place. Mostly none does. */
  isContested(place: string, { first, last }: Phrase): boolean {
    const siblings = this.#byPlace.get(place);
    return siblings !== undefined && (siblings[0].node < first || siblings[siblings.length - 1].node > last);
  }

  #lineup(tag: string): Lineup | undefined {
    const siblings = this.#byTag.get(tag);
    return siblings && cached(this.#lineups, tag, () => new Lineup(siblings));
  }
}
