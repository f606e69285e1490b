import { cached } from '../collections/cached.ts';
import type { Duplicate, Edit, Phrase } from '../edits/edit.ts';
import { phraseOf } from '../edits/order.ts';
import { labelOf } from '../languages/labels.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { DuplicateReport, EditReport } from './report.ts';
import { cellFactsFinder } from './table-edits.ts';

/**
 * The most names in a symbol such as `Pool.close`. In deeply nested data, the whole path would be longer than the edit.
 */
const MAX_SYMBOL_PARTS = 8;

/** The edits as the JSON gives them: with spans, and in a programmer's terms. */
export function describeEdits(matching: Matching, edits: readonly Edit[]): EditReport[] {
  const indexes = new Map<Edit, number>();
  for (let index = 0; index < edits.length; index++) if (edits[index].type === 'move') indexes.set(edits[index], index);
  const symbols = { old: new Map<Node, string>(), new: new Map<Node, string>() };
  const cellFactsOf = matching.tables.length ? cellFactsFinder(matching) : undefined;
  return edits.map((edit) => {
    const side = phraseOf(edit, 'new') ? 'new' : 'old';
    const tree = matching[side];
    const phrase = phraseOf(edit, side) as Phrase;
    const report: Record<string, unknown> = { type: edit.type, node: nameOf(matching, edit, tree, phrase) };
    addDetails(report, matching, edit);
    const symbol = cached(symbols[side], tree.enclosing(phrase.first, Role.Declaration), () =>
      symbolOf(tree, phrase.first),
    );
    if (symbol) report.symbol = symbol;
    Object.assign(report, cellFactsOf?.(edit));
    if (edit.within && indexes.has(edit.within)) report.within = indexes.get(edit.within);
    return report as unknown as EditReport;
  });
}

export function describeDuplicates({ old, new: now }: Matching, duplicates: readonly Duplicate[]): DuplicateReport[] {
  return duplicates.map(({ type, old: before, new: after }) => {
    const symbol = symbolOf(now, after.first);
    return {
      type,
      node: phraseName(now, after),
      old: old.span(before.first, before.last),
      new: now.span(after.first, after.last),
      ...(symbol && { symbol }),
    };
  });
}

function addDetails(report: Record<string, unknown>, matching: Matching, edit: Edit): void {
  const { old, new: now } = matching;
  if (edit.type === 'rename') {
    const sites = edit.sites.map((site) => ({ old: old.span(site.old), new: now.span(site.new) }));
    Object.assign(report, { from: edit.from, to: edit.to, sites });
    return;
  }
  if ('old' in edit && edit.old) report.old = old.span(edit.old.first, edit.old.last);
  if ('new' in edit && edit.new) report.new = now.span(edit.new.first, edit.new.last);
  if (edit.type === 'move') report.effect = edit.effect;
  if (edit.type === 'copy') report.edits = describeEdits(matching, edit.edits);
}

function nameOf({ old }: Matching, edit: Edit, tree: Tree, phrase: Phrase): string {
  if (edit.type === 'rename') return 'identifier';
  if (edit.type === 'format') return formatName(tree, phrase.first);
  // "Replaced identifier x by f(y)" names what was there.
  return edit.type === 'replace' ? phraseName(old, edit.old) : phraseName(tree, phrase);
}

function phraseName(tree: Tree, { first, last }: Phrase): string {
  if (first === last) return labelOf(tree, first);
  const names = new Set<string>();
  let count = 0;
  for (let node = first; node < tree.after[last]; ) {
    const isInside = tree.after[node] <= tree.after[last];
    if (isInside && !tree.is(node, TRIVIA | Role.Separator | Role.Space)) {
      names.add(tree.is(node, Role.Token) ? '' : labelOf(tree, node));
      count++;
    }
    node = isInside ? tree.after[node] : node + 1;
  }
  const [name = labelOf(tree, first)] = names;
  if (names.size <= 1 && name) return count > 1 ? plural(name) : name;
  if (tree.is(first, Role.Word | Role.Space) || tree.is(last, Role.Word | Role.Space)) return 'text';
  return tree.is(last, Role.Statement | Role.Comment) ? 'statements' : 'code';
}

const plural = (name: string) => (/s$/.test(name) ? `${name}es` : `${name.replace(/(?<=[^aeiou])y$/, 'ie')}s`);

function formatName(tree: Tree, node: Node): string {
  const text = tree.text(node);
  if (text === ',') return tree.is(node, Role.Optional) ? 'trailing comma' : 'separator';
  if (text === ';') return 'semicolon';
  return text === '(' || text === ')' ? 'parenthesis' : labelOf(tree, node);
}

/** The declarations around a node, as `Pool.close`. */
function symbolOf(tree: Tree, node: Node): string {
  const names: string[] = [];
  for (let outer = tree.enclosing(node, Role.Declaration); outer !== NO_NODE && names.length < MAX_SYMBOL_PARTS; ) {
    const key = tree.keyOf(outer);
    if (key !== NO_NODE)
      names.unshift(
        tree
          .text(key)
          .replace(/^(["'])(.*)\1$/s, '$2')
          .replace(/\s+/g, ' '),
      );
    outer = tree.enclosing(outer, Role.Declaration);
  }
  return names.join('.');
}
