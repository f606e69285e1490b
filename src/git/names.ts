import { isUtf8 } from 'node:buffer';

/** A byte that is not UTF-8 is kept as this plus the byte: a lone surrogate, which no valid name holds. */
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
