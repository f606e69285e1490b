export const valid = [
  'edition = "2023";\nimport public "a" "b";\npackage c.d;\noption (e.f).g = { h: [1, -2.5e3] [i.j/k] <l: inf> };',
  'message A { optional group B = 1 { required .c.D message = 2 [default = -inf]; } extensions 9 to max; reserved "e"; }',
  'enum A { option allow_alias = true; B = -1 [deprecated = true]; reserved 2 to 3; }\nextend C { option d = 1; }',
  'service A { rpc B(stream .C) returns (stream) { option (d) = {}; }; }',
];

export const invalid = ['message A { int32 b = 1 }', 'message A {'];

export const same = ['import «\'a\'→"a"»;', 'message A {}«;→»', 'option a = { b«:→» { c: 1«,→» d: 2 } };'];

export const different = ['option a = "b« →  »c";', 'message A { int32 b = «1→01»0; }'];
