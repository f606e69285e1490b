import { groupBy } from '../../../collections/arrays.ts';
import type { Phrase } from '../../../edits/edit.ts';
import { Role } from '../../../syntax/roles.ts';
import type { Span } from '../../../text/source.ts';
import { counted } from '../../../text/wording.ts';
import { declarationsAround, phraseName, quoted } from '../names.ts';
import { extentOfPlaces, lineCountOf, staysInFile, warningText } from '../phrases.ts';
import {
  type FileReview,
  type Item,
  isConflict,
  isFoldedFile,
  isHarmless,
  isRelocation,
  isWritten,
  MAX_WARNINGS,
  placeOf,
  type Review,
  spanOf,
} from '../review.ts';
import { quotedPair } from '../sentences.ts';
import { filesVerdict, fileTitle, fileVerdict, groupFiles, tally } from '../verdict.ts';
import { code, prose } from './markdown-text.ts';

/** GitHub refuses a comment of more than 65,536 characters. */
export const MAX_COMMENT_LENGTH = 60_000;

/** More rows for one file would push the others out of sight. */
const MAX_ROWS_OF_A_FILE = 20;

/** Up to this many edits of a declaration are quoted. More are counted. */
const MAX_EDITS_QUOTED = 3;

/** `--format markdown`: the verdict, the moves in conflict, and for each file what changed by declaration. */
export function renderMarkdown(review: Review, room = MAX_COMMENT_LENGTH): string {
  if (review.files.length === 0) return '';
  const totals = tally(review, review.items).join(', ');
  const { changed, reformatted, silent } = groupFiles(review);
  const files = [...changed, ...reformatted, ...silent];
  let text = `**${filesVerdict(review)}**${totals && `; ${totals}`}\n\n${warnings(review)}`;
  for (const [nth, file] of files.entries()) {
    const entry = fileEntry(review, file);
    if (text.length + entry.length > room) return `${text}- and ${counted(files.length - nth, 'more file')}\n`;
    text += entry;
  }
  return text;
}

const placeName = ({ path, line }: { path: string; line: number }): string => code(`${path}:${line}`);

function warnings({ items }: Review): string {
  const conflicts = items.filter(isRelocation).filter(isConflict);
  if (conflicts.length === 0) return '';
  const rows = conflicts
    .slice(0, MAX_WARNINGS)
    .map((item) => `- ${placeName(item.report.new)}: ${code(warningText(item))}`);
  if (conflicts.length > MAX_WARNINGS) rows.push(`- and ${conflicts.length - MAX_WARNINGS} more`);
  const lines = ['[!WARNING]', `${counted(conflicts.length, 'move')} may change behaviour:`, ...rows];
  return `${lines.map((line) => `> ${line}\n`).join('')}\n`;
}

function fileEntry(review: Review, file: FileReview): string {
  const rows = isFoldedFile(review, file) ? [] : rowsOf(review, file);
  const shown = rows.length > MAX_ROWS_OF_A_FILE + 1 ? rows.slice(0, MAX_ROWS_OF_A_FILE) : rows;
  const more = shown.length < rows.length ? [`and ${rows.length - shown.length} more`] : [];
  const heading = `- ${code(fileTitle(file))}: ${prose(fileVerdict(review, file))}\n`;
  return heading + [...shown, ...more].map((row) => `  - ${row}\n`).join('');
}

/** A declaration that came, went or moved has a row, and so has a rename. Other edits share that of their declaration. */
function rowsOf(review: Review, file: FileReview): string[] {
  const { oldPath, newPath } = file.compared.report;
  // The bracket that ends a new block says nothing more than its start.
  const isNews = (item: Item) =>
    !isWritten(item) || !/^[\s)\]}]+$/.test(spanOf(item, 'old')?.text ?? placeOf(item.report).text);
  const shown = file.items.filter((item) => item.isShown && item.edit.type !== 'format');
  const items = oldPath && newPath ? shown.filter(isNews) : shown.filter((item) => item.outer || ownRow(review, item));
  const groups = groupBy(items, (item) => (ownRow(review, item) ? item : declarationOf(review, item)));
  return Array.from(groups, ([key, group]) => {
    if (typeof key !== 'string') return ownRow(review, key) as string;
    const what =
      group.length <= MAX_EDITS_QUOTED ? group.map((item) => quotationOf(review, item)) : tally(review, group);
    return `${key ? `${code(key)}: ` : ''}${what.join(', ')}`;
  });
}

function placeInTree({ comparison: { matching } }: Review, item: Item) {
  const side = spanOf(item, 'new') ? 'new' : 'old';
  return { tree: matching[side], phrase: (item.edit as Record<typeof side, Phrase>)[side] };
}

function declarationOf(review: Review, item: Item): string {
  const { tree, phrase } = placeInTree(review, item);
  return declarationsAround(tree, phrase.first);
}

function ownRow(review: Review, item: Item): string | undefined {
  const { report } = item;
  if (report.type === 'rename')
    return `renamed ${code(report.from)} to ${code(report.to)} in ${extentOfPlaces(report.sites.map((site) => site.new))}`;
  const { tree, phrase } = placeInTree(review, item);
  const lines = lineCountOf(placeOf(report));
  if (report.type === 'replace' || lines === 1 || !tree.is(phrase.last, Role.Declaration)) return undefined;
  const name = code(phraseName(tree, phrase, report.node));
  if (!isRelocation(item)) return `${name}: ${report.type === 'insert' ? 'new' : 'deleted'}, ${counted(lines, 'line')}`;
  const origin = staysInFile(item) ? `line ${item.report.old.line}` : placeName(item.report.old);
  const verdict = isConflict(item) ? ', in conflict' : isHarmless(item) ? ', harmless' : '';
  return `${name}: ${report.type === 'move' ? 'moved' : 'copied'} from ${origin}${verdict}`;
}

function quotationOf(review: Review, item: Item): string {
  const [old, now] = [spanOf(item, 'old'), spanOf(item, 'new')];
  if (item.edit.type === 'replace' && old && now)
    return quotedPair(old.text, now.text)
      .map((excerpt) => code(unquoted(excerpt, [old, now])))
      .join(' → ');
  const place = placeOf(item.report);
  const size = lineCountOf(place) > 1 ? ` (${counted(lineCountOf(place), 'line')})` : '';
  return `${tally(review, [item])[0].replace(/^1 /, '')} ${code(unquoted(quoted(place.text), [place]))}${size}`;
}

/** A code span needs no quotes around it, but for those of a string. */
const unquoted = (excerpt: string, spans: readonly Span[]): string =>
  spans.some(({ text }) => text.trim().startsWith(excerpt.slice(0, 2))) ? excerpt : excerpt.slice(1, -1);
