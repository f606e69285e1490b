import type { Blame, OwnedToken } from '../../blame/blame.ts';
import { joinedRanges, rangeSpan } from '../../blame/line-ranges.ts';
import { tokensOf } from '../../blame/tokens.ts';
import { range } from '../../collections/arrays.ts';
import { isNotebook, withCellsShown } from './cells.ts';
import { type Rendition, shownLines } from './rendition.ts';

/** The same owners, over the text that people are shown of a notebook. */
export function withNotebookShown(blame: Blame): Blame {
  if (!isNotebook(blame.target.tree.files[0])) return blame;
  const tree = withCellsShown(blame.target.tree);
  const source = tree.files[0].source as Rendition;
  // Of tokens that start at one place, all but the last are shown as nothing.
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
