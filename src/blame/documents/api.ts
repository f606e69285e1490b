import type { Position, Span } from '../../text/source.ts';
import type { CommitReport, TouchReport } from '../report.ts';

/**
 * A file that is being edited. Each answer is about the text that it had when the question was asked, on top of what
 * was checked out then, and is the one that `sblame --contents` gives.
 */
export interface BlameDocument {
  /** From the root of the repository. */
  readonly path: string;
  setText(text: string): void;
  /** Says that a file was saved, from which code may have been moved. Without this, it is noticed within 30 seconds. */
  noteSave(): void;
  /** The ids of `HEAD` and of a `MERGE_HEAD`. When they change, so may the answers. */
  heads(): Promise<string[]>;
  /** White space goes with a token, as in sblame's JSON. Gives null for a blank line, and past the last. */
  token(position: Position, question?: DocumentQuestion): Promise<TokenReport | null>;
  lines(question?: LinesQuestion): Promise<LinesReport>;
  declarations(question?: DocumentQuestion): Promise<DeclarationsReport>;
  /** Stops the work on its questions, which then reject. */
  close(): void;
}

export interface DocumentQuestion {
  signal?: AbortSignal;
}

export interface LinesQuestion extends DocumentQuestion {
  /** By default the first. Lines that the text does not have are left out. */
  line?: number;
  /** By default the last. It is included. */
  endLine?: number;
}

export interface DocumentCommit extends CommitReport {
  /** All of it, with the summary. */
  message: string;
}

interface WithCommits {
  /** Every commit that the report names, by its full id, newest first. Uncommitted text has the all-zero id. */
  commits: Record<string, DocumentCommit>;
}

/** Who wrote one token of a document. */
export interface TokenReport extends WithCommits {
  token: Pick<Span, 'line' | 'column' | 'endLine' | 'endColumn' | 'text'>;
  commit: string;
  /** The file in which that commit wrote it. */
  path: string;
  /** What later commits did to the token without taking it, newest first. */
  touches: TouchReport[];
}

/** Who owns each line of a document, by the rule of sblame's gutter. */
export interface LinesReport extends WithCommits {
  lines: {
    line: number;
    commit: string;
    /** The older commits that own the rest of the line, in the order of its tokens. */
    others: string[];
  }[];
}

/** Who wrote each declaration of a document. */
export interface DeclarationsReport extends WithCommits {
  /** In order. One that lies in another comes after it. */
  declarations: DeclarationReport[];
}

export interface DeclarationReport {
  /** Null if it has none. */
  name: string | null;
  line: number;
  endLine: number;
  /** The newest commit that owns one of its lines. Uncommitted text counts only if it has no other. */
  commit: string;
  /** Those who wrote most come first. White space and uncommitted text are not counted. */
  authors: { author: string; email: string; characters: number }[];
  /** How many of its characters are not committed. */
  uncommitted: number;
}
