/** Union-find over the numbers below `size`, each of which starts in a set of its own. */
export class DisjointSets {
  readonly #parents: number[];

  constructor(size: number) {
    this.#parents = Array.from({ length: size }, (_, nth) => nth);
  }

  /** The member that stands for the whole set. */
  rootOf(member: number): number {
    const parents = this.#parents;
    for (; parents[member] !== member; member = parents[member]) parents[member] = parents[parents[member]];
    return member;
  }

  /** The root of `one` becomes that of both. */
  join(one: number, other: number): void {
    this.#parents[this.rootOf(other)] = this.rootOf(one);
  }
}
