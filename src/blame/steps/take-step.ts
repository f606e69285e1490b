import type { Entry } from '../../git/repository.ts';
import { lastAtMost } from '../../text/source.ts';
import type { ComparedFile } from './compare-files.ts';
import { groupsOf } from './groups.ts';
import { Mark, type Matched, NOTHING_MATCHED } from './lineage.ts';
import { type Region, textsOf } from './regions.ts';
import { addedFiles, findPredecessor, findSuccessor, goneFiles, hasCloserSuccessor } from './renamed-files.ts';
import type { Step, StepInputs } from './step.ts';

/** The blamed file in a step's revision and in its base, with some or all of the regions in which they differ. */
export interface OwnFile extends ComparedFile {
  readonly new: Entry;
  readonly regions: readonly Region[];
}

export const differencesOf = ({ history }: StepInputs, { base, revision, deletedBy }: Step) =>
  history.differences(base, deletedBy ?? revision);

/** For a file whose path is not in the base: the one that it was renamed from. */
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

/** The source of a copy may lie anywhere, so under `-C` all regions are one group and files are parsed whole. */
export async function groupRegions({ files, copies }: StepInputs, own: OwnFile): Promise<number[]> {
  return copies ? own.regions.map(() => 0) : groupsOf(...(await files.texts(own)), own.regions);
}

export const asParsed = ({ copies }: StepInputs, file: ComparedFile): ComparedFile =>
  copies ? { ...file, regions: undefined } : file;

export async function searchOwnFile(inputs: StepInputs, own: OwnFile): Promise<Matched> {
  const [old, now] = await inputs.files.texts(own);
  const onlyAdds = own.regions.every((region) => !textsOf(old, now, region)[0].trim());
  if (!own.old || (onlyAdds && !inputs.copies)) return NOTHING_MATCHED;
  return withMovesBetween(own.regions, await inputs.trees.do('compareFiles', [asParsed(inputs, own)], {}));
}

/** Code from another region has passed the lines between the two, of which an excerpt may show none. */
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

export const judgeOwnFile = (inputs: StepInputs, own: OwnFile): Promise<Matched> =>
  inputs.trees.do('compareFiles', [{ ...own, regions: undefined }], { isJudged: true });
