import type { InputOptions } from '../compare/inputs/inputs.ts';
import { type ComparedSection, compareSections, type Sections } from '../compare/sections/section.ts';
import { Trouble } from '../errors/trouble.ts';
import type { Config } from '../git/config.ts';
import { hasChanges } from '../render/diff/hide.ts';
import { renderSections } from '../render/sections/render-sections.ts';
import { type SectionViewOptions, viewOf } from '../render/sections/renderer.ts';
import { visible } from '../text/visible.ts';
import { defaultsFrom, defaultsOfGitDiff } from './git/defaults.ts';
import { listingOf } from './git/flags.ts';
import { readingOptions } from './options/shared.ts';
import { detectScreen, streamOutput, writeOutput } from './output.ts';
import { ProgressLine } from './progress-line.ts';
import { complain, TROUBLE_STATUS } from './run-command.ts';
import { SDIFF, type SdiffLine, SETTABLE_OPTIONS } from './sdiff-command.ts';

export type Given = SdiffLine['options'];

/**
 * Who asks. With a repository, git's habits hold: its colour and context settings, and status 0 for a change.
 * When git itself is the caller, it also does the paging.
 */
type Occasion = 'paths' | 'repository' | 'called by git';

export const warn = (message: string) => complain(SDIFF, message);

export async function withDefaults(given: Given, config: Config, occasion: Occasion): Promise<Given> {
  const ofGit = occasion === 'paths' ? {} : defaultsOfGitDiff(config);
  const options = { ...ofGit, ...(await defaultsFrom(config, SETTABLE_OPTIONS)), ...given };
  if (!given.stat && !listingOf(given)) return options;
  const isForTerminal = (format: Given['format']) =>
    !format || ['side', 'inline', 'edits', 'stat', 'patch'].includes(format);
  if (!isForTerminal(given.format))
    throw new Trouble(`${listingOf(given)?.[0] ?? '--stat'} does not go with --format ${given.format}`);
  if (given.stat && !given.patch) return { ...options, format: 'stat' };
  return isForTerminal(options.format) ? options : { ...options, format: undefined };
}

export const inputOptions = (options: Given): InputOptions => ({
  sizeLimit: options['size-limit'],
  exclude: options.exclude,
  reverse: options.R,
  textconv: !options['no-textconv'],
  forcesText: options.text,
  keepsBytes: options.format === 'patch',
});

/** As in git, a list of names takes the place of the diff, and a count does unless `-p` asks for both. */
export function showsFiles(options: Given): boolean {
  if (options['name-only'] || options['name-status']) return false;
  return options.stat === true || (options.patch ?? !listingOf(options));
}

export const wantsStatus = (options: Given): boolean => options['exit-code'] === true || options.quiet === true;

/** The other formats tell more of a lock file than how many of its lines changed. */
const foldsLockFiles = (options: Given): boolean =>
  [undefined, 'side', 'inline'].includes(options.format) &&
  !options['no-fold'] &&
  !options.stat &&
  !options.hide &&
  options.why === undefined;

function viewOptions(options: Given): SectionViewOptions {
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
    oneline: options.oneline,
    withStat: options.stat && options.format !== 'stat',
    showsFiles: showsFiles(options),
    ...(options['color-only'] && { colorOnly: true, marksTokens: options.color !== 'never' }),
  };
}

/** Compares and prints the sections one by one, and gives the exit status. */
export async function present(sections: Sections, options: Given, occasion: Occasion): Promise<number> {
  const progress = new ProgressLine(options.quiet ? false : undefined);
  const compared = compareSections(sections, {
    ...readingOptions(options),
    mappings: options.mappings,
    threads: options.threads,
    foldsLockFiles: foldsLockFiles(options),
    warn: (message) => {
      progress.clear();
      warn(message);
    },
    onProgress: (share) => progress.show(() => `sdiff: ${Math.floor(100 * share)}% compared`),
  });
  if (options.why !== undefined) return explain(progress.around(compared), options.why, options.effort);

  const view = viewOptions(options);
  const troubles: Trouble[] = [];
  let isChanged = false;
  async function* counted(): AsyncGenerator<ComparedSection> {
    for await (const section of compared) {
      const { subject, inputs, comparison } = section;
      troubles.push(...inputs.troubles);
      isChanged ||= hasChanges(comparison, viewOf(section, view));
      if (options.quiet) continue;
      // Scripts read these forms, so a remark on how the sides were chosen must not come between their lines.
      const isForScripts = !subject && (inputs.listing || options.format === 'patch' || options.format === 'github');
      if (isForScripts) inputs.notes?.forEach(warn);
      yield isForScripts ? { ...section, inputs: { ...inputs, notes: [] } } : section;
    }
  }
  const finish = () => {
    // Last, so that no pager and no long diff hides them.
    for (const trouble of troubles) complain(SDIFF, trouble);
    if (troubles.length > 0) return TROUBLE_STATUS;
    return isChanged && (wantsStatus(options) || occasion === 'paths') ? 1 : 0;
  };
  const pager =
    occasion !== 'called by git' && !options['no-pager'] && !options['color-only'] && options.format !== 'html';
  await streamOutput(progress.around(renderSections(counted(), options.quiet ? {} : view)), {
    pager,
    onQuit: () => process.exit(finish()),
  });
  return finish();
}

async function explain(compared: AsyncIterable<ComparedSection>, place: string, effort?: number): Promise<number> {
  const { whyPaired } = await import('../compare/why.ts');
  for await (const { subject, comparison } of compared) {
    if (subject?.type === 'text') continue;
    await writeOutput(
      whyPaired(comparison, place, effort)
        .map((line) => `${visible(line)}\n`)
        .join(''),
    );
    break;
  }
  return 0;
}
