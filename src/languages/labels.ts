import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Tree } from './language.ts';

const KIND_LABELS = new Map([
  ['byte_order_mark', 'byte-order mark'],
  ['escaped_layout', 'line break'],
  ['carriage_returns', 'carriage returns'],
]);

const ROLE_LABELS: readonly [role: number, label: string][] = [
  [Role.Comment, 'comment'],
  [Role.Space, 'white space'],
  [Role.Word, 'word'],
  [Role.Error, 'text'],
  [Role.Separator, 'separator'],
  [Role.Declaration, 'declaration'],
  [Role.Statement, 'statement'],
  [Role.Name, 'identifier'],
  [Role.String, 'string'],
  [Role.Block, 'block'],
];

/** What the language's programmers call the node. */
export function labelOf(tree: Tree, node: Node): string {
  const kind = tree.kindName(node);
  const label =
    tree.languageOf(node).labels.find(tree, node) ??
    KIND_LABELS.get(kind) ??
    ROLE_LABELS.find(([role]) => tree.is(node, role))?.[1];
  if (label) return label;
  if (!kind.startsWith('"')) return inWords(kind);
  if (/\w/.test(kind)) return 'keyword';
  return /^"[()[\]{}:;.]"$/.test(kind) ? 'punctuation' : 'operator';
}

/** `ifStatement` and `if_statement_` are both "if statement". */
export const inWords = (rule: string): string =>
  rule
    .replace(/(?<=[a-z])(?=[A-Z])|_+/g, ' ')
    .trim()
    .toLowerCase();
