export const valid = [
  'a { @apply md:b w-1/2 hover:c-[1px] #{!important}; }',

  'a { b: if(sass($c): 1; else: 2); }',

  '@use "sass:math" as m;\n@use "a" as * with ($b: 1 !default, $c: 2,);\n@forward "d" as d-* hide e, $f;',
  '@mixin a($b: 1, $c...) { @content (1); }\nd { @include e.f(1) using ($g) { h: $g } }',
  '@function f($a) { @if $a == 1 { @return -$a; } @else if not $a { @return 0 } @else { @return m.div($a, 2) } }',
  '@each $k, $v in (a: 1, "b": (2, 3)) { .x-#{$k} &-y > #{$v}:not(.z) { #{$k}-top: -#{$v}px } }',
  'a { font: bold { size: 1px } margin: { top: 0 } a:hover { b: c } @extend %d !optional; }',
  'a { b: url(//c.d/e?f=#{$g}); --h: { i: j }; --k:; filter: progid:A.B(c=1); l: "m#{"n"}"; *zoom: 1 }',
  '@media (400px <= width) and #{$a} { li:nth-child(2n + 1 of .b)::after { c: d !important } }',
  '@supports selector(:focus-visible) { @page :first { a: b } }\n@layer a.b, c;\n@keyframes d { 0%, 50.5% { e: f } }',
];

export const invalid = ['a { b: c', 'a { b: c\n  d: e; }', 'a { b: (1; }'];

export const same = [
  'a«>→ > »b«,→,\n»c { d: e«→;» }',
  '$a: «\'b\'→"b"» «.50→0.5»px «#FFF→#fff»;',
  '$a: $b«*→ * »2«+→ + »1;',
  '$a: (b: 1«→,»);',
  'a { @include b« →»(1«→,»); }',
  '@if $a { b: c }« →\n»@else { d: e }',
  'a[b=«c→"c"»]:nth-child(2n«+→ + »1) { d: e }',
];

export const different = [
  'a« →».b { c: d }',
  'a { &« →»-b { c: d } }',
  'a { b« →»:hover { c: d } }',
  'a { b:« →»c { d: e } }',
  'a { b: $c -« →»$d }',
  'a { b: #{$c}« →»px }',
  'a { b: c« →»(1) }',
  'a { b: calc(1px«+→ + »2px) }',
  'a { --b: 1«+→ + »2 }',
  'a { b: var(--c«,→») }',
  '$a: (1«,→»);',
  '$a: 1«PX→px»;',
  '$a: "b« →  »#{$c}";',
  '@media a and« →»(b) { c { d: e } }',
];
