import type { Change } from '../edits/edit.ts';
import type { Node } from '../syntax/outline.ts';
import type { Mapping } from './report.ts';

/** Every pair of matched nodes, with the further pairs of code that was duplicated or merged. */
export function mappingsOf({ matching }: Change): Mapping[] {
  const { old, new: now, toNew } = matching;
  const mappings: Mapping[] = [];
  const add = (before: Node, after: Node) => {
    const [oldPath, newPath] = [old.fileOf(before).source.path, now.fileOf(after).source.path];
    const mapping: Mapping = [oldPath, old.start[before], old.end[before], newPath, now.start[after], now.end[after]];
    // A node and its only child have the same span, and the pair is listed once.
    if (!mappings.at(-1)?.every((part, nth) => part === mapping[nth])) mappings.push(mapping);
  };
  for (let node = 0; node < old.size; node++) if (matching.hasOld(node)) add(node, toNew[node]);
  for (const pair of matching.duplicates) add(pair.old, pair.new);
  return mappings;
}
