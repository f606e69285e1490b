import { lstatSync } from 'node:fs';
import { Trouble } from '../errors/trouble.ts';
import { Config } from '../git/config.ts';
import type { ComparingOptions, Diff, DiffSeries, RevisionsOptions, Workspace } from '../index.ts';
import { GIT_LOG_OPTIONS, listingOf, logFiltersOf, renameFlagsOf } from './git/flags.ts';
import { flagOf } from './options/command.ts';
import { HISTORY_MODES, type SdiffLine } from './sdiff-command.ts';
import { present, type SdiffOptions, showsFiles, wantsStatus, withDefaults } from './sdiff-present.ts';

type HistoryMode = (typeof HISTORY_MODES)[number] | undefined;

/** `git sdiff`, with or without `--show`, `--log` or `--range-diff`. */
export async function showRepository(workspace: Workspace, line: SdiffLine): Promise<number> {
  const { mode, operands } = await historyModeOf(workspace, line);
  // `-s` is GNU sdiff's `-U0`, but everyone types `git show -s` for the commit alone.
  const hidesPatch = (mode === 'show' || mode === 'log') && line.options['suppress-common-lines'];
  const given = hidesPatch ? { ...line.options, patch: false } : line.options;
  // Outside a repository there are no settings, and the question says what is wrong.
  const options = withDefaults(given, (await workspace.settings()) ?? new Config(), 'repository');
  refuseMisplaced(mode, line.options);
  const ask = (common: ComparingOptions) =>
    diffOf(workspace, mode, operands, options, { ...common, paths: line.afterDashes ?? undefined });
  return present(ask, options, 'repository');
}

/** `git sdiff log` is `git sdiff --log`, unless a revision or a path has that name. */
async function historyModeOf(workspace: Workspace, { options, operands }: SdiffLine) {
  const flagged = HISTORY_MODES.find((name) => options[name]);
  const word = HISTORY_MODES.find((name) => name === operands[0]);
  if (flagged || !word) return { mode: flagged, operands };
  if (lstatSync(word, { throwIfNoEntry: false }) || (await workspace.isRevision(word)))
    return { mode: undefined, operands };
  return { mode: word, operands: operands.slice(1) };
}

function refuseMisplaced(mode: HistoryMode, given: SdiffOptions): void {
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

function diffOf(
  workspace: Workspace,
  mode: HistoryMode,
  operands: readonly string[],
  given: SdiffOptions,
  common: RevisionsOptions,
): Diff | DiffSeries {
  const options = {
    ...common,
    relative: given.relative === '.' || given.relative,
    diffFilter: given['diff-filter'],
    listing: given.quiet ? undefined : listingOf(given),
    renames: renameFlagsOf(given),
    readsFiles: showsFiles(given) || wantsStatus(given),
  };
  if (mode === 'range-diff') return workspace.rangeDiff(operands, options);
  if (mode) {
    const { 'max-count': maxCount, 'first-parent': firstParent, reverse: oldestFirst, follow } = given;
    return workspace[mode](operands, {
      ...options,
      maxCount,
      firstParent,
      oldestFirst,
      follow,
      filters: logFiltersOf(given),
    });
  }
  const staged = given.staged || given.cached;
  return workspace.diffRevisions(operands, { ...options, staged, mergeBase: given['merge-base'] });
}
