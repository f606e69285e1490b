import { batch, lines } from './shared.js';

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
    $d.s = $k;
    $d.u = $k;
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
    $f = (a) => a + $n;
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
    {
      text: 'function main(late) {\n  SETUP\n  var u = 0, w = 0;\n  BLOCK\n  SHOW\n}\nmain(1);',
      own: ['u = $k;', 'var w = u + 1;', 'for (u of [1]) {}', 'console.log(eval("u"));', 'eval("w = o");', '$n = w;'],
    },
    {
      text: 'SETUP\nlet late;\nconst t = {\n  BLOCK\n};\nshow(t);\nSHOW',
      only: ['$t: $e,', '$t: $k,', '$t() {},', '$n,', '...$d,'],
    },
    {
      text: 'SETUP\nlet late;\nclass Row {\n  BLOCK\n}\nshow(new Row(), { ...Row });\nSHOW',
      only: ['$t = $k;', '$t = $e;', 'static $t = $p;', '$t() { return $p; }', 'static { $n = $p; }'],
    },
  ],
};
