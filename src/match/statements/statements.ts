import type { Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import type { Matcher } from '../matcher.ts';
import type { NodePair } from '../matching.ts';
import type { MatchSide } from '../side.ts';
import { extractionsAndInlinings } from './calls.ts';
import { GreedyPairing } from './greedy-pairing.ts';
import { pairedRegions, StatementRegion } from './region.ts';

const isDeclaration = (side: MatchSide, node: Node) => side.tree.is(node, Role.Declaration);

const holdsDeclarations = (side: MatchSide, node: Node) => side.holdsDeclarations(node);

/** Pairs the declarations that were renamed or moved: classes first, so that their members can follow by name. */
export function matchDeclarations(matcher: Matcher): void {
  for (const admits of [holdsDeclarations, isDeclaration]) pairingAmong(matcher, Role.Declaration, admits)?.run();
}

/**
 * Pairs the statements that were edited, moved, extracted or inlined. A variable may have become a field, or the
 * reverse.
 */
export function matchStatements(matcher: Matcher): void {
  const admits = (side: MatchSide, node: Node) => !isDeclaration(side, node) || !side.isCompound(node);
  pairingAmong(matcher, Role.Statement, admits, extractionsAndInlinings)?.run();
}

/**
 * Tries the unpaired declarations again, now that the paired statements show which names changed and where bodies went.
 * That identifies a function that was both moved and renamed. If any is found, the statements are tried again too.
 */
export function matchDeclarationsAgain(matcher: Matcher): void {
  const { old, newNames } = matcher;
  const successors = new Set([...newNames.values()].flatMap((names) => [...names]));
  const hasNewName = (side: MatchSide, node: Node) =>
    (side === old ? newNames : successors).has((side.key(node) ?? 0) | 1);
  const admits = (side: MatchSide, node: Node) =>
    isDeclaration(side, node) &&
    (hasNewName(side, node) || side.statementsIn(node).some((inner) => !side.isFree(inner)));
  if (pairingAmong(matcher, Role.Declaration, admits)?.run()) matchStatements(matcher);
}

function pairingAmong(
  matcher: Matcher,
  role: number,
  admits: (side: MatchSide, node: Node) => boolean,
  calls?: (matcher: Matcher) => NodePair[],
): GreedyPairing | null {
  const [olds, news] = [matcher.old, matcher.new].map((side) =>
    side.freeNodes(role).filter((node) => admits(side, node)),
  );
  if (!olds.length || !news.length) return null;
  const pairing = new GreedyPairing(matcher, admits);
  for (const region of pairedRegions(matcher, olds, news)) pairing.enterRegion(region);
  for (const pair of calls?.(matcher) ?? [])
    pairing.enterRegion(new StatementRegion(matcher, pair.old, pair.new, 'call'));
  pairing.enterAnywhere(olds, news);
  return pairing;
}
