import type { Change } from '../edits/edit.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { Mapping } from './report.ts';

/** Every pair of matched nodes, with the further pairs of code that was duplicated or merged. */
export function mappingsOf({ matching }: Change): Mapping[] {
  const { old, new: now, toNew } = matching;
  const mappings: Mapping[] = [];
  const add = (before: Node, after: Node) => {
    const [oldPath, newPath] = [old.fileOf(before).source.path, now.fileOf(after).source.path];
    const mapping: Mapping = [oldPath, old.start[before], old.end[before], newPath, now.start[after], now.end[after]];
    // A node and its only child have one span.
    if (!mappings.at(-1)?.every((part, nth) => part === mapping[nth])) mappings.push(mapping);
  };
  for (let node = 0; node < old.size; node++)
    if (matching.hasOld(node) && !isRecast(matching, node)) add(node, toNew[node]);
  for (const pair of matching.duplicates) add(pair.old, pair.new);
  return mappings;
}

/** `return f(x)` and `y = f(x)` are paired for the phrase that they share, but they are not one statement. */
function isRecast({ old, new: now, toNew }: Matching, before: Node): boolean {
  const after = toNew[before];
  if (!old.is(before, Role.Statement) || old.is(before, Role.Declaration) || old.kind[before] === now.kind[after])
    return false;
  const build = (tree: Tree, node: Node) => {
    const children = tree.children(node, TRIVIA);
    return [
      tree.is(children[0], Role.Token),
      children.some((child) => tree.is(child, Role.Block | Role.Statement)),
    ].join();
  };
  return build(old, before) !== build(now, after);
}
