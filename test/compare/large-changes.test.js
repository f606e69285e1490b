import { describe, expect, test } from 'vitest';
import { compareFiles } from '../../src/compare/compare.ts';
import { compareGroup, unpackGroup } from '../../src/compare/groups/compare-group.ts';
import { relatedFileGroups } from '../../src/compare/groups/groups.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { renderDiff } from '../../src/render/diff/render-diff.ts';
import { Thread } from '../../src/threads/thread.ts';
import { sdiff } from '../support/command.js';
import { expectNothingHidden } from '../support/laws.js';
import { makeFolder } from '../support/repository.js';

const times = (count, make) => Array.from({ length: count }, (_, nth) => make(nth)).join('');

/** A function whose every line has words of its own. */
const routine = (name, lines = 6) =>
  `def ${name}(rows):\n${times(lines, (nth) => `    rows = ${name}_step${nth}(rows, ${name}_limit, size=${nth})\n`)}    return rows\n\n\n`;

const changesOf = (files) =>
  Object.entries(files).map(([path, versions]) => {
    const [old, now] = versions.map((text) => (text === null ? null : { path, content: Buffer.from(text) }));
    return { old, new: now };
  });

/** Makes any change a large one, and needs no parsing. */
const VENDORED = { 'vendor/table.py': [times(100_000, (nth) => `entry_${nth} = lookup(${nth}, key)\n`), null] };

const RELATED = {
  'a.py': [routine('load') + routine('save'), routine('load')],
  'api.py': ['def fetch_all(url):\n    return get(url)\n', 'def fetch_every(url):\n    return get(url)\n'],
  'b.js': ['let a = f(1);\n// call(b)\nlet c = "x";\n', "let a = f(2);\ncall(b)\nlet c = 'x';\n"],
  'before.py': [routine('parse'), null],
  'copy.py': [routine('index'), routine('index') + routine('load')],
  'data.csv': ['id,name\n1,ann\n2,bob\n', 'id,age,name\n1,30,ann\n2,41,bob\n'],
  'guide.md': ['# Use\n\n```js\nrun(1);\n```\n', '# Use\n\n```js\nrun(2);\n```\n'],
  'logo.png': ['\0a', '\0b'],
  'moved/after.py': [null, `${routine('parse')}parse([])\n`],
  'order.py': ['x = 1\nprint(x)\ny = 2\n', 'y = 2\nx = 1\nprint(x)\n'],
  'user.py': ['from api import fetch_all\n\nfetch_all(1)\n', 'from api import fetch_every\n\nfetch_every(1)\n'],
  'z.py': [routine('close'), routine('close') + routine('save')],
};

const large = (files, options) => compareFiles(changesOf({ ...files, ...VENDORED }), { threads: 1, ...options });

test('a folded lock file is left unparsed in a small change too', async () => {
  const changes = changesOf({
    'package-lock.json': ['{"a": 1, "b": 2}', '{"a": 3, "b": 2}'],
    'b.json': ['[1]', '[2]'],
  });
  const { report } = await compareFiles(changes, { foldsLockFiles: true });
  expect(report.edits.map((edit) => edit.new.text)).toEqual(['{"a": 3, "b": 2}', '2']);
});

describe('a large change', () => {
  test('has the moves, copies and renames between files that a small one has', async () => {
    const small = (await compareFiles(changesOf(RELATED))).report;
    const { report } = await large(RELATED);
    expect(new Set(small.edits.map(({ type }) => type))).toEqual(
      new Set(['move', 'copy', 'rename', 'replace', 'insert', 'delete', 'format']),
    );
    expect(report.files.slice(0, -1)).toEqual(small.files);
    expect(report.edits.slice(0, -1)).toEqual(small.edits);
  });

  test('has one edit for an unrelated file that came or went, and hides nothing', async () => {
    const comparison = await large({ 'new.go': [null, 'package a\n\nfunc F() {}\n'], 'empty.py': [null, ''] });
    expect(comparison.report.files.map(({ status, language }) => `${status} ${language}`)).toEqual([
      'added go',
      'added python',
      'deleted python',
    ]);
    expect(comparison.report.edits.map(({ type, node }) => `${type} ${node}`)).toEqual(['insert file', 'delete file']);
    expectNothingHidden({ ...comparison, files: comparison.files.slice(0, 2) });
    expect(await renderDiff(comparison)).toContain('. 3 +  func F() {}\n');
  });

  test('knows a file that only got another path', async () => {
    const { report } = await large({ 'a/x.csv': ['a,b\n1,2\n', null], 'b/y.csv': [null, 'a,b\n1,2\n'] });
    expect(report.files[0]).toMatchObject({ oldPath: 'a/x.csv', newPath: 'b/y.csv', status: 'identical' });
    expect(report.edits).toHaveLength(1);
  });

  test('leaves a lock file unparsed only if it is folded, and its words changed', async () => {
    const lock = (version, gap = ' ') => `{"a":${gap}{"version": ${version}}, "b": 2, "c": 3}\n`;
    const firstEdit = async (versions, options) =>
      (await large({ 'package-lock.json': versions }, options)).report.edits[0];
    expect((await firstEdit([lock(1), lock(2)], {})).new.text).toBe('2');
    expect((await firstEdit([lock(1), lock(2)], { foldsLockFiles: true })).node).toBe('file');
    const respaced = await large({ 'package-lock.json': [lock(1), lock(1, '')] }, { foldsLockFiles: true });
    expect(respaced.report.files[0].status).toBe('formatting');
  });

  test('tells how far it has come', async () => {
    const shares = [];
    await large(RELATED, { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });
});

describe('groups', () => {
  const groups = (files, effort = 1) => {
    const paths = Object.keys(files);
    const places = relatedFileGroups(changesOf(files), () => false, effort);
    return places.map((group) => group.map((place) => paths[place]).join(' '));
  };
  const moved = (text, kept = '') => ({ a: [kept + text, kept], b: ['', text] });

  test('a move needs seven words in a row, in any layout', () => {
    expect(groups({ a: ['f(a, b, c, d, e, g)', ''], b: ['', 'f(\n  a, b, c,\n  d, e, g,\n)'] })).toEqual(['a b']);
    expect(groups(moved('f(a, b, c, d, e)'))).toEqual(['a', 'b']);
  });

  test('a copy needs twelve', () => {
    const copied = (count) => {
      const text = times(count, (nth) => `w${nth} `);
      return { a: [text, `${text} more`], b: ['', text] };
    };
    expect(groups(copied(12))).toEqual(['a b']);
    expect(groups(copied(11))).toEqual(['a', 'b']);
  });

  test('text that many files gained, such as a licence, relates none of them', () => {
    const gainers = (count) =>
      Object.fromEntries(Array.from({ length: count }, (_, nth) => [`f${nth}`, ['', routine('load')]]));
    expect(groups({ a: [routine('load'), ''], ...gainers(8) })).toHaveLength(1);
    expect(groups({ a: [routine('load'), ''], ...gainers(9) })).toHaveLength(10);
  });

  test('a file that went is related to one that came with its name, or with most of its few words', () => {
    expect(groups({ 'a/x.py': ['a = 1', null], 'b/x.py': [null, 'a = 2'], 'b/y.py': [null, 'a = 3'] })).toEqual([
      'a/x.py b/x.py',
      'b/y.py',
    ]);
    expect(groups({ x: ['a b c d e', null], y: [null, 'a b c d e f'] })).toEqual(['x y']);
  });

  test('a large group takes in only a file that shares much with it', () => {
    const [one, other] = ['x', 'y'].map((name) => times(300, (nth) => `${name}${nth} `));
    const withBulk = (text) => ({ a: [one + text, one], b: [other, other + text] });
    const tinyEffort = 1 / 10_000;
    expect(groups(withBulk(routine('load', 2)))).toEqual(['a b']);
    expect(groups(withBulk(routine('load', 2)), tinyEffort)).toEqual(['a', 'b']);
    expect(groups(withBulk(routine('load', 30)), tinyEffort)).toEqual(['a b']);
    expect(groups(moved(routine('load', 2), one), tinyEffort)).toEqual(['a b']);
  });
});

describe('threads', () => {
  test('another thread compares a group as this one does, though it numbers the kinds otherwise', async () => {
    const parsers = new Parsers();
    await compareGroup(changesOf({ 'a.rs': ['fn a() {}', 'fn b() {}'] }), parsers);
    const changes = changesOf(RELATED);
    const thread = new Thread('compareWorker', {
      parsing: {},
      claims: new Int32Array(new SharedArrayBuffer(4)),
      thread: 1,
    });
    const packed = await thread.ask({ number: 0, changes }).finally(() => thread.stop());
    const comparable = ({ pairs, draft: { matching, ...edits } }) => {
      const treeOf = (tree) => ({
        ...tree,
        files: tree.files.map((file) => ({ ...file, source: { ...file.source } })),
      });
      return { pairs, edits, ...matching, tables: [], old: treeOf(matching.old), new: treeOf(matching.new) };
    };
    expect(comparable(unpackGroup(packed))).toEqual(comparable(await compareGroup(changes, parsers)));
  });

  test('their number changes no answer, also with a language of the project', () => {
    const files = { ...RELATED, ...VENDORED };
    for (let nth = 0; nth < 60; nth++) {
      files[`bulk/${nth}.${nth % 10 ? 'py' : 'own'}`] = [
        routine(`f${nth}`, 60),
        routine(`f${nth}`, 60).replaceAll('size', 'count'),
      ];
    }
    const sides = ['old', 'new'].flatMap((side, nth) =>
      Object.entries(files).flatMap(([path, versions]) =>
        versions[nth] === null ? [] : [[`${side}/${path}`, versions[nth]]],
      ),
    );
    const project = {
      languages: [{ files: ['*.own'], language: 'python', profile: { labels: { identifier: 'label' } } }],
    };
    const cwd = makeFolder({ ...Object.fromEntries(sides), '.sdiff.json': JSON.stringify(project) });
    const [alone, shared] = ['1', '3'].map((threads) =>
      sdiff(['--format', 'edits', '--threads', threads, 'old', 'new'], { cwd }),
    );
    expect(alone.stderr).toBe('');
    expect(alone.stdout).toContain('Renamed fetch_all to fetch_every in 3 places, 2 files');
    expect([shared.stderr, shared.stdout]).toEqual([alone.stderr, alone.stdout]);
  });
});
