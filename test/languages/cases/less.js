export const valid = [
  '@import (css, optional) url("a.css");\n@plugin "b";\n@c: { d: e };\nf { @c(); }',
  '.a(@b; @c: 2, 3; ...) when (iscolor(@b)) and (@c > 0), (default()) { d: @arguments }',
  'a { .b; .c() !important; #d > .e(1; 2); #f.g(); &:extend(.h all); i+: 1; j+_: 2 }',
  '.@{a}-b when (@c = true) { @{d}-top: ~"e @{f}"; g: @@h; i: $j; k: @l[m]; n: .o(1)[@p]; q: %("%d", 1) }',
  'each(@list, { .a-@{value} { b: c } });\n@media @phone { d { e: ~`1 + 1` } }',
];

export const invalid = ['.a { b: c', '.a(@b { c: d }'];

export const same = ['@a« →»: «\'b\'→"b"»;', 'a { .b« →»(1,«→ »2)«→;» }', 'a { b: (@c«*→ * »2) }'];

export const different = [
  'a { .b(1, 2«;→») }',
  'a { .b(1«,→;» 2) }',
  'a { b: -« →»@c }',
  'a { @b(« →»); }',
  'a { b: @c -« →»@d }',
  '.a« →»@{b} { c: d }',
  'a { b: ~"c« →  »d" }',
];
