import { describe, expect, test } from 'vitest';
import { launcher, run, sdiff } from '../support/command.js';
import { TABLES } from '../support/grammars.js';
import { makeFolder } from '../support/repository.js';

const cwd = makeFolder({
  'Tables.g4': TABLES,
  'good.py': 'x = 1\n',
  'bad.py': 'x = 1\ny = ) 2\n',
  'notes.unknown': 'words\n',
  'escape.py': 'x = "\u202e"\n',
  'deep.xml': `${'<a>'.repeat(10_000)}${'</a>'.repeat(10_000)}`,
  'data/a.tbl': 'TABLE t BEGIN END\n',
  'data/b.py': 'y = 2\n',
  'data/inner/c.tbl': 'TABLE t BEGIN\n  ITEM;\nEND\n',
  'data/image.png': '\0',
});

describe('--tree', () => {
  test('prints kinds, texts, positions and roles', () => {
    expect(sdiff(['--tree', '--grammar', 'Tables.g4', 'data/a.tbl'], { cwd }).stdout.split('\n')).toEqual([
      'program 1:1 [block]',
      '  table 1:1 [statement]',
      '    "TABLE" 1:1',
      '    NAME "t" 1:7 [name]',
      '    "BEGIN" 1:9',
      '    "END" 1:15',
      '',
    ]);
  });

  test('shows control characters', () => {
    expect(sdiff(['--tree', 'escape.py'], { cwd }).stdout).toContain('<U+202E>');
  });

  test('prints nested JSON', () => {
    const leavesOf = (node) => node.children?.flatMap(leavesOf) ?? [[node.start, node.end]];
    const root = sdiff(['--tree', '--format', 'json', 'good.py'], { cwd }).json();
    expect(root).toMatchObject({ kind: 'module', start: 0, end: 6 });
    expect(leavesOf(root).join(' ')).toBe('0,1 2,3 4,5');
  });

  test('takes any depth', () => {
    expect(sdiff(['--tree', '--format', 'json', 'deep.xml'], { cwd }).json().children[0].kind).toBe('element');
    expect(sdiff(['--tree', 'deep.xml'], { cwd }).stdout).toContain('(19999) element');
  });
});

describe('--check', () => {
  test('gives 0 when all parses', () => {
    expect(sdiff(['--check', 'good.py'], { cwd })).toMatchObject({
      status: 0,
      stdout: '1 of 1 file parsed without errors\n',
      stderr: '',
    });
  });

  test('gives 1 and the position of each error', () => {
    const { status, stdout } = sdiff(['--check', 'good.py', 'bad.py'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^bad\.py:2:\d+: .*\nSlowest:\n(.* ms {2}\w+\.py \(\d lines?\)\n){2}1 of 2 files/);
  });

  test('gives a grammar only the files of a folder that no language claims', () => {
    const { status, stdout } = sdiff(['--check', '--grammar', 'Tables.g4', 'data'], { cwd });
    expect(status).toBe(1);
    expect(stdout).toContain("data/inner/c.tbl:2:7: unexpected ';'; expected NAME\n");
    expect(stdout).toContain('2 of 3 files parsed without errors; 1 file with no grammar left out');
  });

  test.each([
    ['missing.py', 'no such file'],
    ['notes.unknown', 'no grammar applies'],
  ])('gives 2 for %s, and goes on', (file, cause) => {
    const { status, stdout, stderr } = sdiff(['--check', file, 'good.py'], { cwd });
    expect([status, stdout]).toEqual([2, '1 of 1 file parsed without errors\n']);
    expect(stderr).toContain(cause);
  });

  test('leaves out a binary file, and says so', () => {
    const { status, stderr } = sdiff(['--check', 'data/image.png', 'good.py'], { cwd });
    expect([status, stderr]).toEqual([0, 'sdiff: data/image.png: is binary, and left out\n']);
  });

  test('gives 2 when there is nothing to check', () => {
    expect(sdiff(['--check', 'data/inner'], { cwd })).toMatchObject({ status: 2, stdout: '' });
  });

  // Only util-linux's `script` takes a command in this way.
  test.runIf(process.platform === 'linux')('shows its progress on a terminal', () => {
    const command = `"${process.execPath}" "${launcher('sdiff')}" --check good.py bad.py`;
    expect(run('script', ['-qec', command, '/dev/null'], { cwd, env: { TERM: 'xterm' } }).stdout).toContain(
      '50% bad.py',
    );
  });
});
