export const valid = [
  'query A($b: [C!] = [{ d: 1.5e3 }] @e) { f: g(h: $b) @skip(if: true) { ...I ... on J { k } ... { query } } }',
  'extend schema @a { query: B }\n"c" directive @d("e" f: G) repeatable on FIELD | QUERY\nunion H = | I | J\nscalar K',
  'interface A implements B & C { """d \\""" e""" type: F }\ninput G { h: I = null }\nextend enum J { K @l }',
];

export const invalid = ['{ a(b) }', 'type A { b C }'];

export const same = ['{ a«,→» b(c: 1«→,» d: 2) }', 'union A =«→\n  |» B | C', '"""«→\n»One.«→\n»""" scalar A'];

export const different = [
  '{ a(b: """\n  c\n«  →   »d\n""") }',
  '{ ...«on →on»A { b } }',
  '#« →»import "./a.graphql"\n{ b }',
];
