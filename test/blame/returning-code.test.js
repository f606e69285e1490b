import { describe, test } from 'vitest';
import { AREA, expectOwners, expectVersions, mark, PARSE, RETRY } from './owners.js';

describe('code that a recent commit cut', () => {
  const idle = (count) => Array.from({ length: count }, (_, nth) => ({ files: { keep: `${nth}` } }));
  const history = (between, text) => [
    { files: { 'a.py': `${AREA}\n${RETRY}`, 'b.py': PARSE } },
    { files: { 'a.py': AREA } },
    ...between,
    { author: 'Late', files: { 'b.py': `${PARSE}\n${text}` } },
  ];

  test('keeps its owners in another file for five commits', async () => {
    await expectOwners('b.py', history(idle(4), RETRY));
    await expectOwners('b.py', history(idle(5), mark('Late', RETRY)));
  });

  test('keeps its owners but for what was edited', () =>
    expectOwners('b.py', history([], RETRY.replace('30', '«Late|60»'))));

  test('keeps its owners in its own file, with no word of a revert', () =>
    expectVersions('a.py', [`${AREA}\n${RETRY}`, AREA, `${AREA}\n${RETRY}`]));

  test('is a copy if it has come back once already', () =>
    expectOwners('b.py', history([{ files: { 'c.py': RETRY } }], mark('Late', RETRY))));

  test('is a copy if it was only moved', () =>
    expectOwners('b.py', [
      { files: { 'a.py': `${AREA}\n${RETRY}`, 'b.py': PARSE, 'c.py': 'x = 1\n' } },
      { files: { 'a.py': AREA, 'c.py': `x = 1\n${RETRY}` } },
      { author: 'Late', files: { 'b.py': `${PARSE}\n${mark('Late', RETRY)}` } },
    ]));

  test('is new if it is short enough to be typed again', () => {
    const line = 'logging.getLogger(application_name).setLevel(default_level)\n';
    return expectVersions('a.py', [AREA + line, AREA, AREA + mark('User3', line)]);
  });
});

describe('code that was commented out', () => {
  const commented = RETRY.replace(/^(?=.)/gm, '# ');

  test('keeps its owners when it comes back', () =>
    expectVersions('a.py', [AREA + RETRY, AREA + commented, AREA + RETRY]));

  test('keeps them in another file too', () =>
    expectOwners('b.py', [
      { files: { 'a.py': AREA + RETRY, 'b.py': PARSE } },
      { files: { 'a.py': AREA + commented } },
      { files: { 'a.py': AREA, 'b.py': PARSE + RETRY } },
    ]));
});

test('a comment mark stays with its own line', () =>
  expectVersions('a.go', [
    'package a\n\n// It needs the lock.\nfunc Open() {}\n',
    'package a\n\n// Open is slow.\n// It needs the lock.\nfunc Open() {}\n',
    'package a\n\n«User2|// Open is slow.»\nfunc Open() {}\n',
  ]));

test('a helper that is inlined twice keeps its owner in both places', () => {
  const steps = '    lock.acquire(timeout=LONG)\n    stats.count(event, weight=2)\n';
  return expectVersions('a.py', [
    `def enter():\n${steps}def put():\n    enter()\n    store()\ndef drop():\n    enter()\n    erase()\n`,
    `def put():\n${steps}    store()\ndef drop():\n${steps}    erase()\n`,
  ]);
});

test('the name of an override goes to whoever renamed the method', () => {
  const file = (name) =>
    `interface Pump { void ${name}(); }\nclass Hand implements Pump {\n  @Override public void ${name}() { lift(); }\n}\n`;
  return expectVersions('A.java', [file('run'), file('«User2|start»')]);
});
