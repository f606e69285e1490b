import { existsSync, statSync } from 'node:fs';
import { Trouble } from '../../errors/trouble.ts';
import type { Version, Workspace } from '../../index.ts';
import { readInput, STANDARD_INPUT } from '../../system/read-input.ts';
import type { SblameLine } from './request.ts';

/** Git takes `REV FILE`, `FILE REV`, `REV -- FILE` and `-- FILE REV`. */
export async function fileAndRevision(workspace: Workspace, { operands, afterDashes }: SblameLine) {
  const all = [...operands, ...(afterDashes ?? [])];
  if (!all.length || afterDashes?.length === 0) throw new Trouble('no file to blame; --help shows the usage');
  if (all.length > 2) throw new Trouble('one file at a time; --summary takes several, and --files the versions of one');
  if (all.length === 1) return { file: all[0] };
  const [first, second] = all;
  if (afterDashes) return operands.length ? { revision: first, file: second } : { file: first, revision: second };
  if (await workspace.isRevision(first)) return { revision: first, file: second };
  if (await workspace.isRevision(second)) return { file: first, revision: second };
  if (all.every(existsSync))
    throw new Trouble('one file at a time; --summary takes several, and --files the versions of one');
  return existsSync(first) ? { file: first, revision: second } : { revision: first, file: second };
}

export async function pathsAndRevision(workspace: Workspace, { operands, afterDashes }: SblameLine) {
  if (afterDashes && operands.length > 1) throw new Trouble('only one revision or range may stand before --');
  if (afterDashes) return { revision: operands[0], paths: afterDashes };
  const [first, ...rest] = operands;
  const isRevision = first !== undefined && !existsSync(first) && (await workspace.isRevision(first));
  return isRevision ? { revision: first, paths: rest } : { paths: operands };
}

/** An operand is `NAME=PATH`, unless a file has that very name. */
export async function versionsOf({ operands, afterDashes, options }: SblameLine): Promise<Version[]> {
  const versions: Version[] = [];
  for (const operand of [...operands, ...(afterDashes ?? [])]) {
    const [, author, path = operand] = (!existsSync(operand) && /^([^=]+)=(.+)$/s.exec(operand)) || [];
    const content = await readInput(path, options['size-limit']);
    versions.push({ path, author, content, time: path === STANDARD_INPUT ? undefined : statSync(path).mtime });
  }
  if (!versions.length) throw new Trouble('--files takes the versions of a file, oldest first');
  return versions;
}
