import type { Blame, OwnedToken } from '../../blame/blame.ts';
import { joinedRanges, rangeSpan } from '../../blame/line-ranges.ts';
import { tokensOf } from '../../blame/tokens.ts';
import { range } from '../../collections/arrays.ts';
import { isNotebook, withCellsShown } from './cells.ts';
import { type Rendition, shownLines } from './rendition.ts';

/**
 * Moves a notebook's blame from its JSON to its rendition, the text that views show. Other files are left as they are.
 */
export function withNotebookShown(blame: Blame): Blame {
  if (!isNotebook(blame.target.tree.files[0])) return blame;
  const tree = withCellsShown(blame.target.tree);
  const source = tree.files[0].source as Rendition;
  // Tokens that the rendition leaves out start where the next shown one does. The last at each offset is the one that
  // is shown.
  const owners = new Map(blame.tokens.map((owned) => [source.startOf(owned.token.start), owned]));
  const tokens = tokensOf(tree).flatMap((token): OwnedToken[] => {
    const owned = owners.get(token.start);
    return owned ? [{ ...owned, token, offsetInFile: owned.token.start }] : [];
  });
  const lines = blame.lineRanges.flatMap((each) => {
    const { start, end } = rangeSpan(blame.source, each);
    return range(source.lineAt(source.startOf(start)), source.lineAt(source.endOf(end) - 1) + 1);
  });
  const owned = new Set(
    tokens.flatMap(({ token }) => range(source.lineAt(token.from), source.lineAt(token.to - 1) + 1)),
  );
  const shown = shownLines(source, lines).filter((line) => owned.has(line));
  const lineRanges = joinedRanges(shown.map((line) => ({ first: line, last: line })));
  return { ...blame, target: { ...blame.target, tree }, source, lineRanges, tokens };
}
