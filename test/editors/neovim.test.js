import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, shell } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';

/** Debian's Neovim is older, so `NVIM_PROGRAM` may name another than the one on the path. */
const NVIM = process.env.NVIM_PROGRAM ?? 'nvim';
const isRecent = shell(`"${NVIM}" --clean --headless '+exe has("nvim-0.12") ? "quit" : "cquit"'`).status === 0;

test.skipIf(!isRecent)(
  'Neovim 0.12 or later, set up by the lines of the manual, shows hovers, hints and lenses',
  () => {
    const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync(path.join(ROOT, 'docs/editors.md'), 'utf8'));
    const text = (limit) => `def check(size):\n    return ["é😀", size < ${limit}]\n`;
    const { folder: cwd } = makeRepository([
      { author: 'Ann', files: { 'a.py': text(10) } },
      { author: 'Bob', message: 'Raise the limit', files: { 'a.py': text(20) } },
    ]);
    const home = makeFolder({ 'init.lua': setUp });
    const script = path.join(import.meta.dirname, 'neovim-session.lua');
    const { stdout, stderr } = shell(`"${NVIM}" --headless -n -i NONE -u "$HOME/init.lua" a.py -S "${script}"`, {
      cwd,
      env: { HOME: home, XDG_STATE_HOME: home, XDG_DATA_HOME: home },
    });
    expect(stdout, stderr).not.toBe('');
    const [ann, bob] = ['Ann, 2023-11-14', 'Bob, 2023-11-15 (with Ann)'];
    expect(JSON.parse(stdout)).toEqual({
      hints: [ann, bob],
      lenses: ['Ann 94%, Bob 6% · last changed by Bob, 2023-11-15: Raise the limit'],
      hover: expect.stringMatching(/^\*\*Bob\*\* wrote this on 2023-11-15 .*\nRaise the limit\n/s),
      edited: [ann, 'Not committed yet', bob],
      committed: [ann, expect.stringMatching(/^Tester, /), bob],
    });
  },
);
