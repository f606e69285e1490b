import { batch, lines } from './shared.js';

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
  needs: ['python3', '--version'],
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
    $d["s"] = $k
    $d["u"] = $k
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
    {
      text: 'import builtins, sys\ndef main():\n    SETUP\n    u = w = 0\n    BLOCK\n    SHOW\nmain()',
      own: [
        'u = $k',
        'w = u + 1',
        'import math as w',
        'def u():\n    pass',
        'print(type(eval("u")))',
        'print(type(builtins.eval("w")))',
        'print(type(vars()["u"]))',
        'print(type(sys._getframe().f_locals["w"]))',
      ],
    },
    {
      text: 'SETUP\nu = 0\nBLOCK\nSHOW',
      own: ['exec("u = 7")', 'globals()["u"] = $k', 'globals()["u"] = o', '$n = u', 'u = $k', '$t = u + 1'],
    },
    {
      text: `def opened(name):
    def steps():
        try:
            yield
        finally:
            print("closed", name)
    it = steps()
    next(it)
    return it
def main():
    SETUP
    it, other, its, named = opened(1), None, [opened(2)], {}
    held = [opened(3)]
    table = {"p": opened(4)}
    BLOCK
    SHOW
    it = other = its = named = held = table = None
main()`,
      own: lines(`it = None
        it = opened($k)
        other = it
        other = $k
        del its
        held = []
        held.clear()
        table["p"] = $k
        print($k)`),
    },
    { text: 'SETUP\nt = {\n    BLOCK\n}\nshow(t)\nSHOW', only: ['"$t": $e,', '"$t": $k,', '"p": $k,', '**$d,'] },
    { text: 'SETUP\nt = dict(\n    BLOCK\n)\nshow(t)\nSHOW', only: ['$t=$e,', '$t=$k,'] },
    {
      text: 'import dataclasses\nSETUP\n@dataclasses.dataclass\nclass Row:\n    BLOCK\nshow(Row())',
      only: ['$t: int = $k', '$t = $k', 'def $t(self):\n    return $p'],
    },
    {
      text: 'import enum\nSETUP\nclass Row(enum.Enum):\n    BLOCK\nshow(list(Row))',
      only: ['$t = $k', 'def $t(self):\n    return $p'],
    },
  ],
};
