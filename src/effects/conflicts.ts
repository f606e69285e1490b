import { cached } from '../collections/cached.ts';
import type { Side } from '../collections/sides.ts';
import type { Effect } from '../edits/edit.ts';
import { keptShare } from '../edits/kept-share.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { Dependence, Dependences } from './dependences.ts';

/**
 * Code that kept less of its names and values was rewritten. It may be paired by chance, so its order gives no
 * conflict.
 */
const MIN_KEPT_SHARE = 0.7;

/** A longer list is usually a table or a set, in which the position of an element does not matter. */
const MAX_ELEMENTS = 12;

/** More warnings about one file would go unread, and hide those about other files. */
const MAX_CONFLICTS_PER_FILE = 5;

/** Picks the dependences that are worth a warning: those that both versions have, in opposite orders. */
export class Conflicts {
  /** The first node of each move that was reported as a conflict, by its cause and by its file's root. */
  readonly #byCause = new Map<string, Node>();
  readonly #byFile = new Map<Node, Node[]>();
  readonly #sameLists = new Map<Node, boolean>();
  readonly #isKept = new Map<Node, boolean>();
  #leavesBefore?: ReturnType<typeof countLeaves>;

  constructor(readonly matching: Matching) {}

  /**
   * The verdict on a move that reversed a dependence, given its dependences in the new text. Undefined if it reversed
   * none.
   */
  effectOf(after: Dependences): Effect | undefined {
    for (const dependence of after.definite()) {
      if (this.#wasReversed(dependence) && this.#matters(dependence, after))
        return this.#report(dependence, after.moved.here.first);
    }
    return undefined;
  }

  /** A conflict, unless an earlier one has the same cause or the file has enough of them. */
  #report(dependence: Dependence, moved: Node): Effect {
    const tree = this.matching.new;
    const { reason } = dependence;
    const file = tree.fileOf(moved);
    const inFile = cached(this.#byFile, file.root, () => []);
    const cause = this.#causeOf(dependence);
    const earlier = this.#byCause.get(cause) ?? (inFile.length === MAX_CONFLICTS_PER_FILE ? inFile[0] : undefined);
    if (earlier !== undefined) {
      const earlierFile = tree.fileOf(earlier);
      const place = `line ${tree.line(earlier)}${earlierFile === file ? '' : ` of ${earlierFile.source.path}`}`;
      return { verdict: 'unknown', reason: `${reason}; see the conflict on ${place}` };
    }
    this.#byCause.set(cause, moved);
    inFile.push(moved);
    return { verdict: 'conflict', reason };
  }

  /**
   * Whether the old version has both ends of the dependence, in the opposite order and in mostly unchanged statements.
   */
  #wasReversed({ own, theirs, sibling, kind }: Dependence): boolean {
    const { old, new: now, toOld } = this.matching;
    const ends = [own, theirs];
    if (ends.some((node) => toOld[node] === NO_NODE) || own < theirs === toOld[own] < toOld[theirs]) return false;
    // In `use(a)` turned into `use(b)`, the dependence on `b` is new.
    if (now.hash[own] === now.hash[theirs] && old.hash[toOld[own]] !== old.hash[toOld[theirs]]) return false;
    if (kind === 'position') return true;
    if (kind !== 'control' && !areInSequence(old, toOld[own], toOld[theirs], toOld[now.parent[sibling]])) return false;
    const statements = ends.map((node) => this.#statementAround(node));
    return (
      statements.every((node) => this.#keeps(node)) &&
      this.#keepsCodeBetween(toOld[statements[0]], toOld[statements[1]])
    );
  }

  #matters(dependence: Dependence, after: Dependences): boolean {
    const { kind, own, theirs, accesses } = dependence;
    const { hash } = this.matching.new;
    if (kind === 'position') return this.#isSameList(dependence, after);
    // Two guards that both `continue`, or two equal assignments, give the same result in either order.
    const [one, other] = [this.#statementAround(own), this.#statementAround(theirs)];
    if (one !== other && hash[one] === hash[other]) return false;
    if (!accesses) return true;
    // Moving a declaration above its use cannot break that use.
    const [first, second] = own < theirs ? accesses : [accesses[1], accesses[0]];
    return !(first.isDeclaration && !second.isDeclaration);
  }

  /**
   * Whether the list has the same callee or name and the same length in both versions, and the two members are
   * unchanged. Otherwise a position may have a new meaning, and the reordering proves nothing.
   */
  #isSameList({ own, theirs }: Dependence, { siblings: { file } }: Dependences): boolean {
    const { old, new: now, toOld } = this.matching;
    const list = now.parent[own];
    const oldList = toOld[list];
    const isUnchanged = (node: Node) => toOld[node] !== NO_NODE && old.hash[toOld[node]] === now.hash[node];
    if (oldList === NO_NODE || !isUnchanged(own) || !isUnchanged(theirs)) return false;
    return cached(this.#sameLists, list, () => {
      const [head, oldHead] = [this.#headOf('new', list), this.#headOf('old', oldList)];
      const members = now.parts(list);
      if (now.hash[head] !== old.hash[oldHead] || members.length !== old.parts(oldList).length) return false;
      return !file.rules.elements.has(now, own) || (members.length <= MAX_ELEMENTS && members.every(isUnchanged));
    });
  }

  /** The callee before a list of arguments, or the name before a list of parameters or constants. */
  #headOf(side: Side, list: Node): Node {
    const tree = this.matching[side];
    return tree.is(list, Role.Statement) ? NO_NODE : tree.previousSibling(list, TRIVIA | Role.Token);
  }

  /**
   * A key that is equal for conflicts that need only one warning: those over one variable, one block's exits, or one
   * callee.
   */
  #causeOf({ kind, sibling, accesses }: Dependence): string {
    const tree = this.matching.new;
    const block = tree.parent[sibling];
    const head = kind === 'position' && tree.is(block, Role.List) ? this.#headOf('new', block) : NO_NODE;
    if (head !== NO_NODE) return `list ${tree.kind[block]} ${tree.hash[head]}`;
    return `${block} ${accesses?.[0].location ?? kind}`;
  }

  #statementAround(node: Node): Node {
    const tree = this.matching.new;
    const statement = tree.is(node, Role.Statement) ? node : tree.enclosing(node, Role.Statement);
    return statement === NO_NODE ? node : statement;
  }

  #keeps(node: Node): boolean {
    const before = this.matching.toOld[node];
    return (
      before !== NO_NODE && cached(this.#isKept, node, () => keptShare(this.matching, before, node) >= MIN_KEPT_SHARE)
    );
  }

  /**
   * Whether most of the old code from one statement to the other is kept. If it is not, the code was rewritten, and the
   * two statements probably only resemble their partners.
   */
  #keepsCodeBetween(one: Node, other: Node): boolean {
    const { old } = this.matching;
    this.#leavesBefore ??= countLeaves(this.matching);
    const { all, kept } = this.#leavesBefore;
    const [start, end] = [Math.min(one, other), Math.max(old.after[one], old.after[other])];
    return kept[end] - kept[start] >= MIN_KEPT_SHARE * (all[end] - all[start]);
  }
}

/**
 * Whether two nodes run one after the other: their common ancestor is a block, and not an `if` with one in each branch.
 */
function areInSequence(tree: Tree, one: Node, other: Node, block: Node): boolean {
  let common = one;
  while (common !== NO_NODE && !tree.contains(common, other)) common = tree.parent[common];
  return common !== NO_NODE && (common === block || tree.is(common, Role.Block));
}

/** For each old node, the number of names and values before it, and of those that the new version still has. */
function countLeaves({ old, toNew }: Matching) {
  const [all, kept] = [new Int32Array(old.size + 1), new Int32Array(old.size + 1)];
  for (let node = 0; node < old.size; node++) {
    const counts = old.isLeaf(node) && old.is(node, Role.Name | Role.Literal | Role.String);
    all[node + 1] = all[node] + Number(counts);
    kept[node + 1] = kept[node] + Number(counts && toNew[node] !== NO_NODE);
  }
  return { all, kept };
}
