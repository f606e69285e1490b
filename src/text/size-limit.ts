import { Trouble } from './trouble.ts';

/** In megabytes: several times the largest lock files and amalgamated sources, and within what memory holds parsed. */
export const DEFAULT_SIZE_LIMIT = 64;

const MEGABYTE = 2 ** 20;

export function checkSize(path: string, bytes: number, limit = DEFAULT_SIZE_LIMIT): void {
  if (bytes <= limit * MEGABYTE) return;
  throw new Trouble(`${path}: too large: the limit is ${limit} MB, and --size-limit raises it`);
}
