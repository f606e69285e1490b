import type { Tree } from '../../languages/language.ts';
import { Role } from '../../syntax/roles.ts';
import type { FilePair } from '../history/history.ts';
import { type ComparedFile, parsePair } from './compare-files.ts';
import type { NameChange } from './lineage.ts';
import { textsOf } from './regions.ts';
import type { StepInputs } from './step.ts';
import { countWord } from './word-triples.ts';

/** Every file that uses a renamed name shows the same exchange of words, and only parsing finds the declaration. */
const MAX_PARSED_FILES = 64;
/** A commit that changes more names than this in one group of regions has rewritten the code. */
const MAX_NAME_CHANGES = 200;

/** The other files in which the declarations of the changed names may have been renamed. */
export async function findDeclarers(
  inputs: StepInputs,
  own: FilePair,
  nameChanges: readonly NameChange[],
  candidates: readonly FilePair[],
): Promise<ComparedFile[]> {
  const ownTexts = await inputs.files.texts(own);
  const names = nameChanges.slice(0, MAX_NAME_CHANGES).filter((name) => isExchanged(name, ...ownTexts));
  const declarers: ComparedFile[] = [];
  let parsed = 0;
  for (const pair of names.length ? candidates : []) {
    if (!pair.old || !pair.new) continue;
    const [[old, now], all] = await Promise.all([inputs.files.texts(pair), inputs.files.regions(pair)]);
    const changes = all.map((region) => textsOf(old, now, region));
    const shows = ([before, after]: [string, string], [from, to]: NameChange) =>
      countWord(before, from) > countWord(after, from) && countWord(after, to) > countWord(before, to);
    const exchanged = names.filter((name) => changes.some((each) => shows(each, name)) && isExchanged(name, old, now));
    if (!exchanged.length) continue;

    const file = { ...pair, regions: all.filter((_, nth) => exchanged.some((name) => shows(changes[nth], name))) };
    const trees = await parsePair(inputs, file);
    // Where only the new name is declared, a call went to another function, which is no rename.
    if (exchanged.some(([from, to]) => mayDeclare(trees.new, to) && mayDeclare(trees.old, from))) declarers.push(file);
    if (++parsed === MAX_PARSED_FILES) break;
  }
  return declarers;
}

/** The new name is new to the file, or the old one is gone for good. */
const isExchanged = ([from, to]: NameChange, old: string, now: string): boolean =>
  countWord(old, to) === 0 || countWord(now, from) === 0;

/** As a key, or as the target with which a statement begins. */
function mayDeclare(tree: Tree | null, name: string): boolean {
  if (!tree) return false;
  return tree.roles.some((roles, node) => {
    if (!(roles & (Role.Name | Role.Key)) || tree.text(node) !== name) return false;
    const isCalled = tree.is(tree.nextSibling(node), Role.List);
    return roles & Role.Key || (!isCalled && tree.start[tree.enclosing(node, Role.Statement)] === tree.start[node]);
  });
}
