import { describe, expect, test } from 'vitest';
import { diffTexts } from '../../src/index.ts';
import { editLines } from '../support/fixtures.js';

// Each case is one text with both versions in it: `a«old→new»b`.

const SAME = {
  py: [
    'x = «\'a\'→"a"»',
    "x = «U'it\\'s'→\"it's\"»",
    'x = "«\\u00E9→\\u00e9»"',
    'x = «1E5→1e5»',
    'x = a + «\\\n    →»b',
    'x = «→(\n»a +«→\n» b«→\n)»',
    'x: «→(»tuple[str, a.B] | None | int«→)» = 1',
    'for «(→»a, b«)→» in c: pass',
    'class A«()→»: pass',
    'x = f"{a«→ »+«→ »b}"',
    'f(\n    a,  # one\n    b,«  →\n    »# two\n)',
    'x = «(a & b)→a & b» | c',
    'x = «-a**b→-(a**b)»',
    '«#→# »noqa: E501',
    '# Reads« →\n# »rows.\n# type: ignore',
    'def f():\n«  →    »"""Adds.\n\n«  →    »>>> if a:\n«  →    »...     f()\n«  →    »2\n«  →    »"""',
    'x = 1«→\r»',
    '«\ufeff→»x = 1',
  ],
  js: [
    'a()«;→»\n// Start.\n«→;»(b || c)();',
    'function f() {\n  return a«;→» // why\n}',
    'x = { «"a"→a»: 1 };',
    'x = /a/«gi→ig»;',
    'x = «(→»a?.b«)→» + 1;',
    'x = «a && b→(a && b)» || c;',
    'f = () => «({}.a)→({}).a»;',
    '«(function () {}())→(function () {})()»;',
    'x = «!await a→!(await a)»;',
  ],
  java: ['class A { String s = """\n«  →    »a\n«  →    »"""; }'],
  c: [
    '#if «A&&B→A && \\\n  B»\nint a;\n#endif',
    '#define A 1 «→  »// one\n',
    '#define A(b) f(b);«→  »\\\n  g(b)',
    'float a = «1.50F→1.5f»;',
  ],
  cs: ['class A { string s = """\n«  →    »a\n«  →    »"""; }'],
  rs: [
    'fn f() { g(|x| «{ →»x + 1« }→»); }',
    'fn f() { return 1«;→» }',
    'fn f() { vec![a, b«,→»]; }',
    'fn f() { let a = «(b + c)→b + c»; }',
  ],
  rb: ['x = <<~A\n«  →    »a\n«  →    »A\n'],
  php: ['<?php $a = <<<A\n«  →    »a $b\n«  →    »A;', '<?php $a = new A«()→»;'],
  yml: ['a:\n«  →    »- b\n# About c.\nc: 1', 'a: "b«\n  → »c"', 'a: >\n  b« →\n  »c'],
  css: ['a { top: «-.50PX→-0.5px» }', 'li:nth-child(«2n+1→2n + 1») { top: 0 }'],
  html: ['<div>«→\n  »<p>a</p>«→\n»</div>', '<p>a« →\n  »<b>c</b></p>', '<a «onClick→onclick»="b">c</a>'],
  jl: ['x = [a«+→ + »b]'],
  ts: ['type A = «(B & C)→B & C» | D;'],
  go: ['package a\nfunc f() { if «(a > b)→a > b» {} }'],
  kt: ['fun f() {\n  g(h(1))«;→»\n  i()\n}'],
  scala: ['object A {\n  f()«;→»\n  g()\n}'],
  ps1: ['«get-item -path→Get-Item -Path» a'],
  sh: ['echo a« →  »\\\n«→  »b'],
  md: ['«*a*→_a_», b« →\n»c'],
  lua: ['x = «(a * b)→a * b» + c'],
  ml: ['let a = «(f b)→f b» + 1'],
};

const DIFFERENT = {
  py: [
    'x = b"«\\u00E9→\\u00e9»"',
    'x = 1«.→»',
    'x = f"{a«→ »=}"',
    'x = f"{a:>{w}«→ »}"',
    'a,« →\n»b = 1, 2',
    'x = «(→»a +\n  b«)→»',
    'x: A[B«→,»] = 1',
    'x: «(A | B)[C]→A | B[C]» = 1',
    'assert «(→»a, b«)→»',
    'x = "a« →\\\n»b"',
    'x = «(→»a ^ b«)→» & c',
    'x = «((→»a ^ b«))→» & c',
    'x = [«(→»n := a«)→» if b else c]',
    'x = f"{«(→»a«)→»=}"',
    "x = f\"{«'a'→'''a'''»=}\"",
    'x = f"{«(→»a:=1«)→»}"',
    'try: a\nexcept «(→»A, B«)→»: b',
    '«→\n»#!/usr/bin/env python\nx = 1',
    '«→\ufeff»#!/usr/bin/env python\nx = 1',
    '#!/usr/bin/env python«→\r»\nx = 1',
    '«→\n\n»# coding: latin-1\nx = 1',
    'def f():\n    """\n    >>> 1+1«\n   →» 2\n    """',
    'def f():\n    """\n    >>> f()\n    «→  »2\n    """',
    'def f():\n    """\n    >>> f()\n    2\n«\n→»    More.\n    """',
    '"""Use::\n\n    if a:\n    «    →»b\n"""',
    '# /// script\n# dependencies = []«\n#→» x = 1\n# ///',
    '# type: ignore«\n#→» Old code.\nx = 1',
    'if a:\n    b\n«→ »    c',
    'import a«\n→ »import b',
  ],
  js: [
    '«(→»a?.b«)→»();',
    '«(→»a?.b.c.d«)→».e;',
    'new «(→»a()«)→»();',
    '«(→»"use strict"«)→»;',
    'x = `${a}« →»${b}`;',
    'x = <pre>a« →  »b</pre>;',
    "x = <a b='«\\→»\"' />;",
    'a«→\n»++«\n→»b',
    'f = (x) => «(→»{ id: x }«)→»;',
    '«(→»function () {}«)→»();',
    'x = «(→»a ?? b«)→» || c;',
    'x = «(→»-a«)→» ** b;',
    'class A { static«;→»\n  b() {} }',
    'f = async« →\n»(a) => a;',
    '// Old code.«\n//→» eslint-disable-next-line\nf();',
    '//«→ »# sourceMappingURL=a.map',
    '/**\n * @example\n * f(); // a«\n *→» g();\n */',
  ],
  ts: [
    'x = «(→»a?.b«)→»!.c;',
    'abstract class A { abstract« →\n»b; }',
    'x = «(→»await a<B>(1)«)→».c;',
    'x = «(→»a + b!«)→» * c;',
    'x = «(→»a<B>«)→» + c;',
    'type« →\n»A = B;',
    'interface A { get«;→»\n  b(): C }',
    '// a«\n//→» @ts-ignore\nf();',
  ],
  c: [
    '#define A "a« →  »b"',
    '#define A +«→ »+',
    '#define A 1« \\→»\nint b;',
    'int a = «(→»B«)→» * 2;',
    'int a; // b« →\n»int c;',
    '#define F«→ »\\\n(x) x',
    'int a = b +«→ »\\\n+ c;',
    'char *a = S(«1.10→1.1»);',
    '#define S(x) #x\nchar *a = S(b«→ »+c);',
    '#include <a.h>«\n→ »#pragma once',
  ],
  cs: [
    'class A { int a = «(→»b?.c«)→».d; }',
    'class A { string a = $"{b:x«→ »}"; }',
    'class A { string a = @"b\n«→ »c"; }',
    'class A { int a = «(→»b & c«)→» == d; }',
    'class A { int a = «(→»b ?? c«)→» + d; }',
    'class A { bool a = «(→»b == c«)→» is D; }',
  ],
  go: [
    'package a\nfunc f() { return« →\n»g() }',
    'package a\nfunc f()« →\n»{}',
    'package a\nvar b = []int{1«,→»\n}',
    'package a\n//go:«→ »embed a.txt\nvar s string',
    'package a\n// #include <a.h>\n«→\n»import "C"',
    'package a\n// #include <a.h>«\n//→» int b;\nimport "C"',
    'package a\nfunc Example() {\n\t// Output:\n\t// a«\n\t//→» b\n}',
    '// +build a«\n//→» b\n\npackage a',
    'package a\nfunc f() { if «(→»a == B{}«)→» {} }',
    'package a\nfunc f(a« →\n»int) {}',
  ],
  rs: [
    'fn f() { «(→»a.b«)→»(); }',
    'fn f() { g((a«,→»)); }',
    'fn f() { m!((a«,→»)); }',
    '«//→///» Note.\nfn f() {}',
    '/// ```\n/// f(); // a«\n///→» g();\n/// ```\nfn f() {}',
    '/// Use:\n///\n///     f(); // a«\n///    →» g();\nfn f() {}',
    'fn f() { m![a, b«,→»]; }',
    'fn f() { stringify!(a«→ »+b); }',
    'fn f() { let a = «(→»b as u8 + 1«)→» << c; }',
  ],
  kt: [
    'fun f() {\n  return« →\n»g()\n}',
    'fun f() {\n  val a = b«→\n»(c)\n}',
    'fun f() {\n  val a = b«→\n»[c]\n}',
    'val a = "$b« →»c"',
    'val a = "${b}« →»${c}"',
    'fun f() {\n  while (a())«;→»\n  b()\n}',
    'fun f() {\n  for (a in b(c))«;→»\n  d()\n}',
    'fun f() {\n  if (a)«;→»\n  b()\n}',
    'fun f() {\n  a()«;→»\n  { b }\n}',
  ],
  scala: [
    'object A { val a = b« →\n»(c) }',
    'object A { val a = s"$b« →»$c" }',
    'def f = {\n  return« →\n»g\n}',
    'object A { f«;→»\n{ 1 } }',
    'object A { f\n«\n→»{ 1 } }',
    'object A { a b«;→»\n c }',
  ],
  hs: ['a = B«.→ . »c', 'a = f «$→$ »(b)', 'a = [q|b«→ »|]', '-- >>> 1 + 1«\n--→» 2\na = 1'],
  rb: [
    'a = «"#{b}"→\'#{b}\'»',
    'a = «"\\n"→\'\\n\'»',
    'f« →»&b',
    'f { |a«,→»| a }',
    'x = <<-A\n«  →    »a\n  A\n',
    'f« →\n»a',
    '# frozen_string_literal: true«\n#→» Greets.\np 1',
    'p %w[«\'a\'→"a"»]',
    'p count +« →»1',
    'p -«→ »2.abs',
    'def a; b end«\n→ »c = 1',
    'p <<A\nb\nA«→ »\nc\nA',
  ],
  php: [
    '<?php $a = «"b c d$e"→\'b c d $e\'»;',
    '<?= $a ?>« →»<?= $b ?>',
    '<pre>a« →  »<?= $b ?> c</pre>',
    '<a b="c« →  »d <?= $e ?>">',
    '«→\n»<?php echo 1;',
    '«→\ufeff»<?php echo 1;',
    '<?php echo 1; ?>\n«→\n»',
  ],
  sh: [
    'echo "$a« →»$(b)"',
    'echo "$a"« →»"$b"',
    'echo ${a:-b« →  »c}',
    'echo a« →\n»>b',
    'echo a \\«\n→ »b',
    '[ a« = →=»b ]',
    'cat <<A\n«→  »b $c\nA\n',
    'cat <<A\n«→\n»b\nA\n',
    'echo -a« →»\\\n-b',
    'cat <<E\na\nE«→ »\necho b',
    'cat <<E\na\n«→ »E\necho b',
    'echo a«→\r»\necho b«→\r»',
    'echo a\r\necho b«→\r»\necho c',
    'cat <<E |« →\n»sort\na\nE',
    '#«→ »SBATCH --time=1\nrun',
    'for a in b« →\n»c; do d; done',
    '# shellcheck disable=SC1«\n#→» Why.\nrun',
  ],
  mk: ['a:\n\techo "b« →  »c"\n', 'A = $(subst a,«→ »b,c)\n', 'a: $(b)« →»$(c)\n', 'a:\n«\t→»b: c\n', 'A = b«→\r»'],
  yml: [
    'a: |\n  b«→ »\nc: 1',
    'a: |+\n  b\n«→\n»c: 1',
    'a: b« →  »c',
    'a: «"b\\n"→\'b\\n\'»',
    'a: |2\n  «→ »b\n',
    'a:« →»b',
    'a: «sh\'$A\'→sh"$A"»',
    "a: «'''b'''→\"b\"»",
    'a: |\n  b\n«→    \n»c: 1',
    'a: >\n  b«\n→\n\n»  c',
    '#«→ »cloud-config\na: 1',
  ],
  toml: ['a = «"b\\n"→\'b\\n\'»', 'a = 1«.0→»'],
  css: [
    'a { width: calc(1px -« →»2px) }',
    'a« →»[b] { top: 0 }',
    'a« →»* { top: 0 }',
    '@media a and« →»(b: 1px) {}',
    '«#ABC→#abc» { top: 0 }',
    'a { «--B→--b»: 1 }',
    'a { font: 1«→ »px/2 b }',
    'a { width: calc(2 * (100% -« →»2px)) }',
    ':export { «myColor→mycolor»: red }',
  ],
  html: [
    '<textarea>a« →  »b</textarea>',
    '<a title="b« →  »c">d</a>',
    '<script type="text/plain">a« →  »b</script>',
    '<a style="top: 0« →»-1px">b</a>',
    '<a [«ngModel→ngmodel»]="b">c</a>',
    '<a «formName→formname»="b">c</a>',
  ],
  lua: ['return «(→»f()«)→»', 'x = «(→»a .. b«)→» .. c', '---@param a string«\n---→» @return b\nfunction f(a) end'],
  tf: ['a = <<B\n«→  »c\nB\n'],
  ex: ['f« →»[1]', 'a = "#{b}« →»#{c}"', '@doc """\n    iex> 1 + 1«\n   →» 2\n"""\ndef f, do: 1'],
  jl: [
    'a = [b«→ »(c)]',
    'a = [b«→ »[c]]',
    'a = [1 2« →\n»3 4]',
    '"Adds."\n«→\n»f(a) = a',
    '"""\n```jldoctest\njulia> 1«\n→ »1\n```\n"""\nf(a) = a',
  ],
  ps1: [
    'f $a«→ »[0]',
    'f a« →\n»b',
    'git branch «-d→-D» a',
    '«docker-compose→Docker-Compose» up',
    '#«→ »Requires -Version 7',
  ],
  java: ['class A { void f() { «(→»g()«)→»; } }'],
  xml: ['«→\n»<?xml version="1.0"?>\n<a/>', '«→ »<?xml version="1.0"?>\n<a/>', '<a>«"b"→\'b\'»</a>'],
  md: ['> [!NOTE]«\n>→» a b', '> [!NOTE]«\n>→» **a** b', '::: tip«\n→ »a\n:::', '$$«\n→ »a % b\nc\n$$'],
  ml: [
    'let a = if b then «(→»c; d«)→»',
    'let a = match b with C -> «(→»match d with E -> 1«)→» | F -> 2',
    'let a = «(→»b + c«)→» :: d',
  ],
};

async function compare(extension, text) {
  const version = (side) => `${text.replace(/«([^→]*)→([^»]*)»/g, side)}\n`;
  return diffTexts(version('$1'), version('$2'), { path: `file.${extension}` });
}

const casesOf = (table) =>
  Object.entries(table).flatMap(([extension, texts]) => texts.map((text) => [extension, text]));

describe('spellings that mean the same', () => {
  test.each(casesOf(SAME))('%s: %j', async (extension, text) => {
    const report = await compare(extension, text);
    expect(editLines(report)).toEqual([]);
    expect(report.files[0]).toMatchObject({ status: 'formatting', fallback: null });
  });
});

describe('look-alikes that mean something else', () => {
  test.each(casesOf(DIFFERENT))('%s: %j', async (extension, text) => {
    expect((await compare(extension, text)).files[0].status).toBe('changed');
  });
});

test("a YAML block scalar loses its last line end with the file's", async () => {
  expect((await diffTexts('a: |\n  b\n', 'a: |\n  b', { path: 'a.yml' })).files[0].status).toBe('changed');
});

test('a script that gets other line ends has one edit', async () => {
  const script = 'cd build\nmake\nmake install\n';
  const report = await diffTexts(script, script.replaceAll('\n', '\r\n'), { path: 'a.sh' });
  expect(editLines(report)).toEqual(['insert carriage returns ``']);
});
