import type { GitInputOptions } from '../compare/inputs/git-changes.ts';
import { type GitOperands, isOperand } from '../compare/inputs/git-operands.ts';
import type { Sections } from '../compare/sections/section.ts';
import { Trouble } from '../errors/trouble.ts';
import { openRepository } from '../git/open.ts';
import type { Repository } from '../git/repository.ts';
import { pathInRepository } from '../git/work-tree.ts';
import { GIT_LOG_OPTIONS, listingOf, logFiltersOf, renameFlagsOf } from './git/flags.ts';
import { flagOf } from './options/command.ts';
import { readingOptions } from './options/shared.ts';
import { HISTORY_MODES, type SdiffLine } from './sdiff-command.ts';
import { type Given, inputOptions, present, showsFiles, wantsStatus, warn, withDefaults } from './sdiff-present.ts';

type Mode = (typeof HISTORY_MODES)[number] | undefined;

/** `git sdiff`, with or without `--show`, `--log` or `--range-diff`. */
export async function showRepository(line: SdiffLine): Promise<number> {
  const repository = await openRepository();
  try {
    const options = await withDefaults(line.options, await repository.config(), 'repository');
    const { mode, operands } = await modeOf(repository, line);
    refuseMisplaced(mode, line.options);
    const sections = await sectionsOf(repository, mode, { operands, paths: line.afterDashes }, options);
    return await present(sections, options, 'repository');
  } finally {
    repository.close();
  }
}

/** `git sdiff log` is `git sdiff --log`, unless a revision or a path has that name. */
async function modeOf(repository: Repository, { options, operands }: SdiffLine) {
  const flagged = HISTORY_MODES.find((name) => options[name]);
  const word = HISTORY_MODES.find((name) => name === operands[0]);
  if (flagged || !word || (await isOperand(repository, word))) return { mode: flagged, operands };
  return { mode: word, operands: operands.slice(1) };
}

function refuseMisplaced(mode: Mode, given: Given): void {
  const firstOf = (names: readonly string[]) => names.find((name) => name in given);
  const ofLog = mode !== 'log' && mode !== 'show' && firstOf(Object.keys(GIT_LOG_OPTIONS));
  if (ofLog) throw new Trouble(`${flagOf(ofLog)} needs --log or --show`);
  const ofDiff = mode && firstOf(['staged', 'cached', 'merge-base']);
  if (ofDiff) throw new Trouble(`--${ofDiff} and --${mode} do not go together`);
  const ofGit = mode === 'range-diff' && (listingOf(given)?.[0] ?? (given['diff-filter'] && '--diff-filter'));
  if (ofGit) throw new Trouble(`${ofGit} and --range-diff do not go together; use --stat or --format json`);
  if (renameFlagsOf(given)[0] === '--no-renames' && showsFiles(given))
    throw new Trouble(
      "--no-renames is only for git's lists, such as --name-status: sdiff always follows renamed files",
    );
}

async function sectionsOf(
  repository: Repository,
  mode: Mode,
  operands: GitOperands,
  options: Given,
): Promise<Sections> {
  const reading = gitInputOptions(repository, options);
  if (mode === 'range-diff') {
    const { rangeDiffSection } = await import('../compare/sections/range-diff.ts');
    return [await rangeDiffSection(repository, operands, { ...readingOptions(options), ...reading })];
  }
  if (mode) {
    const { commitSections } = await import('../compare/sections/commits.ts');
    const { 'max-count': maxCount, 'first-parent': firstParent, reverse: oldestFirst, follow } = options;
    const byStatus =
      reading.diffFilter === undefined ? [] : [`--diff-filter=${reading.diffFilter}`, ...renameFlagsOf(options)];
    const filters = [...logFiltersOf(options), ...byStatus];
    const request = { ...operands, namedOnly: mode === 'show', maxCount, firstParent, oldestFirst, follow, filters };
    return commitSections(repository, request, reading);
  }
  const { changeSections } = await import('../compare/sections/changes.ts');
  const request = { ...operands, staged: options.staged || options.cached, mergeBase: options['merge-base'] };
  // A script expects one report or one patch, of the file as it is.
  const splitsConflicts =
    options.format !== 'json' && options.format !== 'patch' && options.why === undefined && !options.R;
  return changeSections(repository, request, { ...reading, splitsConflicts: splitsConflicts && showsFiles(options) });
}

function gitInputOptions(repository: Repository, options: Given): GitInputOptions {
  // As for git, a folder that is named counts from the root.
  const { relative: typed } = options;
  const folder = typed && pathInRepository(typed === '.' ? repository : { ...repository, prefix: '' }, typed);
  return {
    ...inputOptions(options),
    effort: options.effort,
    warn,
    relative: folder && `${folder}/`,
    diffFilter: options['diff-filter'],
    listing: options.quiet ? undefined : listingOf(options),
    renames: renameFlagsOf(options),
    readsFiles: showsFiles(options) || wantsStatus(options),
  };
}
