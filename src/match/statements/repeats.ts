import { groupBy } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import { SIDES, type Side } from '../../collections/sides.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { mentions } from '../bag.ts';
import { MAX_ALIGNED_PAIRS, MAX_DUPLICATE_PAIRS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import type { NodePair } from '../matching.ts';
import { isLine } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { SEQUENCE, SHORT_TOKENS } from '../weights.ts';
import { type AlignedItem, bestPath } from './best-path.ts';
import { callersOfHelpers } from './calls.ts';
import { pairAndDescend } from './descend.ts';
import { Likeness } from './likeness.ts';
import { regionRootsOf, statementsInRegion } from './region.ts';

/** A statement needs this likeness to repeat another, however well its neighbours fit. */
const MIN_LIKENESS = 0.2;

/** A statement that others may repeat. */
interface Original {
  readonly node: Node;
  /** The function that was extracted or inlined, or `NO_NODE` for a statement of the caller itself. */
  readonly helper: Node;
}

/**
 * Finds merged and split code, as when two functions had the same statements and now both call one helper. The matching
 * is one-to-one, so the second function's statements are still unpaired.
 *
 * The statements of each function are aligned with possible originals: the bodies of the helpers that it now calls or
 * no longer calls, and its own statements that went to another block. Several statements may repeat one original.
 */
export function matchRepeats(matcher: Matcher): void {
  for (const name of SIDES) {
    const search = new RepeatSearch(matcher, name);
    const { own, other } = search;
    const helpers = groupBy(callersOfHelpers(other), ([, caller]) => caller);
    for (const caller of new Set([...regionRootsOf(own, own.freeNodes(Role.Statement)), ...helpers.keys()])) {
      if (!own.isFree(caller))
        search.align(
          caller,
          (helpers.get(caller) ?? []).map(([helper]) => helper),
        );
    }
  }
}

class RepeatSearch {
  /** The side on which the code is repeated. */
  readonly own: MatchSide;
  readonly other: MatchSide;
  /** A cache of likenesses. The first key is a statement's hash, since repeated statements are often equal. */
  readonly #likenesses = new Map<number, Map<Node, number>>();
  #measure: Likeness;

  constructor(
    private readonly matcher: Matcher,
    private readonly name: Side,
  ) {
    [this.own, this.other] = name === 'old' ? [matcher.old, matcher.new] : [matcher.new, matcher.old];
    this.#measure = new Likeness(matcher);
  }

  align(caller: Node, helpers: Node[]): void {
    const { own, other } = this;
    const inHelpers = helpers.flatMap((helper) =>
      statementsUnder(other, helper)
        .slice(1)
        .map((node) => ({ node, helper })),
    );
    const inCaller = inOtherBlocks(other, own, own.partner[caller]).map((node) => ({ node, helper: NO_NODE }));
    const originals: Original[] = [...inHelpers, ...inCaller];
    const statements = originals.length ? statementsInRegion(own, caller) : [];
    const distinct = new Set(statements.filter((node) => own.isFree(node)).map((node) => own.tree.hash[node]));
    const { effort } = this.matcher;
    if (distinct.size * originals.length > MAX_DUPLICATE_PAIRS * effort) return;
    if (statements.length * originals.length > MAX_ALIGNED_PAIRS * effort) return;

    this.#measure = new Likeness(this.matcher);
    const path = bestPath(statements.length, originals.length, {
      gain: (at, place) => this.#gain(statements[at], originals[place]),
      continues: (place, next) =>
        originals[place].helper === originals[next].helper &&
        statementsBetween(other, originals[place].node, originals[next].node) === next - place - 1,
    });
    const accepted = [...groupBy(path, (step) => step.place)].flatMap(([place, steps]) => {
      const { node, helper } = originals[place];
      // If the function calls the helper n times, at most n of its statements can repeat each statement of the helper.
      const calls = helper === NO_NODE ? steps.length : Math.max(1, countMentions(other, helper, own.partner[caller]));
      const isPaired = (step: AlignedItem) => Number(own.partner[statements[step.at]] === node);
      return steps.sort((a, b) => isPaired(b) - isPaired(a) || b.gain - a.gain).slice(0, calls);
    });
    const pairs = accepted.sort((a, b) => a.at - b.at).map(({ at, place }) => [statements[at], originals[place].node]);
    for (const [node, original] of pairs) if (own.partner[node] !== original) this.#release(node);
    for (const [node, original] of pairs) this.#accept(node, original);
  }

  #pair(node: Node, original: Node): NodePair {
    return this.name === 'old' ? { old: node, new: original } : { old: original, new: node };
  }

  #likeness(node: Node, other: Node): number {
    const pair = this.#pair(node, other);
    const known = cached(this.#likenesses, this.own.tree.hash[node], () => new Map());
    const { old, new: now } = this.matcher;
    return cached(known, other, () => this.#measure.of(old.features(pair.old), now.features(pair.new)));
  }

  /**
   * The score for saying that a statement repeats the original, without the bonus for neighbours. Undefined rules it
   * out.
   */
  #gain(node: Node, { node: original, helper }: Original): number | undefined {
    const { own, other } = this;
    // Keep an existing pair on the path, so that its neighbours get their bonus.
    if (own.partner[node] === original) return SEQUENCE.next;
    if (own.tree.is(node, Role.Declaration) || own.tree.kind[node] !== other.tree.kind[original]) return undefined;
    if (own.tree.isLeaf(node) !== other.tree.isLeaf(original) || isLine(own.tree, node)) return undefined;
    if (!own.isFree(node) && !this.#mayHaveWrongPartner(node, helper)) return undefined;
    const alike = this.#likeness(node, original);
    if (alike < (own.isFree(node) ? MIN_LIKENESS : this.#likeness(node, own.partner[node]))) return undefined;
    const isLongAndEqual = own.tree.hash[node] === other.tree.hash[original] && own.tree.weight[node] >= SHORT_TOKENS;
    const base = helper === NO_NODE && !isLongAndEqual ? SEQUENCE.inCaller : SEQUENCE.inHelper;
    const isWhole =
      helper !== NO_NODE && other.statementsIn(helper).length === 1 && other.parentStatement(original) === helper;
    return alike + base + (isWhole ? SEQUENCE.wholeHelper : 0);
  }

  /**
   * Whether a paired statement may give up its partner for a statement of the helper. It may if that partner is the
   * call of the helper, or if the statement is short and the one around it is unpaired.
   */
  #mayHaveWrongPartner(node: Node, helper: Node): boolean {
    const { own, other } = this;
    const partner = own.partner[node];
    if (helper === NO_NODE || other.tree.contains(helper, partner)) return false;
    if (own.key(node) !== undefined && own.key(node) === other.key(partner)) return false;
    const isCall =
      !own.hasEqualPartner(node) &&
      !other.isCompound(partner) &&
      mentions(other.header(partner), other.key(helper) ?? 0);
    return (
      isCall || (!own.isCompound(node) && own.isFree(own.parentStatement(node)) && own.tree.weight[node] < SHORT_TOKENS)
    );
  }

  /** Unpairs a statement, and all within it that is paired into its partner. */
  #release(node: Node): void {
    if (this.own.isFree(node)) return;
    const { matching } = this.matcher;
    const { old, new: now } = this.#pair(node, this.own.partner[node]);
    for (let inner = old; inner < matching.old.after[old]; inner++) {
      if (matching.new.contains(now, matching.toNew[inner])) matching.unlink(inner);
    }
  }

  /** The first statement to repeat an unpaired original is its partner. */
  #accept(node: Node, original: Node): void {
    if (!this.own.isFree(node)) return;
    const pair = this.#pair(node, original);
    if (this.other.isFree(original)) pairAndDescend(this.matcher, pair.old, pair.new);
    else this.matcher.repeated.push(pair);
  }
}

/**
 * The paired statements of a function that stand in another block on the other side. They are possible originals: a
 * statement that went into one branch of a new `if` may be repeated in the other.
 */
function inOtherBlocks(side: MatchSide, other: MatchSide, root: Node): Node[] {
  const hasOtherParent = (node: Node) =>
    side.partner[side.parentStatement(node)] !== other.parentStatement(side.partner[node]);
  return statementsInRegion(side, root)
    .filter((node) => !side.isFree(node) && !side.tree.is(node, Role.Declaration) && hasOtherParent(node))
    .flatMap((node) => (side.hasEqualPartner(node) ? statementsUnder(side, node) : node));
}

/** The number of statements between two others. It stops at 2, which is all that the caller needs. */
function statementsBetween({ tree }: MatchSide, node: Node, next: Node): number {
  let count = 0;
  for (let inner = node + 1; inner < next && count < 2; inner++) if (tree.is(inner, Role.Statement)) count++;
  return count;
}

function statementsUnder({ tree }: MatchSide, node: Node): Node[] {
  const found: Node[] = [];
  for (let inner = node; inner < tree.after[node]; inner++) if (tree.is(inner, Role.Statement)) found.push(inner);
  return found;
}

function countMentions(side: MatchSide, helper: Node, caller: Node): number {
  const name = side.key(helper);
  return side.tree.leaves(caller).filter((leaf) => side.tree.hash[leaf] === name).length;
}
