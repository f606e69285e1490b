import type { FileVersion } from './comparison.ts';

/** The format of Git LFS keeps a pointer under this many bytes. */
const MAX_POINTER_BYTES = 1024;

const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:.*\r?\n)*?oid \w+:\w+\r?\nsize \d+\s*$/;

/** Whether the file only points to its content, which Git LFS keeps elsewhere. */
export const isLfsPointer = (version: FileVersion | null): boolean =>
  version !== null &&
  version.content.length < MAX_POINTER_BYTES &&
  POINTER.test(Buffer.from(version.content).toString('latin1'));
