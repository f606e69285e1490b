import type { Side } from '../../collections/sides.ts';
import type { Comparison } from '../../compare/comparison.ts';
import type { ColumnChange, DuplicateReport } from '../../compare/report.ts';
import type { Effect } from '../../edits/edit.ts';
import type { Span } from '../../text/source.ts';
import { counted, grouped, listed } from '../../text/wording.ts';
import { type FileLines, lastLineOf, lengthOf } from './layout/marked-file.ts';
import type { MovedBlock } from './layout/region.ts';
import { phraseName, quoted } from './names.ts';
import { type Item, innerEdits, isIntact, placeOf, type Relocation } from './review.ts';
import { TALLY_WORDS } from './verdict.ts';

const MAX_PLACES_LISTED = 5;
const MAX_LINES_LISTED = 12;

export const lineCountOf = (span: Span): number => lastLineOf(span) - span.line + 1;

/** `line 12`, or `web/app.py:12` when that is not the file at hand. */
export const lineName = (span: Span, isHere: boolean): string =>
  isHere ? `line ${span.line}` : `${span.path}:${span.line}`;

export const staysInFile = ({ report, file }: Relocation): boolean =>
  file.compared.report.oldPath === report.old.path && file.compared.report.newPath === report.new.path;

export const originOf = (item: Relocation): string => lineName(item.report.old, staysInFile(item));

/** For code that kept its order. */
export function nestingOf({ report: { old, new: now } }: Relocation): string {
  return now.column > old.column ? 'into a block' : now.column < old.column ? 'out of a block' : 'to another block';
}

/** An unknown effect is the usual one, and not worth a word. */
export const verdictOf = (effect: Effect | undefined): string =>
  !effect || effect.verdict === 'unknown' ? '' : `${effect.verdict}: ${effect.reason}`;

const effectOf = ({ edit }: Relocation): Effect | undefined => (edit.type === 'move' ? edit.effect : undefined);

export const warningText = (item: Relocation): string => effectOf(item)?.reason ?? '';

/** `lines 12-30`, or `web/app.py:12-30` when that is not the file at hand. */
function rangeName({ first, last }: { first: number; last: number }, path?: string): string {
  const numbers = first === last ? first : `${first}-${last}`;
  return path ? `${path}:${numbers}` : `${first === last ? 'line' : 'lines'} ${numbers}`;
}

function otherEndOf(block: MovedBlock, side: Side): string {
  const { file, first }: FileLines = block[side === 'old' ? 'new' : 'old'];
  const place = rangeName({ first, last: first }, staysInFile(block.item) ? undefined : file.source.path);
  return `${side === 'old' ? 'to' : 'from'} ${place}`;
}

/** Said where the code arrives. An unknown effect is the usual one, and not worth a word. */
function verdictWord({ item }: MovedBlock, side: Side): string[] {
  const verdict = side === 'new' ? effectOf(item)?.verdict : undefined;
  return verdict === 'harmless' ? [verdict] : verdict === 'conflict' ? ['in conflict'] : [];
}

/** `M1 moved to line 7`. */
export const moveLabel = (block: MovedBlock, side: Side): string =>
  [`${block.item.label} moved ${otherEndOf(block, side)}`, ...verdictWord(block, side)].join(', ');

/** `M1 moved from line 7: function load, lines 19-25, unchanged`. */
export function foldedMoveText(comparison: Comparison, block: MovedBlock, side: Side, isEdited: boolean): string {
  const { item } = block;
  if (!item.isShown) return `${counted(lengthOf(block[side]), 'line')} hidden`;
  const name = phraseName(comparison.matching[side], item.edit[side], item.report.node);
  const state = isEdited ? ['edited as below'] : isIntact(comparison, item) ? ['unchanged'] : [];
  const details = [rangeName(block[side]), ...(side === 'new' ? state : []), ...verdictWord(block, side)];
  return `${item.label} moved ${otherEndOf(block, side)}: ${[name, ...details].join(', ')}`;
}

/** For the heading of a hunk inside moved code, whose old numbers are those of the place that it left. */
export const blockOrigin = (block: MovedBlock): string =>
  [block.item.label && `in ${block.item.label}`, otherEndOf(block, 'new')].filter(Boolean).join(', ');

export function copyLabel(item: Relocation): string {
  const { old } = item.report;
  const source = rangeName({ first: old.line, last: lastLineOf(old) }, staysInFile(item) ? undefined : old.path);
  return `${innerEdits(item).length > 0 ? 'adapted' : 'copied'} from ${staysInFile(item) ? 'old ' : ''}${source}`;
}

export function duplicateLabel({ type, old, new: now, symbol }: DuplicateReport): string {
  const isHere = old.path === now.path;
  if (type === 'split') return `also from ${lineName(old, isHere)}`;
  return `merged into ${[symbol?.split('.').at(-1), lineName(now, isHere)].filter(Boolean).join(', ')}`;
}

/** `43 places, 4 files`. */
export function extentOfPlaces(places: readonly Span[]): string {
  const files = new Set(places.map((place) => place.path)).size;
  return counted(places.length, 'place') + (files > 1 ? `, ${grouped(files)} files` : '');
}

export function renameRemark({ report }: Item): string {
  if (report.type !== 'rename') return '';
  return `renamed ${report.from} to ${report.to} in ${extentOfPlaces(report.sites.map((site) => site.new))}`;
}

/** `lines 12, 40, b.py:7 and 5 more`. */
export function placeList(places: readonly Span[], here: string): string {
  const lines = places.filter((place) => place.path === here).map((place) => place.line);
  const elsewhere = places.filter((place) => place.path !== here).map((place) => `${place.path}:${place.line}`);
  const distinct = [...new Set([...lines.sort((a, b) => a - b), ...elsewhere])];
  return (
    (typeof distinct[0] === 'number' ? (distinct.length > 1 ? 'lines ' : 'line ') : '') +
    listed(distinct, MAX_PLACES_LISTED)
  );
}

export const columnName = ({ names }: ColumnChange): string =>
  `${names.length > 1 ? 'columns' : 'column'} ${listed(
    names.map((name) => quoted(name)),
    MAX_PLACES_LISTED,
  )}`;

/** Says which lines of a file have a rename or a repeated edit, and are not shown. */
export function foldedEditText({ report }: Item, lines: readonly number[]): string {
  let what: string;
  if (report.column) what = `${columnName(report.column)} ${TALLY_WORDS[report.column.type]}`;
  else if (report.type === 'rename') what = `${report.from} renamed to ${report.to}`;
  else if (report.type === 'replace') what = `${quoted(report.old.text)} replaced by ${quoted(report.new.text)}`;
  else what = `${quoted(placeOf(report).text)} ${report.type === 'insert' ? 'inserted' : 'deleted'}`;
  return `${what} on ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines, MAX_LINES_LISTED)}`;
}
