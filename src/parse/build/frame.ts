import { NO_FIELD } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import type { StringShape } from './strings.ts';

/** What the text between a node's children is. In `string` and `prose`, only holes count as children. */
export type Filling = 'layout' | 'verbatim' | 'broken' | 'markup' | 'string' | 'prose';

/** One of the parser's nodes whose children are being written. */
export interface Frame {
  readonly node: Node;
  readonly filling: Filling;
  readonly isOpen: boolean;
  /** The field and roles that the parts take over from a node that was left out. */
  readonly partField: number;
  readonly partRoles: number;
  readonly tokenRoles: number;
  readonly string: StringShape | null;
  /** The traits of the last child that was no comment. */
  lastTraits: number;
}

export function openFrame(node: Node, filling: Filling, inherited: number, string: StringShape | null): Frame {
  return {
    node,
    filling,
    isOpen: true,
    partField: NO_FIELD,
    partRoles: inherited,
    tokenRoles: inherited,
    string,
    lastTraits: 0,
  };
}
