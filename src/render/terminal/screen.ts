/** What a view may assume of the place where it is shown. */
export interface Screen {
  readonly color: boolean;
  /** In cells; undefined for a file or a pipe, where lines may be of any length. */
  readonly width?: number;
  /** A person reads it, in a terminal or through a pager. */
  readonly isWatched?: boolean;
}
