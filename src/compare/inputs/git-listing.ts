import { fieldsOf } from '../../git/command/output.ts';
import { commandOf, type Endpoints, type Repository } from '../../git/repository.ts';
import { pathGlobsOf } from './exclusion.ts';
import type { InputOptions } from './inputs.ts';

export interface ListingOptions extends InputOptions {
  /** Only files in this folder are compared, and are named from it. It counts from the root. */
  readonly relative?: string;
  /** The letters of git's `--diff-filter`. */
  readonly diffFilter?: string;
  /** Options such as `--numstat`, for which git's own output is wanted. */
  readonly listing?: readonly string[];
  /** Git's options for finding renames, such as `-M50%`. They bear on `listing` and `diffFilter`. */
  readonly renames?: readonly string[];
}

/** What `git diff` prints with options such as `--numstat`. Scripts read these, so git itself writes them. */
export async function listWithGit(
  repository: Repository,
  operands: Endpoints | readonly string[],
  pathspecs: readonly string[],
  flags: readonly string[],
  { swap, relative, diffFilter, renames = [], exclude = [], textconv, forcesText }: ListingOptions,
): Promise<Buffer> {
  const run = commandOf(repository, flags[0]);
  const options = [
    ...flags,
    ...renames,
    swap && '-R',
    relative !== undefined && `--relative=${relative}`,
    diffFilter !== undefined && `--diff-filter=${diffFilter}`,
    textconv === false && '--no-textconv',
    forcesText && '--text',
  ].filter((option) => typeof option === 'string');
  const exclusions = exclude.flatMap(pathGlobsOf).map((glob) => `:(top,exclude,glob)${glob}`);
  const paths = pathspecs.length === 0 && exclusions.length > 0 ? [':/'] : pathspecs;
  const revisions = 'old' in operands ? await revisionsOf(repository, operands) : operands;
  return run(['diff', '--no-color', '--no-ext-diff', ...options, ...revisions, '--', ...paths, ...exclusions]);
}

/** The paths that `--diff-filter` selects. Git decides, since a file that it takes for renamed is not added. */
export async function filteredPaths(
  repository: Repository,
  endpoints: Endpoints,
  pathspecs: readonly string[],
  options: ListingOptions,
): Promise<Set<string>> {
  commandOf(repository, '--diff-filter');
  const flags = ['--name-status', '-z', '--no-relative'];
  const fields = fieldsOf(
    await listWithGit(repository, endpoints, pathspecs, flags, { ...options, relative: undefined }),
  );
  const paths = new Set<string>();
  for (let at = 0; at < fields.length; ) {
    const status = fields[at++];
    if (status.startsWith('R')) paths.add(fields[at++]);
    else if (status.startsWith('C')) at++;
    paths.add(fields[at++]);
  }
  return paths;
}

async function revisionsOf(repository: Repository, endpoints: Endpoints): Promise<string[]> {
  const emptyTree = async () => String(await repository.run?.(['hash-object', '-t', 'tree', '--stdin'])).trim();
  const old = endpoints.old === 'index' ? [] : [endpoints.old === 'nothing' ? await emptyTree() : endpoints.old];
  return endpoints.new === 'work tree'
    ? old
    : endpoints.new === 'index'
      ? ['--cached', ...old]
      : [...old, endpoints.new];
}
