import { chmodSync, symlinkSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { editsOf, filesOf, launcher, run, sdiff, shell } from '../support/command.js';
import { makeFolder } from '../support/repository.js';

const PAIR = { 'a.py': 'x = 1\ny = 5\n', 'b.py': 'x = 2\ny = 5\n' };
const JSON_OUT = '--format=json';

describe('two files', () => {
  const cwd = makeFolder({ ...PAIR, 'spaced.py': 'x  =  1\ny = 5', 'moved.py': 'y = 5\nx = 1\n' });

  it('gives 0 for formatting, 1 for a change and 2 for trouble', () => {
    expect(['a.py', 'spaced.py', 'b.py', 'nope.py'].map((name) => sdiff(['a.py', name], { cwd }).status)).toEqual([
      0, 0, 1, 2,
    ]);
  });

  it('leaves what is hidden out of the status', () => {
    expect(sdiff(['a.py', 'moved.py'], { cwd }).status).toBe(1);
    expect(sdiff(['--hide', 'copy,move', 'a.py', 'moved.py'], { cwd }).status).toBe(0);
    expect(sdiff(['--hide', 'move', 'a.py', 'b.py'], { cwd }).status).toBe(1);
  });

  it('reads standard input and pipes, in the language of the other side or of the label', () => {
    const piped = sdiff([JSON_OUT, '-', 'b.py'], { cwd, input: PAIR['a.py'] }).json();
    expect(piped.files).toMatchObject([{ oldPath: '-', language: 'python' }]);
    expect(editsOf(piped)).toEqual(['replace 1 => 2']);
    const labelled = shell(`sdiff ${JSON_OUT} --label x.py <(cat a.py) <(cat b.py)`, { cwd }).json();
    expect(labelled.files).toMatchObject([{ oldPath: 'x.py', newPath: 'x.py', language: 'python' }]);
    expect(sdiff(['-', '-'], { input: 'text' }).status).toBe(0);
  });

  it('takes /dev/null for an absent file, and a folder for the namesake in it', () => {
    expect(filesOf(sdiff([JSON_OUT, '/dev/null', 'a.py'], { cwd }).json())).toEqual(['added a.py']);
    const other = makeFolder({ 'a.py': PAIR['b.py'] });
    expect(editsOf(sdiff([JSON_OUT, 'a.py', other], { cwd }).json())).toEqual(['replace 1 => 2']);
  });

  it('counts a change of mode', () => {
    const folder = makeFolder({ a: 'text', b: 'text' });
    chmodSync(`${folder}/b`, 0o755);
    expect(sdiff(['a', 'b'], { cwd: folder }).status).toBe(1);
  });

  it.each([
    ['true', '007'],
    ['with space.py', 'é 日本.py'],
    ['-w', '--git'],
  ])('reads the names %s and %s', (...names) => {
    const folder = makeFolder({ [names[0]]: 'one\n', [names[1]]: 'two\n' });
    const args = [JSON_OUT, '--no-pager', ...(names[0] === '-w' ? ['--'] : []), ...names];
    expect(sdiff(args, { cwd: folder }).json().files).toMatchObject([{ oldPath: names[0], newPath: names[1] }]);
  });

  it('needs no git', () => {
    expect(sdiff(['a.py', 'b.py'], { cwd, env: { PATH: makeFolder() } })).toMatchObject({ status: 1, stderr: '' });
  });

  it('ends quietly when its reader goes away', () => {
    const folder = makeFolder({ a: 'one\n'.repeat(20_000), b: 'two\n'.repeat(20_000) });
    expect(shell('sdiff --format patch a b | head -c 1', { cwd: folder }).stderr).toBe('');
  });
});

describe('files as people save them', () => {
  const SAMPLES = {
    py: '# café\nsize = N\n',
    json: '{\n  "café": N\n}\n',
    yaml: 'name: café\nsize: N\n',
    toml: 'name = "café"\nsize = N\n',
    xml: '<a name="café">\n  <size>N</size>\n</a>\n',
  };
  const FORMS = {
    crlf: (text) => text.replaceAll('\n', '\r\n'),
    mixed: (text) => text.replace('\n', '\r\n'),
    marked: (text) => `\ufeff${text}`,
    'utf-16le': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'utf-16be': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    latin1: (text) => Buffer.from(text, 'latin1'),
    unended: (text) => text.trimEnd(),
  };

  it.each(Object.entries(SAMPLES))('give the edits of a clean .%s file', (extension, sample) => {
    const files = Object.entries(FORMS).flatMap(([form, save], at) => {
      const name = `${form}.${at % 2 ? extension.toUpperCase() : extension}`;
      return [
        [`old/${name}`, sample.replace('N', '1')],
        [`new/${name}`, save(sample.replace('N', '2'))],
      ];
    });
    const report = sdiff([JSON_OUT, 'old', 'new'], { cwd: makeFolder(Object.fromEntries(files)) }).json();
    expect(editsOf(report)).toEqual(Object.keys(FORMS).map(() => 'replace 1 => 2'));
    expect(report.files.filter(({ language, fallback }) => language === 'text' || fallback)).toEqual([]);
  });
});

describe('two folders', () => {
  it('lists only what differs, skips .git, and pairs renamed files', () => {
    const moved = 'def total(items):\n    return sum(item.price * item.count for item in items)\n';
    const cwd = makeFolder({
      ...{ 'old/same.py': 'a = 1\n', 'old/in/a.py': PAIR['a.py'], 'old/was.py': moved, 'old/.git/HEAD': '1' },
      ...{ 'new/same.py': 'a = 1\n', 'new/in/a.py': PAIR['b.py'], 'new/is.py': moved, 'new/.git/HEAD': '2' },
      ...{ 'old/picture': '\0a', 'new/picture': '\0b', 'new/empty': '' },
    });
    expect(filesOf(sdiff([JSON_OUT, 'old', 'new/'], { cwd }).json())).toEqual([
      'added empty',
      'binary picture',
      'changed in/a.py',
      'identical was.py -> is.py',
    ]);
  });

  it('compares links by where they point, so that none can loop', () => {
    const cwd = makeFolder({ 'old/a': '1', 'new/a': '1' });
    const links = { 'old/self': 'self', 'new/self': 'self', 'new/up': '..', 'old/link': 'a', 'new/link': 'gone' };
    for (const [link, target] of Object.entries(links)) symlinkSync(target, `${cwd}/${link}`);
    const report = sdiff([JSON_OUT, 'old', 'new'], { cwd }).json();
    expect(filesOf(report)).toEqual(['added up', 'changed link']);
    expect(sdiff(['old/self', 'old/a'], { cwd }).stderr).toMatch(/old\/self: too many symbolic links/);
  });

  it('names the files that it refuses, and compares the others', () => {
    const cwd = makeFolder({
      'old/a.py': PAIR['a.py'],
      'new/a.py': PAIR['b.py'],
      'old/huge.txt': 'a',
      'new/huge.txt': '',
    });
    truncateSync(`${cwd}/new/huge.txt`, 2 ** 32);
    run('mkfifo', [`${cwd}/new/pipe`]);
    const result = sdiff([JSON_OUT, 'old', 'new'], { cwd });
    expect(result.status).toBe(2);
    expect(result.stderr).toMatch(
      /^sdiff: new\/huge.txt: too large.*--size-limit.*\nsdiff: new\/pipe: not a regular file\n$/,
    );
    expect(filesOf(result.json())).toEqual(['changed a.py']);
  });

  it('does not take the files of an unreadable folder for deleted', () => {
    const cwd = makeFolder({ 'old/shut/a': '1', 'new/shut/a': '1', 'old/b': '1', 'new/b': '2' });
    for (const name of ['shut', 'b']) chmodSync(`${cwd}/new/${name}`, 0);
    // Root reads everything, unless it gives that right up.
    const asUser = process.getuid() === 0 ? 'setpriv --bounding-set=-dac_override,-dac_read_search' : '';
    const result = shell(`${asUser} sdiff ${JSON_OUT} old new`, { cwd });
    chmodSync(`${cwd}/new/shut`, 0o755);
    expect(result.stderr).toBe('sdiff: new/shut/: permission denied\nsdiff: new/b: permission denied\n');
    expect(result.json().files).toEqual([]);
  });
});

describe('the size limit', () => {
  it('can be set, and holds for pipes', () => {
    const content = Buffer.alloc(1.5 * 2 ** 20);
    const cwd = makeFolder({ big: content });
    expect(sdiff(['--size-limit=1', 'big', 'big'], { cwd }).stderr).toMatch(/big: too large: the limit is 1 MB/);
    expect(sdiff(['--size-limit=2', 'big', '-'], { cwd, input: content }).status).toBe(0);
    expect(sdiff(['--size-limit=1', '/dev/zero', 'big'], { cwd }).stderr).toMatch(/zero: too large/);
  });
});

describe('a wrong command line', () => {
  const cwd = makeFolder(PAIR);

  it.each([
    ['--colour a.py b.py', 'unknown option --colour'],
    [
      '--format=xml a.py b.py',
      "--format takes side, inline, edits, stat, patch, json, html, markdown, github; not 'xml'",
    ],
    ['--hide move,all a.py b.py', "not 'all'"],
    ['-U x a.py b.py', 'whole number'],
    ['a.py b.py --width', '--width needs a value'],
    ['--language pyhton a.py a.py', 'python'],
    ['--language pyhton . .', 'python'],
    ['-o merged a.py b.py', 'GNU'],
    ['a.py', 'two files'],
    ['--staged a.py b.py', '--git'],
    ['--tree --check a.py', 'do not go together'],
    ['--git', 'not a git repository'],
    ['a.py no\x1b[2J.py', 'no␛[2J.py: no such file'],
  ])('%j gets one line', (line, cause) => {
    const { status, stdout, stderr } = sdiff(line.split(' '), { cwd });
    expect({ status, stdout, lines: stderr.split('\n').length }).toEqual({ status: 2, stdout: '', lines: 2 });
    expect(stderr).toContain(cause);
  });
});

describe('what sdiff says of itself', () => {
  it('has help with examples, a version and a list of languages', () => {
    expect(sdiff(['--help']).stdout).toMatch(/Usage:.*--hide KINDS.*Examples:/s);
    expect(sdiff(['-v']).stdout).toMatch(/^sdiff \d+\.\d+\.\d+\n$/);
    expect(sdiff(['--list-languages']).stdout).toMatch(/^python +\*\.py /m);
  });

  it.each([
    ['sdiff --show-', '--show-formatting'],
    ['sdiff --format s', 'side stat'],
    ['sdiff --color = n', 'never'],
    ['sdiff --color a', ''],
    ['sblame --por', '--porcelain'],
  ])('completes `%s` in bash', (line, words) => {
    const [name] = line.split(' ');
    const script = run(launcher(name), ['--completion=bash']).stdout;
    const press = `COMP_WORDS=(${line}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _${name}; echo "\${COMPREPLY[*]}"`;
    expect(shell(script + press).stdout).toBe(`${words}\n`);
  });
});
