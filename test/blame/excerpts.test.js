import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { longTextsIn } from '../../src/blame/excerpts/long-texts.ts';
import { blameFile, blameVersions } from '../../src/index.ts';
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

const forty = (body) => Array.from({ length: 40 }, (_, nth) => body(nth)).join('');

const conditional = (nth) => `#ifdef FAST
int run${nth}(int a) {
    prepare(a, with, several, arguments, that, fill, a, line, and, more);
#if LINUX
    finish(a, with, several, arguments, that, fill, a, line, and, more);
    a += ${nth};
#else
    a = 0;
#endif
    return a;
}
#endif
`;

const decorated = (nth) => `    # Like """run, but slow.
    @property
    def run${nth}(self):
        a += ${nth};
        return compute(a, with_several, arguments, that_fill, a_line)

`;

const commentedElse = (nth) => `function run${nth}(a) {
  if (a) {
    prepare(a, having, several, values, that, fill, a, line, and, more);
  }
  // Otherwise:
  else {
    a += ${nth};
  }
}
`;

test.each([
  ['conditions of the preprocessor', 'a.c', forty(conditional)],
  ['decorators, and quotes in comments', 'a.py', `class A:\n${forty(decorated)}`],
  ['comments before else', 'a.js', forty(commentedElse)],
])('an excerpt is short and parses at once, amid %s', async (_, path, old) => {
  const texts = await parsedFor(path, old, old.replace('+= 20;', '+= «User2|200»;'));
  expect(texts).toHaveLength(2);
  for (const text of texts) expect(text.length).toBeLessThan(old.length / 10);
});

test('of a long comment, only the lines near a change are parsed', async () => {
  const old = `def run():\n    """Runs.\n${forty((nth) => `    Paragraph ${nth} says what happens, and then more.\n`)}    """\n`;
  const [text] = await parsedFor('a.py', old, old.replace('20 says', '20 «User2|tells»'));
  expect(text).toContain('Paragraph 19');
  expect(text).not.toMatch(/Paragraph (10|30)/);
});

test('so too of a comment of a thousand lines', async () => {
  const lines = Array.from({ length: 1000 }, (_, nth) => ` * Paragraph ${nth} says what happens.\n`);
  const old = `/**\n${lines.join('')} */\nclass A {}\n`;
  const [text] = await parsedFor('A.java', old, old.replace('500 says', '500 «User2|tells»'));
  expect(text.length).toBeLessThan(old.length / 20);
});

test('under -C, a step parses the source of a copy, and not the whole file', async () => {
  const line = '        return summarise(rows, by=lambda row: row.owner, weight=lambda row: row.size * 2)\n';
  const old = CLASS.replace('        return total5\n', line);
  const now = old.replace('        return total40\n', `        total40 = 0\n${line}`);
  const texts = await parsedFor('a.py', old, now, { copies: 1 });
  for (const text of texts) expect(text.length).toBeLessThan(old.length / 4);
  const versions = [old, now].map((content, nth) => ({ path: 'a.py', content, author: `User${nth + 1}` }));
  expect(marked(await blameVersions(versions, { copies: 1 }), now)).not.toMatch(/«[^»]*summarise/);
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

test.each([
  ['escaped in a template', 'a = `\\``;'],
  ['escaped in a regular expression', 'a = /\\`/;'],
  ['in quotes', "a = '`';"],
  ['after the only backslash of a raw string', 'a = `\\`;'],
])('a backquote that is %s does not turn the code after it into a string', (_, line) => {
  const text = `${line}\ncode();\nb = \`one\ntwo\`;\n`;
  const { start, end } = longTextsIn(text, {}).at(-1);
  expect(text.slice(start, end)).toBe('`one\ntwo`');
});
