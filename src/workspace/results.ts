import type { DiffReport, SectionReport } from '../compare/report.ts';
import type { SectionViewOptions } from '../render/sections/options.ts';
import type { Chunk, Screen } from '../render/terminal/screen.ts';

/**
 * What a command prints, in pieces as they are made. It can be read only once. Leaving a `for await` early ends the
 * work.
 */
export interface Rendering extends AsyncIterable<Chunk> {
  /** All the pieces as one string. */
  text(): Promise<string>;
}

/** Nothing is read until one of the methods is called, and each call reads anew. */
export interface Answer<Report, View> {
  /** What the command prints with `--format json`. */
  report(): Promise<Report>;
  render(view?: View): Rendering;
}

export interface DiffView extends Omit<SectionViewOptions, 'pathsCount'> {
  /** Prints nothing: only `isChanged` and `troubles` are wanted. */
  readonly quiet?: boolean;
}

/** Both properties cover only the pieces that have been read so far, so look at them at the end. */
export interface DiffRendering extends Rendering {
  /** Whether anything differs but formatting and what the view hides. */
  readonly isChanged: boolean;
  /** One for each file that could not be read. The other files are still shown. */
  readonly troubles: readonly Error[];
}

/** Any number of comparisons, as a log has one for each commit. */
export interface DiffSeries {
  /** Each report as soon as it is made. Throws at a file that cannot be read. */
  reports(): AsyncIterable<SectionReport>;
  render(view?: DiffView): DiffRendering;
  /** What `--why` prints for a place in the first comparison: why the code there was paired as it was. */
  why(place: string): Promise<string[]>;
}

/** One comparison. */
export interface Diff extends Omit<DiffSeries, 'reports'> {
  /** Rejects if a file cannot be read. */
  report(): Promise<DiffReport>;
}

/** How commits are shown. What is left out is as git's `blame.*` settings say. */
export interface HistoryView extends Partial<Screen> {
  /** One of git's formats for dates. */
  readonly date?: string;
  /** Writes dates as seconds since 1970, as git's `-t` does. */
  readonly rawTimes?: boolean;
  /** Shows one digit more of an id than this, as git does. 0 shows whole ids. */
  readonly abbrev?: number;
  /** Shows blanks for the ids of boundaries. */
  readonly blanksBoundaries?: boolean;
  /** Shows addresses in the place of names. */
  readonly emails?: boolean;
  /** Shows neither authors nor dates. */
  readonly terse?: boolean;
}

export interface ReportView extends HistoryView {
  readonly format?: 'text' | 'json';
}

export interface RankingView extends ReportView {
  /** The text lists at most this many authors or commits. 0 lists all. */
  readonly limit?: number;
}

export type BlameFormat = 'lines' | 'ranges' | 'git' | 'json' | 'html' | 'porcelain' | 'line-porcelain' | 'incremental';

export interface BlameView extends HistoryView {
  /** By default `lines`. */
  readonly format?: BlameFormat;
  /** How many rows the screen has. If the first screen of `lines` takes long, it is given before the rest. */
  readonly height?: number;
  /** Shows the file in which each line was written. */
  readonly showsOriginPath?: boolean;
  /** Shows the number that each line had when it was written. */
  readonly showsOriginLine?: boolean;
  /** Of the names in git's formats. */
  readonly encoding?: 'utf8' | 'latin1';
  /** With `git`, as its `-c`. */
  readonly annotate?: boolean;
  /** With `git`, as its `--color-by-age`. */
  readonly colorByAge?: boolean;
  /** With `git`, as its `--color-lines`. */
  readonly colorLines?: boolean;
}

/** A node of a syntax tree. Offsets count UTF-16 code units. */
export interface TreeReport {
  kind: string;
  start: number;
  end: number;
  /** Absent in a leaf. */
  children?: TreeReport[];
}

/** What `sdiff --check` found in one file, or in a folder that could not be listed. */
export type CheckedFile = { readonly path: string } & (
  | {
      readonly outcome: 'parsed';
      readonly errors: readonly { line: number; column: number; message: string }[];
      /** Why the file was read as plain text. */
      readonly fallback: string | null;
      readonly lines: number;
      readonly milliseconds: number;
    }
  | { readonly outcome: 'binary' | 'no grammar' }
  | { readonly outcome: 'unreadable'; readonly message: string }
);

export interface LanguageEntry {
  readonly name: string;
  /** Without the dot. */
  readonly extensions: readonly string[];
  readonly fileNames: readonly string[];
}
