import { Trouble } from './trouble.ts';

/** In megabytes: several times the largest lock files and amalgamated sources, and within what memory holds parsed. */
export const DEFAULT_SIZE_LIMIT = 64;

const MEGABYTE = 2 ** 20;

export const isWithinLimit = (bytes: number, limit = DEFAULT_SIZE_LIMIT): boolean => bytes <= limit * MEGABYTE;

export function checkSize(path: string, bytes: number, limit = DEFAULT_SIZE_LIMIT): void {
  if (isWithinLimit(bytes, limit)) return;
  throw new Trouble(`${path}: too large: the limit is ${limit} MB, and --size-limit raises it`);
}
