import type { Tree } from '../../languages/language.ts';
import { NO_NODE } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace } from '../../text/characters.ts';
import { lastAtMost } from '../../text/source.ts';
import type { Omission } from './omissions.ts';
import type { Region } from './regions.ts';

/**
 * The two texts that a step parses: each side of the regions, amid the lines that open and close what is around them.
 * Those lines come from the new version for both, so the two texts differ in these regions and in no others.
 */
export function excerptsOf(old: string, now: string, regions: readonly Region[], omissions: readonly Omission[]) {
  const excerpts = { old: new Excerpt(), new: new Excerpt() };
  const both = Object.values(excerpts);
  let [reached, next] = [0, 0];
  const addContextUpTo = (end: number) => {
    for (; omissions[next]?.start < end; next++) {
      for (const each of both) each.add(now.slice(reached, omissions[next].start)).omit();
      reached = omissions[next].end;
    }
    for (const each of both) each.add(now.slice(reached, end));
  };
  for (const { oldStart, oldEnd, newStart, newEnd } of regions) {
    addContextUpTo(newStart);
    excerpts.old.add(old.slice(oldStart, oldEnd), oldStart);
    excerpts.new.add(now.slice(newStart, newEnd), newStart);
    reached = newEnd;
  }
  addContextUpTo(now.length);
  return excerpts;
}

export class Excerpt {
  text = '';
  readonly #pieceStarts: number[] = [];
  /** For a piece that is a region, where it starts in the whole file. */
  readonly #originals: (number | undefined)[] = [];
  readonly #omissions: number[] = [];

  add(text: string, original?: number): this {
    if (!text) return this;
    this.#pieceStarts.push(this.text.length);
    this.#originals.push(original);
    this.text += text;
    return this;
  }

  omit(): void {
    this.#omissions.push(this.text.length);
  }

  /** The offset in the whole file, if this one lies in a region, and for how many characters the same holds. */
  locate(offset: number): { offset?: number; length: number } {
    const piece = lastAtMost(this.#pieceStarts, offset);
    const original = this.#originals[piece];
    return {
      offset: original === undefined ? undefined : original + offset - this.#pieceStarts[piece],
      length: (this.#pieceStarts[piece + 1] ?? Number.POSITIVE_INFINITY) - offset,
    };
  }

  /** Whether the parse failed at the nth omission, which then was no run of whole statements after all. */
  failsAt(nth: number, tree: Tree): boolean {
    const { faults, source } = tree.files[0];
    if (!faults.length) return false;
    const next = skipWhiteSpace(this.text, this.#omissions[nth], this.text.length);
    if (faults.some(({ offset }) => Math.abs(source.lineAt(offset) - source.lineAt(next)) <= 1)) return true;
    const node = lastAtMost(tree.start, next);
    return tree.is(node, Role.Error) || tree.enclosing(node, Role.Error) !== NO_NODE;
  }
}
