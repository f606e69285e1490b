import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/edits/analyse.ts';
import { parse } from '../support/trees.js';
import { rename } from './marked-renames.js';

/** Checks that the `«»` are the sites of one rename, and that each `‹›` is a replacement. */
async function expectSites(files, from = 'old', to = 'fresh') {
  const { edits, renames, matching } = await rename(files, from, to);
  const marks = Object.entries(files).flatMap(([path, text]) => {
    let shift = 0;
    return [...text.matchAll(/«»|‹›/g)].map(({ 0: mark, index }) => {
      shift += to.length - 2;
      return { mark, place: `${path}:${index + shift + 2 - to.length}` };
    });
  });
  const placesOf = (wanted) => marks.filter(({ mark }) => mark === wanted).map(({ place }) => place);
  const placeOf = (node) => `${matching.new.fileOf(node).source.path}:${matching.new.start[node]}`;
  expect(renames.flatMap(({ sites }) => sites.map((site) => placeOf(site.new)))).toEqual(placesOf('«»'));
  expect(edits.length - renames.length).toBe(placesOf('‹›').length);
}

describe('a member of a foreign or unknown object is no site', () => {
  test.each([
    ['a.py', 'import queue\nclass «»:\n    jobs = queue.‹›()\nx = «»()\n'],
    ['queue.py', 'import queue as q\nclass «»:\n    jobs = q.‹›()\nx = «»()\n'],
    [
      'a.py',
      'class A:\n    def «»(self):\n        self.lock.‹›()\n    def m(self, b):\n        self.«»(), b.‹›(), ‹›(), g(‹›=1)\n',
    ],
    ['a.py', 'class A:\n    def «»(self):\n        pass\nx = A()\nx.«»()\ny = A()\ny = g()\ny.‹›()\n'],
    ['a.py', 'def f(«»):\n    return g(‹›=«»)\nf(«»=1)\n'],
    ['a.py', 'class A(B):\n    def «»(self):\n        super().‹›()\n    def m(self):\n        self.«»()\n'],
    ['a.js', "import * as fs from 'fs';\nfunction «»(p) { return fs.‹›(p); }\n«»(1);\n"],
    ['fs.js', "const fs = require('fs');\nfunction «»(p) { return fs.‹›(p); }\n«»(1);\n"],
    [
      'a.js',
      'class A {\n  «»() {}\n  m() { this.«»(); on(function () { this.‹›(); }); return { n() { this.‹›(); } }; }\n}\n',
    ],
    ['a.ts', 'class A { «» = 1; m(a: A, as: A[], b: Set<A>) { return a.«» + as.‹› + b.‹›; } }\n'],
    ['A.java', 'class A { List<A> xs; void «»(A a) { a.«»(a); xs.‹›(a); Other.‹›(); } }\n'],
    ['A.java', 'class A { int «»; int m(Object o) { return ((A) o).«» + ((B) o).‹›; } }\n'],
    ['A.java', 'class «» { «» own; java.util.‹› other; }\n'],
    [
      'a.c',
      'struct s { int «»; };\nint f(struct s *p, struct tm *t) { struct tm u = { .‹› = 1 }; return p->«» + t->‹› + ‹›; }\n',
    ],
    ['a.cpp', 'int «»(int a) { return std::‹›(a, 1); }\nint n = «»(2);\n'],
    ['a.cpp', 'struct A { void «»(); std::vector<A> v; void m() { «»(); v.‹›(); } };\n'],
    ['a.cs', 'class A { List<A> xs; void «»(A a) { a.«»(a); xs.‹›(a); base.‹›(); var b = new B { ‹› = 1 }; } }\n'],
    ['strings/a.go', 'package strings\nimport "strings"\nfunc «»(s string) { strings.‹›(s); «»(s) }\n'],
    ['a.go', 'package a\ntype T struct{ mu sync.Mutex }\nfunc (t *T) «»() { t.mu.‹›(); t.«»() }\n'],
    ['a.rs', 'struct S { v: Vec<S> }\nimpl S { fn «»(&self) { self.v.‹›(); self.«»(); Vec::‹›(); } }\n'],
    ['a.rs', 'fn «»(a: u8) { std::cmp::‹›(a, 1); «»(a); }\n'],
    ['a.rb', 'class A\n  def «»(b)\n    b.‹›\n    File.‹›(1)\n    @list.‹›\n    «»(b)\n  end\nend\n'],
    ['a.php', '<?php\nclass A extends B { function «»($b) { $b->‹›(); parent::‹›(); $this->«»(1); ‹›(); } }\n'],
    ['a.kt', 'class A(val xs: List<A>) {\n  fun «»(a: A) {\n    xs.‹›()\n    a.«»(a)\n  }\n}\n'],
  ])('%s: %j', (path, text) => expectSites({ [path]: text }));

  const LIBRARY = 'class «»:\n    pass\nx = «»()\n';
  test.each([
    { 'pkg/trio.py': `import trio\n${LIBRARY}`, 'pkg/auto.py': 'import trio\ntrio.‹›()\n' },
    { 'lib.py': LIBRARY, 'a.py': 'from other import ‹›\n‹›()\n', 'b.py': '‹›()\n', 'c.js': '‹›();\n' },
    { 'path.ts': 'export function «»() { «»(); }\n', 'a.ts': "import { ‹› } from 'path';\n‹›();\n" },
    { 'a/lib.ts': 'export function «»() { «»(); }\n', 'b/a.ts': "import { ‹› } from './lib';\n‹›();\n" },
    { 'a.c': 'static int «»(void) { return «»(); }\n', 'b.c': 'int f(void) { return ‹›(); }\n' },
    { 'a/a.go': 'package a\nfunc «»() { «»() }\n', 'b/b.go': 'package b\nfunc g() { ‹›() }\n' },
    { 'A.java': 'package a;\nclass «» { «» x; }\n', 'B.java': 'package b;\nimport java.util.‹›;\nclass B { ‹› x; }\n' },
    { 'A.java': 'class A { void «»() { «»(); } }\n', 'B.java': 'class B extends C { @Override void ‹›() {} }\n' },
    { 'a.cs': 'namespace A;\nclass «» { «» x; }\n', 'b.cs': 'using System;\nnamespace B;\nclass C { ‹› x; }\n' },
  ])('%j', (files) => expectSites(files));
});

describe('a name is a site where imports and types lead to the declaration', () => {
  test.each([
    {
      'src/pkg/base.py': 'class Base:\n    def «»(self, size):\n        pass\n',
      'src/pkg/__init__.py': 'from .base import Base\n',
      'tests/a.py':
        'import pkg\nfrom pkg.base import Base as B\nclass Sub(B):\n    def «»(self):\n        super().«»()\ndef make() -> Sub:\n    pass\npkg.Base().«»()\nmake().«»()\n',
    },
    {
      'pkg/util.py': 'def «»():\n    pass\n',
      'pkg/sub/a.py': 'from .. import util\nfrom ..util import *\nutil.«»()\n«»()\n',
    },
    { 'a.py': 'class A:\n    def __init__(self, «»):\n        use(«»)\n', 'b.py': 'from a import A\nA(«»=1)\n' },
    {
      'src/a.ts': 'export interface A { «»: number }\nexport type B = { a: A | null };\n',
      'src/x/b.ts': "import type { B } from '../a.js';\nconst f = (b: Partial<B>) => b.a!.«»;\n",
    },
    {
      'src/lib/a.ts': 'export function «»() {}\n',
      'src/lib/index.ts': "export { «» } from './a';\n",
      'src/b.ts': "import * as lib from '@/lib';\nimport { «» as f } from './lib';\nlib.«»(f);\n",
    },
    { 'a.ts': 'namespace N { export function «»() {} }\nN.«»();\n' },
    { 'a.rb': 'class A\n  def «»\n    1\n  end\n  def m\n    @next = A.new\n    @next.«»\n  end\nend\n' },
    { 'a.js': 'exports.«» = function () {};\n', 'b.js': "const a = require('./a');\na.«»();\n" },
    {
      'main/A.java': 'package a;\npublic class A { static int «»; A next() {} }\n',
      'test/B.java':
        'package b;\nimport a.A;\nclass B extends A { int f() { var a = new A(); return «» + A.«» + a.next().«»; } }\n',
      'test/C.java': 'package c;\nimport static a.A.«»;\nclass C { int n = «»; }\n',
    },
    {
      'a.h': 'typedef struct s { int «»; } t;\nextern struct s all[];\n',
      'a.c': 'int f(t *p, void *q) { return p->«» + all[0].«» + ((t *)q)->«»; }\n',
    },
    { 'A.java': 'package a.b;\nclass «» {}\n', 'B.java': 'package c;\nimport static a.b.«».max;\nclass B {}\n' },
    { 'a.h': 'char *«»(void);\n', 'a.c': 'char *«»(void) { return 0; }\n', 'b.c': 'void f(void) { «»(); }\n' },
    {
      'a.hpp': 'namespace n { class A { void «»(); void m(); }; }\n',
      'a.cpp':
        'void n::A::«»() {}\nnamespace n { void A::m() { «»(); this->«»(); } void f(std::unique_ptr<A> a) { a->«»(); } }\n',
    },
    {
      'a.cs': 'namespace N;\npartial class A { public int «» { get; set; } }\n',
      'b.cs': 'namespace N;\npartial class A { int F() => «»; }\n',
      'c.cs': 'using N;\nnamespace M;\nclass C { void F() { var a = new A { «» = 1 }; G(a.«»); } }\n',
    },
    {
      'store/a.go': 'package store\ntype T struct{ «» int }\nfunc Open() (*T, error) { return nil, nil }\n',
      'main.go':
        'package main\nimport "example.com/app/store"\nfunc f() { t, err := store.Open(); use(t.«», err, []store.T{{«»: 1}}) }\n',
    },
    { 'a.go': 'package a\nconst «» = 1\nvar m = map[int]int{«»: 2}\n' },
    {
      'src/sync/lock.rs': 'pub struct Lock;\nimpl Lock { pub fn new() -> Self { Lock } pub fn «»(&self) {} }\n',
      'src/a.rs':
        'use crate::sync::{lock::Lock, other};\nfn f(b: Arc<Lock>) { let a = Lock::new(); a.«»(); b.«»(); }\n',
    },
    { 'src/util.rs': 'pub fn «»() {}\n', 'src/a.rs': 'use crate::util::«»;\nfn f() { «»(); crate::util::«»(); }\n' },
    { 'a.rs': 'trait T { fn «»(&self); }\nstruct S;\nimpl T for S { fn «»(&self) {} }\nfn f(s: &S) { s.«»(); }\n' },
    {
      'a.rb': 'class A\n  def «»\n    1\n  end\nend\n',
      'b.rb': 'class B < A\n  def m\n    «» + A.new.«»\n  end\nend\n',
    },
    {
      'a.php': '<?php\nnamespace N;\nclass A { function «»() {} }\n',
      'b.php': '<?php\nnamespace M;\nuse N\\A;\nfunction f(A $a) { $b = new A(); $a->«»(); $b->«»(); }\n',
    },
    {
      'a.kt': 'package a\nclass A {\n  fun «»() {}\n}\n',
      'b.kt': 'package b\nimport a.A\nfun f(a: A?) {\n  val b = A()\n  b.«»()\n  a!!.«»()\n}\n',
    },
  ])('%j', (files) => expectSites(files));

  test('a receiver at the end of a very long chain is unknown', () =>
    expectSites({ 'a.ts': `class A { next: A; «»() { this.next.«»(); this${'.next'.repeat(5000)}.‹›(); } }\n` }));

  test('circular bases, types and imports lead nowhere', () =>
    expectSites({
      'a.py':
        'from b import x\nclass A(B):\n    def «»(self):\n        self.«»(), x.‹›(), n.‹›()\nclass B(A):\n    pass\nn = n.next\n',
      'b.py': 'from a import x\n',
    }));
});

describe('an inner name that shadows the renamed one stays as it is', () => {
  test.each([
    ['a.js', 'function f(«») { return «».map((old) => old + 1); }\n'],
    ['a.js', 'const «» = g();\nuse(«», ({ old }) => old, (old = 1) => old, (...old) => old);\n'],
    ['a.js', 'xs.map((«») => «» + 1);\n'],
    ['a.ts', 'function f(«»: T[]) { return «».map((old: T) => old.size); }\n'],
    [
      'a.py',
      'def f(«»):\n    def g(old):\n        return old\n    return g(«»), [old for old in «»], lambda old: old\n',
    ],
    ['a.py', 'def f(«»):\n    return [(old) for old in «»]\n'],
    ['A.java', 'class A { int «»; A(int old) { this.«» = old; } }\n'],
    ['a.go', 'package a\nfunc f() {\n\t«» := g()\n\tfor _, old := range «» {\n\t\tuse(old)\n\t}\n}\n'],
    ['a.go', 'package a\nfunc f(«» any) {\n\tswitch old := «».(type) {\n\tcase int:\n\t\tuse(old)\n\t}\n}\n'],
    ['a.rs', 'fn f(«»: T) { «».map(|old| old + 1); if let Some(old) = «» { g(old) } else { h(«») } }\n'],
    ['a.rb', 'def f(«»)\n  «».map { |old| old + 1 }\nend\n'],
    ['a.php', '<?php\nfunction f($«») { return g($«», fn($old) => $old + 1); }\n'],
    ['a.kt', 'fun f(«»: T) = «».map { old -> old + 1 }\n'],
    ['a.c', 'int f(int «») { { int old = 2; g(old); } return «»; }\n'],
    ['a.cpp', 'int f(int «») { return g([](int old) { return old; }, «»); }\n'],
  ])('%s: %j', (path, text) => expectSites({ [path]: text }));
});

describe('there is no rename', () => {
  test.each([
    ['of a prototype alone', { 'a.c': 'int ‹›(int);\nextern int n;\nint f(void) { return ‹›(1); }\n' }],
    [
      'of an attribute that only other code reads',
      { 'a.py': 'class A(Thread):\n    def m(self):\n        self.‹› = True\n' },
    ],
    ['of a setting that only other code reads', { 'conf.py': '‹› = False\n' }],
    ['of a key of an object', { 'a.js': 'const o = { old: 0, m() { this.‹› = 1; return this.‹›; } };\n' }],
    [
      'where an override stays',
      { 'a.py': 'class A:\n    def ‹›(self):\n        pass\nclass B(A):\n    def old(self):\n        pass\n' },
    ],
    [
      'of an override alone',
      { 'a.py': 'class A:\n    def old(self):\n        pass\nclass B(A):\n    def ‹›(self):\n        pass\n' },
    ],
    ['where `getattr` stays', { 'a.py': 'class A:\n    def ‹›(self):\n        return getattr(self, "old")\n' }],
    ["of a test's fixture", { 'a.py': 'def test_it(‹›):\n    use(‹›)\n' }],
    ["of a fixture's fixture", { 'a.py': '@pytest.fixture\ndef app(‹›: Path):\n    use(‹›)\n' }],
    ['where `eval` stays', { 'a.js': 'function f(‹›) { return eval("old") + ‹›; }\n' }],
  ])('%s', (_, files) => expectSites(files));

  test('of a method that a base class calls by name', () =>
    expectSites({ 'a.py': 'class A(Handler):\n    def ‹›(self):\n        pass\n' }, 'do_GET', 'do_POST'));

  test.each([
    ['a field of another type', 'a.c', 'struct s {\n  mstime_t started;\n};\n', 'struct s {\n  ustime_t now;\n};\n'],
    ['an unused parameter in another list', 'a.py', 'def f(key, size):\n    pass\n', 'def f(mode):\n    pass\n'],
    [
      'a parameter of another type',
      'a.ts',
      'function f(a: A, isEntry?: boolean) { g(a, isEntry); }\n',
      'function f(a: A, name?: string) { g(a, name); }\n',
    ],
    [
      'an unused parameter of another function',
      'a.h',
      'int (*exit_child)(int code);\n',
      'int (*kill_child)(int pid);\n',
      'code',
    ],
    [
      'a class that became a function',
      'a.py',
      'class Hook:\n    pass\nHook()\ndel Hook\n',
      'def setup():\n    pass\nsetup()\ndel setup\n',
    ],
    [
      'a flag that shares few uses',
      'a.c',
      'int busy;\nvoid f() {\n  busy = 0;\n  a(busy);\n  b(1, busy);\n}\n',
      'int core;\nvoid f() {\n  core = 0;\n  if (core) return;\n  while (core) {}\n}\n',
    ],
    [
      'what another module gives',
      'a.js',
      "import bar from '@kit/test-deep';\nuse(bar);\n",
      "import sync from '@kit/test-module';\nuse(sync);\n",
    ],
    ['a variable that became a field', 'a.rb', 'def f\n  names = g(1)\nend\n', 'def f\n  @names = g(1)\nend\n'],
    [
      'a variable with another value and mostly other uses',
      'a.js',
      'let depth = 0;\nuse(depth);\ndepth++;\ncheck(depth > 3);\n',
      'let tokens = [];\nuse(tokens);\n',
    ],
  ])('of %s', async (_, path, old, now, name) => {
    const { edits } = analyse([{ old: await parse(path, old), new: await parse(path, now) }]);
    expect(edits.filter(({ type, from }) => type === 'rename' && from === (name ?? from))).toEqual([]);
  });
});

test('a function that moved to another file is renamed, with the uses that imported it', async () => {
  const definition = (name) =>
    `def ${name}(value):\n    digits = value.lstrip("#")\n    parts = [digits[i : i + 2] for i in (0, 2, 4)]\n    return tuple(int(p, 16) for p in parts)\n`;
  const user = (name) => `class Theme:\n    def ink(self):\n        return ${name}(self.raw)\n`;
  const pair = async (path, old, now) => ({ old: await parse(path, old), new: await parse(path, now) });
  const { edits } = analyse([
    await pair('helpers.py', `n = 1\n${definition('parse')}`, 'n = 1\n'),
    await pair('theme.py', `from helpers import parse\n${user('parse')}`, definition('_parse') + user('_parse')),
  ]);
  expect(edits.filter(({ type }) => type === 'rename').map(({ sites }) => sites.length)).toEqual([2]);
});

describe('a keyword argument on an unknown receiver that keeps the old name', () => {
  const example = (code) => `# Usage\n\n\`\`\`python\n${code}\`\`\`\n`;
  const call = 'box.resize(old=1)\n';

  test('prevents the rename of a parameter in the same example of a document', () =>
    expectSites({ 'usage.md': example(`def resize(‹›):\n    return ‹› * 2\n${call}`) }));

  test('does not, from an example, prevent that of a parameter in the code', () =>
    expectSites({ 'box.py': 'def resize(«»):\n    return «» * 2\n', 'usage.md': example(call) }));
});
