import { expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { editLines } from '../support/fixtures.js';

const edits = async (path, old, from, to) => editLines(await diffTexts(old, old.replace(from, to), { path }));

test.each([
  ['a.html', '<script>go(1);</script>', '1', '2', 'replace numeric literal `1` → `2`'],
  ['a.html', '<script type="module">go(a);</script>', '(a)', '(a, b.c)', 'insert argument `b.c`'],
  ['a.html', '<style>a { top: 0 }</style>', '{', '{ left: 0;', 'insert declaration `left: 0;`'],
  ['a.html', '<script type="importmap">{"a": 1}</script>', '1', '2', 'replace numeric literal `1` → `2`'],
  ['a.html', '<script type="text/plain">it is a line</script>', 'line', 'row', 'replace word `line` → `row`'],
  ['a.php', '<ul><?php f() ?><li>a</li></ul>', '</ul>', '<li>b c</li></ul>', 'insert element `<li>b c</li>`'],
  ['a.php', '<script>go(<?= $a ?>, 1);</script>', '1', '2', 'replace numeric literal `1` → `2`'],
  ['a.php', '<a href="<?= f(1) ?>" id="b">c</a>', '1', '2', 'replace numeric literal `1` → `2`'],
])('%s: %s', async (path, old, from, to, edit) => {
  expect(await edits(path, old, from, to)).toEqual([edit]);
});

test('an error in a script is one in the file, at its own line', async () => {
  const { files } = await diffTexts('<p>a</p>\n', '<p>a</p>\n<script>\ngo(];\n</script>\n', { path: 'a.html' });
  expect(files[0].fallback).toMatch(/^syntax error at line 3/);
});

test('a template need not close its tags', async () => {
  const { files } = await diffTexts('</div><?php f() ?><p>', '</div><?php g() ?><p>', { path: 'a.php' });
  expect(files[0]).toMatchObject({ status: 'changed', fallback: null });
});
