// Usage: npm run accuracy -- CLONE commits|defects4j [CASE…] [--mistakes]
// Scores the matching on the AST diff benchmark, which lies in a clone of tsantalis/RefactoringMiner. A CASE is a part
// of the names that are printed, such as `Cli/22` or the start of a commit's id; without one, all are scored.
import { parseArgs } from 'node:util';
import Table from 'cli-table3';
import { Benchmark } from './accuracy/benchmark.js';
import { score } from './accuracy/score.js';

const { positionals, values } = parseArgs({ allowPositionals: true, options: { mistakes: { type: 'boolean' } } });
const [clone, set, ...wanted] = positionals;
if (!clone || !['commits', 'defects4j'].includes(set)) {
  console.error('usage: npm run accuracy -- CLONE commits|defects4j [CASE…] [--mistakes]');
  process.exit(2);
}

const benchmark = new Benchmark(clone, set);
const isWanted = (name) =>
  !wanted.length || wanted.some((part) => `${name}/`.includes(/\/\d+$/.test(part) ? `${part}/` : part));
const totals = { statement: { right: 0, wrong: 0, missed: 0 }, declaration: { right: 0, wrong: 0, missed: 0 } };
let [scored, perfect] = [0, 0];
for (const name of benchmark.names().filter(isWanted)) {
  const results = await score(benchmark.read(name));
  if (!results) {
    console.log(`${name}: left out, since the clone lacks some of its files`);
    continue;
  }
  const mistakes = results.filter(({ outcome }) => outcome !== 'right');
  for (const { level, outcome } of results) totals[level][outcome]++;
  scored++;
  if (mistakes.length) console.log(`${name}: ${mistakes.length} of ${results.length} pairs are wrong or missed`);
  else perfect++;
  for (const { outcome, place } of values.mistakes ? mistakes : []) console.log(`  ${outcome} ${place}`);
}

const percent = (part, whole) => (whole ? `${((100 * part) / whole).toFixed(1)}%` : '');
const table = new Table({
  head: ['', 'precision', 'recall', 'F-score'],
  style: { head: [], border: [], compact: true },
});
for (const [level, { right, wrong, missed }] of Object.entries(totals)) {
  table.push([
    `${level}s`,
    percent(right, right + wrong),
    percent(right, right + missed),
    percent(2 * right, 2 * right + wrong + missed),
  ]);
}
console.log(`${table}\n${perfect} of ${scored} cases are perfect (${percent(perfect, scored)})`);
