import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PatchReader } from '../../src/compare/patches/patch-reader.ts';
import { FUZZING } from '../support/fuzzing.js';

function read(text) {
  const reader = new PatchReader();
  const lines = text.split(/(?<=\n)/).filter(Boolean);
  return [...lines.flatMap((line) => reader.read([Buffer.from(line, 'latin1')])), ...reader.end()];
}
const patchesIn = (text) => read(text).flatMap((piece) => piece.patches ?? []);
const rewritten = (text) =>
  read(text)
    .map(
      (piece) =>
        piece.text?.toString('latin1') ?? piece.patches.flatMap(({ lines }) => lines.map(({ raw }) => raw)).join(''),
    )
    .join('');

const header = (old, now = old) => `diff --git ${old} ${now}\nindex 1111111..2222222 100644\n--- ${old}\n+++ ${now}\n`;
const HUNK = '@@ -1,2 +1,2 @@ title\n same\n-old\n+new\n';
const PATCH = header('a/x.py', 'b/x.py') + HUNK;

test.each([
  ['a/x y.py', 'b/x y.py', 'x y.py'],
  ['i/src/x.py', 'w/src/x.py', 'src/x.py'],
  ['src/x.py', 'src/x.py', 'src/x.py'],
  ['"a/\\303\\244\\t.py"', '"b/\\303\\244\\t.py"', 'ä\t.py'],
])('reads the path in %s %s', (old, now, path) => {
  expect(patchesIn(header(old, now) + HUNK)).toMatchObject([{ old: { path, id: '1111111' }, new: { path } }]);
});

test('reads a line that looks like a header as a line, and a missing line end as missing', () => {
  const [{ hunks }] = patchesIn(`${header('a/x', 'b/x')}@@ -1 +1 @@\n--- a\n+++ b\n\\ No newline at end of file\n`);
  expect(hunks).toMatchObject([{ old: { skipped: 0, lines: ['-- a\n'] }, new: { skipped: 0, lines: ['++ b'] } }]);
});

test.each([
  ['cut short', PATCH.slice(0, -'+new\n'.length)],
  ['longer than it says', `${PATCH}+more\n`],
  ['without its hunks', header('a/x', 'b/x')],
  ['with a bad range', PATCH.replace('-1,2', '-x')],
  ['with a range beyond any file', PATCH.replace('-1,2', '-99999999999,2')],
  ['with hunks out of order', PATCH + HUNK],
  ['of --word-diff', `${header('a/x', 'b/x')}@@ -1 +1 @@\n    x = [-1-]{+2+}\n`],
])("a patch %s is text, with the rest of its commit's", (_, malformed) => {
  expect(patchesIn(PATCH + malformed + PATCH)).toEqual([]);
  expect(patchesIn(`${malformed}\ncommit 1234567\n\n${PATCH}`)).toHaveLength(1);
});

test('a combined diff and the signature of a mail are text, and spoil no patch', () => {
  const combined = 'diff --cc x\nindex 1,2..3\n--- a/x\n+++ b/x\n@@@ -1,1 -1,1 +1,1 @@@\n- a\n -b\n++c\n';
  expect(patchesIn(`${combined}${PATCH}-- \n2.39.5\n`)).toHaveLength(1);
});

test('whatever is done to a patch, no byte is lost, added or reordered', () => {
  const lines =
    `commit 1234567\n\n${PATCH}--- x\n\\ No newline\n\x1b[1mdiff --git a/b b/b\x1b[m\nGIT binary patch\n\xff\r\n`.split(
      /(?<=\n)/,
    );
  const whole = [PATCH, header('a/x', 'b/x'), HUNK];
  const property = fc.property(fc.array(fc.constantFrom(...lines, ...whole), { maxLength: 20 }), (parts) => {
    expect(rewritten(parts.join(''))).toBe(parts.join(''));
  });
  fc.assert(property, FUZZING);
});
