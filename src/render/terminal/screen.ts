/** What a view may assume of the place where it is shown. */
export interface Screen {
  readonly color: boolean;
  /** In cells; undefined for a file or a pipe, where lines may be of any length. */
  readonly width?: number;
  /** A person reads it, in a terminal or through a pager. */
  readonly isWatched?: boolean;
}

/** A piece of output. It is bytes where the files' own encoding must be kept, as in a patch. */
export type Chunk = string | Uint8Array;
