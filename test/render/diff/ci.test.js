import { GFM, parser } from '@lezer/markdown';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sdiff } from '../../support/command.js';
import { FUZZING } from '../../support/fuzzing.js';
import { makeRepository } from '../../support/repository.js';
import { functions, pythonFunction, view } from '../../support/views.js';

const CONFLICT = ['a = 1\nb = a\n', 'b = a\na = 1\n'];

test('markdown has the verdict, the warnings, and what changed by declaration', async () => {
  const files = {
    'a.py': [functions('load', 'save'), pythonFunction('load', 11)],
    'b.py': [functions('open'), functions('open', 'save')],
    'c.py': CONFLICT,
    'yarn.lock': ['a\n', 'b\n'],
  };
  const markdown = await view(files, { format: 'markdown' });
  expect(markdown).toMatch(
    /^\*\*4 files: 4 changed\*\*; .*\n\n> \[!WARNING\]\n> 1 move may change behaviour:\n> - `c\.py:\d`/,
  );
  expect(markdown).toContain('  - `load`: `10` → `11`\n');
  expect(markdown).toContain('  - `function save`: moved from `a.py:10`\n');
  expect(markdown).toMatch(/- `yarn\.lock`: generated, 1 replaced\n$/);
});

test('markdown fits a comment, and counts the files that it leaves out', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 400 }, (_, nth) => [`${'folder/'.repeat(30)}${nth}`, [null, `${nth}\n`]]),
  );
  const markdown = await view(files, { format: 'markdown' });
  expect(markdown.length).toBeLessThan(65_536);
  expect(markdown.match(/^- `/gm).length + Number(/and (\d+) more files\n$/.exec(markdown)[1])).toBe(400);
});

/** What a reader of GitHub's Markdown takes for anything but code. */
function outsideCode(markdown) {
  let [text, at] = ['', 0];
  parser
    .configure(GFM)
    .parse(markdown)
    .iterate({
      enter({ name, from, to }) {
        if (name !== 'InlineCode' && name !== 'FencedCode') return;
        text += markdown.slice(at, from);
        at = to;
      },
    });
  return text + markdown.slice(at);
}

const PIECES = [
  '`',
  '``',
  '```',
  '\n',
  '\r',
  ' ',
  '|',
  '\\',
  '"',
  '*',
  '%0A',
  ',',
  '@EVIL',
  '#1',
  '[EVIL](x)',
  '<img EVIL>',
  '::EVIL::',
  '##[EVIL]',
];
const HOSTILE = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));

test('no path and no code becomes markup, a mention or a workflow command', async () => {
  const property = fc.asyncProperty(HOSTILE, HOSTILE, async (name, text) => {
    const string = JSON.stringify(text);
    const files = {
      [`${name}.py`]: [`a = ${string}\nb = a + ${string}\n`, `b = a + ${string}\na = ${string}\n`],
      [`${name}.json`]: [`{${string}: {\n"k": 1}}`, `{${string}: {\n"k": ${string}}}`],
      [name]: ['one\n', `${text}\n`],
    };
    const markdown = await view(files, { format: 'markdown' });
    expect(outsideCode(markdown)).not.toMatch(/EVIL|[@#<`\\|]/);
    expect(markdown).not.toMatch(/^\s*::|##\[/m);
    const commands = await view(files, { format: 'github' });
    expect(commands).toMatch(/^::warning file=[^,:\r\n]+,line=\d,endLine=\d,title=[\w ]+::[^\r\n]+\n$/);
    expect(commands).not.toContain('##[');
  });
  await fc.assert(property, FUZZING);
});

test("an annotation's path is the file's once the runner has decoded it", async () => {
  const path = 'a,b:%0A\n.py';
  const commands = await view({ [path]: CONFLICT }, { format: 'github' });
  expect(decodeURIComponent(/file=([^,]*)/.exec(commands)[1])).toBe(path);
  expect(await view({ [path]: CONFLICT }, { format: 'github', hide: ['move'] })).toBe('');
});

test("a commit's author and message stay text too", () => {
  const { folder: cwd } = makeRepository([
    { author: '@EVIL', message: PIECES.join('\nEVIL ') + PIECES.join('\n'), files: { a: 'a\n' } },
  ]);
  const { stdout } = sdiff(['--log', '--format=markdown'], { cwd });
  expect(stdout).toContain('@EVIL');
  expect(outsideCode(stdout)).not.toContain('EVIL');
  expect(stdout).not.toMatch(/^\s*::|##\[/m);
});
