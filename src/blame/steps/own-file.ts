import { lastAtMost } from '../../collections/arrays.ts';
import type { Entry } from '../../git/repository.ts';
import { triplesOf } from '../../text/triples.ts';
import { withCopySources } from '../other-files/copy-sources.ts';
import {
  addedFiles,
  findPredecessor,
  findSuccessor,
  goneFiles,
  hasCloserSuccessor,
} from '../other-files/renamed-files.ts';
import type { FileToMatch } from '../trees/match-files.ts';
import { groupNumbersOf } from './groups.ts';
import { Mark, type Matched, NOTHING_MATCHED } from './lineage.ts';
import { type Region, textsOf } from './regions.ts';
import type { Step, StepInputs } from './step.ts';

/** The blamed file in a step's revision and in its base, with some or all of the regions in which they differ. */
export interface OwnFile extends FileToMatch {
  readonly new: Entry;
  readonly regions: readonly Region[];
}

export const differencesOf = ({ history }: StepInputs, { base, revision, deletedBy }: Step) =>
  history.differences(base, deletedBy ?? revision);

/** For a file whose path is not in the base: the file that it was renamed from, if any. */
export async function findPreviousFile(inputs: StepInputs, step: Step, file: Entry): Promise<Entry | null> {
  const differences = await differencesOf(inputs, step);
  const old = await findPredecessor(inputs.files, file, goneFiles(differences));
  if (!old) return null;
  const rivals = addedFiles(differences).filter((each) => each.path !== file.path);
  const livesElsewhere = step.deletedBy
    ? findSuccessor(inputs.files, old, rivals)
    : hasCloserSuccessor(inputs.files, old, file, rivals);
  return (await livesElsewhere) ? null : old;
}

/** The source of a copy may lie in any region, so under `-C` all are one group. */
export async function groupRegions({ files, copies }: StepInputs, own: OwnFile): Promise<number[]> {
  return copies ? own.regions.map(() => 0) : groupNumbersOf(...(await files.texts(own)), own.regions);
}

/** Matches some regions of the blamed file with its own earlier version. */
export async function searchOwnFile({ files, trees, copies }: StepInputs, own: OwnFile): Promise<Matched> {
  if (!own.old) return NOTHING_MATCHED;
  const [old, now] = await files.texts(own);
  const texts = own.regions.map((region) => textsOf(old, now, region));
  const wanted = new Set(copies ? texts.flatMap(([, after]) => [...triplesOf(after)]) : []);
  const compared = copies ? await withCopySources(files, own, wanted) : own;
  if (compared.regions?.every((region) => !textsOf(old, now, region)[0].trim())) return NOTHING_MATCHED;
  return withMovesBetween(own.regions, await trees.do('matchFiles', [compared], {}));
}

/**
 * Marks as moved the code that came from another region. The matcher may miss such a move, because the excerpt can
 * leave out all the unchanged lines that the code passed.
 */
function withMovesBetween(regions: readonly Region[], matched: Matched): Matched {
  const [oldStarts, newStarts] = [regions.map((each) => each.oldStart), regions.map((each) => each.newStart)];
  const segments = matched.segments.map((segment) => {
    const isElsewhere = lastAtMost(oldStarts, segment.from) !== lastAtMost(newStarts, segment.start);
    const isMoved =
      isElsewhere &&
      !(segment.marks & (Mark.Inserted | Mark.Copied)) &&
      segment.from < regions[lastAtMost(oldStarts, segment.from)]?.oldEnd;
    return isMoved ? { ...segment, marks: segment.marks | Mark.Moved } : segment;
  });
  return { ...matched, segments };
}

/** Matches the two versions whole, since a verdict needs all the code that a move passed. */
export const judgeOwnFile = (inputs: StepInputs, own: OwnFile): Promise<Matched> =>
  inputs.trees.do('matchFiles', [{ ...own, regions: undefined }], { isJudged: true });
