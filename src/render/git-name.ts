import { encodeName } from '../git/names.ts';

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
