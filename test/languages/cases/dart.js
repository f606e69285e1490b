export const valid = [
  "@a library b.c;\nimport 'd' if (e.f) 'g' deferred as h show i;\npart of 'j';\ntypedef K<T> = T Function(int, {bool l})?;\nfinal m = <String, List<int>>{};",
  'sealed class A<T extends B> extends C with D implements E {\n  const A.f(this.g, {required super.h, int i = 1}) : assert(i > 0), j = (k) {}\n  factory A() = L<T>.m;\n  static (int, {String n})? get o => null;\n  bool operator ==(Object p) => q!(p);\n}',
  'enum A { b(1), c.d(); const A([this.e]); }\nextension type const F._(int g) {}\nextension on H { set i(j) {} }\nbase mixin K on L {}',
  'Stream<int> a() async* { await for (final (b, :c) in d) yield* e?..f = 1..g(); try {} on H catch (i) { rethrow; } finally {} }',
  "a() { final b = switch (c) { D(e: > 1 && < 5) when (f) => 1, [var g, ...] || {'h': int g} => 2, _ => throw i };\n  if (j case K l?) m = n is O ? p?[0] : [if (q) ...?r, for (var s = 0; s < 1; s++) t<U>(s) ~/ 2]; }",
  "a() { b(c) => '$c ${d('e')}' r'\\' '''f'''; g: switch (h) { case 1: continue g; default: i ? j(k) : .l; } }",
];

export const invalid = ['a() { b() }', 'class A {'];

export const same = [
  'a(b, {c«→,»}) => d(e«→,»);',
  "var a = 'b'« →\n  »'c';",
  'var a = (1, 2«→,»);',
  'enum A { b«→,» }',
];

export const different = [
  'var a = (1«→,»);',
  "var a = '$b«→ »c';",
  'var a = b -« →»-c;',
  'a() { while (b)«;→» c(); }',
  '// ignore: a«\n//→» Why.\nvar b;',
];

export const renamed = [
  "f(int «») { g(old: «»); return '$«» ${«».old}'; }",
  'f(old) { { final («», b) = old2; use(«»); } for (var old in c) use(old); }',
  'class A { final int «»; A({required this.«»}); m(A b) => «» + b.«» + this.«»; }\nvar c = A(«»: 1);',
  'class «» { «»(); «».named(); }\n«» f() => «»();',
  'f({int? «»}) => «»;\nvar a = f(«»: 1);',
  { 'lib/a.dart': 'void «»() {}', 'lib/b.dart': "import 'package:c/a.dart';\ng() { «»(); }" },
];

export const notRenamed = [
  "f() { var «» = 1; use(«», '$old'); }",
  'class A extends B { @override m() => «»(); @override «»() {} }',
  'f(a) { final A(:«») = a; use(«», «»); }',
];
