import { analyse } from '../edits/analyse.ts';
import type { Change, Duplicate, Edit } from '../edits/edit.ts';
import { phraseOf } from '../edits/order.ts';
import type { ParsedFile } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { type ParserOptions, Parsers } from '../parse/parsers.ts';
import { flatMap } from '../text/sequence.ts';
import type { ComparedFile, Comparison, FileChange } from './comparison.ts';
import { describeDuplicates, describeEdits } from './describe.ts';
import { isGenerated } from './generated.ts';
import { mappingsOf } from './mappings.ts';
import { bytesOf, modeOf, type ParsedChange, parseChange, withRenames } from './parsed-change.ts';
import type { DiffReport, FileReport, FileStatus } from './report.ts';

export interface CompareOptions extends ParserOptions {
  /** Whether the report lists every pair of matched nodes. */
  mappings?: boolean;
}

/** Compares all the files of a change at once, so that code is followed from any of them to any other. */
export async function compareFiles(changes: readonly FileChange[], options: CompareOptions = {}): Promise<Comparison> {
  const { effort = 1 } = options;
  const parsers = new Parsers(options);
  await parsers.prepare();
  const parsed: ParsedChange[] = [];
  for (const change of changes) parsed.push(await parseChange(change, parsers));
  const pairs = withRenames(parsed, effort);

  const change = analyse(
    pairs.map(({ oldTree, newTree }) => ({ old: oldTree, new: newTree })),
    { effort },
  );
  const { matching } = change;
  if (change.edits.some((edit) => edit.type === 'move')) (await import('../effects/judge.ts')).judgeMoves(change);
  const all = comparedFiles(pairs, matching, change.edits);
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

/** The files outside the paths asked for that are the other end of an edit or a duplicate. */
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

/** The edits of some files, with all those inside a move to or from one of them. */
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

function comparedFiles(pairs: readonly ParsedChange[], matching: Matching, edits: readonly Edit[]): ComparedFile[] {
  const changed = new Set(flatMap(edits, (edit) => (edit.type === 'format' ? [] : filesOf(matching, edit))));
  const coarse = new Map(
    matching.coarse.toReversed().map((node) => [matching.new.fileOf(node), matching.new.line(node)]),
  );
  let [oldIndex, newIndex] = [0, 0];
  return pairs.map(({ oldTree, newTree, ...change }) => {
    const oldFile = oldTree && matching.old.files[oldIndex++];
    const newFile = newTree && matching.new.files[newIndex++];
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
    return { ...change, report, oldFile, newFile };
  });
}

function statusOf({ old, new: now }: FileChange, parsed: ParsedFile | null, hasEdits: boolean): FileStatus {
  if (old && now && !hasEdits && Buffer.compare(bytesOf(old), bytesOf(now)) === 0) return 'identical';
  if (!parsed) return 'binary';
  if (!old) return 'added';
  if (!now) return 'deleted';
  return hasEdits ? 'changed' : 'formatting';
}
