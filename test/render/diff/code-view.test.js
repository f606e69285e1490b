import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { displayWidth } from '../../../src/text/width.ts';
import { functions, lines, python, rowsOf, view } from '../../support/views.js';

describe('edits', () => {
  const [old, now] = ['processes = 1\nthreads = 8\n', 'processes = 2\nthreads = 8\nrecords = range(10)\n'];

  test('inline marks tokens in their line', async () => {
    expect(await python(old, now)).toBe(
      lines(
        'a.py  +2 -1',
        '@@ a.py:1',
        '1 1 ~  processes = [-1-]{+2+}',
        '2 2    threads = 8',
        '. 3 +  records = range(10)',
      ),
    );
  });

  test('side sets the versions beside each other', async () => {
    expect(await rowsOf(python(old, now, { format: 'side', width: 55 }))).toEqual([
      '1 -  processes = [-1-]     │ 1 +  processes = {+2+}',
      '2    threads = 8           │ 2    threads = 8',
      '                           │ 3 +  records = range(10)',
    ]);
  });

  test('the width chooses between them', async () => {
    expect(await python(old, now, { width: 200 })).toContain('│');
    expect(await python(old, now, { width: 100 })).not.toContain('│');
  });

  test('with colour, what is gone cannot run together with what came, and is struck out if nothing came', async () => {
    const shown = await python(old, now, { color: true });
    expect(stripVTControlCharacters(shown)).toContain('1 1 ~  processes = 1→2\n');
    expect(await python('f(a, b)\n', 'f(a)\n', { color: true })).toContain('\x1b[9;38;5;231;48;5;124m, b\x1b[m');
  });

  test('a separator goes with its member', async () => {
    expect(await rowsOf(python('f(a, b)\ng(c)\n', 'f(a)\ng(c, d)\n'))).toEqual([
      '1 1 ~  f(a[-, b-])',
      '2 2 ~  g(c{+, d+})',
    ]);
  });

  test('a line with two edits, or a long one, is an old row and a new row', async () => {
    expect(await rowsOf(python('connect(host, 80, retries=3)\n', 'connect(host, 443, retries=5)\n'))).toEqual([
      '1 . -  connect(host, [-80-], retries=[-3-])',
      '. 1 +  connect(host, {+443+}, retries={+5+})',
    ]);
    const call = (last) => `connection = open_connection(primary_host, ${last})\n`;
    expect(await python(call('timeout'), call('settings.network.timeouts.for_connecting'))).not.toContain('~');
  });

  test('what little lies between two edits is marked with them', async () => {
    expect(await rowsOf(python('result = compute(left.top)\n', 'result = compute(right.low)\n'))).toEqual([
      '1 1 ~  result = compute([-left.top-]{+right.low+})',
    ]);
  });

  test('rewritten code is its old lines, then its new ones, unmarked', async () => {
    const before = lines('for attempt in range(retries):', '    if db.write(entry): return');
    const after = lines('with backoff(retries) as timer:', '    timer.run(store.put, entry)');
    expect(await rowsOf(python(before, after))).toEqual([
      '1 . -  for attempt in range(retries):',
      '2 . -      if db.write(entry): return',
      '. 1 +  with backoff(retries) as timer:',
      '. 2 +      timer.run(store.put, entry)',
    ]);
  });

  test('a blank line does not cut a rewritten stretch in two', async () => {
    const rows = await rowsOf(python('import os\n\nassert a\n', 'while b: pass\n\ndel c[0]\n'));
    expect(rows.map((row) => row[4]).join('')).toBe('---+++');
  });

  test('nor does a bracket that closes something else now', async () => {
    const old = 'run(() => {\n  if (ready) {\n    if (fast) {\n      start(engine);\n    }\n    wait(5);\n  }\n});\n';
    const now = 'run(() => {\n  while (queue.length) {\n    queue.pop().close();\n  }\n  return total;\n});\n';
    expect((await rowsOf(view({ 'a.js': [old, now] }))).map((row) => row[4]).join('')).toBe(' ------++++ ');
  });

  test('nor does a joint row', async () => {
    const rows = await rowsOf(python('import os\nlimit = 10\nassert a\n', 'while b: pass\nlimit = 20\ndel c[0]\n'));
    expect(rows.map((row) => row[4]).join('')).toBe('---+++');
  });

  test('a call that was broken into lines keeps both its versions, with only the edit marked', async () => {
    const before = lines('def open_all(', '    paths,', '    strict,', '    mode,', '):', '    pass');
    expect(await rowsOf(python(before, lines('def open_all(paths, mode):', '    pass')))).toEqual([
      '1 . -  def open_all(',
      '2 . -      paths,',
      '3 . -      [-strict,-]',
      '4 . -      mode,',
      '5 . -  ):',
      '. 1 +  def open_all(paths, mode):',
      '6 2        pass',
    ]);
  });

  test('a poor pair among rewritten lines is not marked', async () => {
    const before = lines('queue.progress({"request": request, "result": result})');
    const after = lines('assert value is not None', 'queue.progress(outcome_of(result))');
    expect(await python(before, after)).not.toMatch(/\[-|\{\+/);
  });

  test('text that is matched by lines is still followed across new line breaks', async () => {
    const before = lines('send(event: Event, data: Payload, options: Options)');
    const after = lines('send(', '  event: Event,', '  data: Payload,', '  options: Settings', ')');
    expect((await view({ 'a.txt': [before, after] })).match(/\[-.*?-\]|\{\+.*?\+\}/g)).toEqual([
      '[-Options-]',
      '{+Settings+}',
    ]);
  });

  test('a new branch is new lines before the brace that was there', async () => {
    const [before, after] = ['if (a) {\n  f();\n}\n', 'if (a) {\n  f();\n} else if (other) {\n  g();\n}\n'];
    expect((await rowsOf(view({ 'a.js': [before, after] }))).map((row) => row[4]).join('')).toBe('  ++ ');
  });

  test('what came is marked with its own brackets', async () => {
    expect(await view({ 'a.txt': ['call([ssl], [timeout])\n', 'call([auth], [ssl], [timeout])\n'] })).toContain(
      '({+[auth], +}[ssl]',
    );
  });

  test('and on whole lines, where it can be', async () => {
    const body = (text) => `function f() {\n  ${text}\n}\n`;
    const files = {
      'a.js': [body('return construct(type, context);'), body('made = construct(type, context);\n  return made;')],
    };
    expect(await view(files)).not.toContain('{+;+}');
  });

  test('a line that both versions have is not called new for the sake of an edited one', async () => {
    const cases = (...names) =>
      `class A { void F() { switch (t) {\n${names.map((name) => `case Token.${name}:\n`).join('')}f();\nbreak;\n} } }\n`;
    const rows = await rowsOf(
      view({ 'a.cs': [cases('Flag', 'Date'), cases('Flag', 'Date', 'Bytes')] }, { context: 0 }),
    );
    expect(rows).toEqual(['. 4 +  case Token.Bytes:']);
  });

  test('as many old lines as new ones are paired in step', async () => {
    const gems = (group) =>
      lines(...['sass', 'slim', 'rdoc'].map((name) => `gem '${name}'${group ? `, :group => '${name}'` : ''}`));
    expect((await rowsOf(view({ Gemfile: [gems(true), gems(false)] }))).map((row) => row[4]).join('')).toBe('~~~');
  });

  test('a long constant is marked by its words', async () => {
    const text = (flags) => `const link = /https?:[a-z.]+(?:index|home)[.]html/${flags};\n`;
    expect(await view({ 'a.js': [text('g'), text('dg')] })).toContain('html/[-g-]{+dg+};');
  });

  test('with colour, only what is new is green', async () => {
    const shown = await python('send(a, recipient_of_it, b)\n', 'send(1, recipient_of_it, 3)\nstop()\n', {
      color: true,
    });
    expect(shown).not.toContain('\x1b[32msend(');
    expect(shown).toContain('\x1b[32mstop()');
  });

  test('a version is marked whole, and a long word by its parts', async () => {
    expect(await rowsOf(view({ 'a.yml': ['revision: v1.77.1\n', 'revision: v1.79.1\n'] }))).toEqual([
      '1 1 ~  revision: [-v1.77.1-]{+v1.79.1+}',
    ]);
    expect(await rowsOf(view({ 'a.sh': ['rm dump*.rdb\n', 'rm dump-*.rdb\n'] }))).toEqual(['1 1 ~  rm dump{+-+}*.rdb']);
  });

  test('indentation that has meaning is a sign, or is made visible where its width stays', async () => {
    expect(await view({ 'a.txt': ['a\n  b\n', 'a\n    b\n'] })).toMatch(/2 2 » {6}b/);
    expect(await view({ 'a.txt': ['a\n\tb\n', 'a\n    b\n'] })).toContain('2 2 ~  [-→-]{+····+}b');
  });

  test('a line that only gained a comma is not called edited', async () => {
    expect(await rowsOf(view({ 'a.json': ['{\n  "a": 1\n}\n', '{\n  "a": 1,\n  "b": 2\n}\n'] }))).toEqual([
      '1 1    {',
      '2 2 f    "a": 1,',
      '. 3 +    "b": 2',
      '3 4    }',
    ]);
  });

  test('white space that has meaning is made visible', async () => {
    expect(await rowsOf(python('x = "a b"\n', 'x = "a\tb"\n'))).toEqual(['1 1 ~  x = "a[-·-]{+→+}b"']);
    expect(await rowsOf(view({ 'a.txt': ['a\nb\nc\n', 'a\n\nb\nc \n'] }))).toEqual([
      '1 1    a',
      '. 2 +',
      '2 3    b',
      '3 4 ~  c{+·+}',
    ]);
  });

  test('one more blank line among others is shown', async () => {
    const text = (count) => `x = '''a${'\n'.repeat(count)}b'''\n`;
    expect(await python(text(4), text(5))).toMatch(/^\. \d \+$/m);
  });
});

describe('hunks', () => {
  const pool = (size) =>
    lines(
      'class Pool:',
      '    def close(self):',
      '        self.drain()',
      `        self.size = ${size}`,
      '        self.stop()',
      '    x = 1',
    );

  test('-U sets the context', async () => {
    expect(await python(pool(1), pool(0), { context: 0 })).toBe(
      lines('a.py  +1 -1', '@@ a.py:4  Pool.close', '4 4 ~          self.size = [-1-]{+0+}'),
    );
  });

  test('lines that were only joined are context as a whole, or not at all', async () => {
    const signsWith = async (between) => {
      const [before, after] = [`a = [\n    1,\n    2,\n]\n${between}limit = 1\n`, `a = [1, 2]\n${between}limit = 2\n`];
      return (await rowsOf(python(before, after))).map((row) => row[4]).join('');
    };
    expect([await signsWith(''), await signsWith('b = 0\n')]).toEqual(['fffff~', ' ~']);
  });

  test('a single line between two hunks is shown', async () => {
    const text = (value) => `a = ${value}\nb()\nc()\nd()\ne = ${value} + 1\n`;
    expect(await rowsOf(python(text(1), text(2), { context: 1 }))).toHaveLength(5);
  });

  test('a heading has the new name of a function that lost a line, and no namespace', async () => {
    const calls = Array.from({ length: 9 }, (_, nth) => `Step(${nth});\n`).join('');
    const text = (name, last) => `namespace Acme.Tools {\nclass Pump {\nvoid ${name}() {\n${calls}${last}}\n}\n}\n`;
    const shown = await view({ 'a.cs': [text('Run', 'Stop();\n'), text('Start', '')] });
    expect(shown.match(/^@@.*/gm)).toEqual(['@@ a.cs:3  Pump.Start', '@@ a.cs:13  Pump.Start']);
  });

  test('-W shows the whole function', async () => {
    const rows = await rowsOf(python(pool(1), pool(0), { context: 0, functionContext: true }));
    expect(rows.map((row) => row[0]).join('')).toBe('2345');
  });

  test.each([
    ['a.rs', 'impl<T> Drop for Kettle<T> {\n  fn drop(&mut self) {\n    pour(N);\n  }\n}\n', 'Kettle.drop'],
    ['a.go', 'package a\nfunc (k *Kettle[T]) Drop() {\n\tpour(N)\n}\n', 'Kettle.Drop'],
    ['a.tf', 'resource "acme_queue" "this" {\n  size = N\n}\n', 'acme_queue.this'],
    ['a.md', '# The kettle\n\n## Safe use\n\nPour N cups.\n', 'The kettle > Safe use'],
    ['a.js', "describe('kettle', () => {\n  it('pours', () => {\n    pour(N);\n  });\n});\n", "it('pours', () => {"],
    ['a.py', 'class Kettle:\n    x = 0\n\n    # Pours N cups.\n    def pour(self):\n        pass\n', 'Kettle.pour'],
    ['a.tcl', 'proc pour {} {\n  wait\n  set cups N\n}\n', 'proc pour {} {'],
  ])('a heading in %s names what its programmers would', async (path, text, title) => {
    const shown = await view({ [path]: [text.replace('N', '1'), text.replace('N', '2')] });
    expect(shown.match(/^@@ \S+ {2}(.*)/m)[1]).toBe(title);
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
      "1 . -  x=[-'a'-]·",
      '. 1 +  x ={+ "a"+}',
      '2 2    y = 2',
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
    expect(shown).toMatch(
      /b\.py {2}\+1 -1; also changed: line ends mixed to LF; the parser sees a syntax error at line 1/,
    );
  });

  test('a syntax error far from every edit is not mentioned', async () => {
    const program = (last) => `def broken(:\n    pass\n${functions('load')}x = ${last}\n`;
    expect(await python(program(1), program(2))).not.toContain('syntax error');
  });
});

describe('awkward text', () => {
  test.each(['inline', 'side', 'edits'])('%s clips a long line around the edit', async (format) => {
    const nested = (value) => `${'['.repeat(10_000)}${value}${']'.repeat(10_000)}`;
    const shown = await view({ 'a.js': [nested(1), nested(2)] }, { format });
    expect(shown).not.toContain('['.repeat(50));
    expect(shown).toMatch(/\{\+2\+\}|"2"/);
  });

  test('and a long token around what differs', async () => {
    const data = (middle) => `x = '${'A'.repeat(5000)}${middle}${'B'.repeat(5000)}'\n`;
    expect(await python(data('c'), data('d'))).toMatch(/~ {2}…A{24}\[-c-\]\{\+d\+\}B{24}…\n/);
  });

  test('a token of a megabyte is not cut into words, so two edits in it are marked as one', async () => {
    const data = (digit) => `${'7,'.repeat(500_000)}${digit},7,${digit}\n`;
    expect(await view({ 'a.txt': [data(1), data(2)] })).toContain('[-1,7,1-]{+2,7,2+}');
  });

  test('a word that gained quotes is marked whole', async () => {
    expect(await view({ 'a.md': ['Read `params[:name]` first.\n', "Read `params['name']` first.\n"] })).toContain(
      "params[[-:name-]{+'name'+}]",
    );
  });

  test('a word that only went to the line above is not marked', async () => {
    const head = 'of the file being uploaded. If not specified the client will attempt to guess the MIME type';
    const old = lines(
      head,
      'based on the file name specified as the first element or the tuple, if that',
      'is set to `None` or it cannot be inferred from it, the client will default to',
      '`applicaction/octet-stream`.',
    );
    const now = lines(
      `${head} based`,
      'on the file name, with unknown file extensions defaulting to "application/octet-stream".',
      'If the file name is explicitly set to `None` then the client will not include a content-type',
      'MIME header field.',
    );
    expect(await view({ 'a.md': [old, now] })).not.toContain('based+}');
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
