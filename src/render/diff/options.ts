import type { Screen } from '../terminal/screen.ts';

export const DIFF_FORMATS = ['side', 'inline', 'edits', 'stat', 'patch', 'json', 'html', 'markdown', 'github'] as const;
export type DiffFormat = (typeof DIFF_FORMATS)[number];

export const HIDEABLE_KINDS = ['move', 'harmless', 'key-order', 'rename', 'copy', 'comments', 'imports'] as const;
export type HideableKind = (typeof HIDEABLE_KINDS)[number];

export interface DiffViewOptions extends Partial<Screen> {
  /** By default `side` on a wide screen, else `inline`. */
  readonly format?: DiffFormat;
  /** Left out of every format but `patch` and `json`, which hide nothing. */
  readonly hide?: readonly HideableKind[];
  /** Also hides edits of white space that has meaning, as git's `-w` does. */
  readonly ignoreSpace?: boolean;
  /** Only those that change how much of it there is, as git's `-b` does. */
  readonly ignoreSpaceChange?: boolean;
  readonly showFormatting?: boolean;
  /** False for two files that the user named, whose names differ as a matter of course. */
  readonly pathsCount?: boolean;
  /** Unchanged lines around an edit. */
  readonly context?: number;
  /** Shows the whole declaration around an edit, as git's `-W` does. */
  readonly functionContext?: boolean;
  /** Whether unchanged moved code, renames and repeated edits are shown in short; they are by default. */
  readonly fold?: boolean;
}

/** As in git. */
export const DEFAULT_CONTEXT = 3;

/** From this width, each of two columns holds a usual line of code. */
const WIDE_SCREEN = 140;

export const codeFormatFor = ({ width = 0 }: Partial<Screen>) => (width >= WIDE_SCREEN ? 'side' : 'inline');
