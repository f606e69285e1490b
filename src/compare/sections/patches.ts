import type { Repository } from '../../git/repository.ts';
import { lineBatches } from '../../text/line-batches.ts';
import type { FileChange, FileVersion } from '../comparison.ts';
import { diffAttributesOf } from '../inputs/attributes.ts';
import { exclusionOf } from '../inputs/exclusion.ts';
import type { InputOptions } from '../inputs/inputs.ts';
import { contextOf, type FilePatch, type PatchedFile } from '../patches/file-patch.ts';
import { type PatchPiece, PatchReader } from '../patches/patch-reader.ts';
import { partialContents, wholeContents } from '../patches/versions.ts';
import { asTextIfInConflict } from './conflicts.ts';
import { NO_INPUTS, type Section } from './section.ts';

export interface PatchOptions extends InputOptions {
  /** Which files are to be shown by the patch's own lines: all, those that cannot be had whole, or none. */
  readonly ownLines: 'all' | 'partial' | 'none';
}

interface ReadPatch {
  readonly patch: FilePatch;
  readonly change: FileChange;
  readonly isWhole: boolean;
}

/** The patches in a stream, each commit's as one section, and the text between them. The repository gives whole files. */
export async function* patchSections(
  stream: AsyncIterable<Buffer>,
  repository: Repository | null,
  options: PatchOptions,
): AsyncGenerator<Section> {
  const isExcluded = await exclusionOf(options.exclude);
  for await (const piece of piecesOf(stream)) {
    if ('text' in piece) yield { subject: { type: 'text', bytes: piece.text }, inputs: NO_INPUTS };
    else {
      const wanted = piece.patches.filter((patch) => !isExcluded(pathOf(patch)));
      yield* sectionsOf(await readPatches(repository, wanted, options), repository?.workTree ?? undefined, options);
    }
  }
}

async function* piecesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<PatchPiece> {
  const reader = new PatchReader();
  for await (const lines of lineBatches(stream)) yield* reader.read(lines);
  yield* reader.end();
}

const pathOf = (patch: FilePatch): string => ((patch.new ?? patch.old) as PatchedFile).path;

async function readPatches(
  repository: Repository | null,
  patches: readonly FilePatch[],
  { sizeLimit }: InputOptions,
): Promise<ReadPatch[]> {
  // Git refuses a path outside the repository, which a patch may well name.
  const attributes = repository && (await diffAttributesOf(repository, patches.map(pathOf)).catch(() => null));
  const read = async (patch: FilePatch, nth: number) => {
    const whole = await wholeContents(repository, patch, sizeLimit);
    const contents = whole ?? partialContents(patch);
    // A hunk may start inside a comment or a string, so it cannot be parsed by itself.
    const language = whole ? attributes?.[nth].language : 'text';
    const versionOf = (side: 'old' | 'new'): FileVersion | null => {
      const file = patch[side];
      if (!file) return null;
      const path = patch.isCopy ? pathOf(patch) : file.path;
      return { path, mode: file.mode, content: contents[side], language, generated: attributes?.[nth].generated };
    };
    const change = { old: versionOf('old'), new: versionOf('new') };
    return { patch, change: patch.conflict ? asTextIfInConflict(change) : change, isWhole: whole !== null };
  };
  return Promise.all(patches.map(read));
}

function sectionsOf(files: readonly ReadPatch[], root: string | undefined, { ownLines }: PatchOptions): Section[] {
  const context = contextOf(files.map(({ patch }) => patch));
  const inputsOf = (some: readonly ReadPatch[]) => ({
    changes: some.map(({ change }) => change),
    notes: some.flatMap(({ patch }) => patch.conflict ?? []),
    troubles: [],
    root,
    context,
  });
  const byOwnLines = (some: readonly ReadPatch[]): Section => ({
    subject: { type: 'patch', patches: some.map(({ patch }) => patch) },
    // The patch's own lines include git's remarks.
    inputs: { ...inputsOf(some), notes: [] },
  });
  const partial = files.filter(({ isWhole }) => !isWhole);
  if (ownLines === 'all') return [byOwnLines(files)];
  if (partial.length === 0) return [{ inputs: inputsOf(files) }];
  if (ownLines === 'partial')
    return [{ inputs: inputsOf(files.filter(({ isWhole }) => isWhole)) }, byOwnLines(partial)];
  const inputs = inputsOf(files);
  const notes = partial.map(({ patch }) => `Of ${pathOf(patch)}, only the lines in the patch are compared, as text.`);
  return [{ inputs: { ...inputs, notes: [...inputs.notes, ...notes] } }];
}
