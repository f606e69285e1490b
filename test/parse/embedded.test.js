import { describe, expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { editLines } from '../support/fixtures.js';
import { compareLawfully, editsBetween, verdictsBetween } from '../support/laws.js';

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

describe('a page', () => {
  const PAGE = `<button onclick="save(1)">Save</button>
<script>
function save(n) {
  return n + 1;
}
let first = 1;
let second = first + 2;
</script>
<script>save(2)</script>
<style>a { color: red; top: 0 }</style>
`;

  test('has one program in its scripts and handlers', async () => {
    expect(await editsBetween('a.html', PAGE, PAGE.replaceAll('save', 'store'))).toEqual(['rename save => store in 3']);
  });

  test('has no rename where a handler keeps the old name', async () => {
    const now = PAGE.replace(/save(?=\([n2])/g, 'store');
    expect(await editsBetween('a.html', PAGE, now)).toEqual(['replace save => store', 'replace save => store']);
  });

  test.each([
    ['let first = 1;\nlet second = first + 2;', 'let second = first + 2;\nlet first = 1;', 'conflict'],
    ['color: red; top: 0', 'top: 0; color: red', 'harmless'],
  ])('judges the move in %j', async (from, to, verdict) => {
    expect(await verdictsBetween('a.html', PAGE, PAGE.replace(from, to))).toEqual([verdict]);
  });

  test('lets a handler be formatted', async () => {
    expect(await editsBetween('a.html', PAGE, PAGE.replace('"save(1)"', "'save( 1 );'"))).toEqual([]);
  });

  test('keeps its regions behind a byte-order mark that counts', async () => {
    const old = '\ufeff<?php f() ?>\n<script>let n = 1; go(n, n);</script>\n';
    expect(await editsBetween('a.php', old, old.replace(/\bn\b/g, 'size'))).toEqual(['rename n => size in 3']);
  });
});

describe('fenced code', () => {
  const PYTHON = 'def f(xs):\n    n = len(xs)\n    log(n, "a")\n    return n*2\n';
  const fenced = (language, code) => `\`\`\`${language}\n${code}\`\`\`\n`;
  const within = (margin, text) => text.replace(/^(?=.)/gm, margin);
  const PAGE = [
    fenced('python', PYTHON),
    `- item\n\n${within('  ', fenced('js title="a"', 'let n = go(1,2);\nstop();\n'))}`,
    within('> ', fenced('js', 'open();\nclose();\n')),
  ].join('\n');

  test.each([
    [/\bn\b(?! = go)/g, 'size', ['rename n => size in 3']],
    ['"a"', "'a'", []],
    ['n*2', 'n *2', ['insert ']],
    [/^ {4}/gm, '  ', ['replace  => ', 'replace  => ', 'replace  => ']],
    ['stop();', 'stop();\n', ['insert ']],
    ['1,2', '1,2, 3', ['insert 3']],
    ['  stop', '  more();\n  stop', ['insert more();']],
    ['> close', '> read(1);\n> close', ['insert read(1);']],
    [/^(-| ) (?=\S)/gm, '$1   ', []],
    ['```python', '```', ['delete python']],
    ['```python', '```text', ['replace python => text']],
    ['stop();', 'stop();\n  ...', ['insert ...']],
  ])('%s → %j', async (from, to, edits) => {
    expect(await editsBetween('a.md', PAGE, PAGE.replace(from, to))).toEqual(edits);
  });

  test('has verdicts', async () => {
    const now = PAGE.replace(/( +n = len.*\n)(.*\n)/, '$2$1');
    expect(await verdictsBetween('a.md', PAGE, now)).toEqual(['conflict']);
  });

  test('is no error where it does not parse', async () => {
    const { files } = await diffTexts('', fenced('json', '{ "a": ... }\n'), { path: 'a.md' });
    expect(files[0].fallback).toBe(null);
  });

  test('does not keep real code from being renamed', async () => {
    const files = (name, example) => ({
      'box.py': `class Box:\n    def ${name}(self):\n        return 1\n\n    def twice(self):\n        return 2 * self.${name}()\n`,
      'a.md': fenced('python', `box.size(${example})\n`),
    });
    const report = await compareLawfully(files('size', 1), files('volume', 2));
    expect(report.edits.map(({ type }) => type)).toEqual(['rename', 'replace']);
  });
});
