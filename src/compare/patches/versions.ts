import type { Side } from '../../collections/sides.ts';
import { isWithinLimit } from '../../errors/size-limit.ts';
import { MODES, type Repository } from '../../git/repository.ts';
import { BYTE_ENCODING, type FilePatch, type PatchedFile, type PatchHunk } from './file-patch.ts';

/** The contents of a file before and after a patch. An absent file is empty. */
export type Contents = Readonly<Record<Side, Buffer>>;

/** Stands for each line that a patch leaves out, so that the others keep their numbers. */
const UNKNOWN_LINE = Buffer.from('⋮\n').toString(BYTE_ENCODING);

/**
 * Both versions whole, or null. One is read by its id and the other is made from it with the hunks. So a file of the
 * work tree needs no blob, and what is shown is what the patch says, even if someone has edited that.
 */
export async function wholeContents(
  repository: Repository | null,
  patch: FilePatch,
  sizeLimit?: number,
): Promise<Contents | null> {
  const { hunks, isBinary, isCopy } = patch;
  if (isCopy) return null;
  if (isBinary) return { old: Buffer.from(`\0${patch.old?.id}`), new: Buffer.from(`\0${patch.new?.id}`) };
  const hasAllLines = !patch.old || !patch.new || hunks.length === 0 || patch.new.mode === MODES.submodule;
  if (hasAllLines) return partialContents(patch);
  for (const [known, other] of [['old', 'new'] as const, ['new', 'old'] as const]) {
    const content = await readBlob(repository, patch[known], sizeLimit);
    const patched = content && applied(hunks, content, known, other);
    if (patched) return { [known]: content, [other]: patched } as Contents;
  }
  return null;
}

/** The lines that the patch has of each version, at their own numbers. */
export function partialContents({ hunks }: FilePatch): Contents {
  const contentOf = (side: Side) => {
    let [text, count] = ['', 0];
    for (const { skipped, lines } of hunks.map((hunk) => hunk[side])) {
      text += UNKNOWN_LINE.repeat(skipped - count) + lines.join('');
      count = skipped + lines.length;
    }
    return Buffer.from(text, BYTE_ENCODING);
  };
  return { old: contentOf('old'), new: contentOf('new') };
}

async function readBlob(repository: Repository | null, file: PatchedFile | null, sizeLimit?: number) {
  if (!repository || !file?.id) return null;
  try {
    const id = await repository.resolve(file.id);
    if (!id || !isWithinLimit(await repository.sizeOf(id), sizeLimit)) return null;
    const { type, content } = await repository.read(id);
    return type === 'blob' ? content : null;
  } catch {
    // The patch's own lines serve as well for a damaged object as for a missing one.
    return null;
  }
}

/** Null unless every hunk fits where it says. It does not after a textconv, or under `git diff -w`. */
function applied(hunks: readonly PatchHunk[], content: Buffer, from: Side, to: Side): Buffer | null {
  const lines = content.length > 0 ? content.toString(BYTE_ENCODING).split(/(?<=\n)/) : [];
  let [text, at, count] = ['', 0, 0];
  for (const { [from]: before, [to]: after } of hunks) {
    count += before.skipped - at;
    const fits =
      before.skipped <= lines.length && before.lines.every((line, nth) => lines[before.skipped + nth] === line);
    // The numbers of the other side differ where hunks were left out, as with `git diff -I`.
    if (!fits || count !== after.skipped) return null;
    text += lines.slice(at, before.skipped).join('') + after.lines.join('');
    at = before.skipped + before.lines.length;
    count += after.lines.length;
  }
  return Buffer.from(text + lines.slice(at).join(''), BYTE_ENCODING);
}
