import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { git, makeFolder, makeRepository, writeFiles } from '../support/repository.js';
import { labelsOf, ownerAt, serverForTest, titlesOf } from './editor.js';

const config = (processes, limit = 10) => `processes = ${processes}\nlimit = ${limit}\n`;
const makeBranches = () =>
  makeRepository([
    { name: 'base', author: 'Ann', files: { 'a.py': config(1) } },
    { name: 'topic', author: 'Cid', files: { 'a.py': config(2), 'b.py': 'b = 1\n' } },
    { name: 'tip', parents: ['base'], author: 'Bob', files: { 'a.py': config(2) } },
  ]);

test('unsaved text keeps its owners where it is moved or reformatted', async () => {
  const document = (await serverForTest()).openIn(makeBranches().folder, 'a.py');
  document.setText('limit = 99\nprocesses   =   2\n');
  const owners = [ownerAt(document, 1, 16), ownerAt(document, 1, 0), ownerAt(document, 0, 8)];
  // A hover is about the text as it was when the editor asked.
  document.replace([0, 8], [0, 10], '10');
  expect(await Promise.all(owners)).toEqual(['Bob', 'Ann', 'Not committed yet']);
  expect(await ownerAt(document, 0, 8)).toBe('Ann');
});

test.each([
  ['the main worktree', ({ folder }) => folder],
  [
    'a linked worktree',
    (repository) => {
      const folder = path.join(makeFolder(), 'linked');
      repository.git('worktree', 'add', '-b', 'linked', folder);
      return folder;
    },
  ],
])('a commit and a change of branch in %s show at once, and the editor is told', async (_, folderOf) => {
  const folder = folderOf(makeBranches());
  const server = await serverForTest();
  const document = server.openIn(folder, 'a.py');
  const expectRefreshes = (count) =>
    vi.waitFor(() => {
      for (const kind of ['inlayHint', 'codeLens'])
        expect(server.heard(`workspace/${kind}/refresh`)).toHaveLength(count);
    }, 30_000);
  expect(await ownerAt(document, 0, 12)).toBe('Bob');

  git(folder, 'switch', '-c', 'other', 'topic');
  expect(await ownerAt(document, 0, 12)).toBe('Cid');
  await expectRefreshes(1);

  document.setText(config(2, 99));
  expect(await ownerAt(document, 1, 8)).toBe('Not committed yet');
  git(folder, 'pack-refs', '--all');
  writeFiles(folder, { 'a.py': config(2, 99) });
  git(folder, 'commit', '-am', 'Raise the limit');
  git(folder, 'gc', '--quiet');
  expect((await labelsOf(document)).map((label) => label.split(',')[0])).toEqual(['Cid', 'Tester']);
  await expectRefreshes(2);
});

test('a commit that brings a mailmap renames the owners', async () => {
  const repository = makeRepository([{ author: 'Ann', files: { 'a.py': 'def run():\n    pass\n' } }]);
  const document = (await serverForTest()).openIn(repository.folder, 'a.py');
  expect((await titlesOf(document))[0]).toContain('Ann 100%');
  repository.write({ '.mailmap': 'Anna <ann@example.com>\n' });
  repository.git('add', '.');
  repository.git('commit', '-m', 'Add a mailmap');
  expect((await titlesOf(document))[0]).toContain('Anna 100% · last changed by Anna,');
});

test('during a merge, the other branch owns what it brings', async () => {
  const repository = makeBranches();
  const document = (await serverForTest()).open(path.join(repository.folder, 'b.py'), 'b = 1\n');
  expect(await ownerAt(document, 0, 0)).toBe('Not committed yet');
  repository.git('merge', '--no-commit', 'topic');
  expect(await ownerAt(document, 0, 0)).toBe('Cid');
});

test('code pasted into a new file gets its owners once the file that lost it is saved', async () => {
  const code = 'def total(orders):\n    return sum(order.price * order.count for order in orders)\n';
  const repository = makeRepository([{ author: 'Ann', files: { 'shop.py': `import os\n\n${code}` } }]);
  const server = await serverForTest();
  const [shop, money] = [
    server.openIn(repository.folder, 'shop.py'),
    server.open(`${repository.folder}/new/money.py`, code),
  ];
  expect(await ownerAt(money, 1, 12)).toBe('Not committed yet');
  repository.write({ 'shop.py': 'import os\n' });
  shop.save();
  expect((await money.hover(1, 12)).contents.value).toMatch(/^\*\*Ann.*in shop.py.*Moved, but not committed yet$/s);
});

test('a folder may become a repository, and get its first commit', async () => {
  const folder = makeFolder({ 'a.py': config(1) });
  const document = (await serverForTest()).openIn(folder, 'a.py');
  expect(await document.hover(0, 0)).toBeNull();
  git(folder, 'init');
  expect(await ownerAt(document, 0, 0)).toBe('Not committed yet');
  git(folder, 'add', '.');
  git(folder, 'commit', '-m', 'Begin');
  expect(await ownerAt(document, 0, 0)).toBe('Tester');
});

test('a file that is opened through a symbolic link has the owners of the real one', async () => {
  const link = path.join(makeFolder(), 'ö #1.py');
  symlinkSync(path.join(makeBranches().folder, 'a.py'), link);
  expect(await ownerAt((await serverForTest()).open(link, readFileSync(link, 'utf8')), 0, 12)).toBe('Bob');
});

test('isomorphic-git follows edits and commits too', async () => {
  const repository = makeBranches();
  const server = await serverForTest({ env: { SDIFF_BACKEND: 'isomorphic-git' } });
  const document = server.open(path.join(repository.folder, 'a.py'), config(2, 'the.new.limit'));
  expect([await ownerAt(document, 0, 12), await ownerAt(document, 1, 8)]).toEqual(['Bob', 'Not committed yet']);
  repository.write({ 'a.py': config(2, 'the.new.limit') });
  repository.git('commit', '-am', 'Raise the limit');
  expect(await ownerAt(document, 1, 8)).toBe('Tester');
});
