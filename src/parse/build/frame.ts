import { NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import type { StringShape } from './strings.ts';

/** What the text between a node's children is. In `string` and `prose`, only holes count as children. */
export type Filling = 'layout' | 'verbatim' | 'error' | 'markup' | 'string' | 'prose';

/** One of the parser's nodes whose children are being written. */
export interface Frame {
  readonly node: Node;
  readonly filling: Filling;
  /** False for a node that the finished tree leaves out, such as redundant parentheses. Its children take its place. */
  readonly isOpen: boolean;
  /** The field and roles that children other than tokens take over, as `a` does from `(a)`. */
  readonly inheritedField: number;
  readonly inheritedRoles: number;
  /** The roles that its tokens take over. */
  readonly tokenRoles: number;
  readonly string: StringShape | null;
  /** The traits of the last child that was no comment. */
  lastTraits: number;
}

/** For a node that the finished tree has too. All its children get `inheritedRoles`. */
export function openFrame(node: Node, filling: Filling, inheritedRoles: number, string: StringShape | null): Frame {
  return {
    node,
    filling,
    isOpen: true,
    inheritedField: NO_FIELD,
    inheritedRoles,
    tokenRoles: inheritedRoles,
    string,
    lastTraits: 0,
  };
}
