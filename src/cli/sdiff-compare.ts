import { compareInputs } from '../compare/compare-inputs.ts';
import type { Inputs } from '../compare/inputs/inputs.ts';
import { readPaths } from '../compare/inputs/paths.ts';
import { Config } from '../git/config.ts';
import { configHere, maySetHere } from '../git/config-here.ts';
import { hasChanges } from '../render/diff/hide.ts';
import { renderDiff } from '../render/diff/render-diff.ts';
import { visible } from '../render/visible.ts';
import { favourShortRuns } from '../text/v8-flags.ts';
import { defaultsFrom, defaultsOfGitDiff } from './git/defaults.ts';
import { difftoolLabels, difftoolName } from './git/difftool.ts';
import { type ExternalCall, readExternalCall } from './git/external-diff.ts';
import { readingOptions } from './options/shared.ts';
import { detectScreen, writeOutput } from './output.ts';
import { complain, TROUBLE_STATUS } from './run-command.ts';
import { SDIFF, type SdiffLine, SETTABLE_OPTIONS } from './sdiff-command.ts';

type Given = SdiffLine['options'];

/**
 * Who asks. With a repository, git's habits hold: its colour and context settings, and status 0 for a change.
 * When git itself is the caller, it also does the paging.
 */
type Occasion = 'paths' | 'repository' | 'called by git';

export const warn = (message: string) => complain(SDIFF, message);

export async function showPaths(oldPath: string, newPath: string, given: Given): Promise<number> {
  const name = difftoolName(given.difftool);
  const occasion = name === undefined ? 'paths' : 'called by git';
  const config = occasion !== 'paths' || maySetHere('sdiff') ? await configHere() : new Config();
  const options = await withDefaults(given, config, occasion);
  const labels = options.label ?? (name ? difftoolLabels(name, newPath) : []);
  const inputs = await readPaths(oldPath, newPath, { ...readingOptions(options), labels });
  return show(occasion === 'paths' ? inputs : { ...inputs, areNamed: false }, options, occasion);
}

export async function showRepository({ options: given, operands, afterDashes }: SdiffLine): Promise<number> {
  const { openRepository } = await import('../git/open.ts');
  const { readGitChanges } = await import('../compare/inputs/git-changes.ts');
  const repository = await openRepository();
  const options = await withDefaults(given, await repository.config(), 'repository');
  const request = { operands, paths: afterDashes, staged: options.staged || options.cached };
  const reading = readGitChanges(repository, request, { ...readingOptions(options), warn });
  return show(await reading.finally(() => repository.close()), options, 'repository');
}

export async function showForGit(call: ExternalCall, given: Given): Promise<number> {
  if (call.gitArguments.length === 1) {
    await writeOutput(`* Unmerged path ${visible(call.gitArguments[0])}\n`);
    return 1;
  }
  const { openRepository } = await import('../git/open.ts');
  const repository = await openRepository().catch(() => null);
  const options = await withDefaults(given, await (repository?.config() ?? configHere()), 'called by git');
  const reading = readExternalCall(call, repository, readingOptions(options));
  return show(await reading.finally(() => repository?.close()), options, 'called by git');
}

async function withDefaults(given: Given, config: Config, occasion: Occasion): Promise<Given> {
  const ofGit = occasion === 'paths' ? {} : defaultsOfGitDiff(config);
  return { ...ofGit, ...(await defaultsFrom(config, SETTABLE_OPTIONS)), ...given };
}

async function show(inputs: Inputs, options: Given, occasion: Occasion): Promise<number> {
  favourShortRuns();
  const comparison = await compareInputs(inputs, { ...readingOptions(options), mappings: options.mappings, warn });
  if (options.why !== undefined) {
    const lines = (await import('../compare/why.ts')).whyPaired(comparison, options.why, options.effort);
    await writeOutput(lines.map((line) => `${visible(line)}\n`).join(''));
    return 0;
  }
  const view = {
    ...detectScreen(options),
    format: options.format,
    hide: options.hide,
    showFormatting: options['show-formatting'],
    ignoreSpace: options['ignore-all-space'],
    context: options['suppress-common-lines'] ? 0 : options.unified,
    functionContext: options['function-context'],
    fold: !options['no-fold'],
    pathsCount: !inputs.areNamed,
  };
  const pager = occasion !== 'called by git' && !options['no-pager'] && options.format !== 'html';
  await writeOutput(await renderDiff(comparison, view), { pager });

  // Last, so that no pager and no long diff hides them.
  for (const trouble of inputs.troubles) complain(SDIFF, trouble);
  if (inputs.troubles.length > 0) return TROUBLE_STATUS;
  return hasChanges(comparison, view) && (options['exit-code'] || occasion === 'paths') ? 1 : 0;
}
