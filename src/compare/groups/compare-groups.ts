import { range } from '../../collections/arrays.ts';
import { complete } from '../../edits/analyse.ts';
import { JoinedDrafts } from '../../edits/joined-drafts.ts';
import { detectProfile } from '../../languages/catalogue.ts';
import type { Parsers } from '../../parse/parsers.ts';
import { Source } from '../../text/source.ts';
import { analysedFiles, type ListedFile } from '../analysed-files.ts';
import type { Analysis, CompareOptions, FileChange } from '../comparison.ts';
import { isEditedLockFile } from '../generated.ts';
import { hasSameBytes, leaveUnparsed, totalSizeOf } from '../parsed-change.ts';
import { renamedFrom, withExactRenames } from '../renamed-files.ts';
import { type ComparedGroup, compareParsed } from './compare-group.ts';
import { inFileOrder } from './file-order.ts';
import { relatedFileGroups } from './groups.ts';
import { compareInThreads } from './threads.ts';

/** For reserving room in the joined trees. Even dense data has more bytes than this for each node. */
const BYTES_PER_NODE = 2;

/** Compares each group of related files by itself, and then looks for renames in all. */
export async function analyseInGroups(
  all: readonly FileChange[],
  parsers: Parsers,
  options: CompareOptions,
): Promise<Analysis> {
  const changes = withExactRenames(all);
  const isFolded = changes.map((change) => options.foldsLockFiles === true && isEditedLockFile(change));
  const groups = relatedFileGroups(changes, (place) => isFolded[place], options.effort ?? 1).map((places) => {
    const files = places.map((place) => changes[place]);
    return { places, files, size: totalSizeOf(files), isParsed: !isFolded[places[0]] && needTrees(files) };
  });
  // Starting with the largest groups lets the threads finish at about the same time.
  const parsed = groups.filter(({ isParsed }) => isParsed).sort((a, b) => b.size - a.size);
  const roomOn = (side: 'old' | 'new') =>
    Math.ceil(
      parsed.flatMap(({ files }) => files).reduce((sum, file) => sum + (file[side]?.content.length ?? 0), 0) /
        BYTES_PER_NODE,
    );
  const drafts = new JoinedDrafts({ old: roomOn('old'), new: roomOn('new') });
  const pairs: (ListedFile & { place: number })[] = [];
  const add = ({ places, files }: (typeof groups)[number], compared: ComparedGroup) => {
    drafts.add(compared.draft);
    for (const { own, origin, isText } of compared.pairs) {
      pairs.push({
        place: places[own],
        change: origin === own ? files[own] : renamedFrom(files[origin], files[own]),
        isText,
      });
    }
  };

  await compareInThreads(
    parsed.map(({ files }) => files),
    parsers,
    options,
    (nth, compared) => add(parsed[nth], compared),
  );
  for (const group of groups) {
    if (!group.isParsed) add(group, await compareParsed([await leaveUnparsed(group.files[0], parsers)], 1));
  }
  const change = complete(drafts.finish());
  const analysed = analysedFiles(pairs, change.matching);
  const files = range(0, pairs.length)
    .sort((a, b) => pairs[a].place - pairs[b].place)
    .map((nth) => analysed[nth]);
  return { files, change: inFileOrder(change, files) };
}

/**
 * Whether a group must be parsed. A lone file that was added, deleted or left as it was has nothing to be matched with.
 */
function needTrees([first, ...others]: readonly FileChange[]): boolean {
  if (others.length > 0) return true;
  if (first.old && first.new) return !hasSameBytes(first);
  // The views show a notebook by its cells, even if it only came or went.
  return detectProfile(new Source((first.old ?? first.new)?.path ?? '', ''))?.cells !== undefined;
}
