import type { Duplicate, Edit, Phrase } from '../edits/edit.ts';
import { phraseOf } from '../edits/order.ts';
import { labelOf } from '../languages/labels.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role, TRIVIA } from '../syntax/roles.ts';
import type { DuplicateReport, EditReport } from './report.ts';

/** Deeply nested data would give a name longer than the edit. */
const MAX_SYMBOL_PARTS = 8;

/** The edits as the JSON gives them: with spans, and in a programmer's terms. */
export function describeEdits(matching: Matching, edits: readonly Edit[]): EditReport[] {
  const indexes = new Map(edits.map((edit, index) => [edit, index]));
  return edits.map((edit) => {
    const side = phraseOf(edit, 'new') ? 'new' : 'old';
    const [tree, phrase] = [matching[side], phraseOf(edit, side) as Phrase];
    const symbol = symbolOf(tree, phrase.first);
    const within = edit.within && indexes.get(edit.within);
    return {
      type: edit.type,
      node: nameOf(matching, edit, tree, phrase),
      ...detailsOf(matching, edit),
      ...(symbol && { symbol }),
      ...(within !== undefined && { within }),
    } as EditReport;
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

function detailsOf(matching: Matching, edit: Edit): object {
  const { old, new: now } = matching;
  if (edit.type === 'rename') {
    const sites = edit.sites.map((site) => ({ old: old.span(site.old), new: now.span(site.new) }));
    return { from: edit.from, to: edit.to, sites };
  }
  return {
    ...('old' in edit && edit.old && { old: old.span(edit.old.first, edit.old.last) }),
    ...('new' in edit && edit.new && { new: now.span(edit.new.first, edit.new.last) }),
    ...(edit.type === 'move' && { effect: edit.effect }),
    ...(edit.type === 'copy' && { edits: describeEdits(matching, edit.edits) }),
  };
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
