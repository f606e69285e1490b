import type { Command } from './options/command.ts';
import { ABOUT_OPTIONS, READING_OPTIONS, SCREEN_OPTIONS } from './options/shared.ts';

export const SBLAME = {
  name: 'sblame',
  summary: 'Show who wrote each token, through moves, renames and reformatting',
  forms: [
    ['sblame [REV | A..B] [--] FILE', 'From git history; without a revision, with what is uncommitted'],
    ['sblame --files [NAME=]FILE…', 'From plain files, oldest first; each is its own author'],
    ['sblame --summary [REV] [--] [PATH…]', 'Who wrote how much of files, folders or the repository'],
    ['sblame --trace LINE[:COLUMN] FILE', 'The story of one token, and what was there before'],
    [
      'sblame --change [REV^! | A..B | A...B] [-- PATH…]',
      'Whose code a change touches; by default the uncommitted one',
    ],
    ['sblame --log -L RANGE [REV] [--] FILE', 'The history of a function or of lines, through moves and renames'],
    ['sblame --reverse A..B [--] FILE', 'For the file at A, the last commit that still had each token'],
    ['sblame --lsp', 'A language server for editors, on standard input and output'],
  ],
  options: {
    git: { describe: 'Read the history from git (the default)' },
    files: { describe: 'Take the operands as the versions of one file' },
    summary: { describe: 'Table who wrote how much of the surviving code' },
    trace: { value: 'LINE[:COLUMN]', describe: 'Tell who wrote, changed, moved and renamed one token' },
    change: { describe: 'Rank the commits that a change likely repairs, and the people who should review it' },
    staged: { describe: 'With --change: only what is staged' },
    log: { describe: 'List the commits that made the lines of -L, each with its edits' },
    reverse: { describe: 'Go forward through a range, and tell when each line went' },
    lsp: { describe: 'Give an editor hovers, hints and lenses by the Language Server Protocol' },
    limit: { value: 'N', minimum: 0, describe: 'List at most N authors or commits; 0 lists all' },
    format: { value: 'FORMAT', choices: ['lines', 'ranges', 'git', 'json', 'html'], describe: 'What to print' },
    L: { value: 'RANGE', repeatable: true, describe: 'Only these lines: 10,20 or 10,+5 or /regex/,+5 or :function' },
    C: {
      value: 'N',
      bare: '',
      repeatable: true,
      describe: 'Give copied code to the author of its source; twice, look in untouched files too',
    },
    'ignore-rev': { value: 'REV', repeatable: true, describe: 'Give what this commit replaced to the earlier owner' },
    'ignore-revs-file': { value: 'FILE', repeatable: true, describe: 'Ignore the commits that this file lists' },
    'first-parent': { describe: 'Follow only the first parent of a merge' },
    since: { value: 'DATE', describe: 'Look no further back than this' },
    root: { describe: 'Do not mark root commits as boundaries' },
    contents: { value: 'FILE', describe: "Blame this text in the place of the work tree's; - is standard input" },
    'show-email': { short: 'e', describe: 'Show addresses in the place of names' },
    'show-name': { short: 'f', describe: 'Show the file in which each line was written' },
    'show-number': { short: 'n', describe: 'Show the number that each line had when it was written' },
    l: { describe: 'Show whole commit ids' },
    abbrev: { value: 'N', bare: '', negated: '0', describe: 'Show N + 1 digits of commit ids, as git does' },
    b: { describe: 'Show blanks for the ids of boundaries' },
    s: { describe: 'Show neither authors nor dates' },
    date: { value: 'FORMAT', describe: "How to write dates, as in git (default: short; iso in git's layout)" },
    t: { describe: 'Write dates as seconds since 1970, with the zone' },
    c: { describe: "Print git annotate's layout" },
    'color-by-age': { describe: "Print git's layout, coloured as color.blame.highlightRecent says" },
    'color-lines': { describe: "Print git's layout, with repeated commits coloured as color.blame.repeatedLines says" },
    porcelain: { short: 'p', describe: "Print git's format for programs" },
    'line-porcelain': { describe: 'The same, with the details of the commit on every line' },
    incremental: { describe: "Print git's format for editors, without the text" },
    encoding: { value: 'NAME', describe: "The encoding of names in git's formats: UTF-8 or ISO-8859-1" },
    w: { describe: 'Accepted, as in git: white space never takes a line' },
    M: { value: 'N', bare: '', describe: 'Accepted, as in git: moves are always followed' },
    minimal: { describe: 'Accepted, as in git: lines are not what is compared' },
    'diff-algorithm': { value: 'NAME', hidden: true, describe: 'Accepted, as in git' },
    'indent-heuristic': { hidden: true, describe: 'Accepted, as in git' },
    'no-textconv': { describe: 'Read files without their textconv filter' },
    'no-cache': { describe: 'Neither read nor write the cache' },
    threads: {
      value: 'N',
      minimum: 1,
      describe: 'Use at most N threads (default: up to 4)',
    },
    progress: { describe: 'Report progress on standard error even if it is no terminal' },
    ...READING_OPTIONS,
    ...SCREEN_OPTIONS,
    ...ABOUT_OPTIONS,
  },
  examples: [
    ['sblame src/app.py', 'Who wrote each line, and each token of a mixed line'],
    ['sblame -L :Pool.close v2.0 -- pool.py', 'One method, as it was in a release'],
    ['sblame --trace 120:17 src/app.py', 'Who wrote, changed and moved the token at line 120, column 17'],
    ['sblame --change', 'Which commit the uncommitted fix repairs'],
    ['sblame --change main...HEAD', 'Who should review the branch'],
    ['sblame --log -L :Pool.close pool.py', 'How a method came to be'],
    ['sblame --reverse v1.0..HEAD -- pool.py', 'When each line of a release went'],
    ['sblame --summary src', 'Who wrote how much of a folder'],
    ['sblame --files User1=v1.py User2=v2.py', 'Without a repository'],
    ['sblame --format html app.py > blame.html', 'A page to share'],
  ],
  sections: [
    ['Exit status', '0, or 2 on trouble.'],
    [
      'Ownership',
      'A token belongs to the commit that wrote it, through any later move, renaming of its file or reformatting. ' +
        'A replaced token belongs to the commit that replaced it; the rest of its statement keeps its owner. ' +
        'Comments and prose are owned word by word. A rename takes the declaration, and leaves the uses their owners. ' +
        'Code that is typed or pasted again belongs to whoever added it; what git revert restores keeps its owners. ' +
        'A merge owns only what none of its parents had. A line belongs to the newest commit that wrote a token of it; ' +
        'separators and closing brackets count only on a line that has nothing else.',
    ],
    [
      'Editors',
      'sblame-git takes the place of git in an editor or in tig. It sends blame to sblame --format git, and all else, ' +
        'with any blame that sblame refuses, to the first other git on the PATH, or to the one that SBLAME_REAL_GIT names.',
    ],
    [
      'Configuration',
      "Git's blame.ignoreRevsFile, blame.showRoot, blame.showEmail, blame.blankBoundary, blame.date and the mailmap apply; in git's layout, all its other settings for blame do too.",
    ],
    [
      'Files',
      'Each comparison of two versions is kept in $XDG_CACHE_HOME/sdiff, by default ~/.cache/sdiff, up to 256 MB. ' +
        'The cache never changes an answer, and may be deleted at any time.',
    ],
  ],
} as const satisfies Command;
