import { DIFF_FORMATS, HIDEABLE_KINDS } from '../index.ts';
import { adviceOn, GIT_DIFF_OPTIONS, GIT_LOG_OPTIONS } from './git/flags.ts';
import type { Command, CommandLine, Options } from './options/command.ts';
import { ABOUT_OPTIONS, READING_OPTIONS, SCREEN_OPTIONS } from './options/shared.ts';

const VIEW_OPTIONS = {
  format: { value: 'FORMAT', choices: DIFF_FORMATS, describe: 'How to show the change' },
  hide: {
    value: 'KINDS',
    choices: HIDEABLE_KINDS,
    repeatable: true,
    commas: true,
    describe: 'Leave these out of the view and the exit status, with commas between them',
  },
  'show-formatting': { describe: 'Also show what changed in layout only' },
  'no-fold': {
    describe: 'Show moved code and generated files in full, and every place of a rename or a repeated edit',
  },
  unified: { short: 'U', value: 'N', minimum: 0, describe: 'Show N lines around each edit' },
  width: { short: 'w', value: 'N', minimum: 1, describe: 'Fill N columns' },
  ...SCREEN_OPTIONS,
} as const satisfies Options;

const { effort, 'size-limit': sizeLimit } = READING_OPTIONS;

/** The options to which git's settings can give a default. */
export const SETTABLE_OPTIONS = { ...VIEW_OPTIONS, effort, 'size-limit': sizeLimit };

export const HISTORY_MODES = ['show', 'log', 'range-diff'] as const;

export const SDIFF = {
  name: 'sdiff',
  summary: 'compare files by their syntax, and tell moves, renames and formatting from real change',
  forms: [
    ['sdiff OLD NEW', "Compare two files or two folders; '-' is standard input"],
    ['sdiff --git [REV [REV]] [--staged] [-- PATH…]', 'Compare what git diff would; also A..B, A...B and REV^!'],
    ['git sdiff …', 'The same as sdiff --git …'],
    ['git sdiff --show [REV…] [-- PATH…]', 'Show commits; of a merge, what it did beyond the automatic result'],
    ['git sdiff --log [-n N] [RANGE] [-- PATH…]', 'Show a history, newest first'],
    ['git sdiff --range-diff BASE OLD NEW', "Show what changed in a branch's own work across a rebase; also OLD...NEW"],
    ['git show | sdiff [--color-only]', "Show the patches on standard input, as git's pager or filter"],
    ['sdiff FILE', 'Show what each side did in a file with conflict markers'],
    ['sdiff --setup-git[=USES] [--global] [--undo]', "Make sdiff git's difftool, pager or filter"],
    ['sdiff --tree FILE', "Print a file's syntax tree"],
    ['sdiff --check PATH…', 'Parse files or folders, and list syntax errors and slow files'],
    ['sdiff --list-languages', 'List the built-in languages'],
  ],
  options: {
    git: { describe: 'Compare revisions, the index or the work tree' },
    show: { describe: 'Show commits, as git show does' },
    log: { describe: 'Show a history, as git log -p does' },
    'range-diff': { describe: 'Compare two versions of a branch' },
    'color-only': { describe: 'Mark the changed tokens in a patch, line for line' },
    'no-index': { describe: 'With --git: compare two files or folders after all' },
    ...VIEW_OPTIONS,
    'suppress-common-lines': { short: 's', hidden: true, describe: 'The same as -U0' },
    'ignore-all-space': {
      short: 'W',
      describe: 'Hide changes of white space even where it has meaning; with --git, -w',
    },
    'ignore-space-change': {
      short: 'b',
      describe: 'Hide changes in the amount of white space even where it has meaning',
    },
    'function-context': { describe: 'Show the whole function around each edit; with --git, -W' },
    'exit-code': { describe: 'Exit with 1 on a change, with --git and when git calls too' },
    quiet: { describe: 'Print nothing; implies --exit-code' },
    stat: { describe: 'The same as --format stat; with -p, that table and then the code' },
    patch: { short: 'p', describe: 'Show the code beside --stat or a count; --no-patch shows only the commits' },
    R: { describe: 'Exchange old and new' },
    exclude: { value: 'GLOB', repeatable: true, describe: 'Leave out these paths of folders, commits or patches' },
    ...GIT_DIFF_OPTIONS,
    'no-textconv': { describe: 'Compare the files of a repository as stored, and not as their textconv prints them' },
    text: { short: 'a', describe: 'Compare the files of a repository as text even if they look binary' },
    'no-ext-diff': { hidden: true, describe: 'Sdiff never calls an external diff' },
    ...GIT_LOG_OPTIONS,
    mappings: { describe: 'With --format json: list every pair of matched nodes' },
    why: { value: '[PATH:]LINE', describe: 'Say how the statement on that new line was paired with an old one' },
    label: {
      value: 'PATH',
      repeatable: true,
      describe: 'The name to show and to take the language from; twice for old and new',
    },
    ...READING_OPTIONS,
    threads: { value: 'N', minimum: 1, describe: 'Compare a large change in at most N threads (default: up to 4)' },
    tree: { describe: "Print a file's syntax tree; also with --format json" },
    check: { describe: 'Parse files, and list their syntax errors' },
    'time-limit': { value: 'SECONDS', minimum: 1, describe: 'With --check: give up on a file after this long' },
    'list-languages': { describe: 'List the built-in languages' },
    'setup-git': {
      value: 'USES',
      bare: '',
      choices: ['difftool', 'pager', 'filter', 'all'],
      repeatable: true,
      commas: true,
      describe: "Write this repository's git settings for these uses, by default the first",
    },
    undo: { describe: 'With --setup-git: take back what it wrote' },
    global: { describe: 'With --setup-git: in your global settings' },
    difftool: { value: 'PATH', hidden: true, describe: 'Git calls as a difftool, for this path' },
    ...ABOUT_OPTIONS,
  },
  refused: {
    letters: 'oiEZbBIaltdH',
    because: 'belongs to the sdiff of GNU diffutils, which is another program; it is usually /usr/bin/sdiff',
  },
  examples: [
    ['sdiff old.py new.py', 'Compare two files'],
    ['git sdiff HEAD^!', 'Review the last commit, with moves between files'],
    ['git sdiff log main..', 'Read a branch commit by commit'],
    ['git sdiff range-diff main topic@{1} topic', 'Read a branch again after a rebase'],
    ['git sdiff main...topic --format html > review.html', 'Write a branch as one page'],
    ['git sdiff HEAD^! --hide harmless --exit-code', 'Fail unless the commit only reformats and reorders safely'],
    ['git -c diff.external=sdiff diff', 'Let git call sdiff for each file'],
    ['sdiff --grammar Calc.g4 a.calc b.calc', 'Compare in a language of your own'],
  ],
  sections: [
    [
      'Exit status',
      '0 when nothing but formatting differs, 1 when something changed, 2 on trouble. With --git or a patch a change gives 0, ' +
        'and when git calls sdiff so does trouble, unless --exit-code is given.',
    ],
    [
      'Settings',
      "Git's settings sdiff.format, sdiff.hide, sdiff.showFormatting, sdiff.fold, sdiff.unified, sdiff.width, " +
        'sdiff.color, sdiff.pager, sdiff.effort and sdiff.sizeLimit give defaults to the options of those names.\n' +
        'sdiff.backend, or the variable SDIFF_BACKEND, is git or isomorphic-git, and says what reads the repository.',
    ],
    ['See also', 'sblame(1), git-diff(1). GNU diffutils has another sdiff, which merges files.'],
  ],
} as const satisfies Command;

/** With `--git`, `-w` and `-W` are git's. */
export const GIT_SDIFF: Command<typeof SDIFF.options> = {
  ...SDIFF,
  refused: undefined,
  reassigned: { w: 'ignore-all-space', W: 'function-context', u: 'patch' },
  number: 'max-count',
  unknown: adviceOn,
};

export type SdiffLine = CommandLine<typeof SDIFF.options>;
