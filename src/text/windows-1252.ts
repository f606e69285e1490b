/**
 * The characters of the bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. Its five unused bytes keep their
 * Latin-1 values, so that different bytes never become equal text. Some versions of Node decode all of it as Latin-1.
 */
const OWN_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FIRST_OWN_BYTE = 0x80;

export const decodeWindows1252 = (bytes: Buffer): string =>
  bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => OWN_CHARACTERS[byte.charCodeAt(0) - FIRST_OWN_BYTE]);

/** The reverse of `decodeWindows1252`. The text must have come from it. */
export function encodeWindows1252(text: string): Buffer {
  const byteOf = (character: string) => String.fromCharCode(FIRST_OWN_BYTE + OWN_CHARACTERS.indexOf(character));
  return Buffer.from(text.replace(/[\u0100-\uffff]/g, byteOf), 'latin1');
}
