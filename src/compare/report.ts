import type { Effect } from '../edits/edit.ts';
import type { Span } from '../text/source.ts';

/** What `sdiff --format json` prints. */
export interface DiffReport {
  version: 1;
  files: FileReport[];
  edits: EditReport[];
  /** Code that was merged from several places or split into several, if any was. */
  duplicates?: DuplicateReport[];
  /** Every pair of matched nodes, when asked for. */
  mappings?: Mapping[];
}

/** One of several reports, as of a log, with what it is a report of. */
export interface SectionReport extends DiffReport {
  commit?: string;
  /** What the commit is compared with. Null where a shallow clone lacks its parent. */
  against?: 'parent' | 'first parent' | 'automatic merge' | 'nothing' | null;
  /** Every commit that the report names, by its id. */
  commits?: Record<
    string,
    { author: string; email: string; time: string; summary: string; message: string; parents: readonly string[] }
  >;
  /** The names of the two sides of a conflict. */
  conflict?: { old: string; new: string };
  rangeDiff?: {
    old: { base: string; tip: string };
    new: { base: string; tip: string };
    pairs: { old: string | null; new: string | null }[];
  };
  /** What stood before the patch in the input. */
  text?: string;
  /** How the two sides were chosen, in sentences. */
  notes?: readonly string[];
}

export type FileStatus = 'identical' | 'formatting' | 'changed' | 'added' | 'deleted' | 'binary';

export interface FileReport {
  /** Null on the side where the file is absent. */
  oldPath: string | null;
  newPath: string | null;
  oldMode: string | null;
  newMode: string | null;
  /** Says nothing of a changed path or mode. */
  status: FileStatus;
  language: string;
  /** Why all or part of the file was compared as text, or more coarsely. */
  fallback: string | null;
  /** A program wrote it, as a lock file. */
  generated?: true;
}

export type Mapping = [
  oldPath: string,
  oldStart: number,
  oldEnd: number,
  newPath: string,
  newStart: number,
  newEnd: number,
];

interface Described {
  /** What the language's programmers call the phrase. */
  node: string;
  /** The enclosing declaration, as `Pool.close`. */
  symbol?: string;
  /** The index in `edits` of the enclosing move. */
  within?: number;
  /** The change to whole columns of a table, of which this edit is the part in one row. */
  column?: ColumnChange;
}

export interface ColumnChange {
  type: 'insert' | 'delete' | 'move';
  /** The headers, or else the numbers, of the column and of its neighbours to which the same happened. */
  names: string[];
  /** The position of the first of them, from 1: in the old table if it was deleted, and otherwise in the new. */
  position: number;
}

export type EditReport = Described &
  (
    | { type: 'replace'; old: Span; new: Span }
    | { type: 'insert'; new: Span }
    | { type: 'delete'; old: Span }
    | { type: 'move'; old: Span; new: Span; effect: Effect }
    | { type: 'copy'; old: Span; new: Span; edits: EditReport[] }
    | { type: 'rename'; from: string; to: string; sites: { old: Span; new: Span }[] }
    | { type: 'format'; old?: Span; new?: Span }
  );

export interface DuplicateReport extends Omit<Described, 'within' | 'column'> {
  type: 'merge' | 'split';
  old: Span;
  new: Span;
}
