import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMacros } from '../../grammars/c/macros/reader.ts';
import { diffTexts } from '../../src/index.ts';
import { withoutWhiteSpace } from '../../src/text/characters.ts';
import { editLines } from '../support/fixtures.js';
import { FUZZING } from '../support/fuzzing.js';
import { nonSpaceInLeaves, textsWith } from '../support/grammars.js';
import { parse } from '../support/trees.js';

const inFunction = (code) => `void f(void) {\n  ${code}\n}\n`;

const BOTH = [
  'static shared long ticks = 41;',
  'static atomic size_t ticks = 41;',
  'EXPORT int WINAPI size(int a UNUSED, IN char FAR *b) PURE NONNULL(2) { return 41; }',
  'int __init start(void) nothrow; int a UNUSED = 41, b UNUSED;',
  'static int printflike(1, 41)\nsay(char *not_null s) { _cleanup_(g) file *f = 0; }',
  'static void * os_cdecl\nget(void) { return 41; }',
  'EXPORT(int)\nsize(void) { return 41; }',
  'typedef int (WINAPI *callback)(char a[41]);',
  'typedef uint32_t BITWISE port_t; enum PACKED color c = 41;',
  'struct PACKED ALIGNED(8) a { LIST_HEAD(, item) items; int b[41]; } PACKED;',
  'struct a {\n  HANDLE_FIELDS\n  STREAM_FIELDS\n};\nstruct b { PADDED(41, int c; int d;); };',
  'enum a { B DEPRECATED = 41, C __attribute__((unused)),\n#define X(n) n,\n  ALL(X)\n#undef X\n  D };',
  'int a[] = {\n  HEAD(1)\n  41,\n#include "more.def"\n};',
  'static DEFINE_LOCK(lock, 41);\ndefine_slab(depths, int *);\nmodule_init(start)',
  'static GETTER(name, "key")\nstruct a { int b[41]; };',
  'int a;\nstatic DEFINE_LOCK(b, 41);\nstatic LIST(c, 2) *d;\nint (WINAPI *e)(f);',
  'TEST(suite, "name") { g(41); }',
  '#define A(x, rest...) /* one */ x /* two */ + 41 /* three */ \n#define B \n#\nint c;',
  '#ifdef A\nint f(int a)\n#else\nint f(void)\n#endif\n{ return 41; }',
  "#if 0\nThis isn't code (\n#endif\nint a = 41;",
  'const char *a = "line " STRINGIFY(41) " of " NAME SUFFIX;',
  ...[
    'g(va_arg(ap, const char *), 41);',
    'p = container_of(q, struct item, node) + offsetof(struct item, a.b[41]);',
    'if (timercmp(a, b, <=)) g(41);',
    'CHECK(, int a = 41, .b = 2, 0a);',
    'each(list, if (a) g(41););',
    'every(41) { g(); } else { h(); }',
    'list_for_each(a, b) g(41);',
    'when("x")\n    g(41);',
    'TRY { g(41); } CATCH(...) { }',
    'BEGIN_THREADS\n  g(41);\n  UNLOCK(a)',
    'switch (a) { case 1 ... 41: break; CASE(ADD): break; }\n  end:',
    'typeof(*p) q = (FORCE be32)(char __user *)41;',
    'int a __attribute__((unused)) = 41;',
    '__asm__ __volatile__(LOCK "add" ::: "memory"); g(41);',
    'do\n#if A\n g(41);\n#else\n h();\n#endif\n while (a);',
  ].map(inFunction),
];

const CPP = [
  'BEGIN_NAMESPACE\nEXPORT template <typename T, ENABLE_IF(!B<T>), typename P = T*> int a = 41;\nEND_NAMESPACE',
  'namespace std VISIBLE(default) { int a = 41; }',
  'class A {\n  Q_OBJECT\n public slots:\n  API A(int b) NOEXCEPT : c{41} {}\n signals:\n  API ~A();\n  API operator int() const;\n  int c GUARDED_BY(lock);\n};',
  'TEST(suite, enum) { if CONSTEXPR (a) THROWS(B c(41), D); }',
  'void (A::*b)(int); int c = (d->*e)(41) + (f.*(g))();',
  'template <class T, if_t<T>* = nullptr> void a(B c = {}, int d = 41) = delete;',
  'struct A : B { using typename B::C; enum : unsigned { D = 41 }; };',
  'using A = B<int* os_nonnull>;\nBENCHMARK(c, uint8_t)->Range(1, 41);',
  'template class A<41>;\nauto b() -> decltype(c(), 0);',
  ...[
    'auto a = new B*[41];',
    'a = b | (unsigned(c) << 41);',
    'g(typename T::U(), a.operator[](41), typeid(const char*));',
    'operator delete(a, 41);',
    'g(a ? (b = 41, &b) : nullptr);',
  ].map(inFunction),
];

const VALID = [...BOTH.map((code) => ['a.c', code]), ...[...BOTH, ...CPP].map((code) => ['a.cpp', code])];

describe.each(VALID)('%s: %j', (path, code) => {
  test('parses, and a change in it is one small edit', async () => {
    const report = await diffTexts(code, code.replace('41', '42'), { path });
    expect(report.files[0].fallback).toBeNull();
    expect(report.edits.map((edit) => [edit.old?.text, edit.new?.text])).toEqual([['41', '42']]);
    expect(nonSpaceInLeaves(await parse(path, code))).toBe(withoutWhiteSpace(code));
  });
});

test.each([
  'int a b;',
  'int a\nint b;',
  'void f(void) {\n  char *a_b\n  g(1);\n}\n',
  'void g(void)\nsize_t h(void);',
  'struct a { int b int c; };',
  'int a[] = { 1 2 };',
  'enum a { b c };',
  ...[
    'g(a, 1)\n  h(b);',
    'g(a, 1)\n  b = 2;',
    'g(a, 1)\n  int b;',
    'a = 1\n  g(b);',
    'g(a b);',
    'g(a,, b);',
    'a = ;',
    'if (a { b(); }',
    'g(a;',
    'return a b;',
    'FOR_EACH(a) { b = ; }',
  ].map(inFunction),
])('broken code is still reported: %j', async (code) => {
  for (const path of ['a.c', 'a.cpp']) expect((await parse(path, code)).files[0].faults).not.toEqual([]);
});

test('a macro for a loop holds its body, and one for an attribute belongs to its declaration', async () => {
  const code = 'EXPORT int f(void) PURE { EACH (a, b) { g(); } }';
  const tree = await parse('a.c', code);
  expect(textsWith(tree, 'Statement')).toEqual([code, 'EACH (a, b) { g(); }', 'g();']);
  expect(textsWith(tree, 'Key')).toEqual(['f']);
});

test.each([
  ['EXPORT\nint\nf(int a\n  UNUSED)\n  PURE\n{\n}\n', 'EXPORT int f(int a UNUSED) PURE {}\n'],
  [inFunction('EACH (a,\n struct\n b *)\n {\n }'), inFunction('EACH(a, struct b*) {}')],
  ['DECLARE(a,\n  1)\nint b;\n', 'DECLARE(a, 1)\n\nint b;\n'],
])('the layout of macros is formatting: %j', async (old, now) => {
  expect((await diffTexts(old, now, { path: 'a.c' })).files[0].status).toBe('formatting');
});

test.each([
  ['enum a {\n#define X(n) n\n  B };\n', 'X(n)', 'X (n)'],
  [`#define SHOW(x) #x\n${inFunction('SHOW(int a=1);')}`, 'a=1', 'a = 1'],
  [inFunction('LOCK(a)\n  g();'), '(a)', '(a);'],
])('what the parser does not see still counts: %j', async (old, from, to) => {
  expect((await diffTexts(old, old.replace(from, to), { path: 'a.c' })).files[0].status).toBe('changed');
});

test('a rename reaches into the arguments and the body of a loop', async () => {
  const old = inFunction('int item;\n  EACH (item, struct list *) { g(item); }');
  const report = await diffTexts(old, old.replaceAll('item', 'entry'), { path: 'a.c' });
  expect(report.edits.map(({ type, sites }) => [type, sites?.length])).toEqual([['rename', 3]]);
});

test('a function that a macro makes a constructor is not free to move', async () => {
  const [first, second] = ['CONSTRUCTOR void one(void) { a(1); }\n', 'CONSTRUCTOR void two(void) { b(2, 3); }\n'];
  const report = await diffTexts(first + second, second + first, { path: 'a.c' });
  expect(editLines(report)).toHaveLength(1);
  expect(report.edits[0].effect.verdict).toBe('unknown');
});

test.each(['(', '{', 'f(', 'struct a {', 'void f(int ', 'a<'])('%j may nest without bound', (open) => {
  const close = open.includes('(') ? ')' : open.includes('{') ? '}' : '>';
  expect(() => readMacros(open.repeat(20_000) + close.repeat(20_000), 'c++')).not.toThrow();
});

test.each([
  ['a table', `int a[] = { ${'b, '.repeat(200_000)}};`],
  ['a comment', `//${'a'.repeat(20_000_000)}`],
])('%s may have any length', (_, code) => {
  expect(readMacros(code, 'c')).toEqual([]);
});

test('no text is lost, however the tokens of macros are mixed', async () => {
  const pieces = [...new Set(VALID.flatMap(([, code]) => code.match(/\n#.*\n|\w+ ?|[\s\S]/g)))];
  const texts = fc.array(fc.constantFrom(...pieces, ...'(){};,'.repeat(12)), { maxLength: 40, size: 'max' });
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom('a.c', 'a.cpp'), async (chosen, path) => {
      const code = chosen.join('');
      expect(nonSpaceInLeaves(await parse(path, code))).toBe(withoutWhiteSpace(code));
    }),
    FUZZING,
  );
});
