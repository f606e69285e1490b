import { lastAtMost } from '../../collections/arrays.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace } from '../../text/characters.ts';
import { extentOf, type Region } from '../steps/regions.ts';
import { type Extent, overlap } from './extents.ts';

/** What is left out of each version. Between the regions, the new version's omissions hold for both. */
export type Omissions = Record<'old' | 'new', readonly Extent[]>;

/**
 * Builds the two texts that a step parses. Each has its own side of the regions, and between them the lines that open
 * and close the surrounding code, such as `class Pool:`. Both take those lines from the new version, so the two texts
 * differ in the given regions and nowhere else.
 */
export function excerptsOf(old: string, now: string, regions: readonly Region[], omissions: Omissions) {
  const excerpts = { old: new Excerpt(), new: new Excerpt() };
  for (const [nth, region] of [...regions, undefined].entries()) {
    const context = { start: regions[nth - 1]?.newEnd ?? 0, end: region?.newStart ?? now.length };
    for (const each of [excerpts.old, excerpts.new]) each.add(now, context, omissions.new, false);
    if (!region) break;
    excerpts.old.add(old, extentOf(region, 'old', old), omissions.old, true);
    excerpts.new.add(now, extentOf(region, 'new', now), omissions.new, true);
  }
  return excerpts;
}

/** Pieces of a file joined into one text, with the way back from its offsets to those of the file. */
export class Excerpt {
  text = '';
  readonly #pieceStarts: number[] = [];
  /** For each piece, its offset in the whole file. Undefined for a piece that lies between regions. */
  readonly #originals: (number | undefined)[] = [];
  /** For each omission, the offset in the excerpt at which it was left out. */
  readonly #cuts = new Map<Extent, number>();

  add(text: string, extent: Extent, omissions: readonly Extent[], isRegion: boolean): void {
    let reached = extent.start;
    const addUpTo = (end: number) => {
      if (end <= reached) return;
      this.#pieceStarts.push(this.text.length);
      this.#originals.push(isRegion ? reached : undefined);
      this.text += text.slice(reached, end);
    };
    for (const omission of omissions) {
      if (!overlap(omission, extent)) continue;
      addUpTo(omission.start);
      this.#cuts.set(omission, this.text.length);
      reached = omission.end;
    }
    addUpTo(extent.end);
  }

  /**
   * Translates an offset of the excerpt to the whole file, if it lies in a region. `length` is what remains of its
   * piece.
   */
  locate(offset: number): { offset?: number; length: number } {
    const piece = lastAtMost(this.#pieceStarts, offset);
    const original = this.#originals[piece];
    return {
      offset: original === undefined ? undefined : original + offset - this.#pieceStarts[piece],
      length: (this.#pieceStarts[piece + 1] ?? Number.POSITIVE_INFINITY) - offset,
    };
  }

  /**
   * Whether there is a syntax error beside the omission, which suggests that it did not consist of whole statements.
   */
  failsAt(omission: Extent, tree: Tree | null): boolean {
    const cut = this.#cuts.get(omission);
    if (cut === undefined || !tree?.files[0].faults.length) return false;
    const { faults, source } = tree.files[0];
    const next = skipWhiteSpace(this.text, cut, this.text.length);
    if (faults.some(({ offset }) => Math.abs(source.lineAt(offset) - source.lineAt(next)) <= 1)) return true;
    const node = lastAtMost(tree.start, next);
    return tree.is(node, Role.Error) || tree.enclosing(node, Role.Error) !== NO_NODE;
  }
}
