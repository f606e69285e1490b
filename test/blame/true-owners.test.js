import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blameFile } from '../../src/index.ts';
import { makeRepository } from '../support/repository.js';
import { RandomHistory } from './random-history.js';

const HISTORIES = Number(process.env.BLAME_HISTORIES ?? 8);
const COMMITS = 20;

/** The author of every character; fails unless the ranges cover the text exactly. */
function authorsOf({ ranges, commits }, text) {
  expect(ranges.map((range) => range.start)).toEqual([0, ...ranges.slice(0, -1).map((range) => range.end)]);
  expect(ranges.at(-1).end).toBe(text.length);
  return ranges.flatMap(({ start, end, commit }) => new Array(end - start).fill(commits[commit].author));
}

async function findsTrueOwners(choices) {
  const next = (bound) => choices.next().value % bound;
  const history = new RandomHistory(next);
  const files = history.build(COMMITS);
  const { folder: cwd } = makeRepository(history.commits);
  for (const { path, text, owners } of files) {
    const report = await blameFile(path, { cwd, cache: false });
    const authors = authorsOf(report, text);
    const wrong = owners.findIndex((owner, at) => owner && owner !== authors[at]);
    expect(authors[wrong], `${path}: ${text.slice(wrong, wrong + 30)}`).toBe(owners[wrong]);

    // A part, asked first so that it fills the cache in part, has the owners that it has in the whole.
    const part = await blameFile(path, { cwd, lines: [`${1 + next(5)},+${1 + next(9)}`] });
    for (const { start, end, commit } of part.ranges) {
      expect(new Set(authors.slice(start, end))).toEqual(new Set([part.commits[commit].author]));
    }
    expect(await blameFile(path, { cwd })).toEqual(report);
  }
}

test(
  'in random histories of edits, moves, reformatting and merges, every token goes to its writer',
  () =>
    fc.assert(fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), findsTrueOwners), {
      seed: 4,
      numRuns: HISTORIES,
      endOnFailure: true,
    }),
  0,
);
