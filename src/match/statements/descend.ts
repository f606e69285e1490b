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

/** What may tell that two statements are one, if no other has it. The surest comes first. */
const IDENTITIES = [declaredName, signature, parameterNames, distinctiveHeader, declaredName, longBody, largeShape];

/** Pairs two files or statements, and from the top down all the statements in them of which there is no doubt. */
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
 * Equal statements in order. Of `flush(); a(); flush(); b()` and `c(); flush(); b2()`, it is unsure which `flush()` is
 * kept, so one that has no kept neighbour waits until the statements around it have been paired.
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

/** Tried before and after what tells overloads apart. */
function declaredName(side: MatchSide, node: Node): number | undefined {
  const key = side.tree.is(node, Role.Declaration) ? side.key(node) : undefined;
  return key === undefined ? undefined : mix(key, kindHashOf(side.tree, node));
}

/** The name with the list that follows it. */
function signature(side: MatchSide, node: Node): number | undefined {
  return withParameters(side, node, (parameter) => parameter);
}

/** An overload whose parameters changed only their types, even if its body went to a new one that it now calls. */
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

/** `if (ready)` identifies its statement; `try` does not. */
function distinctiveHeader(side: MatchSide, node: Node): number | undefined {
  const hasBody = side.tree.is(node, Role.Declaration) || side.isCompound(node);
  return hasBody && side.header(node).tokens.some(isDistinctive) ? side.headerHash(node) : undefined;
}

/** A renamed function or test keeps its body. Short bodies are equal by chance. */
function longBody(side: MatchSide, node: Node): number | undefined {
  const { hash, weight } = side.tree;
  const body = side.statementsIn(node);
  const tokens = body.reduce((sum, statement) => sum + weight[statement], 0);
  return tokens >= 2 * SHORT_TOKENS
    ? body.reduce((sum, statement) => mix(sum, hash[statement]), kindHashOf(side.tree, node))
    : undefined;
}

function largeShape({ tree }: MatchSide, node: Node): number | undefined {
  return tree.weight[node] >= MAX_READ_TOKENS ? tree.shape[node] : undefined;
}

/**
 * Where each side has just one statement left, and both have the same header, that settles it in two cases: the header
 * is only brackets and so could never be told apart, or the statements are too large to read.
 */
function areSoleCounterparts({ old, new: now }: Matcher, before: Node, after: Node): boolean {
  if (!old.isCompound(before)) return false;
  const isLarge = Math.min(old.tree.weight[before], now.tree.weight[after]) >= MAX_READ_TOKENS;
  return (isLarge || !old.header(before).weight) && old.headerHash(before) === now.headerHash(after);
}
