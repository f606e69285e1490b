import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAX_WORK_TREE_AGE } from '../../src/blame/documents/documents.ts';
import { Steps } from '../../src/blame/steps/steps.ts';
import { Workspace } from '../../src/index.ts';
import { makeRepository } from '../support/repository.js';
import { RandomHistory } from './random-history.js';

function workspaceIn(cwd) {
  const workspace = new Workspace({ cwd, cache: false, threads: 1 });
  onTestFinished(() => workspace.close());
  return workspace;
}

/** Moves some lines, and types something that may leave a string or a comment open. */
function edited(text, next) {
  const lines = text.split(/(?<=\n)/);
  lines.splice(next(lines.length), 0, ...lines.splice(next(lines.length), next(8)));
  const at = next(text.length);
  return lines.join('').slice(0, at) + ['x', '"', '/* ', 'call(1, 2);\n'][next(4)] + lines.join('').slice(at);
}

test('through random commits and edits, a document has the owners that a blame of its text gives', async () => {
  const agree = async (choices) => {
    const next = (bound) => choices.next().value % bound;
    const history = new RandomHistory(next, 12);
    const [{ path, text }] = history.build(10);
    const repository = makeRepository(history.commits);
    const [workspace, reference] = [workspaceIn(repository.folder), workspaceIn(repository.folder)];
    const document = await workspace.openDocument(path, text);
    await document.lines();
    for (let [round, contents] = [0, text]; round < 4; round++) {
      contents = edited(contents, next);
      document.setText(contents);
      if (round === 2) {
        repository.write({ [path]: contents });
        repository.git('commit', '-am', 'Edit');
      }
      const porcelain = await reference.blame(path, { contents }).render({ format: 'line-porcelain' }).text();
      expect((await document.lines()).lines.map(({ commit }) => commit)).toEqual(porcelain.match(/^\w{40}/gm));
      const { ranges } = await reference.blame(path, { contents }).report();
      for (const { line, column, commit, touches } of ranges) {
        const found = await document.token({ line, column });
        if (found) expect(found, `${line}:${column} of\n${contents}`).toMatchObject({ commit, touches });
      }
    }
  };
  const numRuns = Number(process.env.BLAME_HISTORIES ?? 3);
  await fc.assert(fc.asyncProperty(fc.infiniteStream(fc.noBias(fc.nat())), agree), {
    seed: 1,
    numRuns,
    endOnFailure: true,
  });
});

test('after the first blame, neither an edit nor a commit is followed further back than one step', async () => {
  const text = (last) => Array.from({ length: 20 }, (_, nth) => `limit${nth} = ${nth <= last ? 2 : 1}\n`).join('');
  const repository = makeRepository([0, 1, 2, 3].map((last) => ({ files: { 'a.py': text(last) } })));
  const document = await workspaceIn(repository.folder).openDocument('a.py', text(3));
  await document.lines();
  const lineage = vi.spyOn(Steps.prototype, 'lineage');
  onTestFinished(() => lineage.mockRestore());
  const revisionsExamined = async () => {
    lineage.mockClear();
    await document.lines();
    return [...new Set(lineage.mock.calls.map(([{ revision }]) => revision.id))];
  };
  document.setText(text(4));
  expect(await revisionsExamined()).toEqual(['0'.repeat(40)]);
  repository.write({ 'a.py': text(4) });
  repository.git('commit', '-am', 'Raise another');
  expect(await revisionsExamined()).toEqual([repository.git('rev-parse', 'HEAD')]);
  expect(await revisionsExamined()).toEqual([]);
});

test('a file that another program changed is noticed after a while', async () => {
  const code = 'def total(orders):\n    return sum(order.price * order.count for order in orders)\n';
  const repository = makeRepository([{ files: { 'shop.py': `import os\n${code}` } }]);
  const document = await workspaceIn(repository.folder).openDocument('money.py', code);
  const owner = async () => (await document.token({ line: 2, column: 12 })).commit;
  expect(await owner()).toBe('0'.repeat(40));
  repository.write({ 'shop.py': 'import os\n' });
  vi.setSystemTime(Date.now() + MAX_WORK_TREE_AGE + 1);
  onTestFinished(() => vi.useRealTimers());
  expect(await owner()).toBe(repository.ids.c1);
});

test('questions reject once they are cancelled, or their document or workspace is closed', async () => {
  const workspace = workspaceIn(makeRepository([{ files: { 'a.py': 'a = 1\n' } }]).folder);
  const [one, other] = await Promise.all([1, 2].map(() => workspace.openDocument('a.py', 'a = 1\n')));
  await expect(one.lines({ signal: AbortSignal.abort('cancelled') })).rejects.toBe('cancelled');
  const running = one.declarations();
  one.close();
  await expect(running).rejects.toThrow('a.py: the document is closed');
  other.setText('a\0b');
  await expect(other.lines()).rejects.toThrow('a.py: a binary file');
  await expect(workspace.openDocument('../a.py', '')).rejects.toThrow('outside the repository');
  workspace.close();
  await expect(other.lines()).rejects.toThrow('the workspace is closed');
});
