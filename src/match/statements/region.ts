import { groupBy, lastAtMost } from '../../collections/arrays.ts';
import { alignmentOf, gapsOf, keepInOrder, UNPAIRED, whole } from '../../collections/sequence.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import type { MatchSide, MatchSides } from '../side.ts';

/**
 * How a region's old and new function are related. They are either partners (`paired`), or one is a helper that the
 * other's partner calls (`call`).
 */
export type Relation = 'paired' | 'call';

/** How two statements stand in a gap that holds both. `EVIDENCE` in weights.ts describes each. */
export type Standing = 'inOrder' | 'opposite' | 'alone';

/** The free statements between two neighbouring pairs that kept their order. */
export interface StatementGap {
  readonly olds: Node[];
  readonly news: Node[];
}

interface PlaceInGap {
  readonly gap: StatementGap;
  readonly nth: number;
}

/**
 * An old and a new declaration or file, with their statements at all depths in the order of the text. Nested
 * declarations are listed, but their contents are regions of their own.
 */
export class StatementRegion {
  readonly olds: Node[];
  readonly news: Node[];
  readonly #oldGaps = new Map<Node, PlaceInGap>();
  readonly #newGaps = new Map<Node, PlaceInGap>();
  #equals?: Map<number, Node[]>;

  constructor(
    private readonly sides: MatchSides,
    readonly old: Node,
    readonly now: Node,
    readonly relation: Relation,
  ) {
    this.olds = statementsInRegion(sides.old, old);
    this.news = statementsInRegion(sides.new, now);
  }

  /** Finds the gaps under the pairs so far, and remembers them for `standing`. */
  findGaps(): StatementGap[] {
    const { old, new: now } = this.sides;
    const alignment = alignmentOf(this.olds, (node) => {
      const place = lastAtMost(this.news, old.partner[node]);
      return place >= 0 && this.news[place] === old.partner[node] ? place : UNPAIRED;
    });
    keepInOrder(alignment, (at) => (old.hasEqualPartner(this.olds[at]) ? old.tree.weight[this.olds[at]] : 1));
    return gapsOf(alignment, whole(this.olds, this.news)).map(({ oldStart, oldEnd, newStart, newEnd }) => {
      const gap = {
        olds: this.olds.slice(oldStart, oldEnd).filter((node) => old.isFree(node)),
        news: this.news.slice(newStart, newEnd).filter((node) => now.isFree(node)),
      };
      for (let nth = 0; nth < gap.olds.length; nth++) this.#oldGaps.set(gap.olds[nth], { gap, nth });
      for (let nth = 0; nth < gap.news.length; nth++) this.#newGaps.set(gap.news[nth], { gap, nth });
      return gap;
    });
  }

  /** Whether no other old statement here equals this one. */
  isUnique(old: Node): boolean {
    const { hash } = this.sides.old.tree;
    this.#equals ??= groupBy(this.olds, (node) => hash[node]);
    return this.#equals.get(hash[old])?.length === 1;
  }

  /** How two statements stand in the gap that holds both, as of the last `findGaps`. */
  standing(old: Node, now: Node): Standing | undefined {
    const before = this.#oldGaps.get(old);
    const after = this.#newGaps.get(now);
    if (!before || before.gap !== after?.gap) return undefined;
    const { olds, news } = before.gap;
    if (olds.length !== news.length || before.nth !== after.nth) return 'inOrder';
    return olds.length === 1 ? 'alone' : 'opposite';
  }
}

/** The declaration or file whose region holds the node. */
export function regionRootOf(side: MatchSide, node: Node): Node {
  const { tree } = side;
  let root = tree.parent[node];
  while (tree.parent[root] !== NO_NODE && !isRegionRoot(side, root)) root = tree.parent[root];
  return root;
}

/**
 * Whether a declaration has a region of its own. An unpaired one inside a statement has none: when a callback class
 * becomes a lambda, the statements of its method should stay in the region of the function around it.
 */
function isRegionRoot(side: MatchSide, node: Node): boolean {
  const { tree } = side;
  if (!tree.is(node, Role.Declaration)) return false;
  const outer = side.parentStatement(node);
  return !side.isFree(node) || tree.is(outer, Role.Declaration) || tree.parent[outer] === NO_NODE;
}

export function statementsInRegion(side: MatchSide, root: Node): Node[] {
  const { tree } = side;
  const found: Node[] = [];
  for (let node = root + 1; node < tree.after[root]; ) {
    const isStatement = tree.is(node, Role.Statement);
    if (isStatement) found.push(node);
    node = isStatement && (side.hasEqualPartner(node) || isRegionRoot(side, node)) ? tree.after[node] : node + 1;
  }
  return found;
}

/** The regions of paired declarations and files that have some of these statements on both sides. */
export function pairedRegions(sides: MatchSides, olds: readonly Node[], news: readonly Node[]): StatementRegion[] {
  const newRoots = regionRootsOf(sides.new, news);
  return [...regionRootsOf(sides.old, olds)]
    .filter((root) => newRoots.has(sides.old.partner[root]))
    .map((root) => new StatementRegion(sides, root, sides.old.partner[root], 'paired'));
}

export function regionRootsOf(side: MatchSide, nodes: readonly Node[]): Set<Node> {
  return new Set(nodes.map((node) => regionRootOf(side, node)));
}
