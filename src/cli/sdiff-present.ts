import { Trouble } from '../errors/trouble.ts';
import type { Config } from '../git/config.ts';
import type { ComparingOptions, Diff, DiffSeries, DiffView } from '../index.ts';
import { visible } from '../text/visible.ts';
import { defaultsFrom, defaultsOfGitDiff } from './git/defaults.ts';
import { listingOf } from './git/flags.ts';
import { readingOptions } from './options/shared.ts';
import { detectScreen, streamOutput, writeOutput } from './output.ts';
import { ProgressLine } from './progress-line.ts';
import { complain, TROUBLE_STATUS } from './run-command.ts';
import { SDIFF, type SdiffLine, SETTABLE_OPTIONS } from './sdiff-command.ts';

export type SdiffOptions = SdiffLine['options'];

/**
 * How sdiff was called. In a repository it follows `git diff`: git's settings for colour and context apply, and a
 * change gives status 0. When git is the caller, git also does the paging.
 */
type Invocation = 'paths' | 'repository' | 'called by git';

export const warn = (message: string) => complain(SDIFF, message);

export function withDefaults(given: SdiffOptions, config: Config, invocation: Invocation): SdiffOptions {
  const ofGit = invocation === 'paths' ? {} : defaultsOfGitDiff(config);
  const options = { ...ofGit, ...defaultsFrom(config, SETTABLE_OPTIONS), ...given };
  if (!given.stat && !listingOf(given)) return options;
  const isForTerminal = (format: SdiffOptions['format']) =>
    !format || ['side', 'inline', 'edits', 'stat', 'patch'].includes(format);
  if (!isForTerminal(given.format))
    throw new Trouble(`${listingOf(given)?.[0] ?? '--stat'} does not go with --format ${given.format}`);
  if (given.stat && !given.patch) return { ...options, format: 'stat' };
  return isForTerminal(options.format) ? options : { ...options, format: undefined };
}

/**
 * Whether the diff itself is shown. As in git, `--name-only` replaces it, and so does `--numstat` unless `-p` is given
 * too.
 */
export function showsFiles(options: SdiffOptions): boolean {
  if (options['name-only'] || options['name-status']) return false;
  return options.stat === true || (options.patch ?? !listingOf(options));
}

export const wantsStatus = (options: SdiffOptions): boolean => options['exit-code'] === true || options.quiet === true;

function viewOf(options: SdiffOptions): DiffView {
  return {
    ...detectScreen(options),
    format: options.format,
    hide: options.hide,
    showFormatting: options['show-formatting'],
    ignoreSpace: options['ignore-all-space'],
    ignoreSpaceChange: options['ignore-space-change'],
    context: options['suppress-common-lines'] ? 0 : options.unified,
    functionContext: options['function-context'],
    fold: !options['no-fold'],
    quiet: options.quiet,
    oneline: options.oneline,
    withStat: options.stat && options.format !== 'stat',
    showsFiles: showsFiles(options),
    ...(options['color-only'] && { colorOnly: true, marksTokens: options.color !== 'never' }),
  };
}

/** Asks for a diff, prints it as it comes, and gives the exit status. `ask` gets the options that all diffs share. */
export async function present(
  ask: (common: ComparingOptions) => Diff | DiffSeries,
  options: SdiffOptions,
  invocation: Invocation,
): Promise<number> {
  const progress = new ProgressLine(options.quiet ? false : undefined);
  const diff = ask({
    ...readingOptions(options),
    mappings: options.mappings,
    threads: options.threads,
    exclude: options.exclude,
    swap: options.R,
    textconv: !options['no-textconv'],
    forcesText: options.text,
    warn: (message) => {
      progress.clear();
      warn(message);
    },
    onProgress: ({ share }) => progress.show(() => `sdiff: ${Math.floor(100 * share)}% compared`),
  });
  if (options.why !== undefined) {
    const reasons = await diff.why(options.why).finally(() => progress.clear());
    await writeOutput(reasons.map((line) => `${visible(line)}\n`).join(''));
    return 0;
  }

  const rendering = diff.render(viewOf(options));
  const finish = () => {
    // Errors are printed last, so that no pager and no long diff hides them.
    for (const trouble of rendering.troubles) complain(SDIFF, trouble);
    if (rendering.troubles.length > 0) return TROUBLE_STATUS;
    return rendering.isChanged && (wantsStatus(options) || invocation === 'paths') ? 1 : 0;
  };
  const pager =
    invocation !== 'called by git' && !options['no-pager'] && !options['color-only'] && options.format !== 'html';
  await streamOutput(progress.around(rendering), { pager, onQuit: () => process.exit(finish()) });
  return finish();
}
