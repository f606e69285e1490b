import { chmodSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { Trouble } from '../../src/errors/trouble.ts';
import { readCommit } from '../../src/git/commits.ts';
import { readMailmap } from '../../src/git/mailmap.ts';
import { openRepository } from '../../src/git/open.ts';
import { findCommit, findRange } from '../../src/git/revisions.ts';
import { changedFiles, filesAt, listFiles } from '../../src/git/trees.ts';
import { pathInRepository } from '../../src/git/work-tree.ts';
import { run } from '../support/command.js';
import { FIRST_TIME, git, makeFolder, makeRepository } from '../support/repository.js';

const AWKWARD = 'a "b"\né.txt';

//  root - left - merge - last
//      \ right /
const HISTORY = [
  { name: 'root', files: { 'a.txt': 'one\n', 'src/b.txt': 'two\n', 'src/deep/c.txt': 'three\n', [AWKWARD]: 'x' } },
  { name: 'left', files: { 'src/b.txt': 'left\n' } },
  { name: 'right', parents: ['root'], files: { 'a.txt': null, 'a.txt/inner': 'right\n' } },
  { name: 'merge', parents: ['left', 'right'], files: { 'd.txt': 'merged\n' } },
  {
    name: 'last',
    files: { link: { mode: '120000', content: 'a.txt' }, sub: { mode: '160000', content: '1'.repeat(40) } },
  },
];

const opened = [];
async function open(folder, backend) {
  vi.stubEnv('SDIFF_BACKEND', backend);
  opened.push(await openRepository(folder));
  return opened.at(-1);
}
afterEach(() => {
  vi.unstubAllEnvs();
  for (const repository of opened.splice(0)) repository.close();
});

function clone(source, ...options) {
  const folder = makeFolder();
  git(folder, 'clone', '--quiet', ...options, `file://${source}`, '.');
  return folder;
}

const sketch = (differences) =>
  differences.map(({ path, old, new: now, isUnmerged }) =>
    [path, old?.mode ?? '-', now?.mode ?? '-', ...(isUnmerged ? ['unmerged'] : [])].join(' '),
  );

let made;
beforeAll(() => {
  made = makeRepository(HISTORY);
  made.git('tag', '--annotate', '--message=A release', 'v1', 'merge');
});
const namesOf = (commits) => commits.map(({ id }) => Object.keys(made.ids).find((name) => made.ids[name] === id));
const treeOf = (name) => made.git('rev-parse', `${name}^{tree}`);

describe.each(['git', 'isomorphic-git'])('a repository read by %s', (backend) => {
  it('opens from any folder, bare or not', async () => {
    const inner = await open(`${made.folder}/src/deep`, backend);
    expect(inner).toMatchObject({ workTree: made.folder, prefix: 'src/deep/' });
    expect(pathInRepository(inner, '../b.txt')).toBe('src/b.txt');
    expect(() => pathInRepository(inner, '../../../x')).toThrow('outside the repository');
    const bare = await open(clone(made.folder, '--bare'), backend);
    expect(bare).toMatchObject({ workTree: null, prefix: '' });
    expect(await bare.history(made.ids.last)).toHaveLength(5);
    await expect(open(makeFolder(), backend)).rejects.toThrow('not a git repository');
  });

  it('resolves revisions as git does', async () => {
    const repository = await open(`${made.folder}/src`, backend);
    const known = ['HEAD', '@', 'main', 'v1', 'v1^{}', 'v1^0', 'HEAD~', 'HEAD~2', 'HEAD^^2', 'HEAD~1^2~1', 'v1^{tree}'];
    for (const revision of [...known, 'root:a.txt', 'HEAD:src', 'HEAD:./b.txt', ':a.txt', made.ids.left.slice(0, 7)]) {
      expect(await repository.resolve(revision), revision).toBe(git(`${made.folder}/src`, 'rev-parse', revision));
    }
    for (const revision of ['nope', 'HEAD~9', 'HEAD^2', 'HEAD:nope', '2'.repeat(40), '--all', '^HEAD', '', 'config']) {
      expect(await repository.resolve(revision), revision).toBeNull();
    }
    expect(await findCommit(repository, 'v1')).toBe(made.ids.merge);
  });

  it('reads ranges', async () => {
    const repository = await open(made.folder, backend);
    const { root, left, right, merge, last } = made.ids;
    expect(await findRange(repository, 'left..')).toEqual({ tip: last, exclude: [left] });
    expect(await findRange(repository, 'left...right')).toEqual({ tip: right, exclude: [root] });
    expect(await findRange(repository, 'v1^!')).toEqual({ tip: merge, exclude: [left, right] });
    expect(await findRange(repository, 'v1^-2')).toEqual({ tip: merge, exclude: [right] });
    expect(await findRange(repository, 'left..nope')).toBeNull();
  });

  it('lists history with children before parents', async () => {
    const repository = await open(made.folder, backend);
    const { last, left, right, merge } = made.ids;
    const all = await repository.history(last);
    expect(namesOf(all)).toEqual(['last', 'merge', 'right', 'left', 'root']);
    expect(all[1]).toEqual({ id: merge, tree: treeOf('merge'), parents: [left, right], time: FIRST_TIME + 3 * 86_400 });
    expect(namesOf(await repository.history(last, { exclude: [left] }))).toEqual(['last', 'merge', 'right']);
    const straight = await repository.history(last, { firstParent: true });
    expect(namesOf(straight)).toEqual(['last', 'merge', 'left', 'root']);
    expect(straight[1].parents).toEqual([left]);
  });

  it('ends history where a shallow clone does', async () => {
    const repository = await open(clone(made.folder, '--depth=2'), backend);
    expect((await repository.history(made.ids.last)).map(({ parents }) => parents.length)).toEqual([1, 0]);
    expect((await readCommit(repository, made.ids.merge)).parents).toEqual([]);
  });

  it('reads trees and blobs', async () => {
    const repository = await open(made.folder, backend);
    const textsAt = async (path) => {
      const entries = await filesAt(repository, ['root', 'left', 'right'].map(treeOf), path);
      return Promise.all(entries.map(async (entry) => entry && `${(await repository.read(entry.id)).content}`));
    };
    expect(await textsAt('src/b.txt')).toEqual(['two\n', 'left\n', 'two\n']);
    expect(await textsAt('a.txt')).toEqual(['one\n', 'one\n', null]);
    expect(await textsAt('a.txt/inner')).toEqual([null, null, 'right\n']);
    expect(await textsAt(AWKWARD)).toEqual(['x', 'x', 'x']);
    const listed = (await listFiles(repository, treeOf('last'))).map(({ path }) => `${path}\0`);
    expect(listed.join('')).toBe(made.git('ls-files', '-z'));
    expect(await repository.sizeOf(made.git('rev-parse', 'HEAD:d.txt'))).toBe(7);
  });

  it('lists what differs between commits', async () => {
    const repository = await open(`${made.folder}/src`, backend);
    const sides = { old: made.ids.right, new: made.ids.last };
    const differences = await repository.diff(sides);
    expect(differences).toEqual(await changedFiles(repository, treeOf('right'), treeOf('last')));
    expect(sketch(differences)).toEqual([
      'a.txt - 100644',
      'a.txt/inner 100644 -',
      'd.txt - 100644',
      'link - 120000',
      'src/b.txt 100644 100644',
      'sub - 160000',
    ]);
    const pathsFor = async (...pathspecs) => (await repository.diff(sides, pathspecs)).map(({ path }) => path);
    expect(await pathsFor('.')).toEqual(['src/b.txt']);
    expect(await pathsFor('../*.txt')).toEqual(['a.txt', 'd.txt', 'src/b.txt']);
    expect(await repository.diff({ old: 'nothing', new: made.ids.root })).toHaveLength(4);
  });

  it('lists what differs in the index and the work tree', async () => {
    const files = { edited: '1', staged: '1', gone: '1', mode: '1', touched: '1', kind: '1' };
    const { folder, ids, git, write } = makeRepository([{ files }]);
    write({ edited: '2', staged: '2', gone: null, touched: '1', kind: null, intended: '1', untracked: '1' });
    chmodSync(`${folder}/mode`, 0o755);
    symlinkSync('edited', `${folder}/kind`);
    git('add', 'staged');
    git('add', '--intent-to-add', 'intended');
    const repository = await open(folder, backend);
    const unstaged = [
      'edited 100644 100644',
      'gone 100644 -',
      'intended - 100644',
      'kind 100644 120000',
      'mode 100644 100755',
    ];
    const staged = ['staged 100644 100644'];
    expect(sketch(await repository.diff({ old: 'index', new: 'work tree' }))).toEqual(unstaged);
    expect(sketch(await repository.diff({ old: ids.c1, new: 'index' }))).toEqual(staged);
    expect(sketch(await repository.diff({ old: ids.c1, new: 'work tree' }))).toEqual([...unstaged, ...staged]);
  });

  it('tells of conflicts', async () => {
    const { folder, ids } = makeRepository([
      { files: { a: '1' } },
      { files: { a: '2' } },
      { parents: ['c1'], files: { a: '3' } },
    ]);
    expect(run('git', ['merge', 'c2'], { cwd: folder }).status).toBe(1);
    const repository = await open(folder, backend);
    const [conflict] = await repository.diff({ old: 'index', new: 'work tree' });
    expect(conflict.isUnmerged).toBe(true);
    expect(`${(await repository.read(conflict.old.id)).content}`).toBe('3');
    expect(sketch(await repository.diff({ old: ids.c3, new: 'index' }))).toEqual(['a - - unmerged']);
  });

  it('cleans the files of the work tree', async () => {
    const { folder, git, write } = makeRepository([{ files: { '.gitattributes': '*.raw -text\n' } }]);
    git('config', 'core.autocrlf', 'true');
    write({ 'src/a.txt': 'a\r\n', 'src/b.raw': 'b\r\n', [AWKWARD]: 'c\r\n' });
    symlinkSync('src/a.txt', `${folder}/link`);
    const repository = await open(`${folder}/src`, backend);
    const texts = await Promise.all(
      ['src/a.txt', 'src/b.raw', AWKWARD, 'link'].map((path) => repository.readWorkTree(path)),
    );
    expect(texts.map(String)).toEqual(['a\n', 'b\r\n', 'c\n', 'src/a.txt']);
    expect(`${await repository.readWorkTree('src/a.txt', Buffer.from('d\r\n'))}`).toBe('d\n');
    expect(await repository.readWorkTree('src')).toBeNull();
    expect(await repository.readWorkTree('nope')).toBeNull();
  });

  it('reads attributes', async () => {
    const files = {
      '.gitattributes': '# A comment\n[attr]made -diff\n*.bin binary\n/top.h linguist-language=C++\n"a b" made\n',
      'src/.gitattributes': 'kept.bin !diff\ndeep/** diff\n',
    };
    const repository = await open(`${makeRepository([{ files }]).folder}/src`, backend);
    const paths = ['x/y.bin', 'top.h', 'src/top.h', 'a b', 'src/kept.bin', 'src/deep/z.bin'];
    expect(await repository.attributes(paths, ['diff', 'linguist-language'])).toEqual([
      { diff: false },
      { 'linguist-language': 'C++' },
      {},
      { diff: false },
      {},
      { diff: true },
    ]);
  });

  it('reads settings', async () => {
    const { folder, git, write } = makeRepository([]);
    write({ '.git/more': '[Sdiff "A.b"]\n  Bare\n  text = " a;\\"b" c ; comment\r\n[sdiff] hide = co\\\npy\n' });
    git('config', 'sdiff.hide', 'move');
    git('config', 'include.path', 'more');
    const config = await (await open(folder, backend)).config();
    expect(config.all('sdiff.hide')).toEqual(['move', 'copy']);
    expect(config.flag('sdiff.A.b.bare')).toBe(true);
    expect(config.get('sdiff.A.b.text')).toBe(' a;"b c');
    expect(config.get('user.name')).toBe('Tester');
  });

  it('applies the mailmap as git does', async () => {
    const lines = [
      '# A <a@x>',
      'Proper <a@x>',
      '<new@x> <B@x>',
      'Both <both@x> <c@x>',
      'Only <only@x> d <d@x>',
      'Named <b@x>',
    ];
    const { folder, git } = makeRepository([{ files: { '.mailmap': lines.join('\n') } }]);
    for (const place of [folder, clone(folder, '--bare')]) {
      const mailmap = await readMailmap(await open(place, backend));
      for (const [name, email] of [
        ['A', 'a@x'],
        ['B', 'b@x'],
        ['C', 'C@x'],
        ['D', 'd@x'],
        ['E', 'd@x'],
      ]) {
        const proper = mailmap.apply({ name, email });
        expect(`${proper.name} <${proper.email}>`).toBe(git('check-mailmap', `${name} <${email}>`));
      }
    }
  });

  it('decodes a commit by its declared encoding', async () => {
    const person = 'Jos\xe9 <j@x> 5 -0330';
    const text = `tree ${treeOf('root')}\nauthor ${person}\ncommitter ${person}\nencoding ISO-8859-15\n\n\xa4 5\n\nBody\n`;
    const input = Buffer.from(text, 'latin1');
    const id = run('git', ['hash-object', '-w', '-t', 'commit', '--stdin'], { cwd: made.folder, input }).stdout.trim();
    expect(await readCommit(await open(made.folder, backend), id)).toMatchObject({
      author: { name: 'José', email: 'j@x', time: 5, zone: '-0330' },
      summary: '€ 5',
    });
  });

  it('names a missing or damaged object, and still reads the others', async () => {
    const { folder, git } = makeRepository([{ files: { missing: '1', damaged: 'long '.repeat(999), sound: '3' } }]);
    const ids = ['missing', 'damaged', 'sound'].map((name) => git('rev-parse', `HEAD:${name}`));
    const [missing, damaged] = ids.map((id) => `${folder}/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`);
    rmSync(missing);
    chmodSync(damaged, 0o644);
    run('truncate', ['--size=-12', damaged]);
    const repository = await open(folder, backend);
    const results = await Promise.allSettled(ids.map((id) => repository.read(id)));
    for (const at of [0, 1]) {
      expect(results[at].reason).toBeInstanceOf(Trouble);
      expect(results[at].reason.message).toContain(ids[at]);
    }
    expect(`${results[2].value.content}`).toBe('3');
  });
});

describe('layouts that only git reads', () => {
  const TWO = [{ files: { a: '1\n' } }, { files: { a: '2\n' } }];
  const changed =
    (...args) =>
    () => {
      const { folder } = makeRepository(TWO);
      git(folder, ...args);
      return folder;
    };
  const LAYOUTS = {
    'a linked work tree': () => `${changed('worktree', 'add', '--detach', 'linked')()}/linked`,
    'a SHA-256 repository': () => makeRepository(TWO, { objectFormat: 'sha256' }).folder,
    'a partial clone': () => clone(changed('config', 'uploadpack.allowFilter', 'true')(), '--filter=blob:none'),
    'a split index': changed('update-index', '--split-index'),
    'an index of version 4': changed('update-index', '--index-version=4'),
    alternates: () => {
      const source = makeRepository(TWO).folder;
      git(source, 'clone', '--quiet', '--shared', '.', 'shared');
      return `${source}/shared`;
    },
  };

  async function firstAndEdited(folder, backend) {
    const repository = await open(folder, backend);
    const [, first] = await repository.history(await repository.resolve('HEAD'));
    const [entry] = await filesAt(repository, [first.tree], 'a');
    const [edited] = await repository.diff({ old: 'index', new: 'work tree' });
    return [(await repository.read(entry.id)).content, await repository.readWorkTree(edited.path)].join('');
  }

  it.each(Object.keys(LAYOUTS))('%s', async (layout) => {
    const folder = LAYOUTS[layout]();
    writeFileSync(`${folder}/a`, 'three\n');
    expect(await firstAndEdited(folder, 'git')).toBe('1\nthree\n');
    await expect(firstAndEdited(folder, 'isomorphic-git')).rejects.toThrow(layout);
  });

  it('replace refs', async () => {
    const folder = changed('replace', '--graft', 'HEAD')();
    const repository = await open(folder, 'git');
    const head = await repository.resolve('HEAD');
    expect(await repository.history(head)).toHaveLength(1);
    expect((await readCommit(repository, head)).parents).toEqual([]);
    await expect(open(folder, 'isomorphic-git')).rejects.toThrow('replace refs');
  });

  it('a filter, which leaves no object behind', async () => {
    const { folder, git, write } = makeRepository([{ files: { '.gitattributes': 'a filter=upper\n' } }]);
    git('config', 'filter.upper.clean', 'tr a-z A-Z');
    write({ a: 'text\n' });
    const objects = () => readdirSync(`${folder}/.git/objects`, { recursive: true });
    const before = objects();
    expect(`${await (await open(folder, 'git')).readWorkTree('a')}`).toBe('TEXT\n');
    expect(objects()).toEqual(before);
    await expect((await open(folder, 'isomorphic-git')).readWorkTree('a')).rejects.toThrow('filter');
  });
});

describe('the choice of backend', () => {
  it('is git, unless that is missing or a setting says otherwise', async () => {
    const { folder, git } = makeRepository([{ files: { a: '1' } }]);
    expect((await open(folder, '')).run).toBeDefined();
    git('config', 'sdiff.backend', 'isomorphic-git');
    expect((await open(folder, '')).run).toBeUndefined();
    await expect(open(folder, 'jgit')).rejects.toThrow("unknown backend 'jgit'");
    vi.stubEnv('PATH', makeFolder());
    expect(await (await open(made.folder, '')).resolve('HEAD')).toBe(made.ids.last);
  });
});

it('keeps a name that is not UTF-8', async () => {
  const { folder, git, write } = makeRepository([]);
  write({ a: 'text' });
  renameSync(`${folder}/a`, Buffer.from(`${folder}/caf\xe9`, 'latin1'));
  git('add', '--intent-to-add', '.');
  const repository = await open(folder, 'git');
  const [{ path }] = await repository.diff({ old: 'index', new: 'work tree' });
  expect(`${await repository.readWorkTree(path)}`).toBe('text');
});
