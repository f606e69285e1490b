import { Config } from '../git/config.ts';
import { configHere, maySetHere } from '../git/config-here.ts';
import type { Workspace } from '../index.ts';
import { visible } from '../text/visible.ts';
import { difftoolLabels, difftoolName } from './git/difftool.ts';
import { type ExternalCall, readExternalCall } from './git/external-diff.ts';
import { writeOutput } from './output.ts';
import { present, type SdiffOptions, withDefaults } from './sdiff-present.ts';

const configForPaths = async (): Promise<Config> => (maySetHere('sdiff') ? configHere() : new Config());

/** Git also pipes patches and calls an external diff outside any repository, as under `git diff --no-index`. */
const configOf = async (workspace: Workspace): Promise<Config> => (await workspace.settings()) ?? configHere();

export async function showPaths(
  workspace: Workspace,
  oldPath: string,
  newPath: string,
  given: SdiffOptions,
): Promise<number> {
  const name = difftoolName(given.difftool);
  const invocation = name === undefined ? 'paths' : 'called by git';
  const options = withDefaults(given, await (invocation === 'paths' ? configForPaths() : configHere()), invocation);
  const labels = options.label ?? (name ? difftoolLabels(name, newPath) : []);
  const naming = { labels, labelsArePaths: invocation === 'called by git' };
  return present((common) => workspace.diffPaths(oldPath, newPath, { ...common, ...naming }), options, invocation);
}

export async function showConflicts(workspace: Workspace, path: string, given: SdiffOptions): Promise<number> {
  const options = withDefaults(given, await configForPaths(), 'paths');
  return present((common) => workspace.diffConflicts(path, { ...common, label: options.label?.[0] }), options, 'paths');
}

export async function showPatches(workspace: Workspace, given: SdiffOptions): Promise<number> {
  const settled = withDefaults(given, await configOf(workspace), 'repository');
  // As git's `interactive.diffFilter`, sdiff must print the patch line for line, whatever the settings say.
  const options: SdiffOptions = given['color-only']
    ? { ...settled, format: 'patch', exclude: [], stat: false }
    : settled;
  return present((common) => workspace.diffPatches(process.stdin, common), options, 'repository');
}

/** `onTrust` is called if git reads status 1 as "the files differ". */
export async function showForGit(workspace: Workspace, call: ExternalCall, given: SdiffOptions, onTrust: () => void) {
  const [path] = call.gitArguments;
  const config = await configOf(workspace);
  const { trustsExitCode } = await import('../git/external-diff.ts');
  const isTrusted = await trustsExitCode(config, () => workspace.attribute(path, 'diff').catch(() => undefined));
  if (isTrusted) onTrust();
  if (call.gitArguments.length === 1) {
    await writeOutput(`* Unmerged path ${visible(path)}\n`);
    return 1;
  }
  const options = withDefaults({ ...given, 'exit-code': given['exit-code'] || isTrusted }, config, 'called by git');
  const [old, now] = await readExternalCall(call, options['size-limit']);
  return present((common) => workspace.diffStates(old, now, common), options, 'called by git');
}
