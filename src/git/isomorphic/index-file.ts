import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { Trouble } from '../../errors/trouble.ts';
import { decodeName } from '../../text/file-names.ts';
import type { Entry } from '../repository.ts';
import { needsGit } from './layout.ts';

export interface IndexEntry extends Entry {
  /** 0, or in a conflict: 1 for the base, 2 for ours, 3 for theirs. */
  readonly stage: number;
  /** `git add -N` named it, and no content is staged. */
  readonly isIntended: boolean;
  /** Outside a sparse checkout, or assumed unchanged. */
  readonly skipsWorkTree: boolean;
  /** The file's size and time when it was staged. Null if it may have changed again within the same second. */
  readonly stamp: { readonly size: number; readonly seconds: number } | null;
}

/** Offsets and flags from gitformat-index(5). */
const Field = { seconds: 8, mode: 24, size: 36, id: 40, flags: 60, name: 62 };
const Flag = { assumeValid: 0x8000, extended: 0x4000, skipWorkTree: 0x4000, intentToAdd: 0x2000 };
const HEADER_LENGTH = 12;
const CHECKSUM_LENGTH = 20;

/** isomorphic-git's own reader tells neither conflicts nor the flags of an entry. */
export function readIndex(gitFolder: string): IndexEntry[] {
  const file = path.join(gitFolder, 'index');
  const stats = statSync(file, { throwIfNoEntry: false });
  try {
    return stats ? parseIndex(readFileSync(file), Math.floor(stats.mtimeMs / 1000)) : [];
  } catch (error) {
    throw error instanceof RangeError ? new Trouble('the index is damaged') : error;
  }
}

function parseIndex(bytes: Buffer, writtenAt: number): IndexEntry[] {
  if (bytes.toString('latin1', 0, 4) !== 'DIRC') throw new RangeError();
  if (bytes.readUInt32BE(4) > 3) throw needsGit(`an index of version ${bytes.readUInt32BE(4)}`);
  const entries: IndexEntry[] = [];
  let at = HEADER_LENGTH;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const flags = bytes.readUInt16BE(at + Field.flags);
    const isExtended = (flags & Flag.extended) !== 0;
    const moreFlags = isExtended ? bytes.readUInt16BE(at + Field.name) : 0;
    const nameStart = at + Field.name + (isExtended ? 2 : 0);
    const nameEnd = bytes.indexOf(0, nameStart);
    if (nameEnd < 0) throw new RangeError();
    const seconds = bytes.readUInt32BE(at + Field.seconds);
    entries.push({
      path: decodeName(bytes.subarray(nameStart, nameEnd)),
      mode: bytes.readUInt32BE(at + Field.mode).toString(8),
      id: bytes.toString('hex', at + Field.id, at + Field.flags),
      stage: (flags >> 12) & 3,
      isIntended: (moreFlags & Flag.intentToAdd) !== 0,
      skipsWorkTree: ((flags & Flag.assumeValid) | (moreFlags & Flag.skipWorkTree)) !== 0,
      stamp: seconds < writtenAt ? { size: bytes.readUInt32BE(at + Field.size), seconds } : null,
    });
    // NULs pad each entry to a multiple of eight bytes.
    at += (nameEnd - at + 8) & ~7;
  }
  for (; at < bytes.length - CHECKSUM_LENGTH; at += 8 + bytes.readUInt32BE(at + 4)) {
    const extension = bytes.toString('latin1', at, at + 4);
    if (extension === 'link') throw needsGit('a split index');
    if (extension === 'sdir') throw needsGit('a sparse index');
  }
  return entries;
}
