export const valid = [
  'a=(b) c=d for e in $f\n  g\nend',

  'function a -d "b $(c "d")"\n  switch $e[1 (f)]\n    case g \'h*\'\n      i &| j 2>&1 >?k &\n  end\nend',
  'if not set -q a; or [ $b = c#d ]\n  e {f, g}(h | i)\nelse if begin j; end >/dev/null\n  while k && \\\n    # l\n    m; end\nend',
];

export const invalid = ['if a\n  b', 'a (b'];

export const same = ['a«; →\n»b', 'a« → \\\n  »b', 'a«|→ | »b >«→ »c'];

export const different = [
  'a« →\n»b',
  'a« →»\\\nb',
  'a $b« →»[1]',
  'a 2« →»>b',
  'a {b,c« →  »d}',
  'a «\'$b\'→"$b"»',
  'a b« →»#c',
];
