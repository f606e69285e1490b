import type { Options, Values } from '../options/command.ts';

/** The options of `git diff` for which git's own output is printed. */
const LISTINGS = {
  numstat: { describe: "Print git's count of lines for each file" },
  shortstat: { describe: "Print git's count of files and lines" },
  'name-only': { describe: "Print git's list of paths" },
  'name-status': { describe: "Print git's list of paths, each with its status" },
  summary: { hidden: true, describe: "Print git's summary of new, renamed and deleted files" },
} as const satisfies Options;

/** The options of `git diff` that need a repository. */
export const GIT_DIFF_OPTIONS = {
  staged: { describe: 'With --git: compare with the index' },
  cached: { hidden: true, describe: 'The same as --staged' },
  'merge-base': { describe: 'With --git: compare from where the first revision and the second, or HEAD, parted' },
  relative: {
    value: 'PATH',
    bare: '.',
    describe: 'With --git: only this folder, or the current one, with paths from it',
  },
  'diff-filter': { value: 'LETTERS', describe: 'With --git: only files that were Added, Deleted, Modified, Renamed…' },
  ...LISTINGS,
  z: { describe: "End the paths in git's lists with NUL" },
  'find-renames': {
    short: 'M',
    value: 'N',
    bare: '',
    negated: 'never',
    describe: "How alike a renamed file is in git's lists; sdiff itself always follows renames",
  },
  'find-copies': { short: 'C', value: 'N', bare: '', hidden: true, describe: 'The same for copies' },
  'no-renames': { hidden: true, describe: "No renames in git's lists" },
} as const satisfies Options;

/** The options of `git log` that go to it as they are. */
const LOG_FILTERS = {
  author: { value: 'PATTERN', repeatable: true, describe: 'With --log: only commits by this author' },
  grep: { value: 'PATTERN', repeatable: true, describe: 'With --log: only commits with this in their message' },
  since: { value: 'DATE', describe: 'With --log: only commits after this' },
  until: { value: 'DATE', describe: 'With --log: only commits before this' },
  S: { value: 'TEXT', describe: 'With --log: only commits that change how often the text occurs' },
  G: { value: 'PATTERN', describe: 'With --log: only commits that add or remove a line with this' },
  'no-merges': { describe: 'With --log: leave out merges' },
  merges: { hidden: true, describe: 'Only merges' },
  all: { describe: 'With --log: start from every branch and tag' },
  branches: { hidden: true, describe: 'Start from every branch' },
  tags: { hidden: true, describe: 'Start from every tag' },
  remotes: { hidden: true, describe: 'Start from every remote-tracking branch' },
  'invert-grep': { hidden: true, describe: 'Only commits that --grep does not match' },
  'all-match': { hidden: true, describe: 'Only commits that every --grep matches' },
  'ancestry-path': { hidden: true, describe: 'Only commits that lie between the two ends of the range' },
  'full-history': { hidden: true, describe: 'With paths, also the branches whose change a merge dropped' },
  skip: { value: 'N', minimum: 0, hidden: true, describe: 'Leave out the first N commits' },
  committer: { value: 'PATTERN', repeatable: true, hidden: true, describe: 'Only commits by this committer' },
  after: { value: 'DATE', hidden: true, describe: 'The same as --since' },
  before: { value: 'DATE', hidden: true, describe: 'The same as --until' },
  'regexp-ignore-case': { short: 'i', hidden: true, describe: 'Patterns match in any case' },
  'topo-order': { hidden: true, describe: "Keep each branch's commits together" },
  'date-order': { hidden: true, describe: 'Show no parent before its children' },
} as const satisfies Options;

/** The options of `git log` and `git show`. */
export const GIT_LOG_OPTIONS = {
  'max-count': { short: 'n', value: 'N', minimum: 0, describe: 'With --log: at most N commits; also -N' },
  oneline: { describe: "With --log or --show: only each commit's id and subject above its change" },
  'first-parent': { describe: 'With --log or --show: compare a merge with its first parent, and follow only that' },
  reverse: { describe: 'With --log: the oldest commit first' },
  follow: { describe: 'With --log: follow one file through renames' },
  ...LOG_FILTERS,
  'remerge-diff': { hidden: true, describe: 'Show what a merge did beyond the automatic result, as by default' },
} as const satisfies Options;

function asArguments(table: Options, values: Record<string, unknown>): string[] {
  return Object.keys(table).flatMap((name) =>
    [values[name] ?? false].flat().flatMap((value) => {
      if (typeof value === 'boolean') return value ? `--${name}` : [];
      return name.length === 1 ? [`-${name}`, String(value)] : `--${name}=${value}`;
    }),
  );
}

export const logFiltersOf = (values: Values<typeof GIT_LOG_OPTIONS>): string[] => asArguments(LOG_FILTERS, values);

/** Undefined if no listing is asked for. */
export function listingOf(values: Values<typeof GIT_DIFF_OPTIONS>): string[] | undefined {
  const flags = asArguments(LISTINGS, values);
  return flags.length > 0 ? [...flags, ...(values.z ? ['-z'] : [])] : undefined;
}

export function renameFlagsOf(values: Values<typeof GIT_DIFF_OPTIONS>): string[] {
  const { 'find-renames': renames, 'find-copies': copies } = values;
  if (values['no-renames'] || renames === 'never') return ['--no-renames'];
  return [renames === undefined ? [] : `-M${renames}`, copies === undefined ? [] : `-C${copies}`].flat();
}

const PIPE = 'let git make the patch, and pipe that into sdiff';

/** What to do instead of each of git's other flags. */
const ADVICE: readonly [flags: string, advice: string][] = [
  [
    '--word-diff --word-diff-regex --color-words',
    'changed words are always marked, and --format inline has them in their lines',
  ],
  ['--color-moved --color-moved-ws --no-color-moved', 'moves are always shown, and --hide move leaves them out'],
  [
    '--patience --histogram --minimal --anchored --diff-algorithm --indent-heuristic --no-indent-heuristic',
    'code is compared by its syntax, and --effort allows that more work',
  ],
  [
    '--ignore-blank-lines --ignore-space-at-eol --ignore-cr-at-eol',
    'layout never counts as a change, and -w hides white space that has meaning too',
  ],
  ['-I --ignore-matching-lines', 'use --hide comments or --hide imports, or --exclude for whole files'],
  [
    '--binary --full-index --no-prefix --src-prefix --dst-prefix --default-prefix',
    'use --format patch, or git diff for a patch in another form',
  ],
  ['--raw --patch-with-raw', 'use --name-status or --format json'],
  ['--dirstat --compact-summary --stat-width --stat-count --patch-with-stat', 'use --stat, with -p for the code too'],
  ['--inter-hunk-context', 'use -U N'],
  ['--output', 'redirect the output with >'],
  ['--ws-error-highlight', 'use --show-formatting, or git diff --check'],
  [
    '--find-copies-harder -B --break-rewrites -l',
    'renames, copies and rewrites are always sought among the changed files',
  ],
  [
    '--cc -c --combined-all-paths -m --diff-merges --dd',
    '--show gives what the merger did, and with --first-parent all that the merge brought',
  ],
  ['--ours --theirs --base', 'git sdiff shows both sides of a conflict, and git sdiff :2:FILE FILE compares with ours'],
  ['--submodule', 'a submodule is shown by its commits; git diff --submodule | sdiff adds their subjects'],
  ['--ignore-submodules', "use --exclude PATH, or git's setting diff.ignoreSubmodules"],
  ['-O --skip-to --rotate-to', "name the paths, or use git's setting diff.orderFile"],
  ['--not', 'put ^ before each revision to leave out'],
  [
    '-g --walk-reflogs --cherry --cherry-pick --cherry-mark --left-right --boundary',
    'let git choose the commits: git log -p … | sdiff',
  ],
  ['-L', 'use sblame --log -L RANGE FILE'],
  ['--graph', 'use git log --graph for the graph, and --log for the changes'],
  [
    '--creation-factor --left-only --right-only --no-dual-color',
    '--range-diff compares the two versions of a branch whole; git range-diff goes commit by commit',
  ],
  [
    '--pretty --date --abbrev --abbrev-commit --decorate --no-decorate --notes --show-signature',
    `use --oneline, or ${PIPE}`,
  ],
];

/** What to say of a flag that sdiff lacks. */
export function adviceOn(flag: string): string {
  const advice = ADVICE.find(([flags]) => flags.split(' ').includes(flag))?.[1];
  return advice
    ? `${flag} is git's, and not sdiff's: ${advice}`
    : `unknown option ${flag}; --help lists the options. If it is git's, ${PIPE}: git diff ${flag} | sdiff`;
}
