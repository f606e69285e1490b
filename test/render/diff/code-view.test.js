import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { displayWidth } from '../../../src/render/terminal/width.ts';
import { lines, pythonFunction, view } from '../../support/views.js';

const python = (old, now, options) => view({ 'a.py': [old, now] }, options);
const functions = (...names) => names.map((name) => pythonFunction(name)).join('');

/** The rows under the first hunk's heading. */
const rowsOf = async (shown) =>
  (await shown)
    .split(/^@@.*\n/m)[1]
    .trimEnd()
    .split('\n');

describe('edits', () => {
  const [old, now] = ['processes = 1\nthreads = 8\n', 'processes = 2\nthreads = 8\nrecords = range(10)\n'];

  test('inline marks tokens in their line', async () => {
    expect(await python(old, now)).toBe(
      lines(
        'a.py  1 replaced, 1 inserted',
        '@@ a.py:1',
        '1  ~ processes = [-1-]{+2+}',
        '2    threads = 8',
        '3  + records = range(10)',
      ),
    );
  });

  test('side sets the versions beside each other', async () => {
    expect(await rowsOf(python(old, now, { format: 'side', width: 55 }))).toEqual([
      '1  - processes = [-1-]     │ 1  + processes = {+2+}',
      '2    threads = 8           │ 2    threads = 8',
      '                           │ 3  + records = range(10)',
    ]);
  });

  test('the width chooses between them', async () => {
    expect(await python(old, now, { width: 200 })).toContain('│');
    expect(await python(old, now, { width: 100 })).not.toContain('│');
  });

  test('with colour, styles take the place of brackets, and what is gone is also struck out', async () => {
    const shown = await python(old, now, { color: true });
    expect(stripVTControlCharacters(shown)).toContain('1  ~ processes = 12\n');
    expect(shown).toContain('\x1b[9;38;5;231;48;5;124m1\x1b[m');
  });

  test('a separator goes with its member', async () => {
    expect(await rowsOf(python('f(a, b)\ng(c)\n', 'f(a)\ng(c, d)\n'))).toEqual([
      '1  ~ f(a[-, b-])',
      '2  ~ g(c{+, d+})',
    ]);
  });

  test('the heading names the declaration, and -U sets the context', async () => {
    const pool = (size) =>
      lines(
        'class Pool:',
        '    def close(self):',
        '        self.drain()',
        `        self.size = ${size}`,
        '        self.stop()',
      );
    expect(await python(pool(1), pool(0), { context: 0 })).toBe(
      lines('a.py  1 replaced', '@@ a.py:4  Pool.close', '4  ~         self.size = [-1-]{+0+}'),
    );
  });

  test('white space that has meaning is made visible', async () => {
    expect(await rowsOf(python('x = "a b"\n', 'x = "a\tb"\n'))).toEqual(['1  ~ x = "a{+→+}b"']);
    expect(await rowsOf(view({ 'a.txt': ['a\nb\nc\n', 'a\n\nb\nc \n'] }))).toEqual([
      '1    a',
      '2  ~ {+↵+}',
      '3    b',
      '4  ~ c{+·+}',
    ]);
  });
});

describe('moves', () => {
  test('an unchanged function is a stub at each end', async () => {
    expect(await python(functions('load', 'save', 'scan'), functions('save', 'scan', 'load'))).toBe(
      lines(
        'a.py  1 moved (harmless)',
        ' 1 <  M1 moved to line 19: function load, 7 lines',
        '19 >  M1 moved from line 1: function load, 7 lines, unchanged, harmless',
      ),
    );
  });

  test('--no-fold shows it in full', async () => {
    const shown = await python(functions('load', 'save', 'scan'), functions('save', 'scan', 'load'), { fold: false });
    expect(shown).toContain('25 >      return load_total');
  });

  const split = {
    'a.py': [functions('load', 'save', 'scan'), functions('save', 'scan')],
    'b.py': [functions('open'), functions('open') + pythonFunction('load', 11)],
  };

  test('an edit inside moved code shows where it arrives, beside its old text', async () => {
    const shown = await view(split, { format: 'side', width: 100, context: 0 });
    expect(shown).toContain(
      '10 >  M1 moved from a.py:1: function load, 7 lines, 1 edit inside\n@@ b.py:15  load  (in M1)\n',
    );
    expect(shown).toMatch(
      / 6 <- +check_load\(load_total, \[-10-\]\) +│ 15 >\+ +check_load\(load_total, \{\+11\+\}\)\n/,
    );
  });

  test('and still shows when the move is hidden', async () => {
    const shown = await view(split, { hide: ['move'] });
    expect(shown).toContain('[-10-]{+11+}');
    expect(shown).not.toMatch(/moved|M1/);
  });

  test('wrapped code stays in place', async () => {
    expect(await rowsOf(python('start()\nsend(1)\nstop()\n', 'start()\nif ready:\n    send(1)\nstop()\n'))).toEqual([
      '1    start()',
      '2  + if ready:',
      '3 >      send(1)',
      '4    stop()',
    ]);
  });

  test('a change of nesting alone is told', async () => {
    expect(await python('if x:\n    a(1)\n    b(2)\n', 'if x:\n    a(1)\nb(2)\n')).toContain(
      '3 >  b(2)\n   ^ M1 moved out of a block',
    );
  });

  test('conflicts come first, and so do their files', async () => {
    const shown = await view({
      'a.py': ['x = 1\n', 'x = 2\n'],
      'z.py': ['rate = 1\ntotal = rate * 2\nrate = 5\n', 'rate = 1\nrate = 5\ntotal = rate * 2\n'],
    });
    expect(shown.split('\n')[2]).toMatch(/^! z\.py:\d {2}Moved statement .*conflict: .*`rate`/);
    expect(shown.indexOf('\nz.py')).toBeLessThan(shown.indexOf('\na.py'));
  });
});

describe('folding', () => {
  const spaced = (line) => [1, 2, 3, 4, 5].map((nth) => `${line(nth)}\n${`pause${nth}()\n`.repeat(9)}`).join('');

  test('a rename shows once, at its declaration', async () => {
    const program = (name) => `${name} = load()\n${spaced((nth) => `use${nth}(${name})`)}`;
    expect(await rowsOf(python(program('n'), program('count'), { context: 0 }))).toEqual([
      '1  r [-n-]{+count+} = load()',
      '   ^ R1 renamed n to count in 6 places',
    ]);
    expect(await python(program('n'), program('count'), { fold: false })).toContain('use5([-n-]{+count+})');
  });

  test('a repeated edit shows once, with its other lines', async () => {
    const program = (name) => spaced((nth) => `value${nth} = ${name}(a, b)`);
    expect(await rowsOf(python(program('min'), program('max'), { context: 0 }))).toEqual([
      '1  ~ value1 = [-min-]{+max+}(a, b)',
      '   ^ "min" to "max" in 4 more places: lines 11, 21, 31, 41',
    ]);
  });
});

describe('files', () => {
  test('formatting gets one line that names its kinds', async () => {
    expect(await python('x = 1  \r\ny = 2\r\n', 'x = 1\ny = 2\n')).toBe(
      'a.py  formatting only (line ends CRLF to LF, trailing white space)\n',
    );
  });

  test('--show-formatting shows its lines', async () => {
    expect(await rowsOf(python("x='a' \ny = 2\n", 'x = "a"\ny = 2\n', { showFormatting: true }))).toEqual([
      "1  - x=[-'a'-]·",
      '1  + x = {+"a"+}',
      '2    y = 2',
    ]);
  });

  test('many reformatted files share an entry', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 60 }, (_, nth) => [`${nth}.py`, [`x=${nth}\n`, `x = ${nth}\n`]]),
    );
    expect(await view(files)).toBe(
      lines(
        '60 files: 60 formatting only',
        '',
        '60 files: formatting only (spacing)',
        '  0.py, 1.py, 2.py and 57 more',
      ),
    );
  });

  test('what no line shows is said', async () => {
    const shown = await view({
      'a.bin': ['\0a', '\0b'],
      'run.sh': ['ls\n', { content: 'ls\n', mode: '100755' }],
      'b.py': ['x = (1\ny = 2\r\n', 'x = (1\ny = 3\n'],
    });
    expect(shown).toContain('a.bin  binary files differ\n');
    expect(shown).toContain('run.sh  mode 100644 to 100755, same content\n');
    expect(shown).toMatch(/b\.py {2}1 replaced; also changed: line ends mixed to LF; syntax error/);
  });
});

describe('awkward text', () => {
  test.each(['inline', 'side', 'edits', 'html'])('%s clips a long line around the edit', async (format) => {
    const nested = (value) => `${'['.repeat(10_000)}${value}${']'.repeat(10_000)}`;
    const shown = await view({ 'a.js': [nested(1), nested(2)] }, { format });
    expect(shown).not.toContain('['.repeat(50));
    expect(shown).toMatch(/\{\+2\+\}|"2"|>2<\/ins>/);
  });

  test('and a long token around what differs', async () => {
    const data = (middle) => `x = '${'A'.repeat(5000)}${middle}${'B'.repeat(5000)}'\n`;
    expect(await python(data('c'), data('d'))).toMatch(/~ …A{24}\[-c-\]\{\+d\+\}B{24}…\n/);
  });

  test('the divider is straight beside tabs and wide characters', async () => {
    const program = (count) => `if (a) {\n\tsay("${'日本語'.repeat(9)}");\n\tsay("日本\t語😀", ${count});\n}\n`;
    const rows = await rowsOf(view({ 'a.js': [program(1), program(2)] }, { format: 'side', width: 70 }));
    expect(new Set(rows.map((row) => displayWidth(row.split('│')[0])))).toEqual(new Set([34]));
  });

  test.each(['inline', 'side', 'edits', 'stat'])(
    '%s obeys no control character, in a path or in code',
    async (format) => {
      const shown = await view({ 'a\x1b[2J\n.py': ['x = "a"\n', 'x = "\x1b[31m\u202e"\n'] }, { format });
      expect(shown).toContain('a␛[2J␊.py');
      for (const character of '\x1b\u202e') expect(shown).not.toContain(character);
    },
  );
});
