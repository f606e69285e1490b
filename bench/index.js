// Usage: npm run bench [-- CLONE FILE [REVISIONS…]]
// Times whole processes. With a clone: sblame on FILE, sdiff on FILE's last change, and sdiff on each of REVISIONS.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import Table from 'cli-table3';
import { GENERATED, THREE_LINES } from './inputs.js';
import { isInstalled, megabytesOf, ours, scratchFolder, secondsOf } from './measure.js';

const [clone, file, ...revisions] = process.argv.slice(2);
const hasDifftastic = isInstalled('difft');
const time = (command, settings) => `${secondsOf(command, settings).toFixed(3)} s`;

function print(head, rows) {
  const table = new Table({ head, style: { head: [], border: [], compact: true } });
  table.push(...rows);
  console.log(table.toString());
}

function written({ extension, make }, scale) {
  const folder = scratchFolder();
  return make(scale).map((parts, side) => {
    const name = path.join(folder, `${side}.${extension}`);
    fs.writeFileSync(name, parts.join(''));
    return name;
  });
}

function diffRow(name, ourArguments, gitArguments, settings) {
  const command = ours('sdiff', ...ourArguments);
  const difftastic = hasDifftastic
    ? [time(['git', '-c', 'diff.external=difft', 'diff', ...gitArguments], settings)]
    : [];
  return [
    name,
    time(command, settings),
    `${megabytesOf(command, settings)} MB`,
    time(['git', 'diff', ...gitArguments], settings),
    ...difftastic,
  ];
}

const filesRow = (name, files) => diffRow(name, files, ['--no-index', ...files]);
const revisionRow = (name, args) => diffRow(name, ['--git', ...args], args, { cwd: clone });

function growthRow(input) {
  const [small, large] = [1, 10].map((scale) => ours('sdiff', ...written(input, scale)));
  const growth = (measure, digits, unit) => {
    const [before, after] = [measure(small), measure(large)];
    return `${after.toFixed(digits)} ${unit} (× ${(after / before).toFixed(1)})`;
  };
  return [input.name, growth(secondsOf, 2, 's'), growth(megabytesOf, 0, 'MB')];
}

const middleLine = () => Math.ceil(fs.readFileSync(path.join(clone, file), 'utf8').split('\n').length / 2);

function blameRow(name, args, more) {
  const [command, settings] = [ours('sblame', ...args), { cwd: clone, ...more }];
  const [theirs, own] = [['git', 'blame', '-w', '-M', '-C', ...args], command].map((each) => secondsOf(each, settings));
  return [
    name,
    `${theirs.toFixed(2)} s`,
    `${own.toFixed(2)} s`,
    (own / theirs).toFixed(1),
    `${megabytesOf(command, settings)} MB`,
  ];
}

if (clone && !file) throw new Error('with a clone, name a file in it');
console.log(`node -e 0: ${time([process.execPath, '-e', '0'])}`);
const diffs = [
  filesRow('three lines', written(THREE_LINES, 1)),
  ...GENERATED.map((input) => filesRow(input.name, written(input, 1))),
];
if (clone) {
  const last = execFileSync('git', ['log', '-1', '--no-merges', '--format=%h', '--', file], {
    cwd: clone,
    encoding: 'utf8',
  }).trim();
  diffs.push(
    revisionRow(`${file} in ${last}`, [`${last}^!`, '--', file]),
    ...revisions.map((each) => revisionRow(each, [each])),
  );
}
print(['input', 'sdiff', 'memory', 'git diff', ...(hasDifftastic ? ['difftastic'] : [])], diffs);
print(['ten times the input', 'time', 'memory'], GENERATED.map(growthRow));
if (clone) {
  print(
    [file, 'git blame -w -M -C', 'sblame', 'ratio', 'memory'],
    [
      blameRow('empty cache', [file], { freshCache: true }),
      blameRow('ten lines, empty cache', ['-L', `${middleLine()},+10`, file], { freshCache: true }),
      blameRow('warm cache', [file]),
    ],
  );
  const summary = ours('sblame', '--summary', path.dirname(file));
  console.log(`--summary of its folder, empty cache: ${time(summary, { cwd: clone, freshCache: true })}`);
}
