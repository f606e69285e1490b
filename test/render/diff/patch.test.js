import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeRepository } from '../../support/repository.js';
import { lines, view } from '../../support/views.js';

const numbered = (count) => Array.from({ length: count }, (_, nth) => `line ${nth}\n`).join('');

/** Applies the patch to the old files with real git, and then in reverse. */
async function expectToApply(files, options = {}) {
  const sideOf = (nth) =>
    Object.fromEntries(
      Object.entries(files).flatMap(([path, sides]) =>
        sides[nth] === null ? [] : [[sides[nth].path ?? path, sides[nth]]],
      ),
    );
  const { folder, git } = makeRepository([
    { name: 'new', files: sideOf(1) },
    { name: 'old', parents: [], files: sideOf(0) },
  ]);
  const input = await view(files, { format: 'patch', ...options });
  const flags = options.context === 0 ? ['--unidiff-zero'] : [];
  for (const [direction, result] of [
    [[], 'new'],
    [['--reverse'], 'old'],
  ]) {
    execFileSync('git', ['apply', '--cached', '--whitespace=nowarn', ...flags, ...direction], {
      cwd: folder,
      input,
      stdio: 'pipe',
    });
    expect(git('write-tree')).toBe(git('rev-parse', `${result}^{tree}`));
  }
}

test('looks like the diff of git', async () => {
  const patch = await view({ 'a.py': ['x = 1\ny = 2\n', 'x = 1\ny = 3'] }, { format: 'patch' });
  expect(String(patch)).toBe(
    lines(
      'diff --git a/a.py b/a.py',
      '--- a/a.py',
      '+++ b/a.py',
      '@@ -1,2 +1,2 @@',
      ' x = 1',
      '-y = 2',
      '+y = 3',
      '\\ No newline at end of file',
    ),
  );
});

test('hides nothing, whatever is asked', () =>
  expectToApply({ 'a.py': ["a = 'x'\nb = 2 # two\n", 'b  = 2 # 2\na = "x"\n'] }, { hide: ['move', 'comments'] }));

test('keeps line ends, marks and encodings byte for byte', () =>
  expectToApply({
    'crlf.txt': ['a\r\nb\r\nc\r\n', 'a\r\nB\r\nc\r\n'],
    'converted.py': ['a = 1\r\n', 'a = 1\n'],
    'unended.txt': ['a\nb', 'a\nb\n'],
    'marked.py': ['a = 1\n', '\ufeffa = 1\n'],
    'latin.txt': [Buffer.from('café\n', 'latin1'), Buffer.from('cafés\n', 'latin1')],
    'wide.txt': [Buffer.from('\ufeffone\n', 'utf16le'), Buffer.from('\ufefftwo\n', 'utf16le')],
  }));

test('carries new, deleted, empty, renamed and binary files, modes, links and odd names', () =>
  expectToApply({
    'new.txt': [null, 'fresh\n'],
    'gone.txt': ['stale words\n', null],
    'empty.py': [null, ''],
    'moved.txt': [numbered(9), { path: 'sub/moved.txt', content: numbered(9) }],
    'edited.txt': [numbered(20), { path: 'then edited.txt', content: numbered(21) }],
    'run.sh': ['ls\n', { content: 'ls\n', mode: '100755' }],
    link: ['a file\n', { content: 'target', mode: '120000' }],
    'image.bin': [Buffer.from([0, 1, 2]), Buffer.from(Array.from({ length: 999 }, (_, nth) => (nth * nth) % 251))],
    'added.bin': [null, Buffer.from([0, 255])],
    'é "quoted".txt': ['1\n', '2\n'],
  }));

test.each([0, 1, 3])('random texts apply with %i lines of context', (context) => {
  const text = fc
    .array(fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', 'd', '-- e\n'), { maxLength: 25 })
    .map((parts) => parts.join(''));
  const pairs = fc.sample(fc.tuple(text, text), { seed: context, numRuns: 60 });
  return expectToApply(Object.fromEntries(pairs.map((pair, nth) => [`${nth}.txt`, pair])), { context });
});

test('on a screen, control characters are shown and not obeyed', async () => {
  const patch = await view({ 'a.txt': ['é\n', 'é\x1b[2J\n'] }, { format: 'patch', isWatched: true });
  expect(patch).toContain('+é␛[2J\n');
});

test('for two named files, it makes the first like the second', async () => {
  const files = { 'a.py': ['x = 1\n', { path: 'b.py', content: 'x = 2\n' }] };
  expect(String(await view(files, { format: 'patch', pathsCount: false }))).toContain('--- a/a.py\n+++ b/a.py\n');
});
