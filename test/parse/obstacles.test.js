import { describe, expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { editLines, fixtures } from '../support/fixtures.js';

describe('text that misleads a parser', () => {
  test.each([
    ['a.c', 'void f() {\n#ifdef A\n  if (a) {\n#else\n  if (b) {\n#endif\n    g(1);\n  }\n}\n'],
    ['a.c', 'int a[] = {\n  1,\n#if B /* two\n lines */\n  3,\n#endif\n};\n'],
    ['a.h', '#ifdef __cplusplus\nextern "C" {\n#endif\nint a = 1;\n#ifdef __cplusplus\n}\n#endif\n'],
    ['a.cpp', 'class API_EXPORT Panel : Base {\n  Q_OBJECT\n  NO_COPY(Panel)\n public:\n  int a = 1;\n};\n'],
    ['a.cs', 'class A : B\n#if C\n  , D\n#endif\n{ int a = 1; }\n'],
    ['a.json', '{"a": [1,], "b": ",]", // c\n}\n'],
    ['a.css', 'a { background: url(data:image/png;base64,A+/=); top: 1 }\n'],
  ])('is read around in %s: %j', async (path, old) => {
    const report = await diffTexts(old, old.replace(/\b1\b/, '2'), { path });
    expect(editLines(report)).toEqual(['replace numeric literal `1` → `2`']);
    expect(report.files[0].fallback).toBeNull();
  });

  test.each([
    ['a.c', '#if A > 1\nint a;\n#endif\n', 'replace literal `1` → `2`'],
    ['a.cpp', 'class A {\n  SOME_FIELDS(1)\n};\n', 'replace literal `1` → `2`'],
    ['a.css', 'a { background: url(1.png) }\n', 'replace word `1` → `2`'],
  ])('is still compared in %s: %j', async (path, old, edit) => {
    expect(editLines(await diffTexts(old, old.replace('1', '2'), { path }))).toEqual([edit]);
  });

  test('wrapping code in a conditional inserts only the directives', async () => {
    const code = 'int one() { return 1; }\n';
    const report = await diffTexts(code, `#ifdef A\n${code}#endif\n`, { path: 'a.c' });
    expect(editLines(report)).toEqual(['insert directive `#ifdef A`', 'insert directive `#endif`']);
  });
});

// In Markdown the markers are a heading's underline and a quotation.
describe.each(fixtures.filter(({ name, language }) => name === 'replace' && language !== 'markdown'))(
  '$language',
  ({ path, old, new: now }) => {
    test('conflict markers leave the code between them as it is', async () => {
      const [before, after] = [old, now].map((text) => text.split('\n'));
      const at = before.findIndex((line, nth) => line !== after[nth]);
      const conflict = before.toSpliced(at, 1, '<<<<<<< ours', before[at], '=======', '>>>>>>> theirs').join('\n');
      const { edits } = await diffTexts(old, conflict, { path });
      const written = edits.flatMap((edit) => (edit.type === 'insert' || edit.type === 'replace' ? edit.new.text : []));
      expect(written.join('').replace(/\s/g, '')).toBe('<<<<<<<ours=======>>>>>>>theirs');
    });
  },
);

test.each([
  ['a.py', 'def f(:\n    a = 1\n    if b\n        c()\n', '        c', '    c'],
  ['a.js', 'say("one two, 1);\n', 'one ', 'one  '],
  ['a.js', 'say(`one\ntwo, 1);\n', '\ntwo', '\n  two'],
])('white space that a syntax error may have robbed of its meaning counts in %s: %j', async (path, old, from, to) => {
  expect((await diffTexts(old, old.replace(from, to), { path })).files[0].status).toBe('changed');
});

test('a syntax error leaves moves elsewhere in the file', async () => {
  const [first, second] = ['int one() { return 1; }\n', 'int area(int w, int h) { return w * h; }\n'];
  const broken = 'void draft() { if (a { b(); }\n';
  const report = await diffTexts(broken + first + second, broken + second + first, { path: 'a.c' });
  expect(editLines(report)).toEqual(['move function `int one() { return 1; }`']);
  expect(report.files[0].fallback).toMatch(/^syntax error at line 1/);
});
