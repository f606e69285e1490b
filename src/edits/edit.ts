import type { Matching, NodePair } from '../match/matching.ts';
import type { Node } from '../syntax/outline.ts';

/** The text from the start of one node to the end of another. In a move they are siblings, or else both are leaves. */
export interface Phrase {
  readonly first: Node;
  readonly last: Node;
}

export const only = (node: Node): Phrase => ({ first: node, last: node });

interface Nested {
  /** The innermost move around the edit. */
  within?: Move;
}

export interface Replace extends Nested {
  readonly type: 'replace';
  readonly old: Phrase;
  readonly new: Phrase;
}

export interface Insert extends Nested {
  readonly type: 'insert';
  readonly new: Phrase;
}

export interface Delete extends Nested {
  readonly type: 'delete';
  readonly old: Phrase;
}

export interface Move extends Nested {
  readonly type: 'move';
  readonly old: Phrase;
  readonly new: Phrase;
  effect?: Effect;
}

export interface Copy extends Nested {
  readonly type: 'copy';
  readonly old: Phrase;
  readonly new: Phrase;
  /** How the copy differs from its source. */
  readonly edits: readonly Edit[];
  /** The copy's leaves that repeat a leaf of the source. */
  readonly leaves: readonly NodePair[];
}

export interface Rename extends Nested {
  readonly type: 'rename';
  readonly from: string;
  readonly to: string;
  readonly sites: readonly RenameSite[];
}

export interface RenameSite extends NodePair {
  /** The name is declared here, and not merely used. */
  readonly declares: boolean;
}

/**
 * A change without meaning. With both sides it is a token that is spelled differently, or a comment that moved within
 * its statement. With one side it is an optional token that was added or removed.
 */
export interface Format extends Nested {
  readonly type: 'format';
  readonly old?: Phrase;
  readonly new?: Phrase;
}

export type Edit = Replace | Insert | Delete | Move | Copy | Rename | Format;

/** The deletion or insertion for a one-sided `format` edit whose token turns out to matter. */
export const asRealEdit = (edit: Format): Edit =>
  edit.old ? { type: 'delete', old: edit.old } : { type: 'insert', new: edit.new as Phrase };

export interface Effect {
  verdict: 'harmless' | 'conflict' | 'unknown';
  reason: string;
  /** The move reorders entries of a dictionary, an object or keyword arguments, and none overrides another. */
  keyOrder?: true;
}

/**
 * Statements that occur more often on one side than on the other. One occurrence is paired as usual, and each further
 * one is a duplicate. A duplicate is only a note: its text is also covered by an insertion or a deletion.
 */
export interface Duplicate {
  /**
   * `merge`: `old` is deleted, and `new` does its work too, as when several callers gave the same code to one helper.
   * `split`: `new` is inserted, and is a second successor of `old`, as when a helper was inlined in several callers.
   */
  readonly type: 'merge' | 'split';
  readonly old: Phrase;
  readonly new: Phrase;
}

/** What happened between the old files and the new ones. */
export interface Change {
  readonly matching: Matching;
  readonly edits: readonly Edit[];
  readonly duplicates: readonly Duplicate[];
}
