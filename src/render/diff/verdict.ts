import { isLfsPointer } from '../../compare/lfs-pointer.ts';
import { counted, grouped, listed } from '../../text/wording.ts';
import { formattingKinds, storageChanges } from './formatting-kinds.ts';
import type { LineCounts } from './layout/line-counts.ts';
import {
  type FileReview,
  type Item,
  isChanged,
  isConflict,
  isFoldedRepeat,
  isHarmless,
  isIntact,
  isRelocation,
  type Review,
  spanOf,
} from './review.ts';

const MAX_KINDS_LISTED = 5;

/** A parser often notices a syntax error on the line after the one at fault. */
const FAULT_REACH = 1;

/** Edits by type, under the words that count them. */
export const TALLY_WORDS = {
  replace: 'replaced',
  insert: 'inserted',
  delete: 'deleted',
  move: 'moved',
  copy: 'copied',
  rename: 'renamed',
} as const;

export type TalliedType = keyof typeof TALLY_WORDS;

export const TALLIED_TYPES = Object.keys(TALLY_WORDS) as TalliedType[];

export const shownOfType = (items: readonly Item[], type: TalliedType): Item[] =>
  items.filter((item) => item.isShown && item.edit.type === type && !(item.report.column && isFoldedRepeat(item)));

/** `a.py`, or `a.py -> b.py`. */
export function fileTitle({ compared: { report } }: FileReview): string {
  const { oldPath, newPath } = report;
  return oldPath !== null && newPath !== null && oldPath !== newPath
    ? `${oldPath} -> ${newPath}`
    : ((newPath ?? oldPath) as string);
}

function moveDetails({ comparison }: Review, moves: readonly Item[]): string {
  const share = (some: readonly Item[], word: string) => {
    if (some.length === 0) return [];
    return moves.length === 1 ? word : `${some.length === moves.length ? 'all' : grouped(some.length)} ${word}`;
  };
  const intact = moves.filter((item) => isRelocation(item) && isIntact(comparison, item));
  const details = [
    share(moves.filter(isConflict), 'in conflict'),
    share(moves.filter(isHarmless), 'harmless'),
    moves.length > 1 ? share(intact, 'unchanged') : [],
  ].flat();
  return details.length > 0 ? ` (${details.join(', ')})` : '';
}

/** `2 replaced`, `31 moved (28 unchanged)` and the like. */
export function tally(review: Review, items: readonly Item[]): string[] {
  return TALLIED_TYPES.flatMap((type) => {
    const some = shownOfType(items, type);
    return some.length > 0
      ? `${grouped(some.length)} ${TALLY_WORDS[type]}${type === 'move' ? moveDetails(review, some) : ''}`
      : [];
  });
}

/** What happened to the file as a whole and what its lines cannot show, around the `counts` of its edits. */
export function fileFacts(review: Review, file: FileReview, counts: readonly string[] = []): string {
  const { status, oldMode, newMode, oldPath, newPath, generated } = file.compared.report;
  if (file.compared.isContext) return ['outside the paths asked for', ...counts].join(', ');
  const facts: string[] = [];
  if (generated) facts.push('generated');
  if (isLfsPointer(file.compared.new ?? file.compared.old)) facts.push('Git LFS pointer');
  if (oldPath === null) facts.push('new file');
  if (newPath === null) facts.push('deleted file');
  if (status === 'added' && file.compared.newFile?.source.text === '') facts.push('empty');
  if (oldMode && newMode && oldMode !== newMode) facts.push(`mode ${oldMode} to ${newMode}`);
  if (status === 'binary') facts.push(oldPath !== null && newPath !== null ? 'binary files differ' : 'binary');
  if (status === 'identical') facts.push(isChanged(file, review.options) ? 'same content' : 'identical');
  if (status === 'formatting') facts.push(formattingVerdict(review, [file]));
  const storage = status === 'formatting' ? [] : storageChanges(file);
  const also = storage.length > 0 && `also changed: ${storage.join(', ')}`;
  return [[...facts, ...counts].join(', '), also, fallbackOf(file)].filter(Boolean).join('; ');
}

/** A syntax error is worth a word only where it may have made the comparison of an edit coarser. */
function fallbackOf({ compared, items, departures }: FileReview): string | null {
  // Errors of the old version matter only if the change mended them.
  const side = compared.newFile?.faults.length ? 'new' : 'old';
  const parsed = compared[`${side}File`];
  if (!parsed?.faults.length) return compared.report.fallback;
  const spans = [...items, ...departures].flatMap((item) => (item.isShown && spanOf(item, side)) || []);
  const here = spans.filter((span) => span.path === parsed.source.path);
  const line = parsed.faults
    .map(({ offset }) => parsed.source.lineAt(offset))
    .find((each) => here.some((span) => span.line - FAULT_REACH <= each && each <= span.endLine + FAULT_REACH));
  return line ? `the parser sees a syntax error at ${side === 'old' ? 'old ' : ''}line ${line}` : null;
}

export function formattingVerdict({ comparison }: Review, files: readonly FileReview[]): string {
  const kinds = [...new Set(files.flatMap((file) => formattingKinds(comparison.matching, file)))];
  return `formatting only${kinds.length > 0 ? ` (${listed(kinds, MAX_KINDS_LISTED)})` : ''}`;
}

/** All that a file's heading says. */
export function fileVerdict(review: Review, file: FileReview): string {
  const parts = tally(review, file.items);
  const departures = file.departures.filter((item) => item.isShown).length;
  if (departures > 0) parts.push(`${grouped(departures)} moved to other files`);
  if (file.renamedPlaces > 0 && shownOfType(file.items, 'rename').length === 0) {
    parts.push(`${counted(file.renamedPlaces, 'place')} renamed`);
  }
  if (parts.length === 0 && file.compared.report.status === 'changed') parts.push('only hidden edits');
  return fileFacts(review, file, parts);
}

/** `+12 -3, 2 moved (1 harmless), 1 renamed`: what the rows of one file or of several show. */
export function lineTally(review: Review, counts: readonly LineCounts[], items: readonly Item[]): string[] {
  const sum = (key: Exclude<keyof LineCounts, 'moves'>) => counts.reduce((total, each) => total + each[key], 0);
  const lines = [sum('added') && `+${grouped(sum('added'))}`, sum('removed') && `-${grouped(sum('removed'))}`];
  const moves = new Set([...counts.flatMap((each) => [...each.moves]), ...items.filter(isConflict)]);
  return [
    lines.filter(Boolean).join(' '),
    sum('renested') > 0 ? `${counted(sum('renested'), 'line')} reindented` : '',
    ...tally(review, [...moves, ...shownOfType(items, 'rename')]),
    sum('reformatted') > 0 ? `${counted(sum('reformatted'), 'line')} only reformatted` : '',
  ].filter(Boolean);
}

export interface FileGroups {
  readonly changed: FileReview[];
  /** Files that differ in formatting alone. */
  readonly reformatted: FileReview[];
  /** Identical files, and those whose edits are all hidden. */
  readonly silent: FileReview[];
}

export function groupFiles({ files, options }: Review): FileGroups {
  const groups: FileGroups = { changed: [], reformatted: [], silent: [] };
  for (const file of files) {
    const isReformatted = file.compared.report.status === 'formatting';
    groups[isChanged(file, options) ? 'changed' : isReformatted ? 'reformatted' : 'silent'].push(file);
  }
  return groups;
}

/** `63 files: 62 formatting only, 1 changed`. */
export function filesVerdict(review: Review): string {
  const files = review.files.filter((file) => !file.compared.isContext);
  const { changed, reformatted, silent } = groupFiles({ ...review, files });
  const added = changed.filter((file) => file.compared.report.oldPath === null).length;
  const deleted = changed.filter((file) => file.compared.report.newPath === null).length;
  const identical = silent.filter((file) => file.compared.report.status === 'identical').length;
  const counts: [number, string][] = [
    [reformatted.length, 'formatting only'],
    [changed.length - added - deleted, 'changed'],
    [added, 'new'],
    [deleted, 'deleted'],
    [identical, 'identical'],
    [silent.length - identical, 'with only hidden edits'],
  ];
  const parts = counts.filter(([count]) => count > 0).map(([count, words]) => `${grouped(count)} ${words}`);
  return `${counted(files.length, 'file')}: ${parts.join(', ')}`;
}
