import type { Change } from '../../edits/edit.ts';
import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import { Mark, type NameChange, type Segment } from '../steps/lineage.ts';
import { gapBefore, NodeOrigins } from './node-origins.ts';

/** A segment whose offsets are still those of the parsed excerpts. `file` is an index into the change's old files. */
export interface OldSegment extends Omit<Segment, 'path' | 'commit'> {
  readonly file: number;
}

const insertedAt = (start: number): OldSegment => ({ start, marks: Mark.Inserted, file: 0, from: 0 });

/** Says where the tokens of the blamed file came from. It must be the first of the change's new files. */
export function readSegments(change: Change, copies: boolean): { segments: OldSegment[]; nameChanges: NameChange[] } {
  const origins = new NodeOrigins(change);
  if (copies) origins.addShortCopies();
  origins.attachFormatting();
  return { segments: segmentsOf(origins), nameChanges: nameChangesOf(origins) };
}

function nameChangesOf({ old, new: now, size, sources, marks }: NodeOrigins): NameChange[] {
  const pairs = new Map<string, [string, string]>();
  for (let node = 0; node < size; node++) {
    const source = sources[node];
    if (!(marks[node] & Mark.Replaced && now.is(node, Role.Name) && source !== NO_NODE)) continue;
    const pair: [string, string] = [old.text(source), now.text(node)];
    if (old.is(source, Role.Name) && pair[0] !== pair[1]) pairs.set(pair.join(' '), pair);
  }
  return [...pairs.values()];
}

/**
 * Turns the origins of nodes into segments. A subtree whose text is unchanged is taken whole, without visiting its
 * leaves.
 */
function segmentsOf({ old, new: now, size, sources, marks, effects }: NodeOrigins): OldSegment[] {
  const file = now.files[0];
  const numbers = new Map(old.files.map((each, nth) => [each, nth]));
  const segments: OldSegment[] = [];
  /** The source of the node that was taken last. */
  let reached = NO_NODE;

  for (let node = 0; node < size; ) {
    const source = sources[node];
    const isLeaf = now.isLeaf(node);
    if (source === NO_NODE) {
      if (isLeaf) {
        extend(segments, insertedAt(now.start[node]));
        reached = NO_NODE;
      }
      node++;
      continue;
    }
    const mayBeSame = old.hash[source] === now.hash[node] && lengthOf(old, source) === lengthOf(now, node);
    if (!isLeaf && !mayBeSame) {
      node++;
      continue;
    }
    const oldFile = old.fileOf(source);
    const oldGap = gapBefore(oldFile, old.start[source]);
    const follows = reached !== NO_NODE && old.end[reached] + oldGap.length === old.start[source];
    const isRespaced = follows && !isSameGap(oldGap, gapBefore(file, now.start[node]));
    const isSame = old.text(source) === now.text(node);
    if (!isLeaf && (isRespaced || !isSame)) {
      node++;
      continue;
    }
    const isRespelled = !isSame && !(marks[node] & (Mark.Replaced | Mark.Renamed));
    extend(segments, {
      start: now.start[node],
      marks: marks[node] | (isRespaced || isRespelled ? Mark.Reformatted : 0),
      file: numbers.get(oldFile) as number,
      from: old.start[source],
      effect: effects[node],
    });
    reached = source;
    node = now.after[node];
  }
  const [first = insertedAt(0)] = segments;
  segments[0] = { ...first, start: 0, from: first.from - first.start };
  return segments;
}

const lengthOf = (tree: Tree, node: Node): number => tree.end[node] - tree.start[node];

/**
 * Ignores carriage returns: a checkout may convert line endings, and no commit should be said to have reformatted them.
 */
const isSameGap = (one: string, other: string): boolean =>
  one === other || one.replaceAll('\r', '') === other.replaceAll('\r', '');

function extend(segments: OldSegment[], next: OldSegment): void {
  const last = segments.at(-1);
  const continues =
    last?.marks === next.marks &&
    last.file === next.file &&
    last.effect === next.effect &&
    (next.marks === Mark.Inserted || last.from - last.start === next.from - next.start);
  if (!continues) segments.push(next);
}
