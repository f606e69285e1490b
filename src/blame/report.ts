import type { EditReport } from '../compare/report.ts';
import type { Effect } from '../edits/edit.ts';
import type { Position, Span } from '../text/source.ts';

/** What `sblame --format json` prints. */
export interface BlameReport {
  version: 1;
  path: string;
  language: string;
  /** Why all or part of the file was read as plain text. */
  fallback: string | null;
  /** Every commit that a range or a touch names, by its full id, newest first. Uncommitted text has the all-zero id. */
  commits: Record<string, CommitReport>;
  /** In order, with no gap and no overlap within the lines asked for. */
  ranges: RangeReport[];
}

export interface CommitReport {
  author: string;
  email: string;
  /** The author's time, in ISO 8601 with the author's offset. */
  time: string;
  summary: string;
  /** The search ended here, so what it owns may be older. */
  boundary: boolean;
}

export interface RangeReport extends Position {
  start: number;
  end: number;
  endLine: number;
  endColumn: number;
  commit: string;
  /** Where the range's first token stood in that commit. */
  origin: Place;
  /** The file just before that commit, as git's porcelain names it. Absent if it was not there, or at a boundary. */
  previous?: { commit: string; path: string };
  /** Only with `--reverse`, instead of `previous`: the next commit, which no longer has the text. */
  removedBy?: string;
  /** What later commits did to the range without becoming its owner, newest first. */
  touches: TouchReport[];
}

export interface Place extends Position {
  path: string;
}

export interface TouchReport {
  /** The renaming of a file moves all that is in it. */
  type: 'move' | 'rename' | 'copy';
  commit: string;
}

/** What `sblame --trace --format json` prints. */
export interface TraceReport {
  version: 1;
  /** The token as it stands now. */
  token: Place & { text: string };
  owner: string;
  /** The line before the owner wrote the token. Absent if the whole line was new. */
  previous?: PreviousLine;
  commits: Record<string, CommitReport>;
  /** Newest first. After the event that wrote the token come those of the code that it replaced. */
  events: TraceEvent[];
}

export interface TraceEvent {
  type: 'write' | 'replace' | 'rename' | 'move' | 'copy' | 'format' | 'restore';
  commit: string;
  /** Absent where the token was written. */
  old?: Place & { text: string };
  new: Place & { text: string };
  /** The verdict on a move. The renaming of a file has none. */
  effect?: Effect;
  /** Where the commit wrote the token: the line as it was before. Absent if the whole line was new. */
  previous?: PreviousLine;
}

/** A line in the version before a commit. `text` is all of it; `column` is that of the replaced token, if there is one. */
export interface PreviousLine extends Place {
  commit: string;
  text: string;
}

/** What `sblame --change --format json` prints. */
export interface ChangeReport {
  version: 1;
  /** The commit from which the change starts, and in whose files the spans lie. Null before a root commit. */
  base: string | null;
  /** How many files differ. */
  files: number;
  commits: Record<string, CommitReport>;
  /** The likeliest source of what the change repairs comes first. */
  touched: TouchedReport[];
  /** The likeliest reviewer comes first. */
  authors: TouchedAuthor[];
}

/** Why a change points to some old code. */
export type TouchReason =
  | 'replaced'
  | 'deleted'
  | 'moved'
  | 'renamed'
  /** It is the rest of a statement that the change edits. */
  | 'statement'
  /** It stands directly before or after inserted code. */
  | 'beside'
  /** It is a rare name that the new code uses too. */
  | 'name'
  /** It is a condition, a loop or a signature around an edit. */
  | 'encloses';

export interface TouchedReport {
  commit: string;
  /** How many characters the spans have, white space aside. */
  characters: number;
  /** The commit's code that the change alters, or else the code to which the reason applies. */
  spans: Span[];
  /** The strongest of the reasons that point to the commit. */
  reason: TouchReason;
}

export interface TouchedAuthor {
  author: string;
  email: string;
  characters: number;
  /** The time of their latest commit to any file, in the change or in `HEAD`. */
  lastActive: string;
  /** This person made the change, and is listed last for that reason. */
  isAuthor?: true;
}

/** What `sblame --log --format json` prints. */
export interface LogReport {
  version: 1;
  commits: Record<string, CommitReport>;
  /** Newest first. */
  history: HistoryEntry[];
}

/** Both ends are included. */
export interface LinesPlace {
  path: string;
  line: number;
  endLine: number;
}

/** What a commit did to the lines, and where it left them. */
export interface HistoryEntry extends LinesPlace {
  commit: string;
  /** A `change` may also have moved them. A `restore` brought them back from before its parent. */
  type: 'write' | 'change' | 'move' | 'format' | 'restore';
  /** Where they stood before. Absent where they were written. */
  previous?: LinesPlace & { commit: string };
  edits: EditReport[];
}

/** What `sblame --summary --format json` prints. Amounts count the surviving characters, white space aside. */
export interface SummaryReport {
  version: 1;
  characters: number;
  /** How many of them are older than the range or `--since`. They have no author. */
  older: number;
  /** Those who wrote most come first; those who wrote nothing that survives come last. */
  authors: AuthorShare[];
  files: FileShares[];
  /** The commits that moved surviving code, newest first. */
  moves: MoveReport[];
  commits: Record<string, CommitReport>;
  skipped: { path: string; reason: string }[];
}

export interface AuthorShare {
  author: string;
  email: string;
  written: number;
  /** Of others' code. */
  moved: number;
  /** Of others' code. */
  reformatted: number;
  /** How many commits own the characters counted in `written`. */
  commits: number;
  files: number;
  /** The time of the author's latest commit to any file, up to the revision. */
  lastActive: string;
}

export interface FileShares {
  path: string;
  characters: number;
  older: number;
  authors: Pick<AuthorShare, 'author' | 'email' | 'written'>[];
}

export interface MoveReport {
  commit: string;
  characters: number;
  /** The worst verdict on the commit's moves of surviving code; null if it only renamed files. */
  verdict: Effect['verdict'] | null;
}
