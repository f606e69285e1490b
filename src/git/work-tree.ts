import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, readlinkSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { fileTrouble, isAbsent } from '../errors/file-trouble.ts';
import { Trouble } from '../errors/trouble.ts';
import { encodeName } from '../text/file-names.ts';
import type { Repository } from './repository.ts';

const between = (from: string, to: string) => path.relative(from, to).split(path.sep).join('/');
const leaves = (relative: string) => `${relative}/`.startsWith('../');

export function prefixOf(workTree: string | null, folder: string): string {
  const inside = workTree === null ? '' : between(workTree, folder);
  return inside === '' || leaves(inside) ? '' : `${inside}/`;
}

/** The path from the root of the repository, for a path as the user typed it. */
export function pathInRepository({ workTree, prefix }: Repository, typed: string): string {
  const root = workTree ?? path.sep;
  const fromRoot = (file: string) => between(root, file);
  const absolute = path.resolve(root, prefix, typed);
  if (!leaves(fromRoot(absolute))) return fromRoot(absolute);
  try {
    // The work tree may have been reached through a symbolic link.
    const real = fromRoot(path.join(realpathSync(path.dirname(absolute)), path.basename(absolute)));
    if (!leaves(real)) return real;
  } catch {
    // A folder that does not exist is outside as well.
  }
  throw new Trouble(`${typed}: outside the repository at ${root}`);
}

/** Where a file of the work tree lies on disk. */
export const locate = (workTree: string, file: string): Buffer => encodeName(path.join(workTree, file));

export function sizeInWorkTree(workTree: string | null, file: string): number {
  try {
    return workTree === null ? 0 : lstatSync(locate(workTree, file)).size;
  } catch (error) {
    throw fileTrouble(file, error);
  }
}

/** A file's bytes or a symbolic link's target, before any conversion. Null for anything else. */
export function readUnconverted(workTree: string | null, file: string): { content: Buffer; isLink: boolean } | null {
  if (workTree === null) return null;
  const place = locate(workTree, file);
  try {
    const stats = lstatSync(place);
    if (stats.isSymbolicLink()) return { content: readlinkSync(place, 'buffer'), isLink: true };
    return stats.isFile() ? { content: readFileSync(place), isLink: false } : null;
  } catch (error) {
    if (isAbsent(error)) return null;
    throw fileTrouble(file, error);
  }
}

export const withoutCarriageReturns = (content: Buffer): Buffer =>
  Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');

/**
 * Whether git leaves the line ends of a file alone although it would convert those of a new one. It does so where it
 * has to guess whether the file is text, and the index has it with CRLF.
 */
export async function keepsCarriageReturns(repository: Repository, file: string): Promise<boolean> {
  const staged = (await repository.resolve(`:0:${file}`)) ?? (await repository.resolve(`:2:${file}`));
  const content = staged ? (await repository.read(staged).catch(() => null))?.content : undefined;
  if (!content?.includes('\r\n') || content.includes(0)) return false;
  const [{ text, eol }] = await repository.attributes([file], ['text', 'eol']);
  return text === 'auto' || (text === undefined && eol === undefined);
}

/** The id that these bytes have as a blob. */
export function blobId({ nullId }: Pick<Repository, 'nullId'>, content: Uint8Array): string {
  const hash = createHash(nullId.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
}
