import { describe, expect, test } from 'vitest';
import { functions, lines, python, pythonFunction, rowsOf, view } from '../../support/views.js';

describe('where folded code arrives', () => {
  test('a section of a document has its new neighbours', async () => {
    const section = (name, count) => `## ${name}\n\n${`- The news of ${name}.\n`.repeat(count)}\n`;
    const [short, long] = [section('1.17', 4), section('2.2', 9)];
    expect(await view({ 'a.md': [short + long, long + short] })).toMatch(/- The news of 2\.2\.\n.*\n.* moved from/);
  });

  test('so has a statement that came into a block of another file', async () => {
    const loop = lines(
      '    for row in rows:',
      ...['check', 'count', 'store', 'log'].map((f) => `        ${f}_row(row, limit)`),
    );
    const shown = await view({
      'a.py': [`def load(rows):\n    open_db()\n${loop}`, 'def load(rows):\n    open_db()\n'],
      'b.py': ['def save(rows):\n    take_lock()\n', `def save(rows):\n    take_lock()\n${loop}`],
    });
    expect(shown).toMatch(/take_lock\(\)\n.* moved from a\.py/);
  });
});

describe('nesting', () => {
  const steps = (count, indent) => Array.from({ length: count }, (_, nth) => `${indent}step${nth}();\n`).join('');

  test('wrapped code stays in place, and is marked', async () => {
    expect(await rowsOf(python('start()\nsend(1)\nstop()\n', 'start()\nif ready:\n    send(1)\nstop()\n'))).toEqual([
      '1 1    start()',
      '. 2 +  if ready:',
      expect.stringMatching(/^2 3 » {6}send\(1\) +\(indented\)$/),
      '3 4    stop()',
    ]);
  });

  test('a change of nesting alone is shown', async () => {
    expect(await python('if x:\n    a(1)\n    b(2)\n', 'if x:\n    a(1)\nb(2)\n')).toMatch(
      /3 3 « {2}b\(2\) +\(unindented/,
    );
  });

  test('both ends of a long new block are in one hunk', async () => {
    const shown = await view({ 'a.js': [steps(30, ''), `if (ready) {\n${steps(30, '  ')}}\n`] });
    expect(shown.match(/^@@/gm)).toHaveLength(1);
    expect(shown).toContain(' ⋮  ⋮ »  24 more lines\n');
  });

  test('so is code that came under a condition and was not indented', async () => {
    const program = (body) => `void f() {\n${body}}\n`;
    const shown = await view({ 'a.c': [program(steps(2, '  ')), program(`#ifdef X\n${steps(2, '  ')}#endif\n`)] });
    expect(shown).toMatch(/2 3 » {4}step0\(\); +\(now enclosed\)\n3 4 »/);
  });

  test('but not code whose condition or heading was exchanged', async () => {
    const body = steps(2, '');
    const files = {
      'a.c': [`#if defined(X)\n${body}#endif\n#ifdef Y\nint y;\n#endif\n`, `#ifdef Z\n${body}#endif\n`],
      'a.md': [
        '## One\n\n### Two\n\nSome text that stays as it was.\n\nThe end.\n',
        '## Other\n\nSome text that stays as it was.\n',
      ],
    };
    expect(await view(files)).not.toMatch(/[»«]/);
  });

  test('nor code that only got a new head', async () => {
    const [head, other] = ['function open(path) {\n', 'function openWith(path, mode) {\n'];
    const versions = [`${head}${steps(9, '  ')}}\n`, `${head}  openWith(path, 0);\n}\n${other}${steps(9, '  ')}}\n`];
    expect(await view({ 'a.js': versions })).not.toMatch(/[»«]/);
  });

  test("a formatter's indentation is only counted", async () => {
    const program = (indent, last) => `function f() {\n${steps(9, indent)}}\nuse(${last});\n`;
    expect(await view({ 'a.js': [program('  ', 1), program('    ', 2)] }, { context: 0 })).toBe(
      lines('a.js  +1 -1, 9 lines only reformatted', '@@ a.js:12', '12 12 ~  use([-1-]{+2+});'),
    );
  });
});

describe('moves', () => {
  test('a short move stands at both ends, tied by a label, with its warning under it', async () => {
    const save = (...body) => lines('def save(entry):', ...body.map((line) => `    ${line}`));
    const [seen, guard] = [['entry.seen = now()'], ['if not entry.changed:', '    return']];
    expect(
      (await rowsOf(python(save(...seen, ...guard), save(...guard, ...seen)))).map((row) =>
        row.replace(/ +\(M/, ' (M'),
      ),
    ).toEqual([
      '1 1    def save(entry):',
      '2 . <      entry.seen = now() (M1 moved to line 4)',
      '3 2        if not entry.changed:',
      '4 3            return',
      '. 4 >      entry.seen = now() (M1 moved from line 2, in conflict)',
      expect.stringMatching(/^ {4}! {2}now stands after `return`/),
    ]);
  });

  test('a label that does not fit goes under its line', async () => {
    const shown = await python('alpha = 1\nb = 2\nc = 3\n', 'b = 2\nc = 3\nalpha = 1\n', { width: 30 });
    expect(shown).toContain('1 . <  alpha = 1\n    ^  M1 moved to line 3\n');
  });

  test('an unchanged function is folded at each end', async () => {
    expect(await python(functions('load', 'save', 'scan'), functions('save', 'scan', 'load'))).toBe(
      lines(
        'a.py  1 moved (harmless)',
        '⋮ . <  M1 moved to line 19: function load, lines 1-7',
        '. ⋮ >  M1 moved from line 1: function load, lines 19-25, unchanged, harmless',
      ),
    );
  });

  test('--no-fold shows it in full', async () => {
    const shown = await python(functions('load', 'save', 'scan'), functions('save', 'scan', 'load'), { fold: false });
    expect(shown).toContain(' . 25 >      return load_total');
  });

  const split = {
    'a.py': [functions('load', 'save', 'scan'), functions('save', 'scan')],
    'b.py': [functions('open'), functions('open') + pythonFunction('load', 11)],
  };

  test('an edit inside folded code gets a hunk of its own', async () => {
    expect(await view(split, { context: 0 })).toContain(
      lines(
        ' .  ⋮ >  M1 moved from a.py:1: function load, lines 10-16, edited as below',
        '@@ b.py:15  load  (in M1, from a.py:1)',
        ' 6 15 ~      check_load(load_total, [-10-]{+11+})',
      ),
    );
  });

  test('and still shows when the move is hidden', async () => {
    const shown = await view(split, { hide: ['move'] });
    expect(shown).toContain('[-10-]{+11+}');
    expect(shown).not.toMatch(/moved|M1/);
  });

  test('lines that a file keeps in place are not said to come from another that had them too', async () => {
    const load = (limit) => pythonFunction('load', limit);
    const shown = await view({
      'a.py': [load(11) + functions('save'), functions('save')],
      'b.py': [load(10), load(11)],
    });
    expect(shown).toContain('[-10-]{+11+}');
    expect(shown).not.toContain('M1');
  });

  /** A run of statements that changes places with a longer one. */
  function swapped(count, passed, edit = (text) => text) {
    const run = (name, length) => lines(...Array.from({ length }, (_, nth) => `${name}_step_number_${nth}(argument)`));
    return python(run('first', count) + run('second', passed), run('second', passed) + edit(run('first', count)));
  }
  const oneEdit = (text) => text.replace('argument', 'other');

  test.each([
    ['near', 8, 30],
    ['distant', 3, 70],
    ['edited', 12, 30, oneEdit],
  ])('a %s move is shown in full up to %d lines', async (_, longest, passed, edit) => {
    expect(await swapped(longest, passed, edit)).toContain('(M1 moved to');
    expect(await swapped(longest + 1, passed, edit)).toContain('⋮');
  });

  test('a line that went into a new function does not draw the rest of the old one after it', async () => {
    const old =
      'def run(job):\n    job.prepare(settings, queue)\n    if job.ready:\n        notify(job.owner, job.name, "done")\n    job.close()\n';
    const now =
      'def run(job):\n    job.prepare(settings, queue)\n    if job.ready:\n        tell(job)\n    job.close()\n\ndef tell(job):\n    notify(job.owner, job.name, "done")\n';
    const shown = await python(old, now);
    expect(shown).toMatch(/^5 5 {8}job.close/m);
    expect(shown).not.toContain('«');
  });

  test('a directive does not move without its end', async () => {
    const guarded = (call) => `#if defined(HAVE_SOCKETS)\n  ${call};\n#endif\n`;
    const program = (first, second) => `void f() {\n${first}  start(engine, 1);\n  stop(engine, 2);\n${second}}\n`;
    const files = { 'a.c': [program(guarded('listen(port)'), ''), program('', guarded('x = y + 1'))] };
    expect(await view(files)).not.toContain('moved');
  });

  test('deleted code that a helper now does for it says so, and so does the list of edits', async () => {
    const body = ['width = min(image.width, limit)', 'height = image.height * width // image.width'];
    const caller = (name, ...code) =>
      lines(
        `def ${name}(image, limit):`,
        ...[...code, `return ${name}_of(width, height)`].map((line) => `    ${line}`),
      );
    const helper = lines('def fit(image, limit):', ...[...body, 'return width, height'].map((line) => `    ${line}`));
    const call = 'width, height = fit(image, limit)';
    const versions = [
      caller('thumb', ...body) + caller('cover', ...body),
      caller('thumb', call) + caller('cover', call) + helper,
    ];
    expect(await python(...versions)).toMatch(/6 +\. - +width.*\(merged into fit, line 8\)/);
    expect(await python(...versions, { format: 'edits' })).toMatch(
      /Merged the code deleted at lines? \d.* into fit, line/,
    );
  });

  test('a long copy shows its ends and what differs', async () => {
    const long = (name, middle) =>
      lines(
        `def ${name}():`,
        ...Array.from({ length: 50 }, (_, nth) => `    step${nth}(${nth === 25 ? middle : nth})`),
      );
    const shown = await python(long('load', 1), long('load', 1) + long('save', 2));
    expect(shown.match(/⋮ \+ {2}\d+ more lines copied/g)).toHaveLength(2);
    expect(shown).toContain('+      step25(2)');
  });

  test('a copy is new lines that name their source, and deletes nothing', async () => {
    const copy = pythonFunction('load')
      .replace('def load', 'def reload')
      .replace(/ +log_load.*\n/, '');
    const shown = await python(functions('load'), functions('load') + copy, { context: 0 });
    expect(shown).toMatch(/\+ {2}def reload\(load_items\): +\(adapted from old lines 1-7\)/);
    expect(shown).not.toMatch(/\[-| - {2}/);
  });

  const clash = (name) => [
    `${name} = 1\n${name}_total = ${name} * 2\n${name} = 5\n`,
    `${name} = 1\n${name} = 5\n${name}_total = ${name} * 2\n`,
  ];

  test('conflicts come first, and so do their files', async () => {
    const shown = await view({ 'a.py': ['x = 1\n', 'x = 2\n'], 'z.py': clash('rate') });
    expect(shown.split('\n')[1]).toMatch(/^! 1 move may change behaviour: z\.py:\d$/);
    expect(shown.indexOf('\nz.py')).toBeLessThan(shown.indexOf('\na.py'));
  });

  test('at most five warnings are given, then their number', async () => {
    const shown = await view(Object.fromEntries([...'abcdefg'].map((name) => [`${name}.py`, clash(name)])));
    expect(shown.match(/^ +! /gm)).toHaveLength(5);
    expect(shown).toMatch(/^! 7 moves may change behaviour: .* and 2 more/m);
  });
});

describe('folding', () => {
  const spaced = (count, line) =>
    Array.from({ length: count }, (_, nth) => `${line(nth)}\n${`pause${nth}()\n`.repeat(9)}`).join('');

  test('a rename shows once, at its declaration', async () => {
    const program = (name) => `${name} = load()\n${spaced(5, (nth) => `use${nth}(${name})`)}`;
    expect(await rowsOf(python(program('n'), program('count'), { context: 0 }))).toEqual([
      '1 1 ~  [-n-]{+count+} = load()',
      '    ^  renamed n to count in 6 places',
      '  not shown: n renamed to count on lines 2, 12, 22, 32, 42',
    ]);
    expect(await python(program('n'), program('count'), { fold: false })).toContain('use4([-n-]{+count+})');
  });

  const calls = (count) => ['min', 'max'].map((name) => spaced(count, (nth) => `value${nth} = ${name}(a, b)`));

  test('and at each other declaration that it has', async () => {
    const text = (name) =>
      `class A {\n  void ${name}(int a) {}\n${'  // filler\n'.repeat(9)}}\nclass B {\n  void ${name}(String b) {}\n}\n`;
    expect(await view({ 'A.java': [text('print'), text('say')] })).toContain('{+say+}(String b)');
  });

  test('an edit in a few places shows in each', async () => {
    expect((await python(...calls(9))).match(/\{\+max\+\}/g)).toHaveLength(9);
  });

  test('an edit in many places shows once, and each file says where it has it', async () => {
    const shown = await view({ 'a.py': calls(8), 'b.py': calls(2) });
    expect(shown.match(/\{\+max\+\}/g)).toHaveLength(1);
    expect(shown).toContain('\nb.py  +2 -2; not shown: "min" replaced by "max" on lines 1, 11\n');
  });

  test('but not an edit that no note could describe', async () => {
    const texts = (prefix) => spaced(12, (nth) => `send(${prefix}'some words ${nth}')`);
    expect(await python(texts(''), texts('b'))).not.toContain('not shown');
  });

  describe('a generated file', () => {
    const header = '# Generated by make. DO NOT EDIT.\n';
    const table = (rows) => Array.from({ length: rows }, (_, nth) => `x${nth} = ${nth}\n`).join('');
    const other = { 'b.py': ['y = 1\n', 'y = 2\n'] };
    const files = { 'a.py': [header, header + table(11)], ...other };

    test('is one line', async () => {
      expect(await view(files)).toContain('a.py  generated, +11; not shown (see --no-fold)\n');
      expect(await view(files, { fold: false })).toContain('x10 = 10');
      expect(await view({ 'web/yarn.lock': ['\n', table(11)], ...other })).toContain('not shown');
    });

    test('is one line however small or alone, unless its header is what is new', async () => {
      expect(await view({ 'a.py': files['a.py'] })).toBe('a.py  generated, +11; not shown (see --no-fold)\n');
      expect(await view({ 'a.py': [header, header + table(10)], ...other })).not.toContain('x9 = 9');
      expect(await view({ 'a.py': ['z = 0\n', header + table(11)], ...other })).toContain('x10 = 10');
    });
  });

  test('a folder that moved into another keeps its own name', async () => {
    const moved = (name) => [`src/${name}`, [`${name}\n`, { path: `lib/src/${name}`, content: `${name}\n` }]];
    expect(await view(Object.fromEntries(['a.txt', 'b.txt'].map(moved)))).toContain('\nsrc/ -> lib/src/  2 files');
  });

  test('a moved folder is one line', async () => {
    const moved = (name) => [`old/${name}`, [`${name}\n`, { path: `lib/new/${name}`, content: `${name}\n` }]];
    expect(await view(Object.fromEntries(['a.txt', 'b.txt', 'deep/c.txt'].map(moved)))).toContain(
      '\nold/ -> lib/new/  3 files moved, same content: a.txt, b.txt, deep/c.txt\n',
    );
  });
});
