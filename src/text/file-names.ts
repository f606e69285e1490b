import { isUtf8 } from 'node:buffer';

/**
 * A byte that is not UTF-8 is decoded to this code plus the byte. That is a lone surrogate, which no valid name has.
 */
const RAW_BYTE = 0xdc00;

/** Decodes a file's name so that `encodeName` gives the same bytes again, UTF-8 or not. */
export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : RAW_BYTE + byte)).join('');
}

export function encodeName(name: string): Buffer {
  const parts = name.split(/([\udc80-\udcff])/u);
  if (parts.length === 1) return Buffer.from(name);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - RAW_BYTE) : Buffer.from(part))),
  );
}

const ESCAPES: Record<string, string> = {
  '\x07': 'a',
  '\b': 'b',
  '\t': 't',
  '\n': 'n',
  '\v': 'v',
  '\f': 'f',
  '\r': 'r',
  '"': '"',
  '\\': '\\',
};

/** A path as git writes it for programs: in C's quotes if it holds anything but plain ASCII. */
export function quoteName(path: string): string {
  const escaped = encodeName(path)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${ESCAPES[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === path ? path : `"${escaped}"`;
}

const UNESCAPES = Object.fromEntries(Object.entries(ESCAPES).map(([character, letter]) => [letter, character]));

/** The reverse of `quoteName`. */
export function unquoteName(written: string): string {
  if (!/^".*"$/s.test(written)) return written;
  const bytes = encodeName(written.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-3][0-7]{2}|.)/g, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : (UNESCAPES[code] ?? code),
    );
  return decodeName(Buffer.from(bytes, 'latin1'));
}

/** Options for picomatch: git's patterns know only `*`, `**`, `?` and brackets. */
export const GIT_GLOBS = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true };
