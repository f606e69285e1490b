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
  /**
   * The file lies outside the paths asked for. It is compared only so that moves and copies to and from it are found.
   */
  readonly isContext?: boolean;
}

export interface CompareOptions extends ParserOptions {
  /** Whether the report lists every pair of matched nodes. */
  mappings?: boolean;
  /**
   * The view will fold lock files, so they need not be parsed. Each edited one gets a single edit that replaces all of
   * it.
   */
  foldsLockFiles?: boolean;
  /** The most threads to use, with the main one. It never changes an answer. */
  threads?: number;
  /** Called with the share of a large change that has been compared, from 0 to 1. */
  onProgress?: (share: number) => void;
}

export interface AnalysedFile extends FileChange {
  /** The file in the matching's old tree; null when it is absent or binary. */
  readonly oldFile: ParsedFile | null;
  readonly newFile: ParsedFile | null;
}

/** The edits of a change, and its files. A renamed file is one entry, with its old and its new version. */
export interface Analysis {
  readonly files: readonly AnalysedFile[];
  readonly change: Change;
}

export interface ComparedFile extends AnalysedFile {
  readonly report: FileReport;
}

/**
 * The report, with the texts and trees that views need. `files` and `edits` are in the order of the report's. `files`
 * then goes on with the context files that an edit refers to.
 */
export interface Comparison extends Change {
  readonly report: DiffReport;
  readonly files: readonly ComparedFile[];
}
