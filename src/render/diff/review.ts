import { append } from '../../collections/arrays.ts';
import { mix } from '../../collections/hash.ts';
import type { ComparedFile, Comparison } from '../../compare/comparison.ts';
import { isCommentEdit } from '../../compare/edit-subjects.ts';
import type { DuplicateReport, EditReport } from '../../compare/report.ts';
import type { Copy, Edit, Effect, Move, Phrase, Rename } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import type { Span } from '../../text/source.ts';
import { isRunEdit, withNotebooksShown } from '../notebook/shown-comparison.ts';
import { hasFileChange, isHidden } from './hide.ts';
import type { DiffViewOptions } from './options.ts';

/** An edit, with what the views need to know of it. */
export interface Item {
  readonly edit: Edit;
  readonly report: EditReport;
  /** Where the edit is listed: the file where it ends up, or that of the move around it. */
  readonly file: FileReview;
  readonly outer: Item | undefined;
  /** The edits directly inside a move or a copy. */
  readonly inner: Item[];
  readonly isShown: boolean;
  /** As `M1`: what ties the two ends of a move together, once it is laid out. */
  label: string;
  /** All edits that are the same as this one, itself among them, if they are enough to fold. */
  repeats?: readonly Item[];
}

/** A move or a copy. */
export interface Relocation extends Item {
  readonly edit: Move | Copy;
  readonly report: Extract<EditReport, { type: 'move' | 'copy' }>;
}

export interface FileReview {
  readonly compared: ComparedFile;
  /** In the report's order, nested ones too. */
  readonly items: Item[];
  /** Moves that leave for another file. */
  readonly departures: Item[];
  /** How many places of renames lie here, wherever the renames are listed. */
  renamedPlaces: number;
}

/** A comparison as a reader meets it. */
export interface Review {
  readonly comparison: Comparison;
  readonly options: DiffViewOptions;
  /** Those with conflicts first. A file outside the paths asked for is here only if code has moved to it. */
  readonly files: readonly FileReview[];
  readonly items: readonly Item[];
  /** The merge whose deleted code begins on an old line, or the split whose inserted code begins on a new one. */
  duplicateAt(side: 'old' | 'new', path: string, line: number): DuplicateReport | undefined;
}

/** More warnings than this are not read, so the rest are only counted. */
export const MAX_WARNINGS = 5;

/** Up to three equal edits are often chance, and cost little to read. */
const MIN_REPEATS = 4;

export const isRelocation = (item: Item): item is Relocation => item.edit.type === 'move' || item.edit.type === 'copy';

/** Whether the edit wrote or removed text, as opposed to moving, renaming or reformatting it. */
export const isWritten = ({ edit: { type } }: Item): boolean =>
  type === 'replace' || type === 'insert' || type === 'delete';

const hasVerdict = ({ edit, isShown }: Item, verdict: Effect['verdict']): boolean =>
  isShown && edit.type === 'move' && edit.effect?.verdict === verdict;

export const isConflict = (item: Item): boolean => hasVerdict(item, 'conflict');
export const isHarmless = (item: Item): boolean => hasVerdict(item, 'harmless');

export const isDeclaration = ({ matching }: Comparison, { edit }: Relocation): boolean =>
  matching.new.is(edit.new.last, Role.Declaration);

export const isFoldedRepeat = (item: Item): boolean => item.repeats !== undefined && item.repeats[0] !== item;

export const innerEdits = (item: Item): Item[] => item.inner.filter((inner) => inner.edit.type !== 'format');

/** Whether the code arrived as it left. Renames, and moves out of it, are not among its inner edits, so hashes tell. */
export function isIntact({ matching }: Comparison, item: Relocation): boolean {
  return (
    innerEdits(item).length === 0 && phraseHash(matching.old, item.edit.old) === phraseHash(matching.new, item.edit.new)
  );
}

function phraseHash(tree: Tree, { first, last }: Phrase): number {
  let hash = 0;
  for (let node = first; node <= last; node = tree.after[node]) {
    if (!tree.is(node, TRIVIA | Role.Separator)) hash = mix(hash, tree.hash[node]);
  }
  return hash;
}

/** A rename has none of its own. */
export const spanOf = ({ report }: Item, side: 'old' | 'new'): Span | undefined =>
  (report as { old?: Span; new?: Span })[side];

/** The span by which an edit is placed: the new one where it has one. */
export function placeOf(report: EditReport): Span {
  if (report.type === 'rename') return report.sites[0].new;
  return ('new' in report && report.new) || ((report as { old: Span }).old as Span);
}

export const isFoldedFile = ({ options }: Review, { compared }: FileReview): boolean =>
  options.fold !== false && compared.report.generated === true;

/** Whether there is more to tell of the file than that it is the same, or was reformatted. */
export function isChanged(file: FileReview, options: DiffViewOptions): boolean {
  return (
    hasFileChange(file.compared.report, options) ||
    file.renamedPlaces > 0 ||
    file.departures.some((item) => item.isShown) ||
    file.items.some((item) => item.isShown && item.edit.type !== 'format')
  );
}

export function reviewOf(compared: Comparison, options: DiffViewOptions): Review {
  const comparison = withNotebooksShown(compared);
  const files = comparison.files.map(
    (file): FileReview => ({ compared: file, items: [], departures: [], renamedPlaces: 0 }),
  );
  listItems(comparison, options, files);
  const hasConflict = new Set(files.filter((file) => file.items.some(isConflict)));
  const ordered = [...hasConflict, ...files.filter((file) => !hasConflict.has(file))];
  const isListed = (file: FileReview) => !file.compared.isContext || file.items.some((item) => item.isShown);
  const items = ordered.flatMap((file) => file.items);
  if (options.fold !== false) groupRepeats(comparison, items);
  return { comparison, options, files: ordered.filter(isListed), items, duplicateAt: duplicateFinder(comparison) };
}

function duplicateFinder({ report }: Comparison): Review['duplicateAt'] {
  const byPlace = new Map(
    report.duplicates?.map((duplicate) => {
      const side = duplicate.type === 'merge' ? 'old' : 'new';
      return [`${side} ${duplicate[side].line} ${duplicate[side].path}`, duplicate];
    }),
  );
  return (side, path, line) => byPlace.get(`${side} ${line} ${path}`);
}

function listItems(comparison: Comparison, options: DiffViewOptions, files: readonly FileReview[]): void {
  const byOldPath = new Map(files.map((file) => [file.compared.report.oldPath, file]));
  const byNewPath = new Map(files.map((file) => [file.compared.report.newPath, file]));
  const fileAt = (paths: typeof byOldPath, span: Span) => paths.get(span.path) as FileReview;

  function add(edit: Edit, report: EditReport, outer: Item | undefined): Item {
    const isOldOnly = edit.type !== 'rename' && !('new' in edit && edit.new);
    const isWanted = edit.type !== 'format' || options.showFormatting === true;
    const isShown = isWanted && !isHidden(comparison, edit, options);
    const places =
      report.type === 'rename' && edit.type === 'rename' ? declarationsFirst(edit, report.sites) : [placeOf(report)];
    const holders = places.map((place) => fileAt(isOldOnly ? byOldPath : byNewPath, place));
    const file = outer?.file ?? holders.find((holder) => !holder.compared.isContext) ?? holders[0];
    const item: Item = {
      edit,
      report: onOwnLines(comparison, edit, report),
      file,
      outer,
      inner: [],
      isShown,
      label: '',
    };
    file.items.push(item);
    outer?.inner.push(item);
    if (report.type === 'move' && fileAt(byOldPath, report.old) !== file) {
      fileAt(byOldPath, report.old).departures.push(item);
    } else if (report.type === 'rename' && isShown) {
      for (const holder of holders) holder.renamedPlaces++;
    } else if (report.type === 'copy' && edit.type === 'copy') {
      for (const [nth, inner] of edit.edits.entries()) add(inner, report.edits[nth], item);
    }
    return item;
  }

  const { edits } = comparison.report;
  const items: Item[] = [];
  for (let index = 0; index < edits.length; index++) {
    // A move must be listed before what lies in it, whatever their order in the report.
    const waiting: number[] = [];
    for (let next: number | undefined = index; next !== undefined && !items[next]; next = edits[next].within) {
      waiting.push(next);
    }
    for (const next of waiting.reverse()) {
      const { within, type } = edits[next];
      const outer = within === undefined || type === 'rename' ? undefined : items[within];
      items[next] = add(comparison.edits[next], edits[next], outer);
    }
  }
}

/** In plain text, `↵b` added after `a` is the same edit as the new line `b↵`, which is how a reader sees it. */
function onOwnLines({ matching }: Comparison, edit: Edit, report: EditReport): EditReport {
  if (edit.type !== 'insert' && edit.type !== 'delete') return report;
  const { text, start, end } = placeOf(report);
  const lineEnd = /^\r?\n/.exec(text)?.[0];
  if (!lineEnd) return report;
  const { source } = 'new' in edit ? matching.new.fileOf(edit.new.first) : matching.old.fileOf(edit.old.first);
  if (!source.text.startsWith(lineEnd, end)) return report;
  return { ...report, ['new' in edit ? 'new' : 'old']: source.span(start + lineEnd.length, end + lineEnd.length) };
}

const declarationsFirst = (edit: Rename, sites: readonly { new: Span }[]): Span[] =>
  [true, false].flatMap((declares) =>
    sites.filter((_, nth) => edit.sites[nth].declares === declares).map((site) => site.new),
  );

function groupRepeats(comparison: Comparison, items: readonly Item[]): void {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key =
      item.isShown && !item.file.compared.report.generated && !isRunEdit(item.edit) && repeatKey(comparison, item);
    if (key) append(groups, key, item);
  }
  for (const group of groups.values()) {
    if (group.length >= MIN_REPEATS || group[0].report.column) for (const item of group) item.repeats = group;
  }
}

function repeatKey(comparison: Comparison, { edit, report, file }: Item): string | undefined {
  if (report.column) return `\0${file.compared.report.newPath}\0${report.column.type} ${report.column.position}`;
  if (report.type === 'replace') return `${report.old.text}\0${report.new.text}`;
  if (report.type !== 'insert' && report.type !== 'delete') return undefined;
  // A bracket or a common word that comes or goes in many places is part of as many different changes.
  const { text, line, endLine } = placeOf(report);
  const standsAlone = line === endLine && /\w\W+\w|\W\w{4}/.test(text) && !isCommentEdit(comparison, edit);
  return standsAlone ? `\0${report.type}\0${text}` : undefined;
}
