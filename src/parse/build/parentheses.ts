import type { Operators } from '../../languages/operators.ts';
import { tokenKind } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';

const OPENING = new Set(['(', '[', '{', '${'].map(tokenKind));
const CLOSING = new Set([')', ']', '}'].map(tokenKind));

/**
 * Whether a group means the same without its parentheses. That the tree stays the same is not enough, since a grammar
 * may read `a ^ b & c` as `(a ^ b) & c`. So this goes by the tokens: the loosest operator inside the parentheses must
 * bind more tightly than those on both sides of them.
 */
export function isRedundant(raw: RawTree, traits: Int32Array, group: Node, rules: Operators): boolean {
  if (rules.needed.has(raw, group)) return false;
  // Of `((a + b)) * c`, the outer pair answers for both.
  if (rules.groups.has(raw, raw.parent[group])) return true;
  const inner = loosestLevel(raw, group, rules);
  if (inner === undefined) return true;

  const bindsLoosely = (neighbour: Node, brackets: Set<number>, associativity: 'left' | 'right') => {
    if (neighbour === NO_NODE || brackets.has(raw.kind[neighbour])) return true;
    const outer = raw.is(neighbour, Role.Token) ? rules.operators.find(raw, neighbour) : undefined;
    if (!outer) return rules.bounds.has(raw, neighbour);
    return outer.level < inner || (outer.level === inner && outer.associativity === associativity);
  };
  return (
    bindsLoosely(neighbourOf(raw, traits, group, 'previousSibling'), OPENING, 'right') &&
    bindsLoosely(neighbourOf(raw, traits, group, 'nextSibling'), CLOSING, 'left')
  );
}

/** Among the operators of a group that no further bracket encloses; undefined if there is none. */
function loosestLevel(raw: RawTree, outermost: Node, rules: Operators): number | undefined {
  let group = outermost;
  for (let [part] = raw.parts(group); part && rules.groups.has(raw, part); [part] = raw.parts(group)) group = part;
  let loosest: number | undefined;
  // The group's first child is its own parenthesis.
  for (let node = group + 2; node < raw.after[group]; ) {
    const level = rules.operators.find(raw, node)?.level;
    if (level !== undefined) loosest = Math.min(level, loosest ?? level);
    node = OPENING.has(raw.kind[node]) ? afterClosingBracket(raw, node) : node + 1;
  }
  return loosest;
}

function afterClosingBracket(raw: RawTree, opening: Node): Node {
  let node = opening;
  while (node !== NO_NODE && !CLOSING.has(raw.kind[node])) node = raw.nextSibling(node);
  return raw.after[node === NO_NODE ? opening : node];
}

/** What stands directly before or after a node, or `NO_NODE` where a statement or a block starts or ends. */
function neighbourOf(raw: RawTree, traits: Int32Array, node: Node, side: 'previousSibling' | 'nextSibling'): Node {
  const continuesLine = (each: Node) => traits[each] & Role.Optional && raw.source.text[raw.start[each]] === '\\';
  for (let inner = node; raw.parent[inner] > 0; inner = raw.parent[inner]) {
    if (traits[inner] & Role.Statement || traits[raw.parent[inner]] & Role.Block) break;
    let sibling = raw[side](inner, Role.Comment);
    while (sibling !== NO_NODE && continuesLine(sibling)) sibling = raw[side](sibling, Role.Comment);
    if (sibling !== NO_NODE) return traits[sibling] & (Role.Statement | Role.Block) ? NO_NODE : sibling;
  }
  return NO_NODE;
}
