import { compareInputs } from '../compare/compare-inputs.ts';
import type { Inputs } from '../compare/inputs/inputs.ts';
import { readPaths } from '../compare/inputs/paths.ts';
import { readConfigByCommand } from '../git/command/command-repository.ts';
import { Config } from '../git/config.ts';
import { openRepository } from '../git/open.ts';
import { hasChanges } from '../render/diff/hide.ts';
import { renderDiff } from '../render/diff/render-diff.ts';
import { visible } from '../render/visible.ts';
import { defaultsFrom, defaultsOfGitDiff } from './git/defaults.ts';
import { difftoolLabels, difftoolName } from './git/difftool.ts';
import { type ExternalCall, readExternalCall } from './git/external-diff.ts';
import { readingOptions } from './options/shared.ts';
import { detectScreen, writeOutput } from './output.ts';
import { complain, TROUBLE_STATUS } from './run-command.ts';
import { SDIFF, type SdiffLine, VIEW_OPTIONS } from './sdiff-command.ts';

type Given = SdiffLine['options'];

/** How one way of calling sdiff differs from the others. */
interface Occasion {
  /** Still being read while the files are compared. */
  readonly config: Promise<Config>;
  /** Git's habits hold: its colour and context settings, and status 0 for a change. */
  readonly isLikeGit: boolean;
  /** Git pages by itself. */
  readonly isCalledByGit: boolean;
}

export const warn = (message: string) => complain(SDIFF, message);

/** Two files can be compared with no git at all. */
const configHere = () => readConfigByCommand('.').catch(() => new Config());

export async function showPaths(oldPath: string, newPath: string, given: Given): Promise<number> {
  const config = configHere();
  const name = difftoolName(given.difftool);
  const isCalledByGit = name !== undefined;
  const labels = given.label ?? (isCalledByGit ? difftoolLabels(name, newPath) : []);
  const inputs = await readPaths(oldPath, newPath, { labels, sizeLimit: given['size-limit'] });
  const areNamed = inputs.areNamed && !isCalledByGit;
  return show({ ...inputs, areNamed }, given, { config, isLikeGit: isCalledByGit, isCalledByGit });
}

export async function showRepository({ options: given, operands, afterDashes }: SdiffLine): Promise<number> {
  const { readGitChanges } = await import('../compare/inputs/git-changes.ts');
  const repository = await openRepository();
  const request = { operands, paths: afterDashes, staged: given.staged || given.cached };
  const inputs = await readGitChanges(repository, request, { ...readingOptions(given), warn }).finally(() =>
    repository.close(),
  );
  return show(inputs, given, { config: repository.config(), isLikeGit: true, isCalledByGit: false });
}

export async function showForGit(call: ExternalCall, given: Given): Promise<number> {
  if (call.gitArguments.length === 1) {
    await writeOutput(`* Unmerged path ${visible(call.gitArguments[0])}\n`);
    return 1;
  }
  const repository = await openRepository().catch(() => null);
  const inputs = await readExternalCall(call, repository, readingOptions(given)).finally(() => repository?.close());
  const config = repository?.config() ?? configHere();
  return show(inputs, given, { config, isLikeGit: true, isCalledByGit: true });
}

async function show(inputs: Inputs, given: Given, occasion: Occasion): Promise<number> {
  const { isLikeGit, isCalledByGit } = occasion;
  const comparison = await compareInputs(inputs, { ...readingOptions(given), mappings: given.mappings, warn });
  const config = await occasion.config;
  const options = {
    ...(isLikeGit && defaultsOfGitDiff(config)),
    ...(await defaultsFrom(config, VIEW_OPTIONS)),
    ...given,
  };
  const view = {
    ...detectScreen(options),
    format: options.format,
    hide: options.hide,
    showFormatting: options['show-formatting'],
    ignoreSpace: options['ignore-all-space'],
    context: options['suppress-common-lines'] ? 0 : options.unified,
    fold: !options['no-fold'],
    pathsCount: !inputs.areNamed,
  };
  const pager = !isCalledByGit && !options['no-pager'] && options.format !== 'html';
  await writeOutput(await renderDiff(comparison, view), { pager });

  // Last, so that no pager and no long diff hides them.
  for (const trouble of inputs.troubles) complain(SDIFF, trouble);
  if (inputs.troubles.length > 0) return TROUBLE_STATUS;
  return hasChanges(comparison, view) && (options['exit-code'] || !isLikeGit) ? 1 : 0;
}
