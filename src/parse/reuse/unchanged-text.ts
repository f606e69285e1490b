/** Once more of a file's lines than this are new, the search is not worth going on with. */
const MAX_CHANGED_SHARE = 0.4;

/** So many equal lines end a difference. Fewer, such as a blank one and a bracket, are equal all over a file. */
const AGREEING_LINES = 3;

/** Each line of the text may be compared this often in the search for the ends of differences. */
const COMPARISONS_PER_LINE = 100;

/** Whole lines that two texts share. */
export interface Unchanged {
  readonly oldStart: number;
  readonly oldEnd: number;
  /** How much later they stand in the new text. */
  readonly shift: number;
}

/**
 * The lines that two texts share, in order, as far as they are alike. They need not be the most, so this
 * is a plain search that costs far less than a diff.
 */
export function unchangedText(oldText: string, newText: string): Unchanged[] {
  const [old, now] = [oldText.split('\n'), newText.split('\n')];
  const budget = { comparisons: COMPARISONS_PER_LINE * now.length, lines: MAX_CHANGED_SHARE * now.length };
  const found: Unchanged[] = [];
  for (let from = 0, to = 0, oldOffset = 0, newOffset = 0; from < old.length && to < now.length; ) {
    const oldStart = oldOffset;
    for (; from < old.length && old[from] === now[to]; from++, to++) oldOffset += old[from].length + 1;
    if (oldOffset > oldStart) found.push({ oldStart, oldEnd: oldOffset, shift: newOffset - oldStart });
    newOffset += oldOffset - oldStart;
    const skipped = nextAgreement(old, from, now, to, budget);
    if (!skipped) break;
    for (const end = from + skipped.old; from < end; from++) oldOffset += old[from].length + 1;
    for (const end = to + skipped.new; to < end; to++) newOffset += now[to].length + 1;
  }
  return found;
}

/** How many lines to skip on each side, as few as may be, until the texts agree again. */
function nextAgreement(
  old: readonly string[],
  from: number,
  now: readonly string[],
  to: number,
  budget: { comparisons: number; lines: number },
): { old: number; new: number } | null {
  const rest = old.length - from + now.length - to;
  for (let distance = 1; distance < rest; distance++) {
    budget.comparisons -= distance;
    if (budget.comparisons < 0) return null;
    for (let skipped = 0; skipped <= distance; skipped++) {
      const a = from + skipped;
      const b = to + distance - skipped;
      let agreeing = 0;
      while (agreeing < AGREEING_LINES && a + agreeing < old.length && old[a + agreeing] === now[b + agreeing])
        agreeing++;
      if (agreeing < AGREEING_LINES) continue;
      budget.lines -= distance - skipped;
      return budget.lines < 0 ? null : { old: skipped, new: distance - skipped };
    }
  }
  return null;
}
