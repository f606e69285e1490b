import type { Entry } from '../../git/repository.ts';
import type { Extent } from '../excerpts/extents.ts';
import { Mark, type Matched, NOTHING_MATCHED, type Segment, segmentsBetween, WRITTEN } from '../steps/lineage.ts';
import { differencesOf, type OwnFile } from '../steps/own-file.ts';
import { WHOLE_FILE } from '../steps/regions.ts';
import type { Step, StepInputs } from '../steps/step.ts';
import { PlacedTriples } from '../steps/word-triples.ts';
import type { FileToMatch } from '../trees/match-files.ts';
import { withCopySources } from './copy-sources.ts';
import { findDeclaringFiles } from './declaring-files.ts';
import { type Donor, findDonors, MIN_COPIED_TRIPLES, mayShareCode } from './donors.ts';
import { withMovedLines } from './moved-lines.ts';
import { focusedOn, type Passage, passagesIn } from './passages.ts';
import { findRecentDeletions } from './recent-deletions.ts';
import { addedFiles, findSuccessor } from './renamed-files.ts';

/** One group of the blamed file's regions, and what the search in the file itself found for it. */
interface OwnSearch {
  readonly own: OwnFile;
  readonly found: Matched;
}

/**
 * Finds the passages: new text of the blamed file that may have come from other files. This reads them, but parses
 * nothing.
 */
export async function findPassages(inputs: StepInputs, step: Step, search: OwnSearch): Promise<Passage[]> {
  const { own, found } = search;
  if (step.search === 'renamed names') {
    return found.nameChanges.length ? [{ extents: piecesMarked(search, Mark.Replaced), donors: [] }] : [];
  }
  const [, text] = await inputs.files.texts({ old: null, new: own.new });
  const pieces = piecesMarked(search, WRITTEN).map((piece) => new PlacedTriples(text, piece));
  const wanted = pieces.map(({ triples }) => triples);
  if (!wanted.some((triples) => triples.length)) return [];
  return passagesIn(text, pieces, await donorsFor(inputs, step, own, wanted));
}

/** Matches a passage with its donors. A move from another file always gets the verdict `unknown`. */
export async function searchPassage(
  inputs: StepInputs,
  step: Step,
  search: OwnSearch,
  passage: Passage,
): Promise<readonly Segment[]> {
  const effect = { verdict: 'unknown', reason: 'goes to another file, where names may mean other things' } as const;
  const isFromOtherFile = ({ marks, path }: Segment) => marks & Mark.Moved && path !== search.own.old?.path;
  const segments = await matchPassage(inputs, step, search, passage);
  return segments.map((each) => (isFromOtherFile(each) ? { ...each, effect } : each));
}

async function matchPassage(inputs: StepInputs, step: Step, { own, found }: OwnSearch, { extents, donors }: Passage) {
  const compare = async (files: readonly FileToMatch[], keepsImports = false) =>
    (files.length ? await inputs.trees.do('matchFiles', files, { keepsImports }) : NOTHING_MATCHED).segments;
  if (step.search === 'renamed names') {
    const candidates = await otherChangedFiles(inputs, step, own);
    return compare(await findDeclaringFiles(inputs, own, found.nameChanges, candidates), true);
  }

  const [, text] = await inputs.files.texts({ old: null, new: own.new });
  const wanted = new Set(new PlacedTriples(text, extents[0]).triples);
  const focus = async (donor: FileToMatch) =>
    focusedOn(inputs.files, inputs.copies ? await withCopySources(inputs.files, donor, wanted) : donor, wanted);
  const focused = await Promise.all(donors.map(focus));
  const alone = { old: null, new: own.new, regions: [WHOLE_FILE], focus: { old: [], new: extents } };
  const segments = await compare([alone, ...focused]);
  if (step.search === 'recent deletions') return segments;
  return withMovedLines(inputs.files, segments, { ...extents[0], text }, focused);
}

/** The pieces of the regions whose tokens have one of the marks. */
function piecesMarked({ own, found }: OwnSearch, marks: number): Extent[] {
  return own.regions.flatMap(({ newStart, newEnd }) => {
    const segments = segmentsBetween(found.segments, newStart, newEnd);
    const pieces: Extent[] = [];
    for (let nth = 0; nth < segments.length; nth++) {
      if (!(segments[nth].marks & marks)) continue;
      const { start } = segments[nth];
      while (segments[nth + 1]?.marks & marks) nth++;
      pieces.push({ start, end: segments[nth + 1]?.start ?? newEnd });
    }
    return pieces;
  });
}

async function donorsFor(inputs: StepInputs, step: Step, own: OwnFile, wanted: readonly Int32Array[]) {
  if (step.search === 'recent deletions') return findRecentDeletions(inputs, step.base, own.new, wanted);
  if (step.search === 'untouched files') return untouchedDonors(inputs, step, own, wanted);
  const candidates = await otherChangedFiles(inputs, step, own);
  return withSuccessors(inputs, step, await findDonors(inputs.files, wanted, candidates, inputs.copies));
}

async function otherChangedFiles(inputs: StepInputs, step: Step, own: OwnFile) {
  return (await differencesOf(inputs, step)).filter(
    ({ old, new: now }) =>
      old && old.path !== own.old?.path && !(step.deletedBy && now) && mayShareCode(step.path, old),
  );
}

/**
 * Compares each deleted donor with the file that it was renamed to, if any. Otherwise all the code of a renamed file
 * would seem to be lost, and a copy of it would pass for a move.
 */
async function withSuccessors(inputs: StepInputs, step: Step, donors: readonly Donor[]): Promise<Donor[]> {
  const differences = await differencesOf(inputs, step);
  const added = addedFiles(differences).filter((each) => each.path !== step.path && mayShareCode(step.path, each));
  const kept: Donor[] = [];
  for (const donor of donors) {
    const { old, new: now } = donor.file;
    const successor = now ? null : await findSuccessor(inputs.files, old as Entry, added);
    const renamed = { old, new: successor };
    if (!successor) kept.push(donor);
    else if (!step.deletedBy)
      kept.push({ ...donor, file: { ...renamed, regions: await inputs.files.regions(renamed) } });
  }
  return kept;
}

async function untouchedDonors(inputs: StepInputs, step: Step, own: OwnFile, wanted: readonly Int32Array[]) {
  if (wanted.reduce((sum, triples) => sum + triples.length, 0) < MIN_COPIED_TRIPLES) return [];
  const changed = new Set((await differencesOf(inputs, step)).map((each) => each.old?.path));
  const candidates = (await inputs.history.files(step.base))
    .filter((each) => !changed.has(each.path) && each.path !== own.old?.path && mayShareCode(step.path, each))
    .map((each) => ({ old: each, new: each }));
  return findDonors(inputs.files, wanted, candidates, true);
}
