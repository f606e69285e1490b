import { posix } from 'node:path';
import { messageOf, Trouble } from '../errors/trouble.ts';
import { unquoteName } from '../text/file-names.ts';
import type { Config } from './config.ts';
import { type Entry, MODES, type Repository } from './repository.ts';

/** The arguments with which git itself fetches what a partial clone lacks. They change no ref. */
const FETCH = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];

/** The remotes that hold what a partial clone left out. A complete clone has none. */
function promisorsOf(config: Config): string[] {
  const marked = config.keys().flatMap((key) => (config.flag(key) && /^remote\.(.+)\.promisor$/.exec(key)?.[1]) || []);
  return [...new Set([...marked, ...config.all('extensions.partialclone')])];
}

export const isPartialClone = (config: Config): boolean => promisorsOf(config).length > 0;

/**
 * Fetches, all at once, those of the files that a partial clone lacks. Left to itself, git would connect to the remote
 * once for each file that is read.
 */
export async function prefetch(repository: Repository, files: readonly (Entry | null)[]): Promise<void> {
  const remotes = promisorsOf(await repository.config());
  if (remotes.length === 0 || !repository.run || /^(1|true|yes|on)$/i.test(process.env.GIT_NO_LAZY_FETCH ?? '')) return;
  const run = repository.run.bind(repository);
  const inputOf = (ids: readonly string[]) => Buffer.from(ids.map((id) => `${id}\n`).join(''));
  const blobs = files.flatMap((file) => (file && file.mode !== MODES.submodule ? file.id : []));
  let missing = [...new Set(blobs)].filter((id) => id !== repository.nullId);
  let failure: unknown;
  for (const remote of remotes) {
    if (missing.length === 0) return;
    const listing = [
      'rev-list',
      '--objects',
      '--no-object-names',
      '--missing=allow-any',
      '--ignore-missing',
      '--stdin',
    ];
    const present = new Set((await run(listing, { input: inputOf(missing) })).toString().split('\n'));
    missing = missing.filter((id) => !present.has(id));
    if (missing.length === 0) return;
    try {
      const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...FETCH, '--end-of-options', remote];
      await run(fetch, { input: inputOf(missing) });
      return;
    } catch (error) {
      failure = error;
    }
  }
  throw new Trouble(`this partial clone lacks files, and cannot fetch them: ${messageOf(failure)}`);
}

/** Code is seldom sought in every file of a larger commit, so those are fetched only when they are read. */
const MAX_FILES_OF_A_COMMIT = 100;

/** The versions of a file up to a commit, and those of the files that changed with it, from which code may have come. */
export async function versionsInHistory(repository: Repository, commit: string, path: string): Promise<Entry[]> {
  const options = [
    '--format=%x01',
    '--raw',
    '--no-abbrev',
    '--no-renames',
    '--no-follow',
    '--no-relative',
    '--no-color',
  ];
  const args = [
    'log',
    ...options,
    '--no-show-signature',
    '--root',
    '-m',
    '--full-diff',
    commit,
    '--',
    `:(top,literal)${path}`,
  ];
  const commits = String((await repository.run?.(args)) ?? '').split('\x01');
  return commits.flatMap((records) => {
    const changes = Array.from(records.matchAll(/^:(\d+) (\d+) (\w+) (\w+) \w+\t(.*)$/gm), (record) => {
      const [, oldMode, newMode, oldId, newId, name] = record;
      const own = unquoteName(name);
      return [
        { path: own, mode: oldMode, id: oldId },
        { path: own, mode: newMode, id: newId },
      ];
    });
    const isNeeded = ({ path: other }: Entry) =>
      other === path || (changes.length <= MAX_FILES_OF_A_COMMIT && posix.extname(other) === posix.extname(path));
    return changes.flat().filter(isNeeded);
  });
}
