import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { AREA, PARSE } from '../blame/owners.js';
import { ROOT, run } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

const FOLDER = path.join(ROOT, 'bin/wrapper');
const WRAPPER = path.join(FOLDER, 'git');
const FUGITIVE = '/usr/share/vim-fugitive';
const has = (program) => !spawnSync(program, ['--version']).error;

// Git gives half of the lines to Styler. sblame gives Styler none.
const TEXT = `${PARSE}\n${AREA}`.replaceAll('"', "'");
const {
  folder: cwd,
  ids,
  write,
} = makeRepository([
  { author: 'Writer', files: { 'src/a.py': `${AREA}\n${PARSE}`, 'logo.bin': 'a\0b\n' } },
  { author: 'Styler', files: { 'src/a.py': TEXT } },
]);
write({ 'untracked.py': 'x = 1\n' });

describe('the wrapper', () => {
  const both = (args, options) => [WRAPPER, 'git'].map((program) => run(program, args, { cwd, ...options }));
  const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

  test("sends blame to sblame, after git's own options", () => {
    const args = [
      '--no-pager',
      '-C',
      `${cwd}/src`,
      '-c',
      'blame.showEmail=true',
      '--literal-pathspecs',
      'blame',
      'a.py',
    ];
    const [ours, theirs] = both(args, { cwd: ROOT });
    expect(theirs.stdout).toContain('<styler@example.com>');
    expect(ours.stdout.match(/^\^\w{7} \(<writer@example.com> .* \d+\) /gm)).toHaveLength(TEXT.split('\n').length - 1);
  });

  test.each([
    [['log', '--oneline', '--', 'blame']],
    [['-c', 'blame', 'status', '--short']],
    [['--version']],
    [['no-such-command']],
    [['blame', 'untracked.py']],
    [['blame', '-h']],
  ])('%j gives what git gives', (args) => {
    const [ours, theirs] = both(args).map(outcome);
    expect(ours).toEqual(theirs);
  });

  test.each([
    [['blame', '--score-debug', 'src/a.py'], undefined, /unknown option --score-debug/],
    [['blame', '-s', '--contents', '-', 'logo.bin'], 'a\0b\nc\n', /binary/],
  ])('leaves %j to git, and says so', (args, input, cause) => {
    const [ours, theirs] = both(args, { input });
    expect(ours).toMatchObject({ status: 0, stdout: theirs.stdout, stderr: expect.stringMatching(cause) });
  });

  test('may be the first git on the PATH, even twice and through a link', () => {
    const linked = makeFolder();
    symlinkSync(path.relative(linked, WRAPPER), `${linked}/git`);
    const env = { PATH: [linked, FOLDER, process.env.PATH].join(':') };
    expect(run('git', ['blame', 'src/a.py'], { cwd, env }).stdout).toMatch(/^(.*Writer.*\n)+$/);
    expect(run('git', ['rev-parse', 'HEAD'], { cwd, env }).stdout).toBe(`${ids.c2}\n`);
  });

  test('says so when there is no real git', () => {
    expect(run(WRAPPER, ['status'], { cwd, env: { PATH: FOLDER } })).toMatchObject({
      status: 127,
      stderr: expect.stringContaining('no other git'),
    });
  });
});

test.skipIf(!has('nvim') || !existsSync(FUGITIVE))('fugitive in Neovim shows its answer, and opens the commit', () => {
  const output = `${makeFolder()}/output`;
  const commands = [
    'normal! ggOimport os',
    'Git blame',
    `call writefile(getline(1, '$'), '${output}')`,
    'execute "normal 3G\\<CR>"',
    `call writefile([bufname()], '${output}', 'a')`,
    'qall!',
  ];
  const setUp = [`set runtimepath+=${FUGITIVE}`, `let g:fugitive_git_executable = '${WRAPPER}'`];
  const args = ['--headless', '--clean', '-n', ...setUp.flatMap((each) => ['--cmd', each])];
  run('nvim', [...args, ...commands.map((each) => `+${each}`), 'src/a.py'], { cwd, env: { HOME: makeFolder() } });
  const [first, ...rows] = readFileSync(output, 'utf8').trimEnd().split('\n');
  expect(first).toMatch(/^0{8} +1 \(Not Committed Yet .* 1\) import os$/);
  expect(rows.pop()).toMatch(new RegExp(`^fugitive:.*${ids.c1}`));
  expect(rows.map((row) => /\(Writer .*? \d+\) ?(.*)/.exec(row)?.[1])).toEqual(TEXT.trimEnd().split('\n'));
});

test.skipIf(!has('tig') || !has('script'))('tig shows its answer', async () => {
  const home = makeFolder({ '.tigrc': 'bind generic X :save-display screen\n' });
  const env = {
    ...process.env,
    PATH: `${FOLDER}:${process.env.PATH}`,
    HOME: home,
    TERM: 'xterm',
    LINES: '24',
    COLUMNS: '120',
  };
  // `script` gives tig the terminal that it needs.
  const tig = spawn('script', ['-qc', 'tig blame src/a.py', '/dev/null'], {
    cwd,
    env,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  const ended = once(tig, 'exit');
  try {
    await vi.waitFor(
      () => {
        tig.stdin.write('X');
        const screen = readFileSync(`${cwd}/screen`, 'utf8');
        expect(screen.match(/Writer/g)).toHaveLength(TEXT.split('\n').length - 1);
        expect(screen).toContain("raise ValueError('inside out')");
      },
      { timeout: 30_000, interval: 200 },
    );
  } finally {
    tig.stdin.write('Q');
    await ended;
  }
});
