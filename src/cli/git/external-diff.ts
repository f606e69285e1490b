import type { FileState } from '../../index.ts';
import { readInput } from '../../system/read-input.ts';
import type { Command } from '../options/command.ts';
import { parseUnchecked } from '../options/parse.ts';

/**
 * How many arguments git gives: the path, then a file, an id and a mode for each side. A rename adds the new path and a
 * description.
 */
const LENGTHS = [7, 8, 9];

export interface ExternalCall {
  /** What the user put after the command in `diff.external`. */
  readonly ownArguments: readonly string[];
  /** For an unmerged file, only its path. */
  readonly gitArguments: readonly string[];
}

/**
 * Recognises a call from git as its external diff by the shape of the arguments. This must come before options are
 * parsed, since git passes no `--` and a file may be named `-w`.
 */
export function recogniseExternalCall(command: Command, args: readonly string[]): ExternalCall | null {
  const isSide = (id = '', mode = '') => /^([0-9a-f]{40,64} [0-7]{6}|\. \.)$/.test(`${id} ${mode}`);
  const callOf = (length: number) => ({ ownArguments: args.slice(0, -length), gitArguments: args.slice(-length) });
  for (const call of LENGTHS.filter((length) => length <= args.length).map(callOf)) {
    const [, , oldId, oldMode, , newId, newMode] = call.gitArguments;
    if (isSide(oldId, oldMode) && isSide(newId, newMode)) return call;
  }
  const isUnmerged = process.env.GIT_DIFF_PATH_COUNTER && args.length > 0 && areOnlyOptions(command, args.slice(0, -1));
  return isUnmerged ? callOf(1) : null;
}

function areOnlyOptions(command: Command, args: readonly string[]): boolean {
  try {
    const { operands, afterDashes } = parseUnchecked(command, args);
    return operands.length === 0 && afterDashes === null;
  } catch {
    return false;
  }
}

/** The old file and the new. Git gives a dot for the mode of one that is absent. */
export async function readExternalCall(
  { gitArguments }: ExternalCall,
  sizeLimit?: number,
): Promise<(FileState | null)[]> {
  const [oldPath, oldFile, , oldMode, newFile, , newMode, newPath = oldPath] = gitArguments;
  const read = async (path: string, file: string, mode: string) =>
    mode === '.' ? null : { path, mode, content: await readInput(file === '-' ? './-' : file, sizeLimit, path) };
  return [await read(oldPath, oldFile, oldMode), await read(newPath, newFile, newMode)];
}
