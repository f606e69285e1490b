import { spawnSync } from 'node:child_process';
import { messageOf, Trouble } from '../../errors/trouble.ts';
import { readInput, STANDARD_INPUT } from '../../system/read-input.ts';
import { splitArguments } from '../options/split.ts';
import { valuesOf } from '../options/values.ts';
import { complain, TROUBLE_STATUS } from '../run-command.ts';
import { SBLAME } from '../sblame-command.ts';
import type { Line } from './request.ts';

export type ReadContents = typeof readInput;

/**
 * Answers a `git blame` that the wrapper has sent here. Whatever sblame refuses goes to git itself, so an editor loses
 * none of git's options, and gets the messages and exit statuses by which it knows an untracked file.
 */
export async function blameForWrapper(
  args: readonly string[],
  run: (line: Line, readContents: ReadContents) => Promise<number>,
): Promise<number> {
  let input: Buffer | undefined;
  // Standard input can be read only once, and git may need it too. So no limit may cut it short.
  const readContents: ReadContents = async (path, sizeLimit) => {
    if (path !== STANDARD_INPUT) return readInput(path, sizeLimit);
    input = await readInput(path, Number.POSITIVE_INFINITY);
    return input;
  };
  try {
    const { settings, operands, afterDashes } = splitArguments(SBLAME, ['--format=git', ...args]);
    const options = await valuesOf(SBLAME.options, settings);
    if (options.help || options.version) throw new Trouble('sblame --help describes the options');
    return await run({ options, operands, afterDashes }, readContents);
  } catch (error) {
    const { status } = spawnSync('git', ['blame', ...args], { input, stdio: [input ? 'pipe' : 'inherit', 1, 2] });
    if (status === 0) complain(SBLAME, `${messageOf(error)}; git has answered instead`);
    return status ?? TROUBLE_STATUS;
  }
}
