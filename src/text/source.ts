import { isAscii, isUtf8 } from 'node:buffer';
import { lastAtMost } from '../collections/arrays.ts';
import { decodeWindows1252 } from './windows-1252.ts';

/** Bytes are decoded as the commands decode files. */
export type Content = string | Uint8Array;

export type Encoding = 'utf-8' | 'utf-8 with mark' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Lines and columns start at 1. */
export interface Position {
  line: number;
  column: number;
}

/** A part of a file. Offsets count UTF-16 code units, and `end` is exclusive. */
export interface Span extends Position {
  path: string;
  start: number;
  end: number;
  endLine: number;
  endColumn: number;
  text: string;
}

/** A decoded file. */
export class Source {
  #lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: Encoding = 'utf-8',
  ) {}

  /** The offset of every line. A final line end starts one more, empty line. */
  get lineStarts(): readonly number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }

  lineAt(offset: number): number {
    return lastAtMost(this.lineStarts, offset) + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.lineStarts[line - 1] + 1 };
  }

  span(start: number, end: number): Span {
    const { lineStarts } = this;
    const line = this.lineAt(start);
    const endLine = end < lineStarts[line] && start <= end ? line : this.lineAt(end);
    const column = start - lineStarts[line - 1] + 1;
    const endColumn = end - lineStarts[endLine - 1] + 1;
    return { path: this.path, start, end, line, column, endLine, endColumn, text: this.text.slice(start, end) };
  }
}

/** Decodes a file so that different bytes never become equal text. Gives null for a binary file. */
export function decode(path: string, content: Uint8Array | string): Source | null {
  if (typeof content === 'string') return decodeString(path, content);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  if (isLittleEndian || (bytes[0] === 0xfe && bytes[1] === 0xff)) return decodeUtf16(path, bytes, isLittleEndian);
  if (bytes.includes(0)) return null;
  // For ASCII, Latin-1 gives the same text as UTF-8 and is several times quicker.
  if (isAscii(bytes)) return new Source(path, bytes.toString('latin1'));
  if (isUtf8(bytes)) return decodeString(path, bytes.toString('utf8'));
  return new Source(path, decodeWindows1252(bytes), 'windows-1252');
}

function decodeString(path: string, text: string): Source | null {
  if (text.includes('\0')) return null;
  return text.startsWith('\ufeff') ? new Source(path, text.slice(1), 'utf-8 with mark') : new Source(path, text);
}

function decodeUtf16(path: string, bytes: Buffer, isLittleEndian: boolean): Source | null {
  // Decoding would drop an odd last byte and so hide a change to it. Such a file counts as binary.
  if (bytes.length % 2) return null;
  const units = isLittleEndian ? bytes : Buffer.from(bytes).swap16();
  return new Source(path, units.toString('utf16le', 2), isLittleEndian ? 'utf-16le' : 'utf-16be');
}
