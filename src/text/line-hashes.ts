import { FNV_OFFSET, FNV_PRIME } from '../collections/hash.ts';
import { CARRIAGE_RETURN, isWhiteSpace, SPACE } from './characters.ts';
import type { Source } from './source.ts';

/** Each array has an entry for each line, counted from 0. */
export interface LineHashes {
  /** The hash of the line without its line end. */
  readonly exact: Int32Array;
  /** The hash of the line without any of its white space. */
  readonly nonSpace: Int32Array;
  /** How many characters are not white space. */
  readonly nonSpaceLength: Int32Array;
}

/** Cached because the matcher and the views hash the same files, and blame uses most versions in two steps. */
const known = new WeakMap<Source, LineHashes>();

export function lineHashesOf(source: Source): LineHashes {
  let hashes = known.get(source);
  if (!hashes) {
    const { text, lineStarts } = source;
    const count = lineStarts.length;
    hashes = { exact: new Int32Array(count), nonSpace: new Int32Array(count), nonSpaceLength: new Int32Array(count) };
    for (let line = 0; line < count; line++) {
      const end = line + 1 < count ? lineStarts[line + 1] - 1 : text.length;
      hashLine(
        text,
        lineStarts[line],
        end > 0 && text.charCodeAt(end - 1) === CARRIAGE_RETURN ? end - 1 : end,
        hashes,
        line,
      );
    }
    known.set(source, hashes);
  }
  return hashes;
}

function hashLine(text: string, start: number, end: number, hashes: LineHashes, line: number): void {
  let exact = FNV_OFFSET;
  let nonSpace = FNV_OFFSET;
  let nonSpaceLength = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    exact = Math.imul(exact ^ code, FNV_PRIME);
    if (code <= SPACE && isWhiteSpace(code)) continue;
    nonSpace = Math.imul(nonSpace ^ code, FNV_PRIME);
    nonSpaceLength++;
  }
  hashes.exact[line] = exact;
  hashes.nonSpace[line] = nonSpace;
  hashes.nonSpaceLength[line] = nonSpaceLength;
}
