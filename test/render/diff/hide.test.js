import { expect, test } from 'vitest';
import { hasChanges } from '../../../src/render/diff/hide.ts';
import { renderDiff } from '../../../src/render/diff/render-diff.ts';
import { compare, pythonFunction } from '../../support/views.js';

const reorder = ['a = 1\nb = 2\nc = 3\n', 'b = 2\nc = 3\na = 1\n'];
const conflict = ['a = 1\nb = a + 1\na = 2\n', 'a = 1\na = 2\nb = a + 1\n'];
const keys = ['d = {"a": 1, "b": [2, 3]}\n', 'd = {"b": [2, 3], "a": 1}\n'];
const copyOf = (copy) => [pythonFunction('load'), pythonFunction('load') + copy];

test.each([
  ['move', 'a conflict', conflict, false],
  ['harmless', 'a harmless move', reorder, false],
  ['harmless', 'a conflict', conflict, true],
  [
    'move',
    'a move with an edit inside',
    ['f(a, b, 1)\ng(c, d, e, f)\nh(i, j)\n', 'g(c, d, e, f)\nh(i, j)\nf(a, b, 2)\n'],
    true,
  ],
  ['harmless', 'reordered keys', keys, true],
  ['key-order', 'reordered keys', keys, false],
  ['key-order', 'a harmless move', reorder, true],
  ['rename', 'a rename', ['n = 1\nprint(n)\n', 'count = 1\nprint(count)\n'], false],
  ['comments', 'new and reworded comments', ['# one thing\nx = 1\n', '# one other thing\nx = 1  # new\n'], false],
  ['comments', 'code that comes with a comment', ['x = 1\n', 'x = 1\n# why\ny = 2\n'], true],
  ['comments', 'code that is commented out', ['x = 1\ny = 2\n', 'x = 1\n# y = 2\n'], true],
  ['copy', 'a copy', copyOf(pythonFunction('load')), false],
  ['copy', 'a copy that differs', copyOf(pythonFunction('load', 11)), true],
])('--hide %s and %s', async (kind, _, versions, remains) => {
  const comparison = await compare({ 'a.py': versions });
  expect(hasChanges(comparison)).toBe(true);
  expect(hasChanges(comparison, { hide: [kind] })).toBe(remains);
  expect((await renderDiff(comparison, { hide: [kind] })).includes('@@')).toBe(remains);
});

test('ignoreSpace hides white space that has meaning', async () => {
  const comparison = await compare({ 'a.txt': ['a b\n', 'a  b \n'] });
  expect([hasChanges(comparison), hasChanges(comparison, { ignoreSpace: true })]).toEqual([true, false]);
});

test('a new name is a change, unless the user named both files', async () => {
  const comparison = await compare({ 'a.py': ['x = 1\n', { path: 'b.py', content: 'x=1\n' }] });
  expect([hasChanges(comparison), hasChanges(comparison, { pathsCount: false })]).toEqual([true, false]);
});

test.each([
  ['a.py', 'import a\nfrom b import c\nx = 1\n', 'from b import c, d as e\nimport f\nx = 1\n', false],
  ['a.py', 'import a\nx = 1\n', 'import a\nimport b\ny = 2\nx = 1\n', true],
  ['a.py', 'import a as b\nb.f()\n', 'import a as c\nc.f()\n', true],
  ['a.ts', "import { a } from 'a';\nf();\n", "import { a, b } from './a';\nconst c = require('c');\nf();\n", false],
  ['a.py', 'import a  # old\nx = 1\n', 'import a  # new\nx = 1\n', false],
  [
    'a.js',
    "import 'a' // why\nimport 'b'\nimport 'c' // why\n",
    "import 'b'\nimport 'c' // why\nimport 'a' // why\n",
    false,
  ],
  ['a.py', 'import a\n# old\nx = 1\n', 'import a\n# new\nx = 1\n', true],
  ['a.py', 'import a; x = 1  # old\n', 'import a; x = 1  # new\n', true],
  ['a.js', 'f();\n', "const c = require('c')(wipe());\nf();\n", true],
  ['a.go', 'package a\nimport "b"\n', 'package a\nimport (\n\t"b"\n\t"c"\n)\n', false],
  ['a.cpp', '#include <a>\nint x;\n', '#include <b>\n#include "c.h"\nint x;\n', false],
  ['a.rs', 'use a::b;\n', 'use a::{b, c};\nextern crate d;\n', false],
  ['a.rb', "require 'a'\nf\n", "require 'b'\nrequire_relative 'c'\nf\n", false],
  ['a.lua', 'f()\n', "local a = require('a')\nf()\n", false],
  ['a.zig', 'const x = 1;\n', 'const a = @import("a");\nconst x = 1;\n', false],
  ['a.ex', 'f()\n', 'alias A.B\nf()\n', false],
  ['a.php', '<?php\nclass A {}\n', '<?php\nuse B\\C;\nclass A {}\n', false],
  ['a.php', '<?php\nclass A {}\n', '<?php\nclass A { use SomeTrait; }\n', true],
])('--hide imports in %s, from %j to %j, leaves a change: %s', async (path, old, now, isChanged) => {
  const comparison = await compare({ [path]: [old, now] });
  expect([hasChanges(comparison), hasChanges(comparison, { hide: ['imports'] })]).toEqual([true, isChanged]);
});
