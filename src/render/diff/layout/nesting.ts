import type { Matching } from '../../../match/matching.ts';
import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { cached } from '../../../text/cached.ts';
import { nodeAt } from '../../syntax.ts';
import { isWritten } from '../review.ts';
import { type Excerpts, indentOf, marksOn } from './excerpt.ts';
import type { MarkedFile } from './marked-file.ts';

/** Whether a line lies in syntax that only its side has, and whether both ends of that are the side's own too. */
enum Wrapping {
  None,
  /** As the rest of a chain does in a new `else`. */
  Open,
  /** As in a new `if (…) { … }` or `#ifdef … #endif`. */
  Closed,
}

/** Tells the lines that came under a new condition, or out of one, from those that a formatter indented. */
export class Nesting {
  readonly #wrappings = new Map<MarkedFile, Uint8Array>();

  /** `»` or `«` if the nesting of a line changed, whose tokens are the same on both sides. */
  signOf({ matching, old, new: now }: Excerpts): '»' | '«' | undefined {
    const [oldWrapping, newWrapping] = [old, now].map(
      ({ file, lines }) => cached(this.#wrappings, file, () => wrappingsOf(matching, file))[lines[0]],
    );
    const marks = [old, now].flatMap((side) => marksOn(side, side.lines[0])).filter(({ item }) => item.isShown);
    const deeper = indentOf(now, now.lines[0]) - indentOf(old, old.lines[0]);
    if (deeper !== 0) {
      const isMeant = oldWrapping || newWrapping || marks.some(({ item }) => item.edit.type !== 'format');
      return isMeant ? (deeper > 0 ? '»' : '«') : undefined;
    }
    if (now.within || marks.some(({ item }) => isWritten(item))) return undefined;
    if (newWrapping === Wrapping.Closed && oldWrapping === Wrapping.None) return '»';
    return oldWrapping === Wrapping.Closed && newWrapping === Wrapping.None ? '«' : undefined;
  }
}

/** By line. */
function wrappingsOf(matching: Matching, file: MarkedFile): Uint8Array {
  const { side, tree, parsed, source } = file;
  const partners = side === 'old' ? matching.toNew : matching.toOld;
  const isOwn = (node: Node) => partners[node] === NO_NODE;
  const wrappings = new Uint8Array(source.lineStarts.length + 1);
  for (let node = parsed.root + 1; node < tree.after[parsed.root]; node++) {
    if (!isOwn(node) || tree.isLeaf(node)) continue;
    const [first, last] = [tree.line(node), source.lineAt(tree.end[node] - 1)];
    const isClosed =
      tree.is(node, Role.Statement) && isOwn(nodeAt(tree, parsed, tree.start[node])) && isOwn(tree.after[node] - 1);
    const wrapping = isClosed ? Wrapping.Closed : Wrapping.Open;
    if (wrappings[first + 1] < wrapping || wrappings[last] < wrapping) wrappings.fill(wrapping, first + 1, last + 1);
  }
  for (const [first, last] of ownConditionals(file, isOwn)) wrappings.fill(Wrapping.Closed, first + 1, last);
  return wrappings;
}

/** The lines of each `#if` and its `#endif`, or the like, where both are the file's own. */
function ownConditionals({ tree, parsed, source }: MarkedFile, isOwn: (node: Node) => boolean): [number, number][] {
  const patterns = parsed.language.profile.conditionalLines;
  if (!patterns) return [];
  const open: number[] = [];
  const found: [number, number][] = [];
  for (const match of source.text.matchAll(new RegExp(`(?<open>${patterns.open})|${patterns.close}`, 'gm'))) {
    const offset = match.index + match[0].length - 1;
    const start = match.groups?.open ? undefined : open.pop();
    if (match.groups?.open) open.push(offset);
    else if (start !== undefined && [start, offset].every((each) => isOwn(nodeAt(tree, parsed, each)))) {
      found.push([source.lineAt(start), source.lineAt(offset)]);
    }
  }
  return found;
}
