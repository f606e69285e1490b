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
  ],
  js: [
    'a()«;→»\n// Start.\n«→;»(b || c)();',
    'function f() {\n  return a«;→» // why\n}',
    'x = { «"a"→a»: 1 };',
    'x = /a/«gi→ig»;',
    'x = «(→»a?.b«)→» + 1;',
  ],
  java: ['class A { String s = """\n«  →    »a\n«  →    »"""; }'],
  c: ['#if «A&&B→A && \\\n  B»\nint a;\n#endif', '#define A 1 «→  »// one\n'],
  cs: ['class A { string s = """\n«  →    »a\n«  →    »"""; }'],
  rs: ['fn f() { g(|x| «{ →»x + 1« }→»); }', 'fn f() { return 1«;→» }'],
  rb: ['x = <<~A\n«  →    »a\n«  →    »A\n'],
  php: ['<?php $a = <<<A\n«  →    »a $b\n«  →    »A;', '<?php $a = new A«()→»;'],
  yml: ['a:\n«  →    »- b\n# About c.\nc: 1', 'a: "b«\n  → »c"'],
  css: ['a { top: «-.50PX→-0.5px» }', 'li:nth-child(«2n+1→2n + 1») { top: 0 }'],
  html: ['<div>«→\n  »<p>a</p>«→\n»</div>', '<p>a« →\n  »<b>c</b></p>'],
  jl: ['x = [a«+→ + »b]'],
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
  ],
  ts: ['x = «(→»a?.b«)→»!.c;', 'abstract class A { abstract« →\n»b; }'],
  c: [
    '#define A "a« →  »b"',
    '#define A +«→ »+',
    '#define A 1« \\→»\nint b;',
    'int a = «(→»B«)→» * 2;',
    'int a; // b« →\n»int c;',
  ],
  cs: [
    'class A { int a = «(→»b?.c«)→».d; }',
    'class A { string a = $"{b:x«→ »}"; }',
    'class A { string a = @"b\n«→ »c"; }',
  ],
  go: ['package a\nfunc f() { return« →\n»g() }', 'package a\nfunc f()« →\n»{}', 'package a\nvar b = []int{1«,→»\n}'],
  rs: ['fn f() { «(→»a.b«)→»(); }', 'fn f() { g((a«,→»)); }', 'fn f() { m!((a«,→»)); }', '«//→///» Note.\nfn f() {}'],
  kt: [
    'fun f() {\n  return« →\n»g()\n}',
    'fun f() {\n  val a = b«→\n»(c)\n}',
    'fun f() {\n  val a = b«→\n»[c]\n}',
    'val a = "$b« →»c"',
    'val a = "${b}« →»${c}"',
  ],
  scala: ['object A { val a = b« →\n»(c) }', 'object A { val a = s"$b« →»$c" }', 'def f = {\n  return« →\n»g\n}'],
  hs: ['a = B«.→ . »c', 'a = f «$→$ »(b)', 'a = [q|b«→ »|]'],
  rb: [
    'a = «"#{b}"→\'#{b}\'»',
    'a = «"\\n"→\'\\n\'»',
    'f« →»&b',
    'f { |a«,→»| a }',
    'x = <<-A\n«  →    »a\n  A\n',
    'f« →\n»a',
  ],
  php: [
    '<?php $a = «"b c d$e"→\'b c d $e\'»;',
    '<?= $a ?>« →»<?= $b ?>',
    '<pre>a« →  »<?= $b ?> c</pre>',
    '<a b="c« →  »d <?= $e ?>">',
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
  ],
  mk: ['a:\n\techo "b« →  »c"\n', 'A = $(subst a,«→ »b,c)\n', 'a: $(b)« →»$(c)\n', 'a:\n«\t→»b: c\n'],
  yml: [
    'a: |\n  b«→ »\nc: 1',
    'a: |+\n  b\n«→\n»c: 1',
    'a: b« →  »c',
    'a: «"b\\n"→\'b\\n\'»',
    'a: |2\n  «→ »b\n',
    'a:« →»b',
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
  ],
  html: [
    '<textarea>a« →  »b</textarea>',
    '<a title="b« →  »c">d</a>',
    '<script type="text/plain">a« →  »b</script>',
    '<a style="top: 0« →»-1px">b</a>',
  ],
  lua: ['return «(→»f()«)→»'],
  tf: ['a = <<B\n«→  »c\nB\n'],
  ex: ['f« →»[1]', 'a = "#{b}« →»#{c}"'],
  jl: ['a = [b«→ »(c)]', 'a = [b«→ »[c]]', 'a = [1 2« →\n»3 4]'],
  ps1: ['f $a«→ »[0]', 'f a« →\n»b'],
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
