import path from 'node:path';
import { range } from '../../collections/arrays.ts';
import { cached } from '../../collections/cached.ts';
import { mix } from '../../collections/hash.ts';
import { groupsInCommon } from '../../match/candidates.ts';
import { triplesOf } from '../../text/triples.ts';
import type { FileChange } from '../comparison.ts';
import { sourcesOf } from '../parsed-change.ts';

/*
 * A shingle is five words in a row. It survives any reformatting, and seldom recurs by chance, so a shingle that one
 * file gained and another had suggests that code went between them. Whether it did is for the matcher to say.
 */

/** A shingle that more files gained, or had, is a licence or an idiom. */
const MAX_FILES = 8;

/** Three shingles are a statement of seven words. */
const MIN_MOVED_SHINGLES = 3;

/** A copy is reported from 25 tokens on, and those are about twelve words. */
const MIN_COPIED_SHINGLES = 8;

/** A copy weighs less than a move, because missing one harms the reader less: it merely shows as new code. */
const COPY_WEIGHT = 1 / 4;

/** Files that share this many shingles, about twenty lines, are always compared together. */
const SURE_WEIGHT = 100;

/**
 * The weight of a deleted and an added file having the same name. It is low, about three lines, since names such as
 * `index` and `main` often coincide.
 */
const SAME_NAME_WEIGHT = 15;

/** Two files that may have code in common, by their indexes in the change. */
export interface Link {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** They share so much that they must be compared, however large their group becomes. */
  readonly isSure: boolean;
}

/** What happened to a shingle in a file. */
enum Status {
  Added,
  Removed,
  Kept,
}

const STATUSES = 3;

/** The links between the files of a change, the heaviest first. */
export function linksAmong(changes: readonly FileChange[]): Link[] {
  const shingles = changes.map(shinglesByStatus);
  const isRename = (from: number, to: number) => !changes[from].new && !changes[to].old;
  const links = countShared(shingles).flatMap(({ from, to, moved, copied }): Link[] => {
    // A small file that was renamed has few shingles to share.
    const smaller = Math.min(shingles[from][Status.Removed].length, shingles[to][Status.Added].length);
    const isMostOfFile = isRename(from, to) && 2 * moved >= smaller;
    if (!isMostOfFile && moved < MIN_MOVED_SHINGLES && moved + copied < MIN_COPIED_SHINGLES) return [];
    const weight = moved + COPY_WEIGHT * copied;
    return [{ from, to, weight, isSure: isMostOfFile || weight >= SURE_WEIGHT }];
  });
  return links.concat(sameNameLinks(changes)).sort((a, b) => b.weight - a.weight || a.from - b.from || a.to - b.to);
}

/**
 * Links each deleted file with an added one of the same base name. That may be a rename even if they share few
 * shingles.
 */
function sameNameLinks(changes: readonly FileChange[]): Link[] {
  const places = range(0, changes.length);
  const nameOf = (place: number) => path.parse((changes[place].old ?? changes[place].new)?.path ?? '').name;
  const [gone, added] = [places.filter((place) => !changes[place].new), places.filter((place) => !changes[place].old)];
  const link = (from: number, to: number) => ({ from, to, weight: SAME_NAME_WEIGHT, isSure: false });
  return groupsInCommon(gone, added, nameOf, nameOf).flatMap(([olds, news]) => [
    ...olds.map((from) => link(from, news[0])),
    ...news.map((to) => link(olds[0], to)),
  ]);
}

/** The shingles that a file added, removed and kept: three sorted lists without repeats, indexed by `Status`. */
function shinglesByStatus(change: FileChange): Uint32Array[] {
  const [old, now] = (sourcesOf(change) ?? [null, null]).map((source) => shinglesOf(source?.text ?? ''));
  const found = [new Uint32Array(now.length), new Uint32Array(old.length), new Uint32Array(old.length)];
  const counts = [0, 0, 0];
  for (let a = 0, b = 0; a < old.length || b < now.length; ) {
    const isOld = a < old.length && (b === now.length || old[a] <= now[b]);
    const shingle = isOld ? old[a] : now[b];
    const status = !isOld ? Status.Added : b < now.length && now[b] === shingle ? Status.Kept : Status.Removed;
    found[status][counts[status]++] = shingle;
    while (a < old.length && old[a] === shingle) a++;
    while (b < now.length && now[b] === shingle) b++;
  }
  return found.map((list, status) => list.slice(0, counts[status]));
}

/**
 * The hashes of a text's shingles, sorted. They have only 30 bits, so that `postingsOf` can pack a file's number in
 * too.
 */
function shinglesOf(text: string): Uint32Array {
  const triples = triplesOf(text);
  const shingles = new Uint32Array(Math.max(0, triples.length - 2));
  for (let at = 0; at < shingles.length; at++) shingles[at] = mix(triples[at], ~triples[at + 2]) >>> 2;
  return shingles.sort();
}

interface Shared {
  readonly from: number;
  readonly to: number;
  /** How many rare shingles `to` gained that `from` lost, and how many that it kept. */
  moved: number;
  copied: number;
}

function countShared(shingles: readonly Uint32Array[][]): Shared[] {
  const slots = STATUSES * shingles.length;
  const postings = postingsOf(shingles, slots);
  const shared = new Map<number, Shared>();
  for (let start = 0, end = 1; start < postings.length; start = end++) {
    const base = Math.floor(postings[start] / slots) * slots;
    while (end < postings.length && postings[end] < base + slots) end++;
    if (end - start === 1 || end - start > 2 * MAX_FILES) continue;
    const holders = range(start, end).map((at) => postings[at] - base);
    const gainers = holders.filter((slot) => slot % STATUSES === Status.Added);
    const sources = holders.filter((slot) => slot % STATUSES !== Status.Added);
    if (gainers.length > MAX_FILES || sources.length > MAX_FILES) continue;
    for (const gainer of gainers) {
      for (const source of sources) {
        const from = Math.floor(source / STATUSES);
        const to = Math.floor(gainer / STATUSES);
        const counts = cached(shared, from * shingles.length + to, () => ({ from, to, moved: 0, copied: 0 }));
        counts[source % STATUSES === Status.Removed ? 'moved' : 'copied']++;
      }
    }
  }
  return [...shared.values()];
}

/**
 * Most old shingles were added nowhere, and cannot make a link. A table of this many flags, indexed by hash, filters
 * nearly all of them out before the sort.
 */
const FILTER_SIZE = 2 ** 23;

/**
 * An inverted index as one sorted array. Each entry is `shingle * slots + file * STATUSES + status`, so the entries of
 * one shingle are neighbours.
 */
function postingsOf(shingles: readonly Uint32Array[][], slots: number): Float64Array {
  const mayBeAdded = new Uint8Array(FILTER_SIZE);
  let count = 0;
  for (const lists of shingles) {
    const added = lists[Status.Added];
    for (let nth = 0; nth < added.length; nth++) mayBeAdded[added[nth] % FILTER_SIZE] = 1;
    for (const list of lists) count += list.length;
  }
  const postings = new Float64Array(count);
  count = 0;
  shingles.flat().forEach((list, slot) => {
    for (let nth = 0; nth < list.length; nth++)
      if (mayBeAdded[list[nth] % FILTER_SIZE]) postings[count++] = list[nth] * slots + slot;
  });
  return postings.subarray(0, count).sort();
}
