import { NO_NODE, type Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { columnAt } from '../../text/characters.ts';
import { startsLine } from './comments.ts';
import type { Frame } from './frame.ts';

/** The block without a brace whose first statement the comment stands above, or `NO_NODE`. */
export function blockOpenedBy(raw: RawTree, traits: Int32Array, comment: Node): Node {
  if (!startsLine(raw.source.text, raw.start[comment])) return NO_NODE;
  const next = raw.nextSibling(comment, Role.Comment);
  if (next === NO_NODE || (traits[next] & (Role.Block | Role.Statement)) !== Role.Block) return NO_NODE;
  return raw.isLeaf(next) || raw.is(next + 1, Role.Token) ? NO_NODE : next;
}

/** Whether the comment follows all that counts in the node. A block keeps the comments that are indented like it. */
export function standsAfter(raw: RawTree, traits: Int32Array, comment: Node, { node, filling }: Frame): boolean {
  if (filling !== 'layout') return false;
  for (let next = raw.after[comment]; next < raw.after[node]; next = raw.after[next]) {
    if (!(traits[next] & TRIVIA) && raw.start[next] < raw.end[next]) return false;
  }
  if (!(traits[node] & Role.Block)) return true;
  const { text } = raw.source;
  return startsLine(text, raw.start[comment]) && columnAt(text, raw.start[comment]) < columnAt(text, raw.start[node]);
}
