import type { Change } from '../edits/edit.ts';
import type { ParsedFile } from '../languages/language.ts';
import type { ParserOptions } from '../parse/parsers.ts';
import type { DiffReport, FileReport } from './report.ts';

/** A file on one side of a change. */
export interface FileVersion {
  readonly path: string;
  readonly content: Uint8Array | string;
  /** As git writes it; `100644` when absent. Symbolic links and submodules are compared as text. */
  readonly mode?: string;
  /** Takes the place of detection. */
  readonly language?: string;
  /** Not to be compared, whatever it holds. */
  readonly binary?: boolean;
  /** Whether a program wrote it. Takes the place of detection. */
  readonly generated?: boolean;
}

/** Two versions of a file. Files that have only one are paired by content where they can be. */
export interface FileChange {
  readonly old: FileVersion | null;
  readonly new: FileVersion | null;
  /** Takes part only as the other end of moves and copies. */
  readonly isContext?: boolean;
}

export interface CompareOptions extends ParserOptions {
  /** Whether the report lists every pair of matched nodes. */
  mappings?: boolean;
  /** No edit of a lock file will be shown. Each such file is then replaced as a whole, without being parsed. */
  foldsLockFiles?: boolean;
  /** The most threads to use, with the main one. It never changes an answer. */
  threads?: number;
  /** Is told, from 0 to 1, how much of a large change has been compared. */
  onProgress?: (share: number) => void;
}

export interface AnalysedFile extends FileChange {
  /** The file in the matching's old tree; null when it is absent or binary. */
  readonly oldFile: ParsedFile | null;
  readonly newFile: ParsedFile | null;
}

/** What happened in a change, and its files once those that were renamed are joined. */
export interface Analysis {
  readonly files: readonly AnalysedFile[];
  readonly change: Change;
}

export interface ComparedFile extends AnalysedFile {
  readonly report: FileReport;
}

/**
 * The report, with the texts and trees that views need. Its files and edits are in the report's order; after the
 * report's files come those of the context that are the other end of an edit.
 */
export interface Comparison extends Change {
  readonly report: DiffReport;
  readonly files: readonly ComparedFile[];
}
