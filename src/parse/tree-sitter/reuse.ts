import { Edit } from 'web-tree-sitter';

/** When more of a file's lines than this are new, parsing afresh is as quick. */
const MAX_CHANGED_SHARE = 0.4;

/** So many equal lines end a difference. Fewer, such as a blank one and a bracket, are equal all over a file. */
const AGREEING_LINES = 3;

/** Each line of the text may be compared this often in the search for the ends of differences. */
const COMPARISONS_PER_LINE = 100;

/**
 * The edits that turn one text's lines into the other's, in the order in which to apply them; null if the two have too
 * little in common. They need not be the fewest, so this is a plain search that costs far less than a diff.
 */
export function editsBetween(old: readonly string[], now: readonly string[]): Edit[] | null {
  const edits: Edit[] = [];
  const budget = { comparisons: COMPARISONS_PER_LINE * now.length, lines: MAX_CHANGED_SHARE * now.length };
  let offset = 0;
  for (let from = 0, to = 0; from < old.length || to < now.length; ) {
    if (old[from] === now[to] && from + 1 < old.length === to + 1 < now.length) {
      offset += now[to++].length + 1;
      from++;
      continue;
    }
    const skipped = nextAgreement(old, from, now, to, budget);
    if (!skipped) return null;
    const [gone, added] = [extentOf(old, from, skipped.old), extentOf(now, to, skipped.new)];
    edits.push(
      new Edit({
        startIndex: offset,
        oldEndIndex: offset + gone.length,
        newEndIndex: offset + added.length,
        startPosition: { row: to, column: 0 },
        oldEndPosition: { row: to + gone.rows, column: gone.column },
        newEndPosition: { row: to + added.rows, column: added.column },
      }),
    );
    offset += added.length;
    from += skipped.old;
    to += skipped.new;
  }
  return edits;
}

/** How many lines to skip on each side, as few as may be, until the texts agree again or both end. */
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
  return { old: old.length - from, new: now.length - to };
}

/** The size of some lines with their line ends, of which the text's last line has none. */
function extentOf(lines: readonly string[], start: number, count: number) {
  const length = lines.slice(start, start + count).reduce((sum, line) => sum + line.length + 1, 0);
  const endsText = count > 0 && start + count === lines.length;
  return endsText
    ? { length: length - 1, rows: count - 1, column: lines[lines.length - 1].length }
    : { length, rows: count, column: 0 };
}
