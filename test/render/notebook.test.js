import { describe, expect, test } from 'vitest';
import { sblame } from '../support/command.js';
import { code, IMAGE, notebook, plot, printed, prose } from '../support/notebooks.js';
import { makeRepository } from '../support/repository.js';
import { lines, rowsOf, view } from '../support/views.js';

const SUM = 'radii = [1, 2]\nprint("total", sum(radii))';
const ran = (run, source = SUM, ...more) =>
  notebook(code(source, run, [printed(`total ${run}\n`)]), code('show(radii)', run + 1, [plot(IMAGE + run)]), ...more);
const shown = (old, now, options) => view({ 'a.ipynb': [old, now] }, options);

describe('sdiff', () => {
  test('shows code without the quotes of JSON, on the lines that it has in the file', async () => {
    const now = ran(1, `${SUM}\nscale = "big"`);
    expect(now.split('\n')[18]).toContain('scale');
    expect(await rowsOf(shown(ran(1), now))).toEqual([
      ' 4  4    %% code  [1]  output: total 1',
      '17 17    radii = [1, 2]',
      '18 18    print("total", sum(radii))',
      ' . 19 +  scale = "big"',
      '22 23    %% code  [2]  output: image/png (2 kB)',
      '35 36    show(radii)',
      '38 39    ],',
    ]);
  });

  test.each([
    ['inline', 'not shown: the run counter of 2 cells, the outputs of 2 cells'],
    ['edits', 'Changed the run counter of 2 cells, the outputs of 2 cells'],
  ])('tells of a new run in one line, in the format %s', async (format, note) => {
    const output = await shown(ran(1), ran(5), { format });
    expect(output).toContain(note);
    expect(output).not.toContain('total');
  });

  test('shows the new run with --no-fold', async () => {
    expect(await shown(ran(1), ran(5), { fold: false })).toContain('%% code  [5]  output: total 5');
  });

  test("shows a change in a cell's tags", async () => {
    const tagged = notebook({ ...code('a = 1'), metadata: { tags: ['skip'] } });
    expect(await shown(notebook(code('a = 1')), tagged)).toContain('tags: ["skip"]');
  });

  test.each(['inline', 'side', 'edits', 'html'])('prints no image in the format %s', async (format) => {
    const now = ran(5, SUM, prose(`![a plot](data:image/png;base64,${IMAGE})`));
    for (const [old, text] of [
      [ran(1), now],
      [null, now],
      [ran(1), `${now}>>>>>>> theirs\n`],
    ])
      expect(await shown(old, text, { format, width: 160, fold: false })).not.toContain(IMAGE.slice(0, 20));
  });

  test('keeps the real file in a patch', async () => {
    expect(String(await shown(ran(1), ran(5), { format: 'patch' }))).toContain(`+      "image/png": "${IMAGE}5"`);
  });
});

describe('sblame', () => {
  const versions = [ran(1), ran(1, `${SUM}\nscale = 10`), ran(7, `${SUM.replace('[1, 2]', '[1,2]')}\nscale = 10`)];
  const { folder: cwd } = makeRepository(versions.map((text) => ({ files: { 'a.ipynb': text } })));
  const owners = (...args) => sblame([...args, 'a.ipynb'], { cwd }).stdout.replace(/^\S+ (\w+) \S+ +/gm, '$1 ');

  test('shows the owners of the code, and one line for the rest of a cell', () => {
    expect(owners('-L', '17,36').replace(/^.*\^.*\n/gm, '')).toBe(
      lines(
        'User1 17  radii = [1,2]',
        'User1 18  print("total", sum(radii))',
        'User2 19  scale = 10',
        'User3 23  %% code  [8]  output: image/png (2 kB)',
        'User1 36  show(radii)',
      ),
    );
  });

  test.each(['lines', 'ranges', 'html'])('prints no image in the format %s', (format) => {
    const output = owners('--format', format);
    expect(output).toContain('radii');
    expect(output).not.toContain(IMAGE.slice(0, 20));
  });

  test("has the file's own lines in its porcelain, where a line that got a successor keeps its owner", () => {
    const porcelain = sblame(['--line-porcelain', 'a.ipynb'], { cwd }).stdout;
    const authors = porcelain.match(/(?<=^author ).*/gm);
    const texts = porcelain.match(/(?<=^\t).*/gm);
    expect(lines(...texts)).toBe(versions[2]);
    const authorOf = (text) => authors[texts.findIndex((line) => line.includes(text))];
    expect(['print(', 'scale', 'image/png'].map(authorOf)).toEqual(['User1', 'User2', 'User3']);
  });
});
