import { realpathSync } from 'node:fs';
import { fileTrouble } from '../errors/file-trouble.ts';
import { Trouble } from '../errors/trouble.ts';
import { CommandRepository } from './command/command-repository.ts';
import { GitMissing } from './command/run.ts';
import type { Repository } from './repository.ts';

/**
 * Opens the repository that holds a folder. Close it when done. It is read by the `git` command, unless that is not
 * installed, or `SDIFF_BACKEND` or the setting `sdiff.backend` asks for isomorphic-git.
 */
export async function openRepository(folder = '.'): Promise<Repository> {
  const real = realFolder(folder);
  const asked = process.env.SDIFF_BACKEND || undefined;
  if (!asksForIsomorphic(asked)) {
    try {
      const repository = await CommandRepository.open(real);
      if (!asksForIsomorphic(asked ?? (await repository.config()).get('sdiff.backend'))) return repository;
    } catch (error) {
      if (asked || !(error instanceof GitMissing)) throw error;
    }
  }
  const { IsomorphicRepository } = await import('./isomorphic/isomorphic-repository.ts');
  return new IsomorphicRepository(real);
}

function asksForIsomorphic(backend = 'git'): boolean {
  if (backend === 'git' || backend === 'isomorphic-git') return backend !== 'git';
  throw new Trouble(`unknown backend '${backend}': there are git and isomorphic-git`);
}

function realFolder(folder: string): string {
  try {
    return realpathSync.native(`${folder}/`);
  } catch (error) {
    throw fileTrouble(folder, error);
  }
}
