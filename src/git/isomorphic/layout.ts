import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { Trouble } from '../../errors/trouble.ts';
import type { Config } from '../config.ts';

/** isomorphic-git reads a pack into one buffer, and its index with 32-bit offsets. */
const MAX_PACK_BYTES = 2 ** 31 - 1;

export const needsGit = (what: string): Trouble =>
  new Trouble(`isomorphic-git cannot read ${what}; install git, and do not set the backend to isomorphic-git`);

export const readIfThere = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

const namesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []);

/** Looks upwards from a real path, as git does. */
export function findRepository(folder: string): { gitFolder: string; workTree: string | null } {
  if (process.env.GIT_DIR || process.env.GIT_WORK_TREE) throw needsGit('a repository named by GIT_DIR');
  const ceilings = process.env.GIT_CEILING_DIRECTORIES?.split(path.delimiter) ?? [];
  for (let at = folder; ; at = path.dirname(at)) {
    const dotGit = path.join(at, '.git');
    if (statSync(dotGit, { throwIfNoEntry: false })?.isFile()) {
      const target = readFileSync(dotGit, 'utf8').replace(/^gitdir: |\r?\n$/g, '');
      return { gitFolder: realpathSync(path.resolve(at, target)), workTree: at };
    }
    if (isGitFolder(dotGit)) return { gitFolder: dotGit, workTree: at };
    if (isGitFolder(at)) return { gitFolder: at, workTree: null };
    if (at === path.dirname(at) || ceilings.includes(path.dirname(at))) throw new Trouble('not a git repository');
  }
}

const isGitFolder = (folder: string) =>
  ['HEAD', 'objects', 'refs'].every((name) => existsSync(path.join(folder, name)));

/** Refuses what isomorphic-git would fail on, or misread without a word. */
export function checkLayout(gitFolder: string, config: Config): void {
  const inside = (name: string) => path.join(gitFolder, name);
  const packs = namesIn(inside('objects/pack'));
  const layouts = {
    'a linked work tree': existsSync(inside('commondir')),
    'a SHA-256 repository': config.get('extensions.objectformat') === 'sha256',
    'references kept in a reftable': config.get('extensions.refstorage') === 'reftable',
    'a repository with alternates': readIfThere(inside('objects/info/alternates')).trim() !== '',
    'a partial clone': packs.some((name) => name.endsWith('.promisor')),
    'a pack over 2 GB': packs.some((name) => statSync(inside(`objects/pack/${name}`)).size > MAX_PACK_BYTES),
    grafts: existsSync(inside('info/grafts')),
    'replace refs':
      namesIn(inside('refs/replace')).length > 0 || readIfThere(inside('packed-refs')).includes(' refs/replace/'),
  };
  for (const [layout, isPresent] of Object.entries(layouts)) if (isPresent) throw needsGit(layout);
}
