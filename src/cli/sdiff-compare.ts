import { reversed } from '../compare/inputs/inputs.ts';
import { readPaths } from '../compare/inputs/paths.ts';
import { Config } from '../git/config.ts';
import { configHere, maySetHere } from '../git/config-here.ts';
import type { Repository } from '../git/repository.ts';
import { visible } from '../text/visible.ts';
import { difftoolLabels, difftoolName } from './git/difftool.ts';
import { type ExternalCall, readExternalCall } from './git/external-diff.ts';
import { writeOutput } from './output.ts';
import { type Given, inputOptions, present, withDefaults } from './sdiff-present.ts';

const configForPaths = async (): Promise<Config> => (maySetHere('sdiff') ? configHere() : new Config());

export async function showPaths(oldPath: string, newPath: string, given: Given): Promise<number> {
  const name = difftoolName(given.difftool);
  const occasion = name === undefined ? 'paths' : 'called by git';
  const options = await withDefaults(given, await (occasion === 'paths' ? configForPaths() : configHere()), occasion);
  const labels = options.label ?? (name ? difftoolLabels(name, newPath) : []);
  const read = await readPaths(oldPath, newPath, { ...inputOptions(options), labels });
  const changes = options.R ? read.changes.map(reversed) : read.changes;
  return present(
    [{ inputs: { ...read, changes, areNamed: read.areNamed && occasion === 'paths' } }],
    options,
    occasion,
  );
}

export async function showConflicts(path: string, given: Given): Promise<number> {
  const { conflictFileSections } = await import('../compare/sections/conflicts.ts');
  const options = await withDefaults(given, await configForPaths(), 'paths');
  return present(
    await conflictFileSections(path, { ...inputOptions(options), label: options.label?.[0] }),
    options,
    'paths',
  );
}

/** Git also pipes patches and calls an external diff outside any repository, as under `git diff --no-index`. */
async function withRepositoryIfAny(use: (repository: Repository | null, config: Config) => Promise<number>) {
  const repository = await (await import('../git/open.ts')).openRepository().catch(() => null);
  try {
    return await use(repository, await (repository?.config() ?? configHere()));
  } finally {
    repository?.close();
  }
}

export const showPatches = (given: Given): Promise<number> =>
  withRepositoryIfAny(async (repository, config) => {
    const { patchSections } = await import('../compare/sections/patches.ts');
    const settled = await withDefaults(given, config, 'repository');
    // A filter must give git the lines that it expects, whatever the settings say.
    const options: Given = given['color-only'] ? { ...settled, format: 'patch', exclude: [], stat: false } : settled;
    const { format = 'inline' } = options;
    const ownLines = format === 'patch' ? 'all' : format === 'inline' || format === 'side' ? 'partial' : 'none';
    return present(
      patchSections(process.stdin, repository, { ...inputOptions(options), ownLines }),
      options,
      'repository',
    );
  });

/** `onTrust` is called if git reads status 1 as "the files differ". */
export const showForGit = (call: ExternalCall, given: Given, onTrust: () => void): Promise<number> =>
  withRepositoryIfAny(async (repository, config) => {
    const [path] = call.gitArguments;
    const isTrusted = await (await import('../git/external-diff.ts')).trustsExitCode(repository, config, path);
    if (isTrusted) onTrust();
    if (call.gitArguments.length === 1) {
      await writeOutput(`* Unmerged path ${visible(path)}\n`);
      return 1;
    }
    const options = await withDefaults(
      { ...given, 'exit-code': given['exit-code'] || isTrusted },
      config,
      'called by git',
    );
    return present(
      [{ inputs: await readExternalCall(call, repository, inputOptions(options)) }],
      options,
      'called by git',
    );
  });
