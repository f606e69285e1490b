// Code on which the manual's table of languages is tried. A language with no entry must have no renames or verdicts.
//
// `renames` declares and uses `total`. Each of the others has two neighbours between `«`, `¦` and `»`, whose order is
// known to be harmless, or in `equal keys` to conflict. The table must name the first of them that gets a verdict.

const C = {
  renames: 'int f(int a) { int total = a; return total * total; }\n',
  statements: 'void f(void) {\n«  int a = 1;\n¦  long b = 2 + 3;\n»}\n',
  declarations: '«int one(void) { return 1; }\n¦long twice(long a) { return a + a; }\n»',
};

const CSS = { declarations: 'a {\n«  color: red;\n¦  margin: 0 auto;\n»}\n' };

const JAVASCRIPT = {
  renames: 'function f(a) { const total = a; return total * total; }\n',
  statements: 'function f() {\n«  const a = 1;\n¦  let b = [2, 3];\n»}\n',
};

const within = (before, samples, after) =>
  Object.fromEntries(Object.entries(samples).map(([what, code]) => [what, before + code + after]));

export const ABILITIES = {
  c: C,
  cpp: C,
  csharp: {
    renames: 'class A { int F(int a) { var total = a; return total * total; } }\n',
    statements: `class A { ${C.statements.replace('void)', ')')} }\n`,
    declarations: `class A {\n${C.declarations.replace('void)', ')')}}\n`,
  },
  css: CSS,
  cuda: C,
  dart: { ...C, statements: C.statements.replace('void)', ')'), declarations: C.declarations.replace('void)', ')') },
  erb: { renames: '<% rows.each do |total| %><%= total * total %><% end %>\n' },
  go: {
    renames: 'package a\nfunc f(a int) int { total := a; return total * total }\n',
    statements: 'package a\nfunc f() {\n«\ta := 1\n¦\tvar b = 2 + 3\n»}\n',
    declarations: 'package a\n«func one() int { return 1 }\n¦func twice(a uint) uint { return a + a }\n»',
  },
  groovy: { renames: C.renames },
  helm: { renames: '{{ $total := 1 }}{{ mul $total .Values.scale }}\n' },
  html: within('<script>\n', JAVASCRIPT, '</script>\n'),
  java: {
    renames: 'class A { int f(int a) { int total = a; return total * total; } }\n',
    statements: `class A { ${C.statements.replace('void)', ')')} }\n`,
  },
  javascript: JAVASCRIPT,
  jinja: { renames: '{% for total in rows %}{{ total * total }}{% endfor %}\n' },
  json: { keys: '{\n«  "a": 1,\n¦  "b": [2, 3],\n»  "c": 4\n}\n' },
  kotlin: {
    renames: 'fun f(a: Int): Int {\n  val total = a\n  return total * total\n}\n',
    statements: 'fun f() {\n«  val a = 1\n¦  var b = 2 + 3\n»}\n',
    declarations: '«fun one() = 1\n¦fun twice(a: Int) = a + a\n»',
    'equal keys': 'val a = mapOf(\n«  "b" to 1,\n¦  "b" to f(2),\n»)\n',
  },
  less: CSS,
  markdown: within('```js\n', JAVASCRIPT, '```\n'),
  nix: { keys: '{\n«  a = 1;\n¦  b = [ 2 3 ];\n»}\n' },
  notebook: within(
    '{"cells": [{"source": "',
    { renames: 'total = 1\\nf(total * total)', statements: '«a = 1\\n¦b = [2, 3]\\n»' },
    '"}]}',
  ),
  php: {
    renames: '<?php\nfunction f($a) { $total = $a; return $total * $total; }\n',
    statements: '<?php\nfunction f() {\n«  $a = 1;\n¦  $b = [2, 3];\n»}\n',
    declarations: '<?php\n«function one() { return 1; }\n¦function twice($a) { return $a + $a; }\n»',
    'equal keys': '<?php\n$a = [\n«  "b" => first(1),\n¦  "b" => [2, 3],\n»];\n',
  },
  properties: { keys: '«a=1\n¦second=two words\n»' },
  protobuf: { declarations: '«message A { int32 b = 1; }\n¦enum C { D = 0; }\n»' },
  python: {
    renames: 'def f(a):\n    total = a\n    return total * total\n',
    statements: 'def f():\n«    a = 1\n¦    b = [2, 3]\n»',
  },
  ruby: {
    renames: 'def f(a)\n  total = a\n  total * total\nend\n',
    statements: 'def f\n«  a = 1\n¦  b = [2, 3]\n»  nil\nend\n',
    declarations: '«def one\n  1\nend\n¦def twice(a)\n  a + a\nend\n»',
    'equal keys': 'a = {\n«  b: first(1),\n¦  b: [2, 3],\n»}\n',
  },
  rust: {
    renames: 'fn f(a: u8) -> u8 { let total = a; total * total }\n',
    statements: 'fn f() {\n«    let a = 1;\n¦    let mut b = [2, 3];\n»}\n',
    declarations: '«fn one() -> u8 { 1 }\n¦fn twice(a: i64) -> i64 { a + a }\n»',
  },
  scss: CSS,
  solidity: { renames: 'function f(uint a) returns (uint) { uint total = a; return total * total; }\n' },
  starlark: { renames: 'def f(a):\n    total = a\n    return total * total\n' },
  svelte: {
    ...within('<script>\n', JAVASCRIPT, '</script>\n'),
    renames: '<script>let total = 1;</script>\n{total * total}\n',
  },
  swift: {
    renames: 'func f(a: Int) -> Int {\n  let total = a\n  return total * total\n}\n',
    declarations: '«func one() -> Int { 1 }\n¦func twice(a: UInt) -> UInt { a + a }\n»',
  },
  toml: { keys: '«a = 1\n¦b = [2, 3]\n»' },
  tsx: JAVASCRIPT,
  typescript: JAVASCRIPT,
  vue: {
    ...within('<script>\n', JAVASCRIPT, '</script>\n'),
    renames: '<script setup>\nconst total = 1;\n</script>\n<template><p>{{ total * total }}</p></template>\n',
  },
  yaml: { keys: '«a: 1\n¦b: [2, 3]\n»' },
};
