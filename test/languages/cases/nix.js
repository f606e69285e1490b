export const valid = [
  'args@{ a ? { }, b, ... }: with a; assert b != null -> !c; let inherit (d) e "f"; g.${h}."i" = j.k or 1.5; in rec { l = m ? n.o; }',
  "[ ./a/${b}.nix <c/d> ~/e https://f.g/h?i (-1) (j: k: j // k) ''l ''${m} ''' $${n} ${o \"p\"}'' ]",
];

export const invalid = ['{ a = 1 }', 'let a = 1;'];

export const same = ['{ a, b«→,» }: a«+→ + »b', "''\n«  →    »a\n«→  »''"];

export const different = [
  'a:« →»a',
  'a« - →-»b',
  'f ./a« →»${b}',
  '[ a« →»./b ]',
  "''\n  a\n«  →   »b\n''",
  "''a\n«  →    »b\n«  →    »''",
];
