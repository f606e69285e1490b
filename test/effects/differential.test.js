import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { java } from './dialects/java.js';
import { javascript } from './dialects/javascript.js';
import { python } from './dialects/python.js';
import { effectsOf, judged } from './moves.js';
import { generate } from './programs.js';

// For a long run: EFFECT_PROGRAMS=20000 npx vitest run test/effects/differential.test.js
const PROGRAMS = Number(process.env.EFFECT_PROGRAMS ?? 300);
const FIRST_SEED = Number(process.env.EFFECT_SEED ?? 1);

/** Whether the change is moves alone, all of them harmless. */
async function isProvedHarmless(path, [old, now]) {
  const change = await judged({ [path]: old }, { [path]: now });
  const effects = effectsOf(change);
  const isReorder = change.edits.every(({ type }) => type === 'move' || type === 'format');
  return isReorder && effects.every(({ verdict }) => verdict === 'harmless');
}

async function compareWithRuns(dialect) {
  const pairs = Array.from({ length: PROGRAMS }, (_, nth) => generate(dialect, FIRST_SEED + nth));
  const outcomes = dialect.run(pairs.flat());
  const tally = { changed: 0, unchanged: 0, proved: 0, wrong: [] };
  for (const [nth, versions] of pairs.entries()) {
    const [old, now] = outcomes.slice(2 * nth, 2 * nth + 2);
    // Nothing is promised for a program that ends with an exception.
    if (old.failed || versions[0] === versions[1]) continue;
    const isSame = !now.failed && old.output === now.output;
    tally[isSame ? 'unchanged' : 'changed']++;
    if (!(await isProvedHarmless(dialect.path, versions))) continue;
    if (isSame) tally.proved++;
    else tally.wrong.push({ seed: FIRST_SEED + nth, versions });
  }
  return tally;
}

test.for([javascript, python, java])(
  'no harmless reorder changes what $path does',
  { timeout: 0 },
  async (dialect, context) => {
    const [command, ...args] = dialect.needs ?? [];
    if (command && spawnSync(command, args).status !== 0) context.skip(`${command} is not installed`);
    const { wrong, ...counts } = await compareWithRuns(dialect);
    if (process.env.EFFECT_PROGRAMS) console.log(dialect.path, { ...counts, wrong: wrong.length });
    expect(wrong.slice(0, 3)).toEqual([]);
    expect(counts.changed).toBeGreaterThan(PROGRAMS / 20);
    expect(counts.proved / counts.unchanged).toBeGreaterThanOrEqual(0.25);
  },
);
