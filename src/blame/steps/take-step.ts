import type { Entry } from '../../git/repository.ts';
import { lastAtMost } from '../../text/source.ts';
import { type ComparedFile, compareFiles } from './compare-files.ts';
import { findDeclarers } from './declarers.ts';
import { findDonors, isKindred, leftoverTexts, MIN_COPIED_TRIPLES } from './donors.ts';
import { groupsOf } from './groups.ts';
import { Mark, type Matched, NOTHING_MATCHED } from './lineage.ts';
import { findRecentCuts } from './recent-cuts.ts';
import { type Region, textsOf } from './regions.ts';
import { addedFiles, findPredecessor, findSuccessor, goneFiles, hasCloserSuccessor } from './renamed-files.ts';
import type { Step, StepInputs } from './step.ts';
import { triplesOf } from './word-triples.ts';

/** The blamed file in a step's revision and in its base, with some or all of the regions in which they differ. */
interface OwnFile extends ComparedFile {
  readonly new: Entry;
  readonly regions: readonly Region[];
}

const differencesOf = ({ history }: StepInputs, { base, revision, deletedBy }: Step) =>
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

const asParsed = ({ copies }: StepInputs, file: ComparedFile): ComparedFile =>
  copies ? { ...file, regions: undefined } : file;

export async function searchOwnFile(inputs: StepInputs, own: OwnFile): Promise<Matched> {
  const [old, now] = await inputs.files.texts(own);
  const onlyAdds = own.regions.every((region) => !textsOf(old, now, region)[0].trim());
  if (!own.old || (onlyAdds && !inputs.copies)) return NOTHING_MATCHED;
  return withMovesBetween(own.regions, await compareFiles(inputs, asParsed(inputs, own)));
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
  compareFiles(inputs, { ...own, regions: undefined }, [], { isJudged: true });

/** Looks in other files for what the search in the file itself, `found`, left unexplained. */
export async function searchOtherFiles(inputs: StepInputs, step: Step, own: OwnFile, found: Matched): Promise<Matched> {
  const [, text] = await inputs.files.texts({ old: null, new: own.new });
  const wanted = leftoverTexts(found, own.regions, text).map(triplesOf);
  let [donors, declarers]: ComparedFile[][] = [[], []];
  if (step.search === 'recent cuts') donors = await findRecentCuts(inputs, step.base, own.new, wanted);
  else if (step.search === 'untouched files') donors = await untouchedDonors(inputs, step, own, wanted);
  else if (wanted.some((triples) => triples.length) || found.nameChanges.length) {
    const candidates = (await differencesOf(inputs, step)).filter(
      ({ old, new: now }) => old && old.path !== own.old?.path && !(step.deletedBy && now) && isKindred(step.path, old),
    );
    declarers = await findDeclarers(inputs, own, found.nameChanges, candidates);
    donors = await withSuccessors(inputs, step, await findDonors(inputs.files, wanted, candidates, inputs.copies));
  }
  const others = joinedByFile([...donors, ...declarers]).map((file) => asParsed(inputs, file));
  if (!others.length) return NOTHING_MATCHED;
  const matched = await compareFiles(inputs, asParsed(inputs, own), others, { keepsImports: declarers.length > 0 });
  const effect = { verdict: 'unknown', reason: 'goes to another file, where names may mean other things' } as const;
  const isFromAfar = ({ marks, path }: Matched['segments'][number]) => marks & Mark.Moved && path !== own.old?.path;
  return { ...matched, segments: matched.segments.map((each) => (isFromAfar(each) ? { ...each, effect } : each)) };
}

/** A file that only got another name has lost nothing. */
async function withSuccessors(inputs: StepInputs, step: Step, donors: ComparedFile[]): Promise<ComparedFile[]> {
  const differences = await differencesOf(inputs, step);
  const added = addedFiles(differences).filter((each) => each.path !== step.path && isKindred(step.path, each));
  const files: ComparedFile[] = [];
  for (const donor of donors) {
    const successor = donor.new ? null : await findSuccessor(inputs.files, donor.old as Entry, added);
    const renamed = { old: donor.old, new: successor };
    if (!successor) files.push(donor);
    else if (!step.deletedBy) files.push({ ...renamed, regions: await inputs.files.regions(renamed) });
  }
  return files;
}

async function untouchedDonors(inputs: StepInputs, step: Step, own: OwnFile, wanted: readonly Int32Array[]) {
  if (wanted.reduce((sum, triples) => sum + triples.length, 0) < MIN_COPIED_TRIPLES) return [];
  const changed = new Set((await differencesOf(inputs, step)).map((each) => each.old?.path));
  const candidates = (await inputs.history.files(step.base))
    .filter((each) => !changed.has(each.path) && each.path !== own.old?.path && isKindred(step.path, each))
    .map((each) => ({ old: each, new: each }));
  return findDonors(inputs.files, wanted, candidates, true);
}

/** A file may both give code and declare a renamed name, in the same regions or in others. */
function joinedByFile(files: readonly ComparedFile[]): ComparedFile[] {
  const joined = new Map<string, ComparedFile>();
  for (const file of files) {
    const key = `${file.commit} ${file.old?.path}`;
    const regions = new Map(
      [...(joined.get(key)?.regions ?? []), ...(file.regions ?? [])].map((each) => [each.newStart, each]),
    );
    joined.set(key, {
      ...file,
      regions: file.regions && [...regions.values()].sort((one, other) => one.newStart - other.newStart),
    });
  }
  return [...joined.values()];
}
