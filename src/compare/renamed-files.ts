import path from 'node:path';
import type { Tree } from '../languages/language.ts';
import { groupsInCommon } from '../match/candidates.ts';
import { pairFiles } from '../match/file-pairs.ts';
import type { FileChange, FileVersion } from './comparison.ts';
import { bytesOf, type ParsedChange } from './parsed-change.ts';

/**
 * Finds renamed files, and joins each deleted file with its added one. Equal bytes are tried first, then similar trees.
 */
export function withRenames(changes: readonly ParsedChange[], effort: number): ParsedChange[] {
  const origins = exactOrigins(changes);
  const renamed = new Set(origins.values());
  const olds = changes.filter((change) => !change.new && change.oldTree && !renamed.has(change));
  const news = changes.filter((change) => !change.old && change.newTree && !origins.has(change));
  const trees = [olds.map((change) => change.oldTree as Tree), news.map((change) => change.newTree as Tree)] as const;
  for (const [old, now] of pairFiles(...trees, effort)) origins.set(news[now], olds[old]);
  return joined(changes, origins, (change, origin) => ({
    ...renamedFrom(origin, change),
    oldTree: origin.oldTree,
    newTree: change.newTree,
  }));
}

/** Joins only the files with the same bytes, which takes no trees. */
export const withExactRenames = (changes: readonly FileChange[]): FileChange[] =>
  joined(changes, exactOrigins(changes), (change, origin) => renamedFrom(origin, change));

export const renamedFrom = (origin: FileChange, change: FileChange): FileChange => ({
  ...change,
  old: origin.old,
  isContext: change.isContext && origin.isContext,
});

/** Maps each added file to a deleted one with the same bytes, if there is one. */
function exactOrigins<Change extends FileChange>(changes: readonly Change[]): Map<Change, Change> {
  const versionOf = (change: Change) => (change.old ?? change.new) as FileVersion;
  const size = (change: Change) => bytesOf(versionOf(change)).length;
  const identity = (change: Change) => {
    const version = versionOf(change);
    // Any empty file equals any other, so those need their name too.
    const content = version.content.length
      ? Buffer.from(bytesOf(version)).toString('latin1')
      : path.basename(version.path);
    return `${Boolean(version.binary)} ${content}`;
  };
  const origins = new Map<Change, Change>();
  const [gone, added] = [changes.filter((change) => !change.new), changes.filter((change) => !change.old)];
  for (const sameSize of groupsInCommon(gone, added, size, size)) {
    for (const [before, after] of groupsInCommon(...sameSize, identity, identity)) {
      for (let nth = 0; nth < before.length && nth < after.length; nth++) origins.set(after[nth], before[nth]);
    }
  }
  return origins;
}

function joined<Change>(
  changes: readonly Change[],
  origins: ReadonlyMap<Change, Change>,
  join: (change: Change, origin: Change) => Change,
): Change[] {
  const renamed = new Set(origins.values());
  return changes
    .filter((change) => !renamed.has(change))
    .map((change) => (origins.has(change) ? join(change, origins.get(change) as Change) : change));
}
