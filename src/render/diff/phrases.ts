import type { Comparison } from '../../compare/comparison.ts';
import type { Effect, Phrase } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { ink } from '../../text/characters.ts';
import type { Span } from '../../text/source.ts';
import { withVisibleBlanks } from '../visible.ts';
import { counted, grouped, listed, shortened } from '../wording.ts';
import { lastLineOf, type Remark } from './layout/sheet.ts';
import { type Item, innerEdits, isConflict, isIntact, placeOf, type Relocation } from './review.ts';

/** Enough to know a statement by, and short enough that two fit in a sentence on one line. */
const EXCERPT_LENGTH = 44;

/** In a deeply nested document, the innermost keys say most. */
const MOST_SYMBOL_PARTS = 3;

const MOST_PLACES_LISTED = 5;
const MOST_NAMES_LISTED = 2;

/** The start of some code on one line, in quotes. */
export function quoted(text: string, showsBlanks = false): string {
  const start = text.slice(0, EXCERPT_LENGTH * 20);
  const line =
    showsBlanks || ink(start) === '' ? withVisibleBlanks(start) : start.trim().replace(/[ \t]*[\r\n]\s*/g, ' ');
  const excerpt = shortened(line, EXCERPT_LENGTH);
  return /^(['"])(\1\1|.*\1$)/.test(excerpt) ? excerpt : `"${excerpt}"`;
}

/** The name of a declaration that has a body; one on a single line is better known by its text. */
function declaredName(tree: Tree, node: Node): string | undefined {
  if (!tree.is(node, Role.Declaration)) return undefined;
  const { source } = tree.fileOf(node);
  const key = source.lineAt(tree.start[node]) < source.lineAt(tree.end[node] - 1) ? tree.keyOf(node) : NO_NODE;
  return key === NO_NODE ? undefined : shortened(tree.text(key).replace(/^(['"])(.*)\1$/, '$2'), EXCERPT_LENGTH);
}

/** As `Pool.close`; the node itself counts. */
export function declarationsAround(tree: Tree, node: Node): string {
  const names: string[] = [];
  for (let outer = node; outer !== NO_NODE && names.length < MOST_SYMBOL_PARTS; outer = tree.parent[outer]) {
    const name = declaredName(tree, outer);
    if (name) names.unshift(name);
  }
  return names.join('.');
}

/** `method Server.route`, or `statement "x = 1"`. */
export function phraseName(tree: Tree, { first, last }: Phrase, node: string): string {
  const code: Node[] = [];
  for (let sibling = first; sibling <= last; sibling = tree.after[sibling]) {
    if (!tree.is(sibling, Role.Comment) && tree.after[sibling] <= tree.after[last]) code.push(sibling);
  }
  const names = code.flatMap((sibling) => declaredName(tree, sibling) ?? []);
  if (names.length > 0 && declaredName(tree, code[0])) {
    return `${node} ${listed(names.with(0, declarationsAround(tree, code[0])), MOST_NAMES_LISTED)}`;
  }
  // A statement is known by its code, and not by the comment above it.
  const { text } = tree.span(code.length > 0 && tree.is(code[0], Role.Statement) ? code[0] : first, last);
  const lineEnd = tree.is(last, Role.Statement) ? text.trimEnd().indexOf('\n') : -1;
  return `${node} ${quoted(lineEnd > 0 ? `${text.slice(0, lineEnd).trimEnd()} …` : text)}`;
}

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

function conditionOf(comparison: Comparison, item: Relocation): string {
  const count = innerEdits(item).length;
  if (count > 0) return `${counted(count, 'edit')} inside`;
  return isIntact(comparison, item) && lineCountOf(item.report.new) > 1 ? 'unchanged' : '';
}

const remarkOf = (item: Relocation, start: string, details: readonly string[]): Remark => ({
  item,
  text: [`${item.label} ${start}`, ...details].filter(Boolean).join(', '),
  isWarning: isConflict(item),
});

const sizeOf = (span: Span): string => (lineCountOf(span) > 1 ? counted(lineCountOf(span), 'line') : '');

export function departureRemark({ matching }: Comparison, item: Relocation): Remark {
  const { edit, report } = item;
  const name = lineCountOf(report.old) > 1 ? phraseName(matching.old, edit.old, report.node) : quoted(report.old.text);
  const start = `moved to ${lineName(report.new, staysInFile(item))}: ${name}`;
  return { ...remarkOf(item, start, [sizeOf(report.old)]), isWarning: false };
}

/** Folded code is named in the note; other code is there to be read, and leaves room for the verdict's reason. */
export function arrivalRemark(comparison: Comparison, item: Relocation, isFolded = false): Remark {
  const { edit, report } = item;
  const start = `${edit.type === 'copy' ? 'copied' : 'moved'} from ${originOf(item)}`;
  const effect = effectOf(item);
  if (!isFolded) return remarkOf(item, start, [verdictOf(effect)]);
  const name = phraseName(comparison.matching.new, edit.new, report.node);
  const verdict = effect?.verdict === 'harmless' ? effect.verdict : verdictOf(effect);
  return remarkOf(item, `${start}: ${name}`, [sizeOf(report.new), conditionOf(comparison, item), verdict]);
}

export const nestingRemark = (item: Relocation): Remark =>
  remarkOf(item, `moved ${nestingOf(item)}`, [sizeOf(item.report.new), verdictOf(effectOf(item))]);

/** `43 places, 4 files`. */
export function extentOfPlaces(places: readonly Span[]): string {
  const files = new Set(places.map((place) => place.path)).size;
  return counted(places.length, 'place') + (files > 1 ? `, ${grouped(files)} files` : '');
}

export function renameRemark({ label, report }: Item): string {
  if (report.type !== 'rename') return '';
  return `${label} renamed ${report.from} to ${report.to} in ${extentOfPlaces(report.sites.map((site) => site.new))}`;
}

/** `lines 12, 40, b.py:7 and 5 more`. */
export function placeList(places: readonly Span[], here: string): string {
  const lines = places.filter((place) => place.path === here).map((place) => place.line);
  const elsewhere = places.filter((place) => place.path !== here).map((place) => `${place.path}:${place.line}`);
  const distinct = [...new Set([...lines.sort((a, b) => a - b), ...elsewhere])];
  return (
    (typeof distinct[0] === 'number' ? (distinct.length > 1 ? 'lines ' : 'line ') : '') +
    listed(distinct, MOST_PLACES_LISTED)
  );
}

export function repeatRemark({ repeats = [], report }: Item): string {
  const others = repeats.slice(1).map((item) => placeOf(item.report));
  const what =
    report.type === 'replace'
      ? `${quoted(report.old.text)} to ${quoted(report.new.text)}`
      : `${quoted(placeOf(report).text)} ${report.type === 'insert' ? 'inserted' : 'deleted'}`;
  return `${what} in ${counted(others.length, 'more place')}: ${placeList(others, placeOf(report).path)}`;
}
