import { lastAtMost, range } from '../../../collections/arrays.ts';
import { alignEqual, alignmentOf, keepInOrder, UNPAIRED } from '../../../collections/sequence.ts';
import { NO_NODE } from '../../../syntax/outline.ts';
import { hasLetterOrDigit } from '../../../text/characters.ts';
import { nodeAt } from '../../syntax.ts';
import { type Excerpt, type Excerpts, hashesOf, indentOf, marksOn, sliced } from './excerpt.ts';

/** An old line and a new one that are versions of each other, by their places in the excerpts. */
export interface LinePair {
  readonly old: number;
  readonly new: number;
  /** How many characters they share, white space aside. */
  shared: number;
  /** They differ at most in white space. */
  isEqual: boolean;
}

/**
 * What a shared character counts for. An equal line beats an edited one, so that no line which both versions have is
 * called new. Where two pieces changed places, the rows agree with the edits on which one stayed. But a long block that
 * left an `if` keeps its place, even where the edits keep the `if` and move the block.
 */
const WEIGHTS = { edited: { moved: 1, stayed: 1.5 }, equal: { moved: 2, stayed: 8 } };

/**
 * The heaviest series of line pairs that is in order on both sides. Candidates come from the matching and from a plain
 * line diff, so a line that the matching lost is still paired.
 */
export function pairLines(excerpts: Excerpts): LinePair[] {
  const { old, new: now } = excerpts;
  const [head, tail] = untouchedEnds(excerpts);
  const [oldEnd, newEnd] = [old.lines.length - tail, now.lines.length - tail];
  const untouched = (oldPlace: number, newPlace: number): LinePair => {
    const line = now.lines[newPlace];
    return { old: oldPlace, new: newPlace, shared: now.file.nonSpaceLengthOf(line), isEqual: true };
  };
  const middle = heaviestPairs(sliced(excerpts, { oldStart: head, oldEnd, newStart: head, newEnd }));
  const pairs = range(0, head).map((nth) => untouched(nth, nth));
  for (const { old, new: now, shared, isEqual } of middle)
    pairs.push({ old: old + head, new: now + head, shared, isEqual });
  for (let nth = 0; nth < tail; nth++) pairs.push(untouched(oldEnd + nth, newEnd + nth));
  return pairs;
}

/** How many lines at the start and at the end are the same on both sides, and part of no edit. */
function untouchedEnds({ old, new: now }: Excerpts): [number, number] {
  const isUntouched = (place: number) => {
    const oldLine = old.lines.at(place) as number;
    const newLine = now.lines.at(place) as number;
    const hasMarks = marksOn(old, oldLine).length > 0 || marksOn(now, newLine).length > 0;
    return !hasMarks && old.file.textOf(oldLine) === now.file.textOf(newLine);
  };
  const shorter = Math.min(old.lines.length, now.lines.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isUntouched(head)) head++;
  while (head + tail < shorter && isUntouched(-1 - tail)) tail++;
  return [head, tail];
}

function heaviestPairs(excerpts: Excerpts): LinePair[] {
  const { old, new: now } = excerpts;
  if (old.lines.length === 0 || now.lines.length === 0) return [];
  const [oldHashes, newHashes] = [hashesOf(old, 'nonSpace'), hashesOf(now, 'nonSpace')];
  const hasMoved = (excerpt: Excerpt, place: number) =>
    marksOn(excerpt, excerpt.lines[place]).some(({ item }) => item.edit.type === 'move');

  const found = matchedPairs(excerpts).map((pair) => {
    pair.isEqual = oldHashes[pair.old] === newHashes[pair.new];
    if (pair.isEqual) pair.shared = now.file.nonSpaceLengthOf(now.lines[pair.new]);
    const way = hasMoved(old, pair.old) || hasMoved(now, pair.new) ? 'moved' : 'stayed';
    // The one point more decides for the matching among equal lines, such as which `}` is the new one.
    return { pair, weight: pair.shared * WEIGHTS[pair.isEqual ? 'equal' : 'edited'][way] + 1 };
  });
  alignEqual(oldHashes, newHashes).forEach((newPlace, oldPlace) => {
    // A blank line or a lone bracket equals too many others to tell where code went.
    if (newPlace === UNPAIRED || !hasLetterOrDigit(old.file.textOf(old.lines[oldPlace]))) return;
    const shared = old.file.nonSpaceLengthOf(old.lines[oldPlace]);
    found.push({
      pair: { old: oldPlace, new: newPlace, shared, isEqual: true },
      weight: shared * WEIGHTS.equal.moved,
    });
  });

  // With the candidates of one new line in falling order, no rising series can hold two of them.
  const candidates = found.filter(({ pair }) => !leftItsDeclaration(excerpts, pair));
  candidates.sort((a, b) => a.pair.new - b.pair.new || b.pair.old - a.pair.old);
  const series = alignmentOf(candidates, ({ pair }) => pair.old);
  keepInOrder(series, (nth) => candidates[nth].weight);
  return candidates.filter((_, nth) => series[nth] !== UNPAIRED).map(({ pair }) => pair);
}

/**
 * Whether a line is now at another depth of another declaration, while its own lives on. To keep it in place would
 * spread the edits of one function over the next.
 */
function leftItsDeclaration({ matching, old, new: now }: Excerpts, pair: LinePair): boolean {
  const oldLine = old.lines[pair.old];
  const newLine = now.lines[pair.new];
  if (indentOf(old, oldLine) === indentOf(now, newLine)) return false;
  const [before, after] = [old.file.declarationAround(oldLine), now.file.declarationAround(newLine)];
  if (before === undefined || after === undefined || matching.toNew[before] === NO_NODE) return false;
  return !matching.new.contains(matching.toNew[before], after);
}

/** The lines on which matched tokens start. */
function matchedPairs({ matching, old, new: now }: Excerpts): LinePair[] {
  const { tree, parsed } = now.file;
  const oldRoot = old.file.parsed.root;
  const oldStarts = old.lines.map((line) => old.file.startOf(line));
  const pairs: LinePair[] = [];
  /** For each old line, where in `pairs` its latest pair is. */
  const latest = new Int32Array(old.lines.length).fill(-1);
  now.lines.forEach((line, newPlace) => {
    const first = pairs.length;
    const start = now.file.startOf(line);
    const end = now.file.endOf(line);
    for (let node = nodeAt(tree, parsed, start); node < tree.after[parsed.root] && tree.start[node] < end; node++) {
      const partner = matching.toOld[node];
      if (!tree.isLeaf(node) || tree.start[node] < start || !matching.old.contains(oldRoot, partner)) continue;
      if (tree.hash[node] !== matching.old.hash[partner]) continue;
      const oldStart = matching.old.start[partner];
      const oldPlace = lastAtMost(oldStarts, oldStart);
      if (oldPlace < 0 || oldStart >= old.file.source.lineStarts[old.lines[oldPlace]]) continue;
      if (latest[oldPlace] < first)
        latest[oldPlace] = pairs.push({ old: oldPlace, new: newPlace, shared: 0, isEqual: false }) - 1;
      pairs[latest[oldPlace]].shared += Math.min(tree.end[node], end) - tree.start[node];
    }
  });
  return pairs;
}
