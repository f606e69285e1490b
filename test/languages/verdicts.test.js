import { expect, test } from 'vitest';
import { verdictsBetween } from '../support/laws.js';

test.each([
  ['a.scss', 'a {\n«color: rgba($b, 0.5);\n¦margin: 0 auto;\n»}', 'harmless'],
  ['a.scss', 'a {\n«margin-top: $b;\n¦margin: 0 auto;\n»}', 'unknown'],
  ['a.scss', 'a {\n«margin: $b;\n¦margin: 0 auto 1px;\n»}', 'conflict'],
  ['a.scss', 'a {\n«color: red;\n¦@include theme(dark);\n»}', 'unknown'],
  ['a.scss', 'a {\n«top: $b;\n¦$b: 1px + 2px;\n»}', 'unknown'],
  ['a.scss', 'a {\n«z-index: next-layer();\n¦order: $layer;\n»}', 'unknown'],
  ['a.scss', 'a {\n«#{$side}: 1px;\n¦margin: 0 auto;\n»}', 'unknown'],
  ['a.less', 'a {\n«color: @b;\n¦.bordered(1px, solid);\n»}', 'unknown'],
  ['a.proto', '«option java_package = "a";\n¦option cc_enable_arenas = true;\n»', 'harmless'],
  ['a.proto', '«option (tags) = "a";\n¦option (b.tags) = { c: 1 };\n»', 'unknown'],
  ['a.proto', 'enum A {\n«B = 1;\n¦LONGER = 2 [deprecated = true];\n»}', 'unknown'],
])('swapping in %s with %j is %s', async (path, code, verdict) => {
  const [head, first, second, tail] = code.split(/[«¦»]/);
  expect(await verdictsBetween(path, head + first + second + tail, head + second + first + tail)).toEqual([verdict]);
});
