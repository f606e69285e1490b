import { expect, test } from 'vitest';
import { effectOfSwap } from './moves.js';

test.each([
  ['a.py', 'd = {«"&": "&amp;"», «"<": ["&lt;"]»}\n'],
  ['a.py', 'f(«size=1», «name=label(2)»)\n'],
  ['a.js', 'x = { «a: 1», «b() {}» };\n'],
  ['a.ts', 'x = { «a», «b: f(2)» };\n'],
  ['a.jsx', 'x = <A «b="1"» «onClick={() => go()}» />;\n'],
  ['a.go', 'package a\nvar x = T{«a: 1», «b: f(2, 3)»}\n'],
  ['a.rs', 'fn f() { S { «a», «b: g(2, 3)» }; }\n'],
  ['a.cs', 'class A { void F() { G(«a: 1», «b: H(2, 3)»); } }\n'],
  ['a.rb', 'h = { «a: 1», «:b => f(2, 3)» }\n'],
  ['a.php', '<?php\n$h = [«"a" => 1», «"b" => f(2, 3)»];\n'],
  ['a.kt', 'val x = f(«a = 1», «b = g(2, 3)»)\n'],
  ['a.yaml', '«post: {controller: a}»\n«about: {path: /about, controller: b}»\n'],
  ['package.json', '{ "exports": { ".": { «"import": "./a.mjs"», «"default": ["./a.cjs"]» } } }\n'],
  ['a.json', '{ "map": { «"^@/(.*)$": "src"», «"*.css": ["stub"]» } }\n'],
  ['a.yaml', 'security:\n  firewalls:\n    «dev: 1»\n    «main: [2, 3]»\n'],
  ['a.toml', '[resolve.alias]\n«a = 1»\n«b = [2, 3]»\n'],
])('the order of keys may matter in %s: %j', async (path, text) => {
  expect(await effectOfSwap(path, text)).toMatchObject({ verdict: 'unknown', keyOrder: true });
});

test.each([
  ['package.json', '{ «"exports": { "a": 1 }», «"name": "kit"» }\n'],
  ['package.json', '{ "dependencies": { «"a": "^1"», «"b": ["*"]» } }\n'],
  ['a.yaml', '«a: 1»\n«b: [2, 3]»\n'],
  ['a.toml', '«a = 1»\n«b = [2, 3]»\n'],
])('the order of keys is harmless in %s: %j', async (path, text) => {
  expect(await effectOfSwap(path, text)).toMatchObject({ verdict: 'harmless', keyOrder: true });
});

test.each([
  ['a.py', 'd = {«"a": 1», «**others»}\n'],
  ['a.js', 'x = { «a: 1», «[key]: [2]» };\n'],
  ['a.js', 'x = { «a: 1», «a: [2, 3]» };\n'],
  ['a.js', 'x = [«1», «f(2)»];\n'],
  ['a.yaml', '«a: &x 1»\n«b: [*x, 3]»\n'],
])('more than the order of keys changes in %s: %j', async (path, text) => {
  expect(await effectOfSwap(path, text)).not.toHaveProperty('keyOrder');
});
