import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { blameFile, blameVersions } from '../../src/blame/library.ts';
import { Parsers } from '../../src/parse/parsers.ts';
import { hunksBetween } from '../../src/text/hunks.ts';
import { FUZZING } from '../support/fuzzing.js';
import { makeRepository } from '../support/repository.js';
import { marked, unmarked } from './owners.js';
import { RandomHistory } from './random-history.js';

const wholeFiles = vi.hoisted(() => ({ areForced: false }));

vi.mock('../../src/blame/steps/regions.ts', async (original) => {
  const regions = await original();
  const regionsBetween = (...texts) => (wholeFiles.areForced ? [regions.WHOLE_FILE] : regions.regionsBetween(...texts));
  return { ...regions, regionsBetween };
});

/** The owner of each character whose writer the history knows. */
async function ownersOf({ path, owners }, cwd, areForced) {
  wholeFiles.areForced = areForced;
  const { ranges, commits } = await blameFile(path, { cwd, cache: false });
  wholeFiles.areForced = false;
  const authors = ranges.flatMap(({ start, end, commit }) => new Array(end - start).fill(commits[commit].author));
  return authors.map((author, at) => owners[at] && author);
}

test('in random histories of long files, steps over excerpts find the owners that steps over whole files find', {
  timeout: 0,
}, async () => {
  const agree = async (choices) => {
    const history = new RandomHistory((bound) => choices.next().value % bound, 16);
    const files = history.build(14);
    const { folder } = makeRepository(history.commits);
    for (const file of files) {
      const [quick, whole] = [await ownersOf(file, folder, false), await ownersOf(file, folder, true)];
      const at = quick.findIndex((owner, place) => owner !== whole[place]);
      expect(quick[at], `${file.path}: ${file.text.slice(at, at + 60)}`).toBe(whole[at]);
    }
  };
  const numRuns = Number(process.env.BLAME_HISTORIES ?? 4);
  await fc.assert(fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), agree), {
    seed: 1,
    numRuns,
    endOnFailure: true,
  });
});

const method = (nth) => `    def step${nth}(self, rows):
        """Runs step ${nth}.

        if it fails:
    nothing is saved.
        """
        try:
            total${nth} = weigh(rows, ${nth})
        finally:
            close(rows)
        return total${nth}

`;
const METHODS = Array.from({ length: 60 }, (_, nth) => method(nth));
const CLASS = `class Pipeline:\n${METHODS.join('')}`;

/** Checks the owners that are marked in the second version, and gives the texts that the step parsed. */
async function parsedFor(path, old, expected, options) {
  const parse = vi.spyOn(Parsers.prototype, 'parse');
  const versions = [old, unmarked(expected)].map((content, nth) => ({ path, content, author: `User${nth + 1}` }));
  const report = await blameVersions(versions, options);
  const trees = await Promise.all(parse.mock.results.slice(1).map(({ value }) => value));
  parse.mockRestore();
  if (!options) expect(marked(report, unmarked(expected))).toBe(expected);
  expect(trees.flatMap(({ files }) => files[0].faults)).toEqual([]);
  return trees.map(({ files }) => files[0].source.text);
}

test('a step parses the method that changed, and little else', async () => {
  const texts = await parsedFor('a.py', CLASS, CLASS.replace('rows, 30)', 'rows, «User2|300»)'));
  expect(texts).toHaveLength(2);
  for (const text of texts) expect(text.match(/def \w+/g)).toEqual(['def step30']);
});

test('a step that only adds lines parses nothing', async () => {
  expect(
    await parsedFor('a.py', CLASS, CLASS.replace('        return total7\n', '        «User2|log(rows)»\n$&')),
  ).toEqual([]);
});

test('a label at the margin is not taken for the start of a function', async () => {
  const functions = Array.from(
    { length: 80 },
    (_, nth) => `int run${nth}(int a) {\n    a += ${nth};\nfailed:\n    return a;\n}\n\n`,
  ).join('');
  const texts = await parsedFor('a.c', functions, functions.replace('+= 40;', '+= «User2|400»;'));
  expect(texts).toHaveLength(2);
});

test('of many changes, only those near the lines asked for are parsed', async () => {
  const now = CLASS.replace(
    /rows, (\d+)\)/g,
    'rows, 7$1, strict=True, retries=LIMITS.retries, timeout=LIMITS.timeout)',
  );
  const texts = await parsedFor('a.py', CLASS, now, { lines: ['9,9'] });
  expect(texts.join('')).toContain('rows, 70,');
  expect(texts.join('')).not.toContain('rows, 740,');
});

test('changes far apart are matched together if one is a move or a rename of the other', async () => {
  const busy = (text) =>
    text.replace(
      /close\(rows\)/g,
      'close(rows, «User2|force=FORCED_BY_THE_OPERATOR»)'.replace(', «User2|', '«User2|, '),
    );
  const [first, last] = ['LIMIT = compute_limit(rows, 3)\nsetup(LIMIT, verbose=True, retries=4)\n', 'report(LIMIT)\n'];
  const now = `«User2|CEILING» = compute_limit(rows, 3)\n${busy(CLASS)}setup(CEILING, verbose=True, retries=4)\nreport(CEILING)\n`;
  await parsedFor('a.py', first + CLASS + last, now);
});

test('a line diff leaves equal text between its hunks', () => {
  const line = fc.oneof(
    fc.constantFrom('}\n', '\n', 'return;\n'),
    fc.nat(2000).map((nth) => `call(${nth}, with_some_arguments);\n`),
  );
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.array(line, { maxLength: 3 }), fc.nat());
  const holds = (lines, edits, tail) => {
    const edited = [...lines];
    for (const [at, count, added, to] of edits) {
      const cut = edited.splice(at % lines.length, count, ...added);
      if (to % 2) edited.splice(to % lines.length, 0, ...cut);
    }
    const [old, now] = [lines.join(''), edited.join('') + tail];
    let [rebuilt, reached] = ['', 0];
    for (const { oldStart, oldEnd, newStart, newEnd } of hunksBetween(old, now)) {
      rebuilt += old.slice(reached, oldStart);
      expect([rebuilt.length, rebuilt.at(-1) ?? '\n']).toEqual([newStart, '\n']);
      rebuilt += now.slice(newStart, newEnd);
      reached = oldEnd;
    }
    expect(rebuilt + old.slice(reached)).toBe(now);
  };
  const lines = fc.array(line, { minLength: 300, maxLength: 600 });
  fc.assert(fc.property(lines, fc.array(edit, { maxLength: 6 }), fc.constantFrom('', 'end'), holds), {
    ...FUZZING,
    numRuns: 100,
  });
});
