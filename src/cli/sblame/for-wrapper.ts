import { spawnSync } from 'node:child_process';
import { messageOf, Trouble } from '../../errors/trouble.ts';
import { readInput, STANDARD_INPUT } from '../../system/read-input.ts';
import { parseCommandLine } from '../options/parse.ts';
import { complain, TROUBLE_STATUS } from '../run-command.ts';
import { SBLAME } from '../sblame-command.ts';
import type { SblameLine } from './request.ts';

export type ReadContents = typeof readInput;

/**
 * Answers a `git blame` that the wrapper has sent here. Whatever sblame refuses goes to git itself, so an editor loses
 * none of git's options, and gets the messages and exit statuses by which it knows an untracked file.
 */
export async function blameForWrapper(
  args: readonly string[],
  run: (line: SblameLine, readContents: ReadContents) => Promise<number>,
): Promise<number> {
  let input: Buffer | undefined;
  // Standard input can be read only once, and git may need it too. So no limit may cut it short.
  const readContents: ReadContents = async (path, sizeLimit) => {
    if (path !== STANDARD_INPUT) return readInput(path, sizeLimit);
    input = await readInput(path, Number.POSITIVE_INFINITY);
    return input;
  };
  try {
    const line = parseCommandLine(SBLAME, ['--format=git', ...args]);
    if (line.options.help || line.options.version) throw new Trouble('sblame --help describes the options');
    return await run(line, readContents);
  } catch (error) {
    const { status } = spawnSync('git', ['blame', ...args], { input, stdio: [input ? 'pipe' : 'inherit', 1, 2] });
    if (status === 0) complain(SBLAME, `${messageOf(error)}; git has answered instead`);
    return status ?? TROUBLE_STATUS;
  }
}
