import type { Entry } from '../../git/repository.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import type { Position } from '../../text/source.ts';
import type { Extent } from '../excerpts/extents.ts';
import { lineCountOf, lineSpan } from '../line-ranges.ts';
import { WHOLE_FILE } from '../steps/regions.ts';
import { tokensOf } from '../tokens.ts';
import { parsePair } from '../trees/match-files.ts';
import type { Snapshot } from './snapshot.ts';

/**
 * The token at a position, or the one with which the white space there goes. There is none on a blank line. Only an
 * excerpt around the line is parsed: a long file with a half-typed statement takes too long to parse whole.
 */
export async function tokenAt({ source, start, steps }: Snapshot, { line, column }: Position): Promise<Extent | null> {
  if (!Number.isInteger(line) || line < 1 || line > lineCountOf(source)) return null;
  const extent = lineSpan(source, line);
  if (!withoutWhiteSpace(source.text.slice(extent.start, extent.end))) return null;
  const offset = Math.min(extent.start + Math.max(column, 1), extent.end) - 1;

  const file = (await steps.inputs.history.file(start.revision, start.path)) as Entry;
  const pair = { old: null, new: file, regions: [WHOLE_FILE], focus: { old: [], new: [extent] } };
  const { new: tree, excerpts } = await parsePair(steps.inputs, pair);
  const inFile = (at: number) => excerpts?.new.locate(at).offset ?? at;
  const token = tree && tokensOf(tree).findLast(({ from }) => inFile(from) <= offset);
  return token ? { start: inFile(token.start), end: inFile(token.end - 1) + 1 } : null;
}
