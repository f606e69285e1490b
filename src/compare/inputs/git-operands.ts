import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Entry, MODES, type Repository, type Sides } from '../../git/repository.ts';
import { findRange, findTree, unknownRevision } from '../../git/revisions.ts';
import { pathInRepository } from '../../git/work-tree.ts';
import { Trouble } from '../../text/trouble.ts';

/** The arguments of `git diff`. */
export interface GitRequest {
  /** Revisions, and if `paths` is null, paths after them. */
  readonly operands: readonly string[];
  readonly paths: readonly string[] | null;
  readonly staged?: boolean;
}

export type Selection = { sides: Sides; pathspecs: readonly string[] } | { old: Entry; new: Entry };

type Named = { trees: string[] } | { file: Entry };

/** Works out what `git diff` would compare: two trees or places, or two single files. */
export async function select(repository: Repository, { operands, paths, staged }: GitRequest): Promise<Selection> {
  const named = await Promise.all(operands.map((operand) => lookUp(repository, operand)));
  const count = named.includes(null) ? named.indexOf(null) : named.length;
  for (const [at, operand] of operands.entries()) {
    const isFile = paths === null && isOnDisk(repository, operand);
    if (at < count && isFile) throw new Trouble(`'${operand}' is both a revision and a file; put -- before files`);
    if (at >= count && !isFile && !(paths === null && isPattern(operand))) throw unknownRevision(operand);
  }
  const pathspecs = paths ?? operands.slice(count);
  const revisions = named.slice(0, count) as Named[];
  const trees = revisions.flatMap((each) => ('trees' in each ? each.trees : []));
  const files = revisions.flatMap((each) => ('file' in each ? each.file : []));
  if (files.length === 0) return { sides: await sidesOf(repository, trees, staged), pathspecs };

  for (const typed of pathspecs) {
    files.push({ path: pathInRepository(repository, typed), mode: MODES.file, id: repository.nullId });
  }
  if (files.length !== 2 || trees.length > 0) throw new Trouble('a file of a revision is compared with one other file');
  return { old: files[0], new: files[1] };
}

async function lookUp(repository: Repository, operand: string): Promise<Named | null> {
  if (/\.\.|\^(!|-\d*)$/.test(operand)) {
    const range = await findRange(repository, operand);
    // Of a merge's parents the first is taken; a root commit has none.
    if (range && (range.exclude.length > 0 || operand.endsWith('^!')))
      return { trees: [range.exclude[0] ?? 'nothing', range.tip] };
  }
  const id = await repository.resolve(operand);
  if (id === null) return null;
  const tree = await findTree(repository, id);
  const path = /^(?::[0-3]:|[^:]*:)(.+)/s.exec(operand)?.[1] ?? operand;
  return tree ? { trees: [tree] } : { file: { path, mode: MODES.file, id } };
}

async function sidesOf(repository: Repository, trees: readonly string[], staged = false): Promise<Sides> {
  if (trees.length > 2) throw new Trouble('at most two revisions can be compared');
  if (trees.length === 2) {
    if (staged) throw new Trouble('--staged takes one revision at most');
    return { old: trees[0], new: trees[1] };
  }
  if (staged) return { old: trees[0] ?? (await repository.resolve('HEAD')) ?? 'nothing', new: 'index' };
  if (repository.workTree === null) throw new Trouble('this repository has no work tree here: name two revisions');
  return { old: trees[0] ?? 'index', new: 'work tree' };
}

/** As for git, a wildcard or pathspec magic need name no file. */
const isPattern = (operand: string) => /[*?[]|^:[(/!^]/.test(operand);

function isOnDisk({ workTree, prefix }: Repository, operand: string): boolean {
  try {
    return workTree !== null && operand !== '' && Boolean(lstatSync(resolve(workTree, prefix, operand)));
  } catch {
    return false;
  }
}
