import { groupBy } from '../../collections/arrays.ts';
import type { Comparison } from '../../compare/comparison.ts';
import type { ColumnChange } from '../../compare/report.ts';
import type { Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { trimmedEnd, withoutWhiteSpace } from '../../text/characters.ts';
import type { Span } from '../../text/source.ts';
import { counted, grouped, wholeCharacterAt } from '../../text/wording.ts';
import { phraseName, quoted } from './names.ts';
import {
  columnName,
  extentOfPlaces,
  lineCountOf,
  lineName,
  nestingOf,
  originOf,
  placeList,
  staysInFile,
  verdictOf,
} from './phrases.ts';
import { type FileReview, type Item, isRelocation, placeOf, type Relocation, type Review, spanOf } from './review.ts';

/** What two long texts have in common at the start is left out, but for this much. */
const SHARED_START_KEPT = 12;

/** As many as usually part two declarations. */
const BLANK_LINES_BETWEEN = 2;

/** Two excerpts that would both be cut begin near where they differ. */
export function quotedPair(old: string, now: string): [string, string] {
  const showsBlanks = withoutWhiteSpace(old) === withoutWhiteSpace(now);
  const whole: [string, string] = [quoted(old, showsBlanks), quoted(now, showsBlanks)];
  let shared = 0;
  while (shared < old.length && old[shared] === now[shared]) shared++;
  if (shared <= 2 * SHARED_START_KEPT || !whole.some((excerpt) => excerpt.endsWith('…"'))) return whole;
  const from = wholeCharacterAt(old, shared - SHARED_START_KEPT);
  return [quoted(`…${old.slice(from)}`, showsBlanks), quoted(`…${now.slice(from)}`, showsBlanks)];
}

const sizeOf = (span: Span): string => (lineCountOf(span) > 1 ? ` (${counted(lineCountOf(span), 'line')})` : '');

/**
 * A statement that changed places with others lands after one of the old file's lines. That is said only where the two
 * files number their lines alike there, since a verdict's reason counts in the new one.
 */
function landingOf({ matching }: Comparison, item: Relocation): string {
  const { edit, report } = item;
  if (!staysInFile(item)) return lineName(report.new, false);
  const neighbour = matching.new.previousSibling(edit.new.first, Role.Token | Role.Optional);
  const before = neighbour === NO_NODE ? NO_NODE : matching.toOld[neighbour];
  const isSibling = before !== NO_NODE && matching.old.parent[before] === matching.old.parent[edit.old.first];
  if (isSibling && matching.new.is(edit.new.first, Role.Statement)) {
    const line = matching.old.fileOf(before).source.lineAt(matching.old.end[before] - 1);
    const agrees = Math.abs(line - report.new.line) <= lineCountOf(report.old) + BLANK_LINES_BETWEEN;
    if (agrees && line !== report.old.line) return `after line ${line}`;
  }
  return lineName(report.new, true);
}

function relocationSentence(comparison: Comparison, item: Relocation): string {
  const { edit, report } = item;
  const name = phraseName(comparison.matching.new, edit.new, report.node) + sizeOf(report.new);
  if (edit.type === 'copy') return `Copied ${name} from ${originOf(item)} to ${lineName(report.new, true)}`;
  const verdict = verdictOf(edit.effect);
  return `Moved ${name} ${wayOf(comparison, item)}${verdict && ` (${verdict})`}`;
}

function wayOf(comparison: Comparison, item: Relocation): string {
  const { old, new: now } = item.report;
  if (!staysInFile(item) || old.line !== now.line || old.column === now.column) {
    return `from ${originOf(item)} to ${landingOf(comparison, item)}`;
  }
  if (isOwnLineStatement(comparison.matching.new, item.edit.new)) return `${nestingOf(item)} at line ${now.line}`;
  return `from column ${old.column} to column ${now.column} of line ${now.line}`;
}

function whereOf(comparison: Comparison, item: Item): string {
  const { edit, report, repeats, file } = item;
  const place = placeOf(report);
  if (repeats) {
    const places = repeats.map((each) => placeOf(each.report));
    return `in ${extentOfPlaces(places)}: ${placeList(places, place.path)}`;
  }
  const { oldPath, newPath } = file.compared.report;
  const line = lineName(place, place.path === (spanOf(item, 'new') ? newPath : oldPath));
  const within = report.symbol && (!item.outer || item.outer.report.column) ? ` in ${report.symbol}` : '';
  if (edit.type === 'replace') return `at ${line}, column ${place.column}${within}`;
  const isNewLine = edit.type === 'insert' && place.line > 1 && isOwnLineStatement(comparison.matching.new, edit.new);
  return (isNewLine ? `after line ${place.line - 1}` : `at ${line}`) + within;
}

function isOwnLineStatement(tree: Tree, { first }: Phrase): boolean {
  const { text } = tree.fileOf(first).source;
  const start = tree.start[first];
  return tree.is(first, Role.Statement) && text.slice(trimmedEnd(text, 0, start), start).includes('\n');
}

function columnSentence(column: ColumnChange): string {
  const verb = { insert: 'Inserted', delete: 'Deleted', move: 'Moved' }[column.type];
  return `${verb} ${columnName(column)} ${column.type === 'move' ? 'to' : 'at'} position ${column.position}`;
}

/** An edit in words. */
export function sentenceOf(comparison: Comparison, item: Item): string {
  if (item.repeats && item.report.column) return columnSentence(item.report.column);
  if (isRelocation(item)) return relocationSentence(comparison, item);
  const { edit, report } = item;
  if (report.type === 'rename') {
    return `Renamed ${report.from} to ${report.to} in ${extentOfPlaces(report.sites.map((site) => site.new))}`;
  }
  const where = whereOf(comparison, item);
  const [old, now] = [spanOf(item, 'old'), spanOf(item, 'new')];
  if (old && now) {
    const [from, to] = quotedPair(old.text, now.text);
    if (report.type === 'format') return `Respelled ${report.node} ${from} as ${to} ${where}`;
    return `Replaced ${report.node} ${from} by ${to} ${where}`;
  }
  const side = now ? 'new' : 'old';
  const place = placeOf(report);
  const name = phraseName(comparison.matching[side], (edit as Record<typeof side, Phrase>)[side], report.node);
  const verb = report.type === 'format' ? (now ? 'Added' : 'Dropped') : now ? 'Inserted' : 'Deleted';
  return `${verb} ${name}${sizeOf(place)} ${where}`;
}

/** Like lines that were inserted or deleted together. */
export function runSentence(run: readonly Item[]): string {
  const { type, node } = run[0].report;
  const [first, last] = [run[0], run[run.length - 1]].map((item) => placeOf(item.report));
  const what = `${node} ${quoted(first.text)} and ${grouped(run.length - 1)} more`;
  return `${type === 'insert' ? 'Inserted' : 'Deleted'} ${what} on lines ${first.line} to ${last.line}`;
}

/** Moves from one file that hold nothing to read. */
export function plainMovesSentence(moves: readonly Relocation[]): string {
  const lines = counted(
    moves.reduce((sum, move) => sum + lineCountOf(move.report.new), 0),
    'line',
  );
  const way = staysInFile(moves[0]) ? 'harmlessly within the file' : `from ${moves[0].report.old.path}`;
  return `Moved ${lines} ${way}, in ${grouped(moves.length)} parts with no edit inside`;
}

/** One for each place that deleted code was merged into, and for each that inserted code also came from. */
export function duplicateSentences({ comparison }: Review, { compared }: FileReview): string[] {
  const own = (comparison.report.duplicates ?? []).filter((each) =>
    each.type === 'merge' ? each.old.path === compared.report.oldPath : each.new.path === compared.report.newPath,
  );
  const groups = groupBy(
    own,
    (each) => `${each.type} ${each.type === 'merge' ? each.symbol : ''} ${each.old.path} ${each.new.path}`,
  );
  return Array.from(groups.values(), (group) => {
    const [{ type, old, new: now, symbol }] = group;
    const olds = placeList(
      group.map((each) => each.old),
      type === 'merge' ? old.path : now.path,
    );
    const news = placeList(
      group.map((each) => each.new),
      type === 'merge' ? old.path : now.path,
    );
    return type === 'merge'
      ? `Merged the code deleted at ${olds} into ${symbol ? `${symbol}, ` : ''}${news}`
      : `Repeated the code from ${olds} at ${news}`;
  });
}
