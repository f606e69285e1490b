import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Trouble, Workspace } from '../src/index.ts';
import { editsOf, ROOT, run, sblame, sdiff } from './support/command.js';
import { git, makeFolder, makeRepository } from './support/repository.js';
import { STORY } from './support/story.js';

function open(options) {
  const workspace = new Workspace(options);
  onTestFinished(() => workspace.close());
  return workspace;
}

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

const BACKENDS = ['git', 'isomorphic-git'];
const story = makeRepository(STORY);

describe.each([
  [sdiff, '--git move^!', (workspace) => workspace.diffRevisions(['move^!'])],
  [sdiff, '--range-diff start lower format', (workspace) => workspace.rangeDiff(['start', 'lower', 'format'])],
  [sblame, 'money.py', (workspace) => workspace.blame('money.py')],
  [
    sblame,
    '--reverse start.. shop.py',
    (workspace) => workspace.blame('shop.py', { revision: 'start..', reverse: true }),
  ],
  [sblame, '--trace 5:16 money.py', (workspace) => workspace.trace('money.py', { line: 5, column: 16 })],
  [sblame, '--log -L:total money.py', (workspace) => workspace.logLines('money.py', { lines: [':total'] })],
  [sblame, '--change lower^!', (workspace) => workspace.blameChange({ revision: 'lower^!' })],
  [sblame, '--summary', (workspace) => workspace.summary()],
])('a workspace answers as the command does', (command, line, ask) => {
  const printed = (...more) => command([...line.split(' '), ...more], { cwd: story.folder }).stdout;

  it(line, async () => {
    const answer = ask(open({ cwd: story.folder }));
    expect(await answer.report()).toEqual(JSON.parse(printed('--format=json')));
    expect(await answer.render().text()).toBe(printed());
  });
});

describe('a workspace', () => {
  it('reads patches from a string, with whole files from its repository', async () => {
    const reports = await all(
      open({ cwd: story.folder })
        .diffPatches(`${story.git('show', 'lower')}\n`)
        .reports(),
    );
    expect(reports.map((report) => [report.commit, editsOf(report)])).toEqual([
      [story.ids.lower, ['replace 1000 => 500']],
    ]);
  });

  it('tells whether a rendered diff has more than formatting', async () => {
    const renderings = ['lower^!', 'format^!'].map((range) =>
      open({ cwd: story.folder }).diffRevisions([range]).render(),
    );
    for (const rendering of renderings) await rendering.text();
    expect(renderings.map(({ isChanged }) => isChanged)).toEqual([true, false]);
  });

  it('gives syntax trees and syntax errors', async () => {
    const folder = makeFolder({ 'good.py': 'a = 1\n', 'bad.py': 'a = (\n', 'notes.txt': 'hello\n' });
    expect(await open().syntaxTree(`${folder}/good.py`).report()).toMatchObject({ start: 0, children: [{ end: 5 }] });
    const checked = await all(open().checkSyntax([folder]));
    expect(checked.map(({ outcome, errors }) => errors?.length ?? outcome)).toEqual([1, 0, 'no grammar']);
  });

  it.each(BACKENDS)('sees new commits, a changed index and new attributes with %s', async (backend) => {
    const { folder, git, write } = makeRepository([{ files: { 'a.py': 'a = 1\n' } }]);
    git('config', 'sdiff.backend', backend);
    const workspace = open({ cwd: folder });
    const staged = async () => editsOf(await workspace.diffRevisions(['c1:a.py', ':0:a.py']).report());
    expect(await staged()).toEqual([]);
    write({ 'a.py': 'a = 2\n' });
    git('commit', '--all', '--message=Two');
    expect(await staged()).toEqual(['replace 1 => 2']);
    const { ranges } = await workspace.blame('a.py').report();
    expect(ranges.at(-1).commit).toBe(git('rev-parse', 'HEAD'));
    write({ '.gitattributes': '*.py diff=python\n' });
    expect(await workspace.attribute('a.py', 'diff')).toBe('python');
  });

  it.each(BACKENDS)('sees that a shallow clone was deepened with %s', async (backend) => {
    const origin = makeRepository([{ files: { 'a.py': 'a = 1\n' } }, { files: { 'a.py': 'a = 1\nb = 2\n' } }]);
    const cwd = makeFolder();
    git(cwd, 'clone', '--depth=1', `--config=sdiff.backend=${backend}`, `file://${origin.folder}`, '.');
    const workspace = open({ cwd });
    const firstOwner = async () => (await workspace.blame('a.py').report()).ranges[0].commit;
    expect(await firstOwner()).toBe(origin.ids.c2);
    git(cwd, 'fetch', '--unshallow');
    expect(await firstOwner()).toBe(origin.ids.c1);
  });

  it('takes its options as defaults, which a question may override', async () => {
    const workspace = open({ language: 'python' });
    const languageWith = async (options) => (await workspace.diffTexts('a', 'b', options).report()).files[0].language;
    expect([await languageWith({ language: undefined }), await languageWith({ language: 'ruby' })]).toEqual([
      'python',
      'ruby',
    ]);
  });

  it('refuses a view that it does not know', async () => {
    const workspace = open({ cwd: story.folder });
    const diff = workspace.diffTexts('a', 'b');
    await expect(diff.render({ format: 'jsno' }).text()).rejects.toThrow(/^format takes side, .*; not 'jsno'$/);
    await expect(diff.render({ hide: ['moves'] }).text()).rejects.toThrow(/^hide takes move, .*; not 'moves'$/);
    await expect(workspace.blame('money.py').render({ format: 'text' }).text()).rejects.toThrow(/^format takes lines/);
  });

  it('needs a repository only for the questions about one', async () => {
    const workspace = open({ cwd: makeFolder() });
    await expect(workspace.blame('a.py').report()).rejects.toThrow(/not a git repository/);
    expect(await workspace.settings()).toBeNull();
    expect(editsOf(await workspace.diffTexts('a', 'b').report())).toEqual(['replace a => b']);
  });
});

describe('cancelling', () => {
  const VERSIONS = 60;
  const textAt = (nth) => Array.from({ length: VERSIONS }, (_, line) => `a${line} = ${line < nth ? 1 : 0}\n`).join('');
  const { folder: cwd } = makeRepository(
    Array.from({ length: VERSIONS }, (_, nth) => ({ files: { 'a.py': textAt(nth) } })),
  );

  it.each([
    ['blame', (workspace, options) => workspace.blame('a.py', options)],
    ['logLines', (workspace, options) => workspace.logLines('a.py', { lines: ['1,60'], ...options })],
    ['summary', (workspace, options) => workspace.summary([], options)],
    ['reverse', (workspace, options) => workspace.blame('a.py', { revision: 'c1..', reverse: true, ...options })],
  ])('stops a %s where it is, and leaves the workspace usable', async (_, ask) => {
    const [workspace, controller, reason] = [open({ cwd, cache: false }), new AbortController(), new Error('enough')];
    let steps = 0;
    const onProgress = () => ++steps === 3 && controller.abort(reason);
    await expect(ask(workspace, { signal: controller.signal, onProgress }).report()).rejects.toBe(reason);
    expect((await workspace.blame('a.py').report()).ranges.length).toBeGreaterThan(VERSIONS);
    expect(steps).toBe(3);
  });

  it('lets a timer stop a diff that never waits for input', async () => {
    const filesWith = (value) =>
      Object.fromEntries(Array.from({ length: 2000 }, (_, nth) => [`${nth}.py`, textAt(value)]));
    const diff = open().diffFiles(filesWith(1), filesWith(2), { signal: AbortSignal.timeout(1) });
    await expect(diff.report()).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('rejects at once where the input stalls', async () => {
    const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    const rendering = open()
      .diffPatches(stalled, { signal: AbortSignal.timeout(50) })
      .render();
    await expect(rendering.text()).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  it('by closing rejects running and later questions', async () => {
    const workspace = open({ cwd, cache: false, onProgress: () => workspace.close() });
    await expect(workspace.blame('a.py').report()).rejects.toThrow(Trouble);
    await expect(workspace.diffTexts('a', 'b').report()).rejects.toThrow('the workspace is closed');
    await expect(workspace.languages()).rejects.toThrow('the workspace is closed');
  });

  it('by closing ends a question whose reader has stopped asking for more', async () => {
    const ended = vi.fn();
    async function* patches() {
      try {
        for (;;) yield Buffer.from(`${story.git('show', 'lower')}\n`);
      } finally {
        ended();
      }
    }
    const workspace = open({ cwd: story.folder });
    await workspace.diffPatches(patches()).reports()[Symbol.asyncIterator]().next();
    expect(ended).not.toHaveBeenCalled();
    workspace.close();
    await vi.waitFor(() => expect(ended).toHaveBeenCalled());
  });

  it('by closing ends a git that is searching and prints nothing', async () => {
    const { folder, git, write } = makeRepository([{ files: { 'a.py': 'a = 1\n' } }]);
    // Git runs this filter for the search, and waits for it. It notes the id of that git, and ends when git does.
    write({ '.gitattributes': '*.py diff=slow\n', 'slow.sh': 'echo $1 >pid\nwhile kill -0 $1; do sleep 0.1; done\n' });
    git('config', 'diff.slow.textconv', 'sh slow.sh $PPID');
    const workspace = open({ cwd: folder });
    const log = workspace
      .log([], { filters: ['-Sa'] })
      .render()
      .text();
    const pid = await vi.waitUntil(() => existsSync(`${folder}/pid`) && Number(readFileSync(`${folder}/pid`)), 10_000);
    workspace.close();
    await expect(log).rejects.toThrow('the workspace is closed');
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 10_000);
  });

  it("by the workspace's signal closes it", async () => {
    const controller = new AbortController();
    const workspace = open({ cwd, cache: false, signal: controller.signal, onProgress: () => controller.abort() });
    await expect(workspace.blame('a.py').report()).rejects.toMatchObject({ name: 'AbortError' });
    await expect(workspace.diffTexts('a', 'b').report()).rejects.toMatchObject({ name: 'AbortError' });
  });

  it('is not needed for a program to end', () => {
    const program = `
      import { Workspace } from '${ROOT}/dist/index.js';
      console.log((await new Workspace({ cache: false }).blame('a.py').report()).language);`;
    const ran = run(process.execPath, ['--input-type=module', '--eval', program], { cwd });
    expect(ran).toMatchObject({ stdout: 'python\n', stderr: '', status: 0 });
  });
});

it('with isomorphic-git, each question is answered as with git, or refused by name', async () => {
  const questions = (workspace) => [
    async () => (await all(workspace.log().reports())).map(editsOf),
    () => workspace.rangeDiff(['start', 'lower', 'format']).report(),
    () => workspace.blameChange({ revision: 'lower^!' }).report(),
    () => workspace.logLines('money.py', { lines: [':total'] }).report(),
    () => workspace.blame('shop.py', { revision: 'start..', reverse: true }).report(),
    () => workspace.summary().report(),
  ];
  const { folder: cwd, git } = makeRepository(STORY);
  const expected = await Promise.all(questions(open({ cwd })).map((ask) => ask()));
  git('config', 'sdiff.backend', 'isomorphic-git');
  const workspace = open({ cwd });
  expect(await Promise.all(questions(workspace).map((ask) => ask()))).toEqual(expected);
  await expect(all(workspace.log([], { filters: ['--no-merges'] }).reports())).rejects.toThrow(
    /--no-merges needs the git command/,
  );
});
