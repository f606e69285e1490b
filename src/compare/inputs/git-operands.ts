import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { Trouble } from '../../errors/trouble.ts';
import { abbreviated, lacksParent } from '../../git/commits.ts';
import { type Endpoints, type Entry, MODES, type Repository } from '../../git/repository.ts';
import {
  commitNamed,
  commonAncestor,
  findRange,
  findTree,
  missingParent,
  unknownRevision,
} from '../../git/revisions.ts';
import { pathInRepository } from '../../git/work-tree.ts';

/** The operands of a git command. */
export interface GitOperands {
  /** Revisions, and if `paths` is null, paths after them. */
  readonly operands: readonly string[];
  readonly paths: readonly string[] | null;
}

/** The arguments of `git diff`. */
export interface GitRequest extends GitOperands {
  readonly staged?: boolean;
  /** The old side is where the first revision and the second, or `HEAD`, parted. */
  readonly mergeBase?: boolean;
}

export type Selection = { readonly pathspecs: readonly string[] } & (
  | { readonly endpoints: Endpoints; readonly notes: readonly string[] }
  | { readonly old: Entry; readonly new: Entry; readonly revisions: readonly string[] }
);

type Named = { trees: string[]; note?: string } | { file: Entry };

/** Tells revisions from paths as git does. `lookUp` gives what a revision names, or null. */
export async function splitOperands<Found>(
  repository: Repository,
  { operands, paths }: GitOperands,
  lookUp: (operand: string) => Promise<Found | null>,
): Promise<{ revisions: readonly string[]; found: Found[]; pathspecs: readonly string[] }> {
  const named: (Found | null)[] = await Promise.all(operands.map(lookUp));
  const count = named.includes(null) ? named.indexOf(null) : named.length;
  for (const [at, operand] of operands.entries()) {
    const isFile = paths === null && isOnDisk(repository, operand);
    if (at < count && isFile) throw new Trouble(`'${operand}' is both a revision and a file; put -- before files`);
    if (at >= count && !isFile && !(paths === null && isPattern(operand))) throw unknownRevision(operand, repository);
  }
  const found = named.slice(0, count) as Found[];
  return { revisions: operands.slice(0, count), found, pathspecs: paths ?? operands.slice(count) };
}

/** Works out what `git diff` would compare: two trees or places, or two single files. */
export async function select(repository: Repository, request: GitRequest): Promise<Selection> {
  const { revisions, found, pathspecs } = await splitOperands(repository, request, (each) => lookUp(repository, each));
  const trees = found.flatMap((each) => ('trees' in each ? each.trees : []));
  const files = found.flatMap((each) => ('file' in each ? each.file : []));
  if (request.mergeBase) trees[0] = await mergeBaseOf(repository, revisions);
  const notes = found.flatMap((each) => ('trees' in each && each.note) || []);
  if (files.length === 0) return { endpoints: await endpointsOf(repository, trees, request.staged), pathspecs, notes };

  for (const typed of pathspecs) {
    files.push({ path: pathInRepository(repository, typed), mode: MODES.file, id: repository.nullId });
  }
  if (files.length !== 2 || trees.length > 0) throw new Trouble('a file of a revision is compared with one other file');
  return { old: files[0], new: files[1], revisions, pathspecs };
}

async function lookUp(repository: Repository, operand: string): Promise<Named | null> {
  const range = /\.\.|\^(!|-\d*)$/.test(operand) && (await findRange(repository, operand));
  if (range && (range.exclude.length > 0 || operand.endsWith('^!'))) {
    const { tip, exclude } = range;
    if (exclude.length === 0 && (await lacksParent(repository, tip))) throw missingParent(tip);
    const note = `${abbreviated(tip)} is a merge, compared with its first parent; --show gives only what the merger did.`;
    // A root commit has no parent.
    return { trees: [exclude[0] ?? 'nothing', tip], note: exclude.length > 1 ? note : undefined };
  }
  const id = await repository.resolve(operand);
  if (id === null) return null;
  const tree = await findTree(repository, id);
  const path = /^(?::[0-3]:|[^:]*:)(.+)/s.exec(operand)?.[1] ?? operand;
  return tree ? { trees: [tree] } : { file: { path, mode: MODES.file, id } };
}

async function mergeBaseOf(repository: Repository, revisions: readonly string[]): Promise<string> {
  if (revisions.length === 0 || revisions.some((revision) => /\.\.|\^!$/.test(revision)))
    throw new Trouble('--merge-base takes one commit or two, and no range');
  const [one, other = 'HEAD'] = revisions;
  const ids = await Promise.all([commitNamed(repository, one), commitNamed(repository, other)]);
  return commonAncestor(repository, ...ids, `${one}...${other}`);
}

async function endpointsOf(repository: Repository, trees: readonly string[], staged = false): Promise<Endpoints> {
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
