export const valid = [
  "plugins { id 'java' version '1' apply false }\ndependencies { api project(':a'), 'b' }\ntask c(type: D, dependsOn: e) { f = [:] }",
  "@Library('a') _\nnode { sh '''b\n''' ; sh script: \"c ${d ? \"e\" : f} $g.h\", returnStdout: true }",
  '@A(b = 1) class C<T extends D> extends E implements F {\n  static final Map<String, List<G>> H = [i: 1, (j): 2, *: k]\n  C(int l) {}\n  def "m n"() { given: "o"\n p() }\n  abstract void q()\n}\nenum R { S(1), T; int u }',
  'def (a, b) = c*.d?.e ?: ~/f\\/g$/\nfor (h in 1..<2) i <<= (int) h\nswitch (j) { case K: case 1: break; default: l.&m }',
  'try { new A() { void b() {} } } catch (C | D e) { throw e } finally { assert f ==~ $/g/$ : "h" }\ni { j, k = 1 -> j <=> k }\nl((m) -> m, N::o)',
];

export const invalid = ['def a = (1', 'class A {', 'a = = 1'];

export const same = ['a «\'b\'→"b"»«;→»', 'a = [1«→,»]', 'a = b«→\n  ».c()', 'f(a« →\n»+ b)', 'a = b« \\\n  → »+ c'];

export const different = [
  'a «\'$b\'→"$b"»',
  'a« →\n»b',
  'a = b«→\n»(c)',
  'a = b«→\n»[c]',
  'return« →\n»a',
  'f({ a« →\n»- b })',
  'a = "$b«→ ».c"',
  "a = '''\n«  →»b'''",
  'a = /b« →  »c/',
  'if (a)«;→» b()',
];

export const renamed = [
  'def «» = 1\nsh "a $«» ${«».old}"\nb old: «»\nc.each { old -> use(old) }',
  'class A {\n  int «»\n  def m(A b) { «» + this.«» + b.«» }\n}',
  'def «»(a) { a }\n«» 1\n«»(2)',
];

export const notRenamed = ['def «» = 1\nsh "$old ${«»}"', '«» = 1\nuse(«»)', 'dependencies {\n  «» "a"\n  «» "b"\n}'];
