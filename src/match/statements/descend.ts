import { mix } from '../../collections/hash.ts';
import { type Alignment, alignmentOf, gapsOf, UNPAIRED, whole } from '../../collections/sequence.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { isDistinctive } from '../bag.ts';
import { uniquePairs } from '../candidates.ts';
import { alignByHash, linkAligned, linkEqual } from '../equal.ts';
import { MAX_READ_TOKENS } from '../limits.ts';
import type { Matcher } from '../matcher.ts';
import { isLine, kindHashOf } from '../nodes.ts';
import type { MatchSide } from '../side.ts';
import { SHORT_TOKENS } from '../weights.ts';

/**
 * Keys that identify a statement among its siblings, the most reliable first. Two statements are paired if each is the
 * only free one with that key. `declaredName` comes twice: once the signatures have paired some overloads, a name may
 * have become unique.
 */
const IDENTITIES = [declaredName, signature, parameterNames, distinctiveHeader, declaredName, longBody, largeShape];

/** Pairs two files or statements, and then, from the top down, each statement within them whose partner is certain. */
export function pairAndDescend(matcher: Matcher, oldRoot: Node, newRoot: Node): void {
  const { matching, old, new: now } = matcher;
  const pending: [Node, Node][] = [];
  const pair = (before: Node, after: Node) => {
    if (old.tree.hash[before] === now.tree.hash[after]) linkEqual(matching, before, after);
    else pending.push([before, after]);
    matching.link(before, after);
  };
  pair(oldRoot, newRoot);
  for (let next = pending.pop(); next; next = pending.pop()) {
    let olds = old.statementsIn(next[0]);
    let news = now.statementsIn(next[1]);
    const dropPaired = () => {
      olds = olds.filter((node) => old.isFree(node));
      news = news.filter((node) => now.isFree(node));
    };
    dropPaired();
    if (!olds.length || !news.length) continue;
    linkAligned(matching, olds, news, sureAlignment(matcher, olds, news));
    dropPaired();
    if (olds.length === 1 && news.length === 1 && areSoleCounterparts(matcher, olds[0], news[0]))
      pair(olds[0], news[0]);
    for (const identity of IDENTITIES) {
      dropPaired();
      if (!olds.length || !news.length) break;
      const found = uniquePairs(
        olds,
        news,
        (node) => identity(old, node),
        (node) => identity(now, node),
      );
      for (const [before, after] of found) pair(before, after);
    }
  }
}

/**
 * Aligns equal statements in order, except for doubtful ones. If `flush(); a(); flush(); b()` became
 * `c(); flush(); b2()`, either `flush()` may be the one that stayed. So a statement that has an unaligned equal and no
 * aligned neighbour is left for a later pass, which knows more about its surroundings.
 */
function sureAlignment({ matching, old, new: now }: Matcher, olds: Node[], news: Node[]): Alignment {
  const alignment = alignByHash(matching, olds, news);
  const rivals = new Set<number>();
  for (const gap of gapsOf(alignment, whole(olds, news))) {
    for (let at = gap.oldStart; at < gap.oldEnd; at++) rivals.add(old.tree.hash[olds[at]]);
    for (let at = gap.newStart; at < gap.newEnd; at++) rivals.add(now.tree.hash[news[at]]);
  }
  const isAlone = (at: number) => alignment[at - 1] !== alignment[at] - 1 && alignment[at + 1] !== alignment[at] + 1;
  return alignmentOf(olds, (node, at) =>
    rivals.has(old.tree.hash[node]) && !isLine(old.tree, node) && isAlone(at) ? UNPAIRED : alignment[at],
  );
}

function declaredName(side: MatchSide, node: Node): number | undefined {
  const key = side.tree.is(node, Role.Declaration) ? side.key(node) : undefined;
  return key === undefined ? undefined : mix(key, kindHashOf(side.tree, node));
}

/** A declaration's name and parameters, which tell overloads apart. */
function signature(side: MatchSide, node: Node): number | undefined {
  return withParameters(side, node, (parameter) => parameter);
}

/** The name and the parameters' names, which identify an overload whose parameters changed only their types. */
function parameterNames(side: MatchSide, node: Node): number | undefined {
  const { tree } = side;
  return withParameters(side, node, (part) => tree.leaves(part).findLast((leaf) => tree.is(leaf, Role.Name)) ?? part);
}

function withParameters(side: MatchSide, node: Node, partToHash: (parameter: Node) => Node): number | undefined {
  const { tree } = side;
  const name = declaredName(side, node);
  const list = name === undefined ? NO_NODE : tree.nextSibling(tree.keyOf(node), TRIVIA);
  if (name === undefined || list === NO_NODE || !tree.is(list, Role.List)) return undefined;
  return tree.parts(list).reduce((hash, parameter) => mix(hash, tree.hash[partToHash(parameter)]), name);
}

/** The header, if it has a name or a value in it: `if (ready)` identifies a statement, and `try` does not. */
function distinctiveHeader(side: MatchSide, node: Node): number | undefined {
  const hasBody = side.tree.is(node, Role.Declaration) || side.isCompound(node);
  return hasBody && side.header(node).tokens.some(isDistinctive) ? side.headerHash(node) : undefined;
}

/**
 * The body, which identifies a function or a test that was renamed. Short bodies are equal by chance, and give no key.
 */
function longBody(side: MatchSide, node: Node): number | undefined {
  const { hash, weight } = side.tree;
  const body = side.statementsIn(node);
  const tokens = body.reduce((sum, statement) => sum + weight[statement], 0);
  return tokens >= 2 * SHORT_TOKENS
    ? body.reduce((sum, statement) => mix(sum, hash[statement]), kindHashOf(side.tree, node))
    : undefined;
}

/** The shape of a very large statement, which identifies it if only names in it changed. */
function largeShape({ tree }: MatchSide, node: Node): number | undefined {
  return tree.weight[node] >= MAX_READ_TOKENS ? tree.shape[node] : undefined;
}

/**
 * Whether the last free statements of an old and a new block can be paired without scoring. They need the same header,
 * and must either have a header of only brackets, as a JSON object has, or be too large to score cheaply.
 */
function areSoleCounterparts({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  if (!old.isCompound(before)) return false;
  const isLarge = Math.min(old.tree.weight[before], now.tree.weight[after]) >= MAX_READ_TOKENS;
  return (isLarge || !old.header(before).weight) && old.headerHash(before) === now.headerHash(after);
}
