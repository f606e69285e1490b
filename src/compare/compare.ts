import { flatMap } from '../collections/arrays.ts';
import { analyse } from '../edits/analyse.ts';
import type { Change, Duplicate, Edit } from '../edits/edit.ts';
import { phraseOf } from '../edits/order.ts';
import type { ParsedFile } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { Parsers } from '../parse/parsers.ts';
import { checkCancelled } from '../system/cancellation.ts';
import { analysedFiles, judge } from './analysed-files.ts';
import type { Analysis, ComparedFile, CompareOptions, Comparison, FileChange } from './comparison.ts';
import { describeDuplicates, describeEdits } from './describe.ts';
import { isEditedLockFile, isGenerated } from './generated.ts';
import { mappingsOf } from './mappings.ts';
import {
  hasSameBytes,
  leaveUnparsed,
  modeOf,
  type ParsedChange,
  parseChange,
  sourcesOf,
  totalSizeOf,
  treesOf,
} from './parsed-change.ts';
import { withRenames } from './renamed-files.ts';
import type { DiffReport, FileReport, FileStatus } from './report.ts';

export type { CompareOptions };

/** A change with more text than this is compared in groups of related files. Up to here it takes about two seconds. */
const MAX_BYTES_AT_ONCE = 3_000_000;

/** Compares the files of a change, and follows code from any of them to any other. */
export async function compareFiles(changes: readonly FileChange[], options: CompareOptions = {}): Promise<Comparison> {
  const parsers = new Parsers(options);
  await parsers.prepare();
  const { files, change } = isLarge(changes, MAX_BYTES_AT_ONCE * (options.effort ?? 1))
    ? await (await import('./groups/compare-groups.ts')).analyseInGroups(changes, parsers, options)
    : await analyseAtOnce(changes, parsers, options);
  const { matching } = change;
  const all = comparedFiles(files, matching, change.edits);
  const wanted = all.filter((file) => !file.isContext);
  const edits = wanted.length === all.length ? change.edits : editsOf(wanted, matching, change.edits);
  const duplicates = duplicatesIn(wanted, change);
  const context = wanted.length === all.length ? [] : involvedContext(all, { matching, edits, duplicates });

  const report: DiffReport = {
    version: 1,
    files: wanted.map((file) => file.report),
    edits: describeEdits(matching, edits),
  };
  if (duplicates.length) report.duplicates = describeDuplicates(matching, duplicates);
  if (options.mappings) report.mappings = mappingsOf(change);
  return { matching, edits, duplicates, report, files: [...wanted, ...context] };
}

function isLarge(changes: readonly FileChange[], limit: number): boolean {
  // Binary files do not count. Telling them takes decoding, so the total with them is tried first.
  return changes.length > 1 && totalSizeOf(changes) > limit && totalSizeOf(changes.filter(sourcesOf)) > limit;
}

async function analyseAtOnce(
  changes: readonly FileChange[],
  parsers: Parsers,
  { effort = 1, foldsLockFiles, signal }: CompareOptions,
): Promise<Analysis> {
  const parsed: ParsedChange[] = [];
  for (const change of changes) {
    await checkCancelled(signal);
    // Parsing a lock file would take longer than all the rest of a usual commit.
    const isFolded = foldsLockFiles && isEditedLockFile(change);
    parsed.push(await (isFolded ? leaveUnparsed : parseChange)(change, parsers));
  }
  const renamed = withRenames(parsed, effort);
  const change = analyse(renamed.map(treesOf), { effort });
  await judge(change);
  const pairs = renamed.map(({ oldTree, newTree, ...file }) => ({ change: file, isText: Boolean(oldTree ?? newTree) }));
  return { files: analysedFiles(pairs, change.matching), change };
}

/**
 * The files outside the paths asked for that a view still needs: those to or from which code was moved, copied or
 * merged.
 */
function involvedContext(files: readonly ComparedFile[], { matching, edits, duplicates }: Change): ComparedFile[] {
  const involved = new Set([
    ...flatMap(edits, (edit) => [...filesOf(matching, edit), ...sourceOf(matching, edit)]),
    ...flatMap(duplicates, (each) => [matching.old.fileOf(each.old.first), matching.new.fileOf(each.new.first)]),
  ]);
  return files.filter(
    (file) => file.isContext && [file.oldFile, file.newFile].some((each) => each && involved.has(each)),
  );
}

/** The files whose text an edit changes. */
function filesOf(matching: Matching, edit: Edit): ParsedFile[] {
  return flatMap(['old', 'new'] as const, (side) => {
    if (edit.type === 'rename') return edit.sites.map((site) => matching[side].fileOf(site[side]));
    const phrase = phraseOf(edit, side);
    return phrase ? [matching[side].fileOf(phrase.first)] : [];
  });
}

const sourceOf = ({ old }: Matching, edit: Edit) => (edit.type === 'copy' ? [old.fileOf(edit.old.first)] : []);

/** The edits in the given files. A move to or from one of them brings along the edits inside it, wherever those are. */
function editsOf(files: readonly ComparedFile[], matching: Matching, edits: readonly Edit[]): Edit[] {
  const wanted = new Set(files.flatMap((file) => [file.oldFile, file.newFile]));
  const isWanted = (edit: Edit) => filesOf(matching, edit).some((file) => wanted.has(file));
  return edits.filter((edit) => isWanted(edit) || (edit.within && isWanted(edit.within)));
}

/** The duplicates that were deleted from some files, or inserted in them. */
function duplicatesIn(files: readonly ComparedFile[], { matching, duplicates }: Change): Duplicate[] {
  const wanted = new Set(files.flatMap((file) => [file.oldFile, file.newFile]));
  return duplicates.filter(({ type, old, new: now }) =>
    wanted.has(type === 'merge' ? matching.old.fileOf(old.first) : matching.new.fileOf(now.first)),
  );
}

function comparedFiles(files: Analysis['files'], matching: Matching, edits: readonly Edit[]): ComparedFile[] {
  const changed = new Set(flatMap(edits, (edit) => (edit.type === 'format' ? [] : filesOf(matching, edit))));
  const coarse = new Map(
    matching.coarse.toReversed().map((node) => [matching.new.fileOf(node), matching.new.line(node)]),
  );
  return files.map((change) => {
    const { oldFile, newFile } = change;
    const coarseLine = newFile && coarse.get(newFile);
    const report: FileReport = {
      oldPath: change.old?.path ?? null,
      newPath: change.new?.path ?? null,
      oldMode: change.old && modeOf(change.old),
      newMode: change.new && modeOf(change.new),
      status: statusOf(
        change,
        oldFile ?? newFile,
        [oldFile, newFile].some((file) => file && changed.has(file)),
      ),
      language: (newFile ?? oldFile)?.language.name ?? 'text',
      fallback:
        newFile?.fallback ??
        oldFile?.fallback ??
        (coarseLine
          ? `too much differs from line ${coarseLine} on: that region is compared more coarsely (see --effort)`
          : null),
    };
    if (isGenerated(change, oldFile, newFile)) report.generated = true;
    return { ...change, report };
  });
}

function statusOf(change: FileChange, parsed: ParsedFile | null, hasEdits: boolean): FileStatus {
  if (!hasEdits && hasSameBytes(change)) return 'identical';
  if (!parsed) return 'binary';
  if (!change.old) return 'added';
  if (!change.new) return 'deleted';
  return hasEdits ? 'changed' : 'formatting';
}
