import { posix } from 'node:path';
import type { Entry } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import { pairFiles } from '../../match/file-pairs.ts';
import type { FilePair } from '../history/history.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { resemblance } from '../steps/word-triples.ts';

/** Git's default threshold for a rename. */
const MIN_RESEMBLANCE = 0.5;
/** How many candidates are read. A step seeks one predecessor, but may seek the successors of many files. */
const MAX_FILES_WEIGHED = { predecessors: 20_000, successors: 1000 };
const MAX_FILES_PARSED = 3;

export const goneFiles = (differences: readonly FilePair[]): Entry[] =>
  differences.flatMap((each) => (each.new ? [] : (each.old ?? [])));

export const addedFiles = (differences: readonly FilePair[]): Entry[] =>
  differences.flatMap((each) => (each.old ? [] : (each.new ?? [])));

/** The deleted file that was renamed to `file`, if any. Words choose a few candidates, and their trees decide. */
export async function findPredecessor(files: FileCache, file: Entry, gone: readonly Entry[]): Promise<Entry | null> {
  const likely = (await rankByLikeness(files, file, gone, MAX_FILES_WEIGHED.predecessors)).slice(0, MAX_FILES_PARSED);
  if (!likely.length || likely[0].file.id === file.id) return likely[0]?.file ?? null;
  const now = await files.tree(file);
  if (!now) return null;
  const candidates = new Map<Tree, Entry>();
  for (const each of likely) {
    const tree = await files.comparableTree(each.file, now);
    if (tree) candidates.set(tree, each.file);
  }
  const trees = [...candidates.keys()];
  const [pair] = pairFiles(trees, [now]);
  return (pair && candidates.get(trees[pair[0]])) ?? null;
}

/** The added file to which the deleted `file` was renamed, if one is alike enough by its words alone. */
export async function findSuccessor(files: FileCache, file: Entry, added: readonly Entry[]): Promise<Entry | null> {
  const [best] = await rankByLikeness(files, file, added, MAX_FILES_WEIGHED.successors);
  return best && best.likeness >= MIN_RESEMBLANCE ? best.file : null;
}

/**
 * Whether the deleted file is more like one of the other added files than like `file`, which is then a copy or a part
 * of it.
 */
export async function hasCloserSuccessor(files: FileCache, gone: Entry, file: Entry, rivals: readonly Entry[]) {
  const rival = gone.id === file.id ? null : await findSuccessor(files, gone, rivals);
  if (!rival) return false;
  const [old, ours, theirs] = await Promise.all([gone, file, rival].map((each) => files.triples(each)));
  return resemblance(old, theirs) > resemblance(old, ours);
}

/**
 * Sorts the `others` by their likeness to the file. If one with the same base name is alike enough, as when a folder
 * was renamed, the rest are not read.
 */
async function rankByLikeness(files: FileCache, file: Entry, others: readonly Entry[], most: number) {
  const sameNamed = others.filter((other) => stemOf(other) === stemOf(file));
  const identical = [...sameNamed, ...others].find((other) => other.id === file.id && !/^0+$/.test(file.id));
  if (identical) return [{ file: identical, likeness: 1 }];
  if (!others.length) return [];

  const triples = await files.triples(file);
  const rank = async (candidates: readonly Entry[]) => {
    const ranked = [];
    for (const other of candidates.slice(0, most)) {
      ranked.push({ file: other, likeness: resemblance(triples, await files.triples(other)) });
    }
    return ranked.sort((one, other) => other.likeness - one.likeness);
  };
  const ranked = await rank(sameNamed);
  return ranked[0]?.likeness >= MIN_RESEMBLANCE ? ranked : rank([...new Set([...sameNamed, ...others])]);
}

const stemOf = (file: Entry): string => posix.parse(file.path).name;
