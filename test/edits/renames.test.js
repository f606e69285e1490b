import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/edits/analyse.ts';
import { parse } from '../support/trees.js';
import { rename } from './marked-renames.js';

const CONSISTENT = [
  [
    'a.py',
    'def f(xs):\n    «» = 0\n    for x in xs:\n        «» += x\n    return lambda: «»\ndef g(old):\n    return old\n',
  ],
  ['a.py', 'old = 1\ndef f(«»=old):\n    return [«» for «» in «»]\nf(«»=2)\n'],
  ['a.py', '«» = 1\ndef f():\n    global «»\n    «» = 2\nclass A:\n    old = 3\n    def m(self):\n        return «»\n'],
  ['a.py', 'def f():\n    «» = 1\n    def g():\n        nonlocal «»\n        «» = 2\n    return f"{«»}"\n'],
  [
    'a.py',
    'class A:\n    def __init__(self):\n        self.«» = 1\n    def m(self, other: A):\n        return self.«» + other.«»\n',
  ],
  ['a.py', 'import numpy as «»\nwith a as (b, c):\n    «».zeros(b).old\n'],
  ['a.js', 'function f({ a: «» }, b) {\n  { let old = b; use(old); }\n  return { old: «», c: b.old };\n}\n'],
  ['a.js', 'function f() {\n  if (a) { var «» = 1; }\n  return «»;\n}\n'],
  ['a.js', 'class A {\n  «»() { return 1; }\n  m(old) { return this.«»() + old; }\n}\nnew A().«»();\n'],
  ['a.js', 'function A() {}\nA.prototype.«» = function () {};\nA.prototype.m = function () { this.«»(); };\n'],
  ['a.ts', 'class A {\n  constructor(private «»: number) { use(«»); }\n  m() { return this.«»; }\n}\n'],
  ['a.ts', 'interface «» { a: number }\nfunction f<T extends «»>(x: «»[]): T {}\n'],
  ['A.java', 'class A {\n  int «»;\n  int old() { return «» + this.«»; }\n  void m(int old) { use(old, old()); }\n}\n'],
  ['A.java', 'class A {\n  int old;\n  void m() { use(old); int «» = 1; use(«», this.old); }\n}\n'],
  ['A.java', 'class A {\n  void «»(int a) {}\n  void old() {}\n  void m(B b) { «»(1); old(); b.old(); }\n}\n'],
  ['a.c', 'static int «»(int a);\nstruct old { int n; };\nint «»(int a) { struct old s; return «»(s.n); }\n'],
  ['a.c', 'int old;\nint p(int old);\nchar **f(int *«») { for (int old = 0;;) use(old); return «»; }\n'],
  ['a.c', 'struct s { int «»; };\nint f(struct s *p) { struct s q = { .«» = 1 }; return p->«»; }\n'],
  ['a.cpp', 'class A { int «»; A() : «»(1) {} int m(); };\nint A::m() { return «» + this->«»; }\n'],
  ['a.cpp', 'void f(V &v) { for (auto &«» : v.old) g([&](int k) { return «» + k; }); }\n'],
  ['a.cs', 'class A { int «» { get; set; } void M(A a) { «» = this.«» + a.«»; F(old => old); } }\n'],
  ['a.cs', 'class A { void M(int «») { foreach (var x in «») F($"{«»}"); M(«»: 1); } }\n'],
  ['a.go', 'package a\nfunc f(old int) {\n\tif «» := old + 1; «» > 0 {\n\t\tuse(«»)\n\t}\n\tuse(old)\n}\n'],
  ['a.go', 'package a\ntype T struct{ «» int }\nfunc (t T) m() T { return T{«»: t.«»} }\n'],
  ['a.rs', 'fn f(old: u8) -> u8 { let «» = old + 1; println!("{}", «»); let old = «» * 2; old }\n'],
  ['a.rs', 'struct S { «»: u8 }\nimpl S { fn old(&self) -> S { self.old(); S { «»: self.«» } } }\n'],
  ['a.rs', 'fn f(x: T) { match x { Some(«») if «» > 1 => «», None => old } }\n'],
  ['a.rb', 'def f(xs)\n  «» = 0\n  xs.each { |x| «» = «» + x.old }\n  "#{«»}"\nend\ndef g\n  old = 1\nend\n'],
  ['a.rb', 'class A\n  def «»(a)\n    a\n  end\n  def m\n    «»(1) + self.«»(2)\n  end\nend\n'],
  ['a.php', '<?php\nfunction old($«») { $f = function () use ($«») { $«» = 1; }; return old("$«»"); }\n'],
  ['a.php', '<?php\nclass A { private $«»; function old($old) { return $this->«» + $this->old($old); } }\n'],
  ['a.kt', 'fun f(old: Int): Int {\n  val «» = old + 1\n  xs.map { x -> x.old + «» }\n  return «»\n}\n'],
  ['a.kt', 'class A(val «»: Int) {\n  fun m(a: A) = «» + this.«» + a.«»\n}\nval a = A(«» = 1)\n'],
];

const NO_RENAME = [
  ['another macro is used', 'a.cpp', '«»(Suite, Name) { run(); }\n', 'TEST', 'TEST_P'],
  ['no declaration changed', 'a.py', 'a = «»(xs)\nb = «»(ys)\n'],
  ['another name is imported', 'a.py', 'from m import «»\n«»(1)\n'],
  ['a use is left behind', 'a.py', 'def f():\n    «» = 1\n    use(«»)\n    return old\n'],
  ['an outer name is captured', 'a.js', 'let fresh;\nfunction f(«») { return «» > fresh; }\n'],
  ['a use is captured by an inner name', 'a.js', 'function f(«») { return (fresh) => «» + 1; }\n'],
  ['two variables become one', 'a.py', 'def f():\n    «» = 1\n    fresh = 2\n    return «»\n'],
  ['a keyword argument is left behind', 'a.py', 'def f(«»):\n    return «»\nf(old=1)\n'],
  ['a call of a method is left behind', 'a.py', 'class A:\n    def «»(self):\n        pass\ndef f(a):\n    a.old()\n'],
  ['a field is left behind', 'A.java', 'class A { int «»; int m() { return «» + this.old; } }\n'],
  ['another method is overridden', 'A.java', 'class A extends B { @Override void «»() {} }\n'],
  ['another property is taken', 'a.js', 'const { «» } = options;\nuse(«»);\n'],
  ['a use in a string is left behind', 'a.kt', 'fun f(«»: Int) = g(«», "is $old")\n'],
  ['a use in a format is left behind', 'a.rs', 'fn f(«»: u8) { g(«»); println!("{old}"); }\n'],
];

describe('in one file', () => {
  test.each(CONSISTENT)('%s: %j', async (path, text) => {
    const { edits, sites } = await rename({ [path]: text });
    expect(edits.map((edit) => [edit.type, edit.sites?.length])).toEqual([['rename', sites]]);
  });

  test.each(NO_RENAME)('there is none where %s', async (_, path, text, ...names) => {
    const { edits, renames } = await rename({ [path]: text }, ...names);
    expect(renames).toEqual([]);
    expect(edits.map(({ type }) => type)).toContain('replace');
  });

  test.each([
    ['a.py', 'def f(«»):\n    return f"{‹›=}", «»\n'],
    ['a.js', 'function f(«») { return [{ ‹› }, «»]; }\n'],
  ])('a place where the name is data stays a replace: %s', async (path, text) => {
    const { edits, renames, sites } = await rename({ [path]: text });
    expect(renames[0].sites).toHaveLength(sites);
    expect(edits.map(({ type }) => type).sort()).toEqual(['rename', 'replace']);
  });

  test('an unused variable that also gets another value is another variable', async () => {
    const change = async (old, now) =>
      analyse([{ old: await parse('a.py', old), new: await parse('a.py', now) }]).edits;
    expect(
      (await change('def f():\n    root = "index"\n', 'def f():\n    role = "code"\n')).map(({ type }) => type),
    ).not.toContain('rename');
    expect(
      (await change('def f():\n    root = "index"\n', 'def f():\n    role = "index"\n')).map(({ type }) => type),
    ).toEqual(['rename']);
  });

  test('a use is found through thousands of nested scopes', async () => {
    const { renames, sites } = await rename({
      'a.js': `function f(«») { ${'if («») {'.repeat(3000)}${'}'.repeat(3000)} }`,
    });
    expect(renames.map((each) => each.sites.length)).toEqual([sites]);
  });

  test('only the first binding declares', async () => {
    const { renames } = await rename({ 'a.py': 'def f():\n    «» = 1\n    «» = «» + 1\n' });
    expect(renames[0].sites.map(({ declares }) => declares)).toEqual([true, false, false]);
  });
});

describe('across files', () => {
  const PYTHON = { 'lib.py': 'def «»(path):\n    return path\n' };

  test.each([
    { ...PYTHON, 'a.py': 'from lib import «»\n«»(1)\n', 'b.py': 'import lib\nfrom lib import «» as f\nlib.«»(f)\n' },
    { ...PYTHON, 'a.py': 'from other import old\nold(1).old\n' },
    { 'lib.ts': 'export function «»() {}\n', 'a.ts': "import { «» } from './lib';\n«»();\n" },
    { 'A.java': 'class A { void «»() {} }\n', 'B.java': 'class B extends A { @Override void «»() { super.«»(); } }\n' },
    { 'a.go': 'package a\nfunc «»() {}\n', 'b.go': 'package a\nfunc g() { «»() }\n' },
  ])('%j', async (files) => {
    const { edits, sites } = await rename(files);
    expect(edits.map((edit) => [edit.type, edit.sites?.length])).toEqual([['rename', sites]]);
    expect(edits[0].sites.filter(({ declares }) => declares)).toHaveLength(1);
  });

  test.each([
    { ...PYTHON, 'a.py': 'from lib import old\nold(1)\n' },
    { ...PYTHON, 'a.py': 'import lib\nlib.old(1)\n' },
    { 'a.go': 'package a\nfunc «»() {}\n', 'b.go': 'package a\nfunc g() { old() }\n' },
  ])('a use is left behind in %j', async (files) => {
    expect((await rename(files)).renames).toEqual([]);
  });
});

test('a consistent rename gives one rename, whatever the names and whatever stands around it', async () => {
  const name = fc.stringMatching(/^[a-z]{1,8}_[a-z0-9]{1,4}$/);
  const program = fc.constantFrom(...CONSISTENT.filter(([, text]) => !text.includes('old')));
  const scripted = fc.constantFrom(
    ['a.py', (body) => `def f(«», b):\n${body.map((line) => `    ${line}\n`).join('')}    return b\n`],
    ['a.js', (body) => `function f(«», b) {\n${body.map((line) => `  ${line};\n`).join('')}}\n`],
    ['A.java', (body) => `class A { void f(T «», T b) {\n${body.map((line) => `  ${line};\n`).join('')}} }\n`],
  );
  const line = fc.constantFrom(
    'b = «»',
    '«» = b',
    'use(«», b)',
    'b.go(«».size)',
    '«».add(«»)',
    'b = «»[b] + «»',
    'go(1)',
  );
  const generated = fc
    .tuple(scripted, fc.array(line, { maxLength: 12 }))
    .map(([[path, wrap], body]) => [path, wrap(body)]);
  const holds = async ([path, text], from, to) => {
    fc.pre(from !== to);
    const { edits, sites } = await rename({ [path]: text }, from, to);
    expect(edits.map((edit) => [edit.type, edit.from, edit.to, edit.sites?.length])).toEqual([
      ['rename', from, to, sites],
    ]);
  };
  await fc.assert(fc.asyncProperty(fc.oneof(program, generated, generated), name, name, holds), {
    seed: 1,
    numRuns: 300,
  });
});
