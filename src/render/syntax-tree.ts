import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { visible } from '../text/visible.ts';

/** Deeper levels show their depth as a number, or the output would grow with the square of the nesting. */
const INDENTED_LEVELS = 60;

/** The roles that a profile can give. */
const SHOWN_ROLES = [
  'Block',
  'Statement',
  'Declaration',
  'Key',
  'List',
  'Separator',
  'Name',
  'Literal',
  'String',
  'Comment',
  'Optional',
] as const;

/** What `sdiff --tree` prints. */
export function treeAsText(tree: Tree): string {
  const depths = new Int32Array(tree.size);
  const lines: string[] = [];
  for (let node = 0; node < tree.size; node++) {
    const depth = node && depths[tree.parent[node]] + 1;
    depths[node] = depth;
    const indent = '  '.repeat(Math.min(depth, INDENTED_LEVELS)) + (depth > INDENTED_LEVELS ? `(${depth}) ` : '');
    lines.push(`${indent}${visible(describeNode(tree, node))}\n`);
  }
  return lines.join('');
}

/** As in `name=identifier "total" 3:5 [key, name]`. */
function describeNode(tree: Tree, node: Node): string {
  const field = tree.fieldName(node);
  const kind = tree.kindName(node);
  const text = node > 0 && tree.isLeaf(node) ? tree.text(node) : null;
  const { line, column } = tree.files[0].source.positionAt(tree.start[node]);
  const roles = SHOWN_ROLES.filter((role) => tree.is(node, Role[role])).join(', ');
  const words = [
    field ? `${field}=${kind}` : kind,
    text !== null && kind !== `"${text}"` && JSON.stringify(text),
    `${line}:${column}`,
    roles && `[${roles.toLowerCase()}]`,
  ];
  return words.filter(Boolean).join(' ');
}

/** Written by hand, because `JSON.stringify` overflows the stack on a deep tree. */
export function treeAsJson(tree: Tree): string {
  const pieces: string[] = [];
  for (let node = 0; node < tree.size; node++) {
    if (node > tree.parent[node] + 1) pieces.push(',');
    pieces.push(`{"kind":${JSON.stringify(tree.kindName(node))},"start":${tree.start[node]},"end":${tree.end[node]}`);
    pieces.push(tree.isLeaf(node) ? '}' : ',"children":[');
    for (let outer = tree.parent[node]; outer >= 0 && tree.after[outer] === node + 1; outer = tree.parent[outer]) {
      pieces.push(']}');
    }
  }
  return pieces.join('');
}
