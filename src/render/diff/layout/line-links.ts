import type { Move, Phrase } from '../../../edits/edit.ts';
import type { Matching, NodePair } from '../../../match/matching.ts';
import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { keepInOrder, UNPAIRED } from '../../../text/sequence.ts';
import type { LineRange, Sheet } from './sheet.ts';

/** Some lines of a sheet. */
export interface Extent extends LineRange {
  readonly sheet: Sheet;
}

/** Evidence that an old line and a new one belong side by side. */
export interface Link {
  readonly old: number;
  readonly new: number;
  weight: number;
  /** The innermost move that holds the matched code. */
  readonly move: Move | undefined;
}

/** Code that stayed outweighs any amount that moved, so that the lines agree with the edits on what stayed. */
const STAYED = 2 ** 24;

/** Of the lines into which one was broken, the first is its partner unless another has this many tokens more. */
const LINE_START_BONUS = 8;

const holds = (range: LineRange, line: number): boolean => range.first <= line && line <= range.last;

function addLink(links: Link[], link: Link): void {
  const last = links[links.length - 1];
  if (last?.old === link.old && last.new === link.new && last.move === link.move) last.weight += link.weight;
  else links.push(link);
}

/**
 * The links between two extents, in the order of the new lines. They come from the `nodes` of the new one; `moves` has
 * the moves by their first new node. Code that stands on one line on both sides is not looked into.
 */
export function matchedLinks(
  matching: Matching,
  old: Extent,
  now: Extent,
  nodes: Phrase,
  moves: ReadonlyMap<Node, Move>,
  own?: Move,
): Link[] {
  const links: Link[] = [];
  const tree = matching.new;
  const [from, to] = [now.sheet.startOf(now.first), now.sheet.startOf(now.last + 1)];
  const oldRoot = old.sheet.file.root;
  const around: Move[] = [];
  for (let node = nodes.first; node < tree.after[nodes.last] && tree.start[node] < to; ) {
    while (around.length > 0 && node >= tree.after[around[around.length - 1].new.last]) around.pop();
    const starting = moves.get(node);
    if (starting && starting !== own) around.push(starting);
    let isDone = tree.end[node] <= from;
    const partner = matching.toOld[node];
    if (!isDone && partner !== NO_NODE && matching.old.contains(oldRoot, partner)) {
      const oldLine = old.sheet.source.lineAt(matching.old.start[partner]);
      const line = now.sheet.source.lineAt(tree.start[node]);
      isDone =
        tree.isLeaf(node) ||
        (!tree.is(node, Role.Block) &&
          tree.end[node] <= now.sheet.startOf(line + 1) &&
          matching.old.end[partner] <= old.sheet.startOf(oldLine + 1));
      if (isDone && holds(old, oldLine) && holds(now, line)) {
        const move = around[around.length - 1];
        const bonus = links[links.length - 1]?.old === oldLine ? 0 : LINE_START_BONUS;
        addLink(links, {
          old: oldLine,
          new: line,
          move,
          weight: (tree.weight[node] + 1 + bonus) * (move ? 1 : STAYED),
        });
      }
    }
    node = isDone ? tree.after[node] : node + 1;
  }
  return links;
}

/** The links of a copy, whose leaves the matching does not hold. */
export function copiedLinks(old: Extent, now: Extent, leaves: readonly NodePair[]): Link[] {
  const links: Link[] = [];
  for (const pair of leaves.toSorted((a, b) => a.new - b.new)) {
    const link = { old: old.sheet.tree.line(pair.old), new: now.sheet.tree.line(pair.new), weight: 1, move: undefined };
    if (holds(old, link.old) && holds(now, link.new)) addLink(links, link);
  }
  return links;
}

/** The heaviest series of links that goes strictly down on both sides. `old` holds their old lines. */
export function heaviestChain(links: Link[], old: LineRange): Link[] {
  // With the links of one new line in falling order, no rising series can hold two of them.
  links.sort((a, b) => a.new - b.new || b.old - a.old);
  const oldPlaces = Int32Array.from(links, (link) => link.old - old.first);
  keepInOrder(oldPlaces, (nth) => links[nth].weight);
  return links.filter((_, nth) => oldPlaces[nth] !== UNPAIRED);
}
