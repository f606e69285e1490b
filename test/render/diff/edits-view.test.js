import { expect, test } from 'vitest';
import { lines, pythonFunction, view } from '../../support/views.js';

const edits = (files, options) => view(files, { format: 'edits', ...options });

const versions = [
  'processes = 1\nthreads = 8\nlimit = 30\n',
  'processes = 2\nthreads = 8\nallrecords = range(10)\nlimit = 30\n',
  'threads = 8\nallrecords = range(10)\nlimit = 30\nprocesses = 2\n',
];

test('each edit is a sentence', async () => {
  expect(await edits({ 'config.py': versions.slice(0, 2) })).toBe(
    lines(
      'config.py',
      '  Replaced numeric literal "1" by "2" at line 1, column 13',
      '  Inserted statement "allrecords = range(10)" after line 2',
    ),
  );
  expect(await edits({ 'config.py': versions.slice(1) })).toBe(
    lines(
      'config.py',
      '  Moved statement "processes = 2" from line 1 to after line 4 (harmless: nothing it passes uses `processes`)',
    ),
  );
});

const split = {
  'a.py': [
    ['load', 'save', 'scan'].map((name) => pythonFunction(name)).join(''),
    pythonFunction('save') + pythonFunction('scan'),
  ],
  'b.py': [null, pythonFunction('load', 11)],
};

test('edits nest under their move', async () => {
  expect(await edits(split)).toContain(
    lines(
      '  Moved function load (7 lines) from a.py:1 to b.py:1',
      '    Replaced numeric literal "10" by "11" at line 6, column 28',
    ),
  );
});

test('repeats share a row, and so do runs of like lines', async () => {
  const calls = (name) => lines(...[1, 2, 3, 4].map((nth) => `value${nth} = ${name}(a, b)`));
  const imports = lines(...[...'abcdef'].map((name) => `import ${name}`));
  const files = { 'a.py': [calls('min'), imports + calls('max')] };
  expect(await edits(files)).toBe(
    lines(
      'a.py  4 replaced, 6 inserted',
      '  Inserted import "import a" and 5 more on lines 1 to 6',
      '  Replaced identifier "min" by "max" in 4 places: lines 7, 8, 9, 10',
    ),
  );
  expect((await edits(files, { fold: false })).match(/^ {2}/gm)).toHaveLength(10);
});

test('stat counts edits by file', async () => {
  expect(await view({ ...split, 'c.py': ['x=1\n', 'x = 1\n'] }, { format: 'stat' })).toBe(
    lines(
      '3 files: 1 formatting only, 1 changed, 1 new',
      '',
      'file   replaced  moved',
      'a.py                    1 moved out',
      'b.py          1      1  new file',
      'total         1      1',
      '',
      'c.py  formatting only (spacing)',
    ),
  );
});
