import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { MAX_MESSAGE_LINES, MAX_TOUCHES } from '../../src/lsp/hover.ts';
import { MAX_AUTHORS } from '../../src/lsp/lenses.ts';
import { makeRepository } from '../support/repository.js';
import { labelsOf, ownerAt, serverForTest, titlesOf } from './editor.js';

const total = (limit) => `def total(orders):
    amount = sum(order.price for order in orders)
    if amount > ${limit}:
        amount -= discount(amount)
    return amount
`;
const GREET = 'def greet(name):\n    print("Welcome back,", name)\n';

const shop = makeRepository([
  { author: 'Root', files: { README: 'A shop\n' } },
  { author: 'Ann', message: 'Add the shop', files: { 'shop.py': `${total(1000)}\n${GREET}` } },
  {
    author: 'Bob',
    message: 'Give the discount sooner\n\nFew reach 1000.',
    files: { 'shop.py': `${total(500)}\n${GREET}` },
  },
  { author: 'Cid', message: 'Split off money.py', files: { 'shop.py': GREET, 'money.py': total(500) } },
]);
const short = (id) => id.slice(0, 8);

async function opened({ folder }, name, options) {
  return (await serverForTest(options)).openIn(folder, name);
}

describe('a hover', () => {
  test('gives the owner, the message, and who has moved the token since', async () => {
    expect(await (await opened(shop, 'money.py')).hover(2, 17)).toEqual({
      range: { start: { line: 2, character: 16 }, end: { line: 2, character: 19 } },
      contents: {
        kind: 'markdown',
        value: [
          `**Bob** wrote this on 2023-11-16, in shop.py (${short(shop.ids.c3)})`,
          '```text\nGive the discount sooner\n\nFew reach 1000.\n```',
          `- Moved by **Cid** on 2023-11-17 (${short(shop.ids.c4)}): Split off money.py`,
        ].join('\n\n'),
      },
    });
  });

  test('gives white space to a token of its line, and nothing on a blank line or past the end', async () => {
    const document = await opened(shop, 'money.py');
    expect((await document.hover(2, 0)).range.start).toEqual({ line: 2, character: 4 });
    expect((await document.hover(2, 999)).range.start).toEqual({ line: 2, character: 19 });
    document.setText(`\n${total(500)}`);
    expect([await document.hover(0, 0), await document.hover(6, 0), await document.hover(-1, 0)]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test('is plain text for an editor that shows no Markdown', async () => {
    const { contents } = await (await opened(shop, 'shop.py', { capabilities: {} })).hover(0, 5);
    const value = `Ann wrote this on 2023-11-15 (${short(shop.ids.c2)})\n\nAdd the shop`;
    expect(contents).toEqual({ kind: 'plaintext', value });
  });

  test('keeps names and messages from being read as Markdown', async () => {
    const hostile = '![a](http://b) `c` *d* &amp; www.e.f \x1b[2J';
    const repository = makeRepository([
      { author: '_x_ [y](z)', message: `${hostile}\n\n\`\`\`\n# <b>`, files: { 'a.py': 'first = 1\nsecond = 2\n' } },
      { author: '**', message: `<i> ${hostile}`, files: { 'a.py': null, '[b].py': 'first = 1\nsecond = 2\n' } },
    ]);
    const { value } = (await (await opened(repository, '[b].py')).hover(0, 0)).contents;
    expect(value).toContain('**\\_x\\_ \\[y\\](z)** wrote');
    expect(value).toContain(`\`\`\`\`text\n${hostile.replace('\x1b', '␛')}\n\n\`\`\`\n# <b>\n\`\`\`\`\n`);
    expect(value).toContain('The history ends at this commit');
    expect(value).toContain('Moved by **\\*\\*** on');
    expect(value).toContain(': \\<i\\> !\\[a\\](http\\://b) \\`c\\` \\*d\\* \\&amp; www\\.e.f ␛\\[2J');
  });

  test('cuts a long message and a long list of moves short', async () => {
    const renames = Array.from({ length: MAX_TOUCHES + 2 }, (_, nth) => ({
      files: { [`${nth}.py`]: null, [`${nth + 1}.py`]: GREET },
    }));
    const repository = makeRepository([{ message: 'line\n'.repeat(99), files: { '0.py': GREET } }, ...renames]);
    const { value } = (await (await opened(repository, `${renames.length}.py`)).hover(0, 0)).contents;
    expect(value).toContain(`text\n${'line\n'.repeat(MAX_MESSAGE_LINES)}…\n`);
    expect(value.match(/^- .{5}/gm)).toEqual([...Array(MAX_TOUCHES).fill('- Moved'), '- and 2']);
  });
});

describe('hints', () => {
  test('give the owner at the end of each line, and the others who wrote a part of it', async () => {
    const document = await opened(shop, 'money.py');
    expect(await document.hints([2, 2])).toEqual([
      {
        position: { line: 2, character: 20 },
        label: 'Bob, 2023-11-16 (with Ann)',
        tooltip: `${short(shop.ids.c3)} Give the discount sooner`,
        paddingLeft: true,
        data: { commit: shop.ids.c3 },
      },
    ]);
    document.replace([1, 0], [1, 0], '    check()\n\n');
    const ann = 'Ann, 2023-11-15';
    expect(await labelsOf(document)).toEqual([ann, 'Not committed yet', ann, 'Bob, 2023-11-16 (with Ann)', ann, ann]);
    expect(await document.hints([50, 60])).toEqual([]);
  });

  test('do not give a line to whoever only added its comma', async () => {
    const repository = makeRepository([
      { files: { 'a.json': '[\n  "one"\n]\n' } },
      { files: { 'a.json': '[\n  "one",\n  "two"\n]\n' } },
    ]);
    const owners = (await labelsOf(await opened(repository, 'a.json'))).map((label) => label.split(',')[0]);
    expect(owners).toEqual(['User1', 'User1', 'User2', 'User1']);
  });
});

describe('a lens', () => {
  test('gives the authors of a declaration and its last change, which a move is not', async () => {
    const document = await opened(shop, 'money.py', { initializationOptions: { historyCommand: 'history' } });
    const last = 'last changed by Bob, 2023-11-16: Give the discount sooner';
    const [{ command }] = await document.lenses();
    expect(command).toEqual({
      title: `Ann 97%, Bob 3% · ${last}`,
      command: 'history',
      arguments: [document.uri, 1, 5],
    });
    document.setText(`${total(500).replace('return amount', 'return amount + 1')}\ndef new(): pass\n`);
    expect(await titlesOf(document)).toEqual([
      `0: Ann 95%, Bob 3%, not committed 2% · ${last}`,
      '6: Not committed yet',
    ]);
  });

  test('stands above classes and methods but not fields, and names only the main authors', async () => {
    const calls = Array.from({ length: MAX_AUTHORS + 2 }, (_, nth) => `    step${nth}();\n`);
    const text = (count) => `class A {\n  int size;\n  void run() {\n${calls.slice(0, count).join('')}  }\n}\n`;
    const repository = makeRepository(calls.map((_, nth) => ({ files: { 'A.java': text(nth + 1) } })));
    expect(await titlesOf(await opened(repository, 'A.java'))).toEqual([
      expect.stringMatching(/^0: User1 \d+%, User2 \d+%, User3 \d+%, 2 more · last changed by User5/),
      expect.stringMatching(/^2: User1 /),
    ]);
  });
});

describe('positions', () => {
  const versions = (end, mark) => [1, 2].map((size) => `${mark}a = ["😀é", ${size}]${end}b = ["😀é", ${size}]${end}`);
  test.each([
    ['LF', '\n', '', '\n', ''],
    ['CRLF', '\r\n', '', '\r\n', ''],
    ['CRLF in the editor alone', '\n', '', '\r\n', ''],
    ['CRLF in git alone', '\r\n', '', '\n', ''],
    ['CR in the editor', '\n', '', '\r', ''],
    ['a byte order mark that the editor sends', '\n', '\ufeff', '\n', '\ufeff'],
    ['a byte order mark that it keeps back', '\r\n', '\ufeff', '\r\n', ''],
  ])('count UTF-16 code units, with %s', async (_, storedEnd, storedMark, end, mark) => {
    const { folder } = makeRepository(versions(storedEnd, storedMark).map((text) => ({ files: { 'a.py': text } })));
    const document = (await serverForTest()).open(path.join(folder, 'a.py'), versions(end, mark)[1]);
    const expectOwners = async () => {
      for (const [line, shift] of [mark.length, 0].entries()) {
        const character = 12 + shift;
        const { range } = await document.hover(line, character);
        expect(range).toEqual({ start: { line, character }, end: { line, character: character + 1 } });
        const owners = [-1, 0, 1].map((step) => ownerAt(document, line, character + step));
        expect(await Promise.all(owners)).toEqual(['User1', 'User2', 'User1']);
        expect((await document.hints([line, line]))[0].position).toEqual({ line, character: character + 2 });
      }
    };
    await expectOwners();
    document.replace([2, 0], [2, 0], `c = 3${end}`);
    await expectOwners();
    expect(await ownerAt(document, 2, 0)).toBe('Not committed yet');
  });
});

test('the options of the command apply', async () => {
  const document = await opened(shop, 'money.py', { args: ['--ignore-rev', shop.ids.c3, '--no-cache'] });
  expect(await ownerAt(document, 2, 17)).toBe('Ann');
});
