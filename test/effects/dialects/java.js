import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { lines } from './shared.js';

const RUNNER = fileURLToPath(new URL('Runner.java', import.meta.url));

/** The optimising compiler and the parallel collector cost a short run more than they save. */
const JVM_OPTIONS = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function run(programs) {
  const results = execFileSync('java', [...JVM_OPTIONS, RUNNER], {
    input: programs.join('\0'),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  return results.split('\0').map((result) => ({ output: result, failed: !result.startsWith('+') }));
}

/** A program whose class has these members, and which runs its method `go`. */
const program = (members) => `import java.util.*;
import library.Library;
class Program {
  static void main() { new Program().go(); }
  SETUP
${members.replace(/^/gm, '  ')}
}`;

const method = (body) => program(`void go() {\n${body.replace(/^/gm, '  ')}\n}`);
const LOCALS = 'int a = 1, b = 2, c = 3;\nint[] xs = { 7, 8 };\nBox d = new Box();';
const MEMBERS = ['int $t = $k;', 'int $t = $e;', 'String $t;', 'int $t() { return $p; }', '{ $n = $p; }'];
const row = (head) =>
  program(`${head} {\n  BLOCK\n}\nvoid go() {\n  new Row();\n  Library.showLayout(Row.class);\n  SHOW\n}`);

export const java = {
  path: 'Program.java',
  needs: ['javac', '--version'],
  run,
  setUp: `int a = $k, b = $k;
int c = 5, e = 1;
static int h = 0, m = 2;
int[] xs = { 1, 2 }, ys = { 3, 4 }, zs = xs;
Integer boxed = null;
String s = "s";
List<Integer> log = new ArrayList<>();
static class Box { int p = 1, q = 2; Box next; }
Box d = new Box(), dd = d;
static class Late { static int size = m++; }
class Resource implements AutoCloseable { public void close() { e += 10; } }
Object o = new Object() {
  public String toString() { log.add($n); return "spy"; }
};
int abs_(int x) { return x < 0 ? -x : x; }`,
  show: 'System.out.println(Arrays.deepToString(new Object[] { a, b, c, e, h, m, this.a, this.b, xs, ys, zs, d.p, d.q, dd.p, dd.q, s, boxed, log }));',
  definitions: [
    'int NAME(int x) { return x * 2 + $k; }',
    'int NAME(int x) { return x + $p; }',
    'int NAME(int x) { log.add(x); return $n++; }',
    'int NAME(int x) { System.out.println(x + " " + $n); return 1; }',
    'int NAME(int x) { if (x > 2) throw new IllegalStateException(); return $p; }',
    'int NAME(int x) { return 6 / x; }',
  ],
  numeric: lines(`$p + $p
    $p + $p
    $p - $k
    ($p) * $k
    this.a
    $f($p)
    ($p > 1 ? $p : $p)
    Math.max($p, $k)
    $d.p`),
  expressions: lines(`$l[0]
    $l[$k]
    $l.length
    $d.q
    $d.next.p
    6 / ($p)
    boxed
    Late.size
    Program.h
    s.length()
    ("" + $o).length()
    log.size()
    $n++
    ($n = $p)
    (int) (Object) ($p)
    ($o instanceof String text ? 1 : $p)`),
  simple: lines(`$n = $p;
    $n = $p;
    $n = $k;
    $n += $p;
    int $t = $e;
    final Object[] $t = { $v, $p };
    this.b = $p;
    $l[0] = $p;
    $l = new int[] { $p, $k };
    $d.p = $p;
    $d.q = $p;
    System.out.println($p);
    $f($p);`),
  wild: lines(`$l = $l;
    $d = $d;
    $d = new Box();
    $d.next = $d;
    $n = $e;
    $n /= $p;
    $l[$k]++;
    boxed = $p;
    boxed++;
    s += $p;
    s += $o;
    s = null;
    Late.size = $p;
    Program.m = $p;
    log.add($e);
    int e = $k;
    int[] ys = $l;
    Runnable $t = () -> log.add(e);
    assert $p > 0;`),
  compound: [
    'if ($p > 1) {\n  $S\n}',
    'if ($e > 1) {\n  $S\n} else {\n  $S\n}',
    'for (int turn = 0; turn < $k; turn++) $n += turn;',
    'for (int each : $l) {\n  if (each > $p) break;\n  $n = each;\n}',
    'switch ($p) {\n  case 1:\n    $n = $p;\n    break;\n  default:\n    $n++;\n}',
    'try {\n  $S\n  $S\n} catch (RuntimeException $t) {\n  $S\n}',
    'try (Resource $t = new Resource()) {\n  $S\n}',
    '{\n  int h = $k;\n  $S\n}',
  ],
  places: [
    { text: method('BLOCK\nSHOW') },
    { text: method(`${LOCALS}\nBLOCK\nSHOW`), exits: ['if ($p > 2) return;'] },
    {
      text: method(`${LOCALS}\ntry {\n  BLOCK\n} catch (RuntimeException failure) {\n  log.add(-1);\n}\nSHOW`),
      exits: ['if ($p > 2) throw new IllegalStateException();'],
    },
    {
      text: method(`${LOCALS}\nfor (int round = 0; round < 2; round++) {\n  BLOCK\n}\nSHOW`),
      exits: ['if ($p > 2) continue;', 'if ($p > 2) break;'],
    },
    {
      text: program(
        'void step() {\n  BLOCK\n}\nvoid go() {\n  try {\n    step();\n  } catch (RuntimeException failure) {}\n  SHOW\n}',
      ),
      exits: ['if ($p > 2) return;', 'if ($p > 2) throw new IllegalStateException();'],
    },
    { text: row('class Row'), only: [...MEMBERS, 'int a = $p;', 'int $t = a++;'] },
    { text: row('@Library.Layout class Row'), only: MEMBERS },
    { text: row('class Row extends Library.Structure'), only: MEMBERS },
  ],
};
