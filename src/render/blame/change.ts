import { momentOf } from '../../blame/dates.ts';
import { joinedRanges } from '../../blame/line-ranges.ts';
import type { ChangeReport, TouchedReport, TouchReason } from '../../blame/report.ts';
import { groupBy } from '../../collections/arrays.ts';
import { visible } from '../../text/visible.ts';
import { counted, grouped, listed } from '../../text/wording.ts';
import { type Paint, painter, Styles } from '../terminal/palette.ts';
import { printable } from '../terminal/runs.ts';
import {
  citedId,
  type Label,
  labelsOf,
  limited,
  linesText,
  numberColumns,
  renderFilledColumns,
  textColumns,
  type ViewOptions,
} from './labels.ts';

/** Further down, a commit or a person is seldom the one that the reader wants. */
const MAX_ROWS = 5;
const MAX_FILES_LISTED = 2;
const MAX_LINES_LISTED = 3;

const REASONS: Record<TouchReason, string> = {
  replaced: 'wrote what the change replaces',
  deleted: 'wrote what the change deletes',
  moved: 'wrote what the change moves',
  renamed: 'wrote a name that the change renames',
  statement: 'wrote part of an edited statement',
  beside: 'wrote what stands beside the new code',
  name: 'wrote a name that the new code uses',
  encloses: 'wrote a condition or a signature around an edit',
};

/** The commits and the people whose code a change touches, and then lines that are ready to use. */
export async function renderChange(report: ChangeReport, options: ViewOptions, limit = MAX_ROWS): Promise<string> {
  if (!report.touched.length) return `${whyNobody(report)}\n`;
  const paint = painter(options.screen.color);
  const [{ commit }] = report.touched;
  return [
    commitRows(report, options, limit, paint),
    await authorRows(report, options, limit, paint),
    `Fixes: ${citedId(commit)} ("${visible(report.commits[commit].summary)}")\ngit commit --fixup ${citedId(commit)}\n`,
  ].join('\n');
}

function whyNobody({ base, files }: ChangeReport): string {
  if (!files) return 'The change is empty.';
  if (!base) return "The change has no commit before it, so it touches nobody's code.";
  return "The change touches nobody's code: it only adds files, reformats, moves declarations or changes binary files.";
}

function commitRows({ touched, commits }: ChangeReport, options: ViewOptions, limit: number, paint: Paint): string {
  const labels = labelsOf(commits, options);
  const [shown, rest] = limited(touched, limit);
  const rows = shown.map((each) => {
    const { id, author, date } = labels.get(each.commit) as Label;
    const heading = [paint(Styles.heading, id), author, date, printable(commits[each.commit].summary)];
    return `${heading.filter(Boolean).join('  ')}\n  ${REASONS[each.reason]}: ${printable(placesOf(each))}\n`;
  });
  const title = paint(Styles.strong, 'Commits, the likeliest source of a bug first');
  return `${title}\n${rows.join('')}${more(rest.length, 'commit', paint)}`;
}

/** `a.py:3, 7-9; b.py:12`, in the files as they were before the change. */
function placesOf({ spans }: TouchedReport): string {
  const files = [...groupBy(spans, ({ path }) => path)].map(([path, own]) => {
    const ranges = joinedRanges(own.map(({ line, endLine }) => ({ first: line, last: endLine })));
    return `${path}:${listed(ranges.map(linesText), MAX_LINES_LISTED)}`;
  });
  const [shown, rest] = limited(files, MAX_FILES_LISTED);
  return [...shown, ...(rest.length ? [counted(rest.length, 'more file')] : [])].join('; ');
}

async function authorRows({ authors }: ChangeReport, options: ViewOptions, limit: number, paint: Paint) {
  const [shown, rest] = limited(authors, limit);
  const rows = shown.map(({ author, email, characters, lastActive, isAuthor }) => [
    printable(`${author} <${email}>`),
    grouped(characters),
    printable(options.date(momentOf(lastActive))),
    isAuthor ? "(the change's own author)" : '',
  ]);
  const columns = [...textColumns('Author'), ...numberColumns('Characters'), ...textColumns('Last active', '')];
  const title = paint(Styles.strong, 'People, the likeliest reviewer first');
  return `${title}\n${await renderFilledColumns(columns, rows)}${more(rest.length, 'author', paint)}`;
}

const more = (count: number, noun: string, paint: Paint): string =>
  count ? `${paint(Styles.faint, `(${counted(count, `more ${noun}`)}; --limit 0 lists all)`)}\n` : '';
