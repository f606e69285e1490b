import type { Tree } from '../../languages/language.ts';
import { Role } from '../../syntax/roles.ts';
import type { NameChange } from '../steps/lineage.ts';
import { type FileToMatch, parsePair, type TreeInputs } from './match-files.ts';

/**
 * Whether the file declared one of the old names, and now declares its replacement. If only the new name is declared,
 * callers have switched to another function, which is no rename.
 */
export async function declaresBoth(
  inputs: TreeInputs,
  [file]: readonly FileToMatch[],
  names: readonly NameChange[],
): Promise<boolean> {
  const trees = await parsePair(inputs, file);
  return names.some(([from, to]) => mayDeclare(trees.new, to) && mayDeclare(trees.old, from));
}

/** Whether the name is that of a declaration, or begins a statement without being called, as in `limit = 10`. */
function mayDeclare(tree: Tree | null, name: string): boolean {
  if (!tree) return false;
  return tree.roles.some((roles, node) => {
    if (!(roles & (Role.Name | Role.Key)) || tree.text(node) !== name) return false;
    const isCalled = tree.is(tree.nextSibling(node), Role.List);
    return roles & Role.Key || (!isCalled && tree.start[tree.enclosing(node, Role.Statement)] === tree.start[node]);
  });
}
