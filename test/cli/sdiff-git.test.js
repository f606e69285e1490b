import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { parseCommandLine } from '../../src/cli/options/parse.ts';
import { SDIFF } from '../../src/cli/sdiff-command.ts';
import { readGitChanges } from '../../src/compare/inputs/git-changes.ts';
import { openRepository } from '../../src/git/open.ts';
import { editsOf, filesOf, launcher, run, sdiff, shell } from '../support/command.js';
import { git, makeFolder, makeRepository } from '../support/repository.js';

const TOTAL =
  'def total(items, rate):\n    net = sum(item.price * item.count for item in items)\n    return net * (1 + rate)\n';
const report = (cwd, args = [], env = {}) => sdiff(['--git', '--format=json', ...args], { cwd, env }).json();

describe.each(['git', 'isomorphic-git'])('sdiff --git through %s', (backend) => {
  const env = { SDIFF_BACKEND: backend };
  let made;
  beforeAll(() => {
    const versions = Object.fromEntries(
      ['top', 'side', 'in/main', 'in/staged', 'in/edited'].map((name) => [
        `${name}.py`,
        `${name.replace('/', '_')} = 1\n`,
      ]),
    );
    const edit = (name) => ({ [name]: versions[name].replace('1', '2') });
    made = makeRepository([
      { name: 'base', files: versions },
      { name: 'side', files: edit('side.py') },
      { name: 'tip', parents: ['base'], files: { ...edit('top.py'), ...edit('in/main.py') } },
    ]);
    made.write({ ...edit('in/staged.py'), ...edit('in/edited.py'), 'untracked.py': '' });
    made.git('add', 'in/staged.py');
  });

  it.each([
    '',
    '--staged',
    '--cached base',
    'HEAD~1',
    'side tip',
    'side..',
    'tip...side',
    'HEAD^!',
    'base -- .',
    'base ../top.py',
    'base -- ../*p.py',
  ])('reads what `git diff %s` compares, from a subfolder', async (line) => {
    const [cwd, args] = [`${made.folder}/in`, line.split(' ').filter(Boolean)];
    const { options, operands, afterDashes } = parseCommandLine(SDIFF, args);
    vi.stubEnv('SDIFF_BACKEND', backend);
    const repository = await openRepository(cwd).finally(vi.unstubAllEnvs);
    const { changes } = await readGitChanges(repository, {
      operands,
      paths: afterDashes,
      staged: options.staged ?? options.cached,
    });
    repository.close();
    const wanted = changes.filter(({ isContext }) => !isContext);
    expect(wanted.map((change) => change.new.path).join('\n')).toBe(git(cwd, 'diff', '--name-only', ...args));
    const lines = wanted.flatMap((change) => [`-${change.old.content}`, `+${change.new.content}`]);
    expect(lines).toEqual(`${git(cwd, 'diff', ...args)}\n`.match(/^[-+]\w.*\n/gm));
  });

  it('compares single files of revisions', () => {
    expect(editsOf(report(made.folder, ['base:top.py', 'tip:top.py'], env))).toEqual(['replace 1 => 2']);
    expect(editsOf(report(made.folder, ['HEAD:in/edited.py', 'in/edited.py'], env))).toEqual(['replace 1 => 2']);
  });

  it('shows a root commit, and what is staged before the first', () => {
    expect(filesOf(report(made.folder, ['base^!', '--', 'top.py'], env))).toEqual(['added top.py']);
    const { folder, write } = makeRepository([]);
    write({ 'a.py': 'a = 1\n' });
    git(folder, 'add', '.');
    expect(filesOf(report(folder, ['--staged'], env))).toEqual(['added a.py']);
  });

  it('obeys .gitattributes', () => {
    const attributes =
      '*.lock -diff\n*.dat binary\n*.conf linguist-language=Python\n*.odd linguist-language=Klingon\n*.txt text\n';
    const filesWith = (text) => Object.fromEntries(['a.lock', 'b.dat', 'c.conf', 'd.odd'].map((name) => [name, text]));
    const { folder, write } = makeRepository([
      { files: { '.gitattributes': attributes, ...filesWith('x = 1\n'), 'e.txt': 'a\n' } },
    ]);
    write({ ...filesWith('x = 2\n'), 'e.txt': 'a\r\n' });
    const { files } = report(folder, [], env);
    expect(filesOf({ files })).toEqual(['binary a.lock', 'binary b.dat', 'changed c.conf', 'changed d.odd']);
    expect(files.slice(2).map(({ language }) => language)).toEqual(['python', 'text']);
    expect(report(folder, ['--language=javascript', 'c.conf'], env).files[0].language).toBe('javascript');
  });

  it('takes from .gitattributes which files are generated', () => {
    const filesWith = (text) => ({ 'made.py': text, 'other.py': text, 'yarn.lock': text });
    const attributes = 'made.py linguist-generated=true\nyarn.lock -linguist-generated\n';
    const { folder, write } = makeRepository([{ files: { '.gitattributes': attributes, ...filesWith('x = 1\n') } }]);
    write(filesWith('x = 2\n'));
    expect(report(folder, [], env).files.map(({ generated }) => generated)).toEqual([true, undefined, undefined]);
  });

  it('shows modes, links, submodules, and empty and binary files', () => {
    const special = (target, commit) => ({
      'link.py': { mode: '120000', content: target },
      sub: { mode: '160000', content: commit.repeat(40) },
    });
    const { folder } = makeRepository([
      { files: { 'run.sh': 'run\n', 'was.png': '\0png', ...special('one', '1') } },
      {
        files: {
          'run.sh': { mode: '100755', content: 'run\n' },
          'was.png': null,
          'is.png': '\0png',
          empty: '',
          ...special('two', '2'),
        },
      },
    ]);
    const { files, edits } = report(folder, ['HEAD^!'], env);
    expect(filesOf({ files })).toEqual([
      'added empty',
      'changed link.py',
      'changed sub',
      'identical run.sh',
      'identical was.png -> is.png',
    ]);
    expect(files).toContainEqual(expect.objectContaining({ newPath: 'link.py', language: 'text', newMode: '120000' }));
    expect(files).toContainEqual(expect.objectContaining({ newPath: 'run.sh', oldMode: '100644', newMode: '100755' }));
    expect(edits.map((edit) => edit.new.text).join()).toContain('2'.repeat(40));
  });

  it('compares an unmerged file with our version, and says so', () => {
    const { folder } = makeRepository([
      { files: { 'a.py': 'a = 1\n' } },
      { files: { 'a.py': 'a = 2\n' } },
      { parents: ['c1'], files: { 'a.py': 'a = 3\n' } },
    ]);
    run('git', ['merge', 'c2'], { cwd: folder });
    const result = sdiff(['--git', '--format=json'], { cwd: folder, env });
    expect(result.stderr).toBe('sdiff: a.py: unmerged; compared with our version\n');
    expect(editsOf(result.json()).join()).toContain('<<<<<<<');
    expect(report(folder, ['--staged'], env).files).toEqual([]);
  });

  it('names a missing object and a file past the limit, and compares the others', () => {
    const { folder } = makeRepository([
      { files: { 'lost.py': 'a = 1\n', 'fine.py': 'b = 1\n', big: 'x'.repeat(2 ** 20 + 1) } },
    ]);
    const id = git(folder, 'rev-parse', 'HEAD:lost.py');
    rmSync(`${folder}/.git/objects/${id.slice(0, 2)}/${id.slice(2)}`);
    const result = sdiff(['--git', '--format=json', '--size-limit=1', 'HEAD^!'], { cwd: folder, env });
    expect(result.stderr).toMatch(
      new RegExp(`^sdiff: big: too large.*\nsdiff: lost.py: git object ${id} is missing.*\n$`),
    );
    expect([result.status, ...filesOf(result.json())]).toEqual([2, 'added fine.py']);
  });
});

describe('sdiff --git', () => {
  const oneEdit = () => makeRepository([{ files: { 'a.py': 'a = 1\n' } }, { files: { 'a.py': 'a = 2\n' } }]);

  it('runs as `git sdiff`, and gives 1 only with --exit-code', () => {
    const { folder: cwd } = oneEdit();
    expect(shell('git sdiff HEAD^!', { cwd })).toMatchObject({ status: 0, stdout: expect.stringContaining('a.py') });
    expect(shell('git sdiff HEAD^! --exit-code', { cwd }).status).toBe(1);
    expect(shell('git sdiff --exit-code', { cwd }).status).toBe(0);
    expect(shell('git sdiff --no-index a.py /dev/null', { cwd }).status).toBe(1);
  });

  it('finds the other end of a move outside the paths, and reports nothing else from there', () => {
    const { folder } = makeRepository([
      { files: { 'from.py': `first = 1\n${TOTAL}`, 'to.py': 'second = 2\n', 'other.py': 'third = 3\n' } },
      { files: { 'from.py': 'first = 1\n', 'to.py': `second = 2\n${TOTAL}`, 'other.py': 'third = 4\n' } },
    ]);
    const { files, edits } = report(folder, ['HEAD^!', '--', 'to.py']);
    expect(edits).toMatchObject([{ type: 'move', old: { path: 'from.py' }, new: { path: 'to.py' } }]);
    expect(files.map(({ newPath }) => newPath)).not.toContain('other.py');
  });

  it("takes -w as git's, where otherwise it is the width", () => {
    const { folder: cwd, write } = makeRepository([{ files: { notes: 'a b\n' } }]);
    write({ notes: 'a   b\n' });
    expect(sdiff(['--git', '--exit-code', 'HEAD'], { cwd }).status).toBe(1);
    expect(sdiff(['--git', '--exit-code', '-w', 'HEAD'], { cwd }).status).toBe(0);
    expect(sdiff(['-w', '100', 'notes', 'notes'], { cwd }).status).toBe(0);
  });

  it("tells a submodule's checked-out commit, and whether its files have changed", () => {
    const [inner, { folder }] = [oneEdit(), makeRepository([{ files: { a: '' } }])];
    git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', inner.folder, 'sub');
    chmodSync(`${folder}/sub/a.py`, 0o755);
    expect(editsOf(report(folder)).join()).toContain('-dirty');
    git(`${folder}/sub`, 'checkout', '--force', 'c1');
    expect(editsOf(report(folder))).toEqual([`replace ${inner.ids.c2} => ${inner.ids.c1}`]);
  });

  it('reads a work tree that variables name from elsewhere', () => {
    const { folder, write } = oneEdit();
    write({ 'a.py': 'a = 3\n' });
    const elsewhere = makeFolder();
    const GIT_WORK_TREE = relative(elsewhere, folder);
    expect(editsOf(report(elsewhere, [], { GIT_WORK_TREE, GIT_DIR: `${GIT_WORK_TREE}/.git` }))).toEqual([
      'replace 2 => 3',
    ]);
  });

  it('lets git read no revision or path as an option', () => {
    const { folder: cwd, write } = makeRepository([{ files: { '--output=x': 'one\n' } }]);
    write({ '--output=x': 'two\n' });
    expect(filesOf(report(cwd, ['--', '--output=x']))).toEqual(['changed --output=x']);
    expect(sdiff(['--git', 'HEAD..--output=x', '--'], { cwd }).stderr).toContain('unknown revision');
    expect(existsSync(`${cwd}/x`)).toBe(false);
  });

  it.each([
    ['nope', "unknown revision 'nope'"],
    ['HEAD..nope', "unknown revision 'HEAD..nope'"],
    ['HEAD@{99}', "unknown revision 'HEAD@{99}'"],
    ['a.py -- a.py', "unknown revision 'a.py'"],
    ['c1 c2 HEAD', 'at most two'],
    ['-- ../elsewhere', 'outside repository'],
  ])('refuses `%s`', (line, cause) => {
    const result = sdiff(['--git', ...line.split(' ')], { cwd: oneEdit().folder });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('compares a commit of 2,000 files', () => {
    const filesWith = (value) =>
      Object.fromEntries(
        Array.from({ length: 2000 }, (_, nth) => [`p${nth % 20}/m${nth}.py`, `size_${nth} = ${value}\n`]),
      );
    const { folder } = makeRepository([{ files: filesWith(1) }, { files: filesWith(2) }]);
    expect(editsOf(report(folder, ['HEAD^']))).toEqual(Array(2000).fill('replace 1 => 2'));
  });

  it('leaves no git process behind after Ctrl-C', async () => {
    const { folder, write } = oneEdit();
    // The filter holds the command up, with its git processes started, until the test lets it go.
    const filter = 'if [ -e listed ]; then touch waiting; while [ -e waiting ]; do sleep 0.05; done; fi; cat';
    const wrapper = `#!/bin/sh\necho $$ >> ${folder}/pids\n[ "$1" = hash-object ] && touch listed\nexec ${shell('command -v git').stdout.trim()} "$@"\n`;
    const tools = makeFolder({ git: wrapper });
    chmodSync(`${tools}/git`, 0o755);
    git(folder, 'config', 'filter.slow.clean', filter);
    write({ '.gitattributes': 'a.py filter=slow\n', 'a.py': 'a = 33\n' });
    const env = { ...process.env, PATH: `${tools}:${process.env.PATH}` };
    const child = spawn(process.execPath, [launcher('sdiff'), '--git'], { cwd: folder, env });
    const patiently = { timeout: 60_000 };
    await vi.waitUntil(() => existsSync(`${folder}/waiting`), patiently);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    rmSync(`${folder}/waiting`);
    const pids = readFileSync(`${folder}/pids`, 'utf8').trim().replaceAll('\n', ',');
    await vi.waitFor(() => expect(run('ps', ['-o', 'stat=', '-p', pids]).stdout).not.toMatch(/^[^Z]/m), patiently);
  });
});

describe("defaults from git's settings", () => {
  const { folder: cwd } = makeRepository([{ files: { 'a.py': 'a = 1\nb = 2\n', 'b.py': 'b = 2\na = 1\n' } }]);
  const withSetting = (key, value, ...args) =>
    sdiff([...args, 'a.py', 'b.py'], {
      cwd,
      env: { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: key, GIT_CONFIG_VALUE_0: value },
    });

  it('apply unless the command line says otherwise', () => {
    expect(withSetting('sdiff.format', 'json').json().version).toBe(1);
    expect(withSetting('sdiff.format', 'json', '--format=edits').stdout).toContain('Moved');
    expect(withSetting('sdiff.hide', 'move').status).toBe(0);
    expect(withSetting('sdiff.hide', 'move', '--hide=').status).toBe(1);
    expect(withSetting('sdiff.color', 'always').stdout).toContain('\x1b[');
    expect(withSetting('sdiff.color', 'always', '--no-color').stdout).not.toContain('\x1b[');
  });

  it('are found in the repository, from a linked work tree, and through an include', () => {
    const { folder, git, write } = makeRepository([{ files: { 'in/a': '1' } }]);
    const version = (cwd, env) => sdiff(['a', 'a'], { cwd, env }).json().version;
    write({ global: '[include]\npath = more\n', more: '[sdiff]\nformat = json\n' });
    expect(version(`${folder}/in`, { GIT_CONFIG_GLOBAL: `${folder}/global` })).toBe(1);
    git('config', 'sdiff.format', 'json');
    git('worktree', 'add', '--detach', 'linked');
    expect([version(`${folder}/in`), version(`${folder}/linked/in`)]).toEqual([1, 1]);
  });

  it('are named when they are wrong', () => {
    expect(withSetting('sdiff.format', 'xml').stderr).toMatch(/sdiff\.format takes side/);
    expect(withSetting('sdiff.showFormatting', 'perhaps').stderr).toMatch(
      /sdiff\.showformatting must be true or false/,
    );
  });
});
