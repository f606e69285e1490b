import { deflateSync } from 'node:zlib';
import { blobId } from '../../../git/work-tree.ts';

/** Git's digits for base 85. */
const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';

/** A line starts with the letter for its number of bytes, from `A` for 1 to `z` for 52. */
const LENGTH_LETTERS = DIGITS.slice(10, 62);

const SHA_1 = { nullId: '0'.repeat(40) };

/** Git applies a binary hunk only to the blob that is named with it. */
export const idInPatch = (content: Buffer | undefined): string => (content ? blobId(SHA_1, content) : SHA_1.nullId);

function encodedLine(bytes: Buffer): string {
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let line = LENGTH_LETTERS[bytes.length - 1];
  for (let at = 0; at < padded.length; at += 4) {
    const word = padded.readUInt32BE(at);
    for (let place = 4; place >= 0; place--) line += DIGITS[Math.floor(word / DIGITS.length ** place) % DIGITS.length];
  }
  return line;
}

/** The whole content, as `git diff --binary` gives it. */
export function binaryHunk(content: Buffer = Buffer.alloc(0)): string[] {
  const packed = deflateSync(content);
  const lines = [`literal ${content.length}`];
  for (let at = 0; at < packed.length; at += LENGTH_LETTERS.length) {
    lines.push(encodedLine(packed.subarray(at, at + LENGTH_LETTERS.length)));
  }
  lines.push('');
  return lines;
}
