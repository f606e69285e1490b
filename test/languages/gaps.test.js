import { describe, expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { nonSpaceInLeaves, textsWith } from '../support/grammars.js';
import { parse } from '../support/trees.js';

/** Valid code that the grammar rejects. Each has one `41`. */
const VALID = {
  c: ['char *\nname(path)\n  char *path;\n{\n  return path + 41;\n}\n'],
  cpp: ['struct A : decltype(b(0)) { inline friend std::ostream& c(const char* const = d(41)) {} };'],
  py: [
    'class A[T: (int, str) = int, *Ts = *tuple[int], **P = [int]]:\n    b = 41\n',
    'lazy import json\nlazy from a import b\nc = 41\n',
    'a = {**b for b in c(41)}\n',
    'a = *[41], 2\n',
    'def f():\n    a = (b +\n  41)\n    return a\n',
  ],
  java: [
    'class A { int f() { return switch (s) { case S.Q(int a, S.R(var b)) -> a * 41; }; } }',
    'class A { void f() { switch (s) { case B _, C _ -> g(41); case final D d -> h(); case E(@N int e) -> i(); } } }',
    'import module java.base;\nclass A { A(String @Nullable ... b) { check(41); super(b); } }',
  ],
  go: [
    'package a\n\nvar b = []*int{new(41), new(f("c")), new(T{d: 1}), new(int), new([2]int)}\n',
    'package a\n\nfunc (s S) Map[T any](f func() T) int { return 41 }\n',
  ],
  rs: [
    'unsafe extern "C" { pub safe fn a(); safe static B: [u8; 41]; pub unsafe static C: u8; }',
    'fn a() { try!(b(&raw, 41)); str!["c"]; m!(d ~ $); }',
    "fn a(b: impl async Fn(), c: Box<dyn 'a + D>) where [(); N]:, (): E { for<'a> |f: &'a u8| 41; }",
    'const trait A {}\nimpl const A for B<41> {}',
    'fn a() { let S { #[cfg(b)] c, d } = e; S { c, .. } = f(41); }',
  ],
  php: [
    '<?php (void) f(clone($a, ["b" => 41]), "$c[class]");',
    '<?php class A { function __construct(final public int $a, public private(set) int $b = 41) {} }',
  ],
  kt: [
    'fun f() {\n  open(a)\n  data.b()\n  val c = sealed\n  value = 41\n}\n',
    'fun f() {\n  val a = 1\n  get("/b") { g(41) }\n}\n',
    'class A { val b = 41 }\nclass B { fun f() {} }\n',
    'fun f(a: A) = when (a) {\n  is B if a.c -> 41\n  else if d -> 3\n  else -> 2\n}\n',
    'context(a: A)\nfun f(b: context(A) () -> Unit) = g($$"$c", 41)\n',
    'class A {\n  val b: List<Int>\n    field = mutableListOf(41)\n  @all:C val d = 1\n}\n',
    'object A {\n  var b: Int\n    get() = c\n    @D("e") // f\n    set(value) {\n      c = 41\n    }\n}\n',
  ],
  js: [
    "import defer * as a from 'a';\nimport source b from 'b';\nimport c from 'c' assert { type: 'json' };\nf(41);",
    "export * from 'a' with { type: 'json' };\nexport { b as class };\nclass C { static accessor d = 41; }",
  ],
  jsx: ['a = <var class="b" default for="?c&d=e">R&D &amp; {f && 41} &</var>;'],
  ts: [
    "export type * as A from 'a';\nexport import type B = require('b');\nf(41);",
    "type A = import('a').B<41> & import('a').C[] & keyof import('a').D;\nmock<typeof import('a')>();",
    'interface A<in T, out U, in out V> {\n  <W>(a: W): 41\n  /** B. */\n  <W>(a: W, b: W): W\n  abstract: 1\n  in: 2\n}',
    'for (using a of b) { using c: D = e(41); }',
    'let a: (any) => [symbol: 41];\nfor (; b < unique.length; ) {}',
    "declare module 'a' {\n  global { var b: 41 }\n}",
  ],
  tsx: ['a = <b href="?c&d=e">Q&A {(f as G & H) && 41}</b>;'],
  json: ['[1e+21, -1.5E+3, "1e+2", 41]'],
  sh: [
    'cat <<END 2>&1 | head -n 41\n  a\nEND\necho b\n',
    "if cat <<-'END'; then\n\ta\n\tEND\n  echo 41\nfi\n",
    'cat <<A <<B &\na\nA\nb 41\nB\n',
    '<<END cat\n41\nEND\n',
    'cat >a <<\\END ||\n{ 41\nEND\ndie\n',
    'exec 3<>a\nsort >b <<<"$c"\necho $((10#$d + 41)) ${e:$f:1}\n',
    'for a do b 41; done\ncase a in b) c ;;& esac\n',
  ],
  css: [
    'a >>> b, a /deep/ b { top: 41px }\n/deep/ .c { top: 0 }',
    '@container card (width > 41px) and style(--tone: warm) { a { top: 0 } }',
    '@media (41px <= width <= 700px) { a { top: 0 } }\n@supports font-tech(a) { }\n@layer a.b, c;',
    '@import "a.css" layer(b) supports(display: grid);\n@source not "../c";\n@page :first { top: 41px }',
    '@theme { --a-*: initial; --b-1\\/2: 41px; }\n@utility tab-* { tab-size: --value(--tab-*); }',
    '@custom-variant dark (&:where(.dark, .dark *));\na { top: 41px; @apply p-2 }',
    'a { --b: ; --c: { d: e }; f: var(--g,); *zoom: 41; h: [i j] 1fr; k: 1 ! important }',
    '[a="b" i] { &-c { top: 41px } d & { top: 0 } }',
    '@keyframes "a" { 50.5% { top: 41px } entry 10% { top: 0 } }',
  ],
};

describe.each(Object.entries(VALID))('%s', (extension, samples) => {
  const path = `a.${extension}`;

  test.each(samples)('%j parses, and a change in it is one small edit', async (code) => {
    const { files, edits } = await diffTexts(code, code.replace('41', '42'), { path });
    expect(files[0].fallback).toBeNull();
    expect(edits.map((edit) => edit.new?.text)).toEqual([expect.stringMatching(/^42(px)?$/)]);

    const tree = await parse(path, code);
    expect(nonSpaceInLeaves(tree)).toBe(withoutWhiteSpace(code));
    const splitsWord = (leaf) => /^[a-z]{2}$/i.test(code.slice(tree.end[leaf] - 1, tree.end[leaf] + 1));
    expect(tree.leaves(0).filter(splitsWord)).toEqual([]);
  });

  test.each(samples)('%j hides no error after it', async (code) => {
    const { faults } = (await parse(path, `${code}\n) ( ]\n`)).files[0];
    expect(faults).not.toEqual([]);
  });
});

test.each([
  ['a.py', 'def f():\n    a = b +\nc\n'],
  ['a.go', 'package a\nvar b = new(1 +)\n'],
  ['a.rs', 'fn a() { let b = ~c; }'],
  ['a.sh', 'cat <<END 2>&1 | | head\na\nEND\n'],
  ['a.css', '@source "a"\n@source "b";\n'],
  ['a.css', '@container (width > 1px { a { top: 0 } }'],
  ['a.json', '[1+2]'],
  ['a.jsx', 'class = 1;'],
])('broken code that resembles a gap is still reported in %s: %j', async (path, code) => {
  expect((await parse(path, code)).files[0].faults).not.toEqual([]);
});

test.each([
  [
    'a.css',
    '@container a (width>1px) and style(--b:c){a{top:0}}',
    '@container a (width > 1px)\n  and style(--b: c) {\n  a {\n    top: 0;\n  }\n}\n',
  ],
  ['a.jsx', 'a = <b class="c">Q&A and R&D</b>', 'a = (\n  <b class="c">\n    Q&A and\n    R&D\n  </b>\n);\n'],
  ['a.py', 'class A[T=int]: pass\n', 'class A[\n    T = int,\n]:\n    pass\n'],
  ['a.kt', 'class A { val b = 1 }\n', 'class A {\n    val b = 1\n}\n'],
  ['a.ts', 'export type * from "a"', "export type * from 'a';\n"],
  ['a.sh', 'cat <<END 2>&1|head\na\nEND\n', 'cat <<END 2>&1 | head\na\nEND\n'],
])('layout around a gap is formatting in %s: %j', async (path, old, now) => {
  expect((await diffTexts(old, now, { path })).files[0].status).toBe('formatting');
});

test.each([
  ['a.css', '@custom-variant a (&:where(.b .c));', '.b .c', '.b.c'],
  ['a.css', '@custom-variant a (& :hover);', '& :', '&:'],
  ['a.css', '@container style(--a: b) {}', 'style(', 'style ('],
  ['a.css', 'a { b:hover & { top: 0 } }', ' &', '&'],
  ['a.css', 'a { b & { top: 0 } }', 'b &', 'b > &'],
  ['a.css', '[a=b i] { top: 0 }', 'b i', 'bi'],
  ['a.sh', 'cat <<END 2>&1 | head\n a b\nEND\n', ' a b', 'a b'],
  ['a.sh', 'cat <<END 2>&1 | head\n a b\nEND\n', ' a b', ' a  b'],
  ['a.sh', 'cat <<END 2>&1 | head\n a b\nEND\n', ' a b', '\n a b'],
  ['a.sh', 'cat <<END 2>&1 | head\n a b\nEND\n', '<<END', '<<-END'],
  ['a.sh', 'cat <<END 2>&1 | head\n a b\nEND\n', '<<END', '<<"END"'],
  ['a.py', 'class A[T = int]: pass\n', ' =', ':'],
  ['a.json', '[1e+21]', '+', '-'],
  ['a.rs', 'extern "C" { safe fn a(); }', 'safe', 'unsafe'],
])('what the parser does not see still counts in %s: %j, %j → %j', async (path, old, from, to) => {
  expect((await diffTexts(old, old.replace(from, to), { path })).files[0].status).toBe('changed');
});

test('code that parsed keeps its tree when a gap appears elsewhere', async () => {
  const old = 'struct A { A(A&) = delete; void f() { g(typeid(a)); } };\n';
  const { edits } = await diffTexts(old, `${old}int b = (c->*d)();\n`, { path: 'a.cpp' });
  expect(edits.map((edit) => [edit.type, edit.new.text])).toEqual([['insert', 'int b = (c->*d)();']]);
});

test('a real error is found at its own line, and the gaps are still read', async () => {
  const tree = await parse('a.go', 'package a\n\nvar b = new(41)\n\nfunc c() { d( }\n');
  expect(tree.files[0].fallback).toMatch(/line 5/);
  expect(textsWith(tree, 'List')).toContain('(41)');
});

test('a rename reaches into code with a gap', async () => {
  const old = 'fun f(open: (Int) -> Unit) {\n  open(1)\n  g(open)\n}\n';
  const { edits } = await diffTexts(old, old.replaceAll('open', 'start'), { path: 'a.kt' });
  expect(edits.map(({ type, sites }) => [type, sites?.length])).toEqual([['rename', 3]]);
});
