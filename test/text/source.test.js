import { expect, test } from 'vitest';
import { decode } from '../../src/text/source.ts';

const TEXT = 'città = 1\r\n';

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8 with mark', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16be', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(TEXT, 'latin1')],
])('decodes %s', (encoding, bytes) => {
  expect(decode('a', bytes)).toMatchObject({ text: TEXT, encoding });
});

test('Windows-1252 has its own punctuation, and keeps its unused bytes apart', () => {
  expect(decode('a', Buffer.from([0x80, 0x96, 0x93, 0x81, 0x8d])).text).toBe('€–“\x81\x8d');
});

test('a NUL or half a UTF-16 unit makes a file binary', () => {
  expect(decode('a', Buffer.from([65, 0]))).toBeNull();
  expect(decode('a', Buffer.from([0xff, 0xfe, 65, 0, 66]))).toBeNull();
});

test('spans count UTF-16 units', () => {
  expect(decode('a', '😀 x\ny').span(3, 6)).toMatchObject({
    line: 1,
    column: 4,
    endLine: 2,
    endColumn: 2,
    text: 'x\ny',
  });
});
