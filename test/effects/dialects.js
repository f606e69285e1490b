import { execFileSync } from 'node:child_process';

// What random programs are made of (see programs.js), and how they are run. `run` gives for each program its output
// and final values, and whether it ended with an exception.

const lines = (text) => text.trim().split(/\n\s*/);

const batch = (command, args) => (programs) =>
  JSON.parse(execFileSync(command, args, { input: JSON.stringify(programs), maxBuffer: 2 ** 30 }));

const PYTHON_RUNNER = `
import contextlib, io, json, re, sys, warnings
warnings.simplefilter("ignore")
results = []
for program in json.load(sys.stdin):
    output, failed = io.StringIO(), False
    with contextlib.redirect_stdout(output):
        try:
            exec(program, {"show": print, "__name__": "program"})
        except Exception:
            failed = True
    results.append({"output": re.sub("0x[0-9a-f]+", "", output.getvalue()), "failed": failed})
json.dump(results, sys.stdout)
`;

export const python = {
  path: 'program.py',
  run: batch('python3', ['-c', PYTHON_RUNNER]),
  setUp: `a = $k
b = $k
c = 5
e = 1
h = 0
m = 2
xs = [1, 2]
ys = [3]
zs = [4, 5, 6]
d = {"p": 1, "q": 2}
dd = {"p": 3, "q": 4}
class Spy:
    def __add__(self, other):
        xs.append(7)
        return $n
    __radd__ = __mul__ = __rmul__ = __getitem__ = __lt__ = __gt__ = __add__
    def __bool__(self):
        print("asked", $n)
        return True
    def __iter__(self):
        yield $n
    def __repr__(self):
        return "spy"
    def __format__(self, spec):
        return str($n)
    def __enter__(self):
        return $n
    def __exit__(self, *failure):
        return True
    @property
    def size(self):
        return len($l)
    @size.setter
    def size(self, value):
        $l.append(value)
o = Spy()
def abs_(x):
    return -x if x < 0 else x`,
  show: 'show(a, b, c, e, h, m, xs, ys, zs, d, dd, f0(1))',
  definitions: [
    'def NAME(x):\n    return x * 2 + $k',
    'def NAME(x):\n    return x + $p',
    'def NAME(x):\n    y = x + 1\n    $l.append(y)\n    return y',
    'def NAME(x):\n    print(x, $n)\n    return 1',
    'def NAME(x, y=$n):\n    return x + y',
    'def NAME(x):\n    global a\n    a = x\n    return 0',
    'def NAME(x):\n    if x > 2:\n        raise ValueError()\n    return $p',
    'def NAME(x):\n    return 6 // x',
    'NAME = lambda x: x + $n',
    'def make_NAME():\n    count = 0\n    def step(x):\n        nonlocal count\n        count += x\n        return count\n    return step\nNAME = make_NAME()',
  ],
  numeric: lines(`$p + $p
    $p + $p
    $p - $k
    ($p) * $k
    len($l)
    $f($p)
    ($p if $p > 1 else $p)
    max($p, $k)
    ($p or $p)`),
  expressions: lines(`$l[0]
    $d["p"]
    $d.get("r", 0)
    len($d)
    6 // ($p)
    $o + $p
    $o.size
    $o[$k]
    len(f"{$v}")
    sum($l)
    $l.pop()
    sum(i + $n for i in range(2))
    ($n := $p)
    (1 if $v else 2)
    int($p < $p)`),
  simple: lines(`$n = $p
    $n = $p
    $n = $k
    $n += $p
    $t = $e
    $t = [$v, $p]
    $l.append($e)
    $l = [$p, $k]
    $d["p"] = $p
    $d["q"] = $p
    print($p)
    $f($p)`),
  wild: lines(`$l = $l
    $d = $d
    $n = $e
    $n = $o
    $n, $n = $p, $p
    $n, *$t = $l
    $l += [$p]
    $l[0] = $p
    $l[:1] = $o
    $l.extend($l)
    $l = list($l)
    $l = [i + $n for i in range($k)]
    $l = [i for i in $v]
    $d["r"] = $p
    $d.pop("q", 0)
    $o.size = $p
    print($l)
    $f = $f
    $f = lambda x: $n
    len = lambda x: $n
    del $n
    assert $p`),
  compound: [
    'if $p > 1:\n    $S',
    'if $v:\n    $S\nelse:\n    $S',
    'for $n in range($k):\n    $S',
    'for i in range(3):\n    if i == $p:\n        break\n    $S',
    'try:\n    $S\n    $S\nexcept Exception:\n    $S',
    'with o:\n    $S',
    'def $f(x, y=$p):\n    return y + $n',
    'class $t:\n    a = $p\n    xs.append(a)',
    'class $t:\n    b = $p',
  ],
  places: [
    { text: 'SETUP\nBLOCK\nSHOW' },
    { text: 'SETUP\nBLOCK\nSHOW' },
    { text: 'SETUP\ntry:\n    BLOCK\nexcept Exception:\n    print("caught")\nSHOW', exits: ['raise KeyError'] },
    { text: 'SETUP\nfor turn in range(2):\n    BLOCK\nSHOW', exits: ['if $p > 2:\n    continue', 'break'] },
    { text: 'def main():\n    SETUP\n    BLOCK\n    SHOW\nmain()', exits: ['if $p > 2:\n    return'] },
    {
      text: 'SETUP\ndef main():\n    global a, b, c, e, h, m, xs, ys, zs, d, dd, f0, f1, f2\n    BLOCK\ntry:\n    main()\nexcept Exception:\n    print("caught")\nSHOW',
      exits: ['if $p > 2:\n    return', 'if $p > 2:\n    raise KeyError'],
    },
  ],
};

const JAVASCRIPT_RUNNER = `
const { inspect } = require('node:util');
const results = JSON.parse(require('node:fs').readFileSync(0, 'utf8')).map((program) => {
  const output = [];
  const log = (...values) => void output.push(inspect(values, { depth: 4 }));
  try {
    new Function('console', 'show', 'Math', program)({ log }, log, { max: Math.max, abs: Math.abs });
    return { output: output.join(), failed: false };
  } catch {
    return { output: output.join(), failed: true };
  }
});
process.stdout.write(JSON.stringify(results));
`;

export const javascript = {
  path: 'program.js',
  run: batch(process.execPath, ['-e', JAVASCRIPT_RUNNER]),
  setUp: `let a = $k;
let b = $k;
var c = 5;
let e = 1, h = 0, m = 2;
let xs = [1, 2];
let ys = [3];
let zs = [4, 5, 6];
let d = { p: 1, q: 2 };
let dd = { p: 3, q: 4 };
const o = {
  valueOf() { xs.push(7); return 1; },
  toString() { console.log("asked", typeof $n); return "spy"; },
  get size() { return $l.length; },
  set size(value) { $l.push(value); },
};
function abs_(x) { return x < 0 ? -x : x; }`,
  show: 'show(a, b, c, e, h, m, xs, ys, zs, d, dd, f0(1));',
  definitions: [
    'function NAME(x) { return x * 2 + $k; }',
    'function NAME(x) { return x + $p; }',
    'function NAME(x) { const y = x + 1; $l.push(y); return y; }',
    'function NAME(x) { console.log(x, $n); return 1; }',
    'function NAME(x, y = $n) { return x + y; }',
    'function NAME(x) { $n = x; return 0; }',
    'function NAME(x) { if (x > 2) throw new Error(); return $p; }',
    'function NAME(x) { arguments[0] = $o; return x + 1; }',
    'var NAME = (x) => x + $n;',
    'function make_NAME() { let count = 0; return (x) => (count += x); }\nvar NAME = make_NAME();',
  ],
  numeric: lines(`$p + $p
    $p + $p
    $p - $k
    ($p) * $k
    $l.length
    $f($p)
    ($p > 1 ? $p : $p)
    Math.max($p, $k)
    ($p || $p)`),
  expressions: lines(`$l[0]
    $d.p
    $d["q"]
    $d.r.s
    $o + $p
    $o.size
    \`\${$v}\`.length
    $l.reduce((sum, i) => sum + $n, 0)
    $l.pop()
    $n++
    ($n = $p)
    ($v ? 1 : 2)
    Object.keys($d).length
    $l.indexOf($p)
    late`),
  simple: lines(`$n = $p;
    $n = $p;
    $n = $k;
    $n += $p;
    const $t = $e;
    let $t = [$v, $p];
    $l.push($e);
    $l = [$p, $k];
    $d.p = $p;
    $d.q = $p;
    console.log($p);
    $f($p);`),
  wild: lines(`$l = $l;
    $d = $d;
    $n = $e;
    $n = $o;
    [$n, $n] = [$p, $p];
    ({ p: $n } = $d);
    $l[0] = $p;
    $l.length = 1;
    $l = [...$l];
    $l = $l.slice(1);
    $l.push = (x) => $n;
    $d.r = $p;
    $d["p"] = $p;
    $d = { ...$d };
    delete $d.q;
    $o.size = $p;
    console.log($l);
    $f = $f;
    $f = (x) => $n;
    Math.max = () => $n;
    $n ||= $p;
    o = $p;`),
  compound: [
    'if ($p > 1) {\n  $S\n}',
    'if ($v) {\n  $S\n} else {\n  $S\n}',
    'for (let i = 0; i < $k; i++) {\n  $S\n}',
    'for ($n of [1, 2]) {\n  if ($p > 2) break;\n  $S\n}',
    'switch ($p) {\n  case 1:\n    $n = $p;\n    break;\n  default:\n    $n++;\n}',
    'try {\n  $S\n  $S\n} catch {\n  $S\n}',
    '{\n  let a = $k;\n  $S\n}',
    'function $f(x) { return x + $n; }',
    'class $t { static s = $e; i = $e; }',
  ],
  places: [
    { text: 'SETUP\nBLOCK\nSHOW\nlet late;' },
    { text: 'SETUP\nlet late = 1;\nBLOCK\nSHOW' },
    { text: 'SETUP\ntry {\n  BLOCK\n} catch {\n  console.log("caught");\n}\nSHOW\nlet late;', exits: ['throw 1;'] },
    { text: 'SETUP\nfor (const late of [1, 2]) {\n  BLOCK\n}\nSHOW', exits: ['if ($p > 2) continue;', 'break;'] },
    { text: 'function main(late) {\n  SETUP\n  BLOCK\n  SHOW\n}\nmain(1);', exits: ['if ($p > 2) return;'] },
    {
      text: 'SETUP\nfunction main() {\n  BLOCK\n}\ntry {\n  main();\n} catch {\n  console.log("caught");\n}\nSHOW\nlet late;',
      exits: ['if ($p > 2) return;', 'if ($p > 2) throw 1;'],
    },
  ],
};
