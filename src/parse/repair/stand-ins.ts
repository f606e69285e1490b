import { lastAtMost } from '../../collections/arrays.ts';
import type { StandIn } from '../../languages/profile.ts';
import { kinds } from '../../syntax/kinds.ts';
import type { Node } from '../../syntax/outline.ts';
import { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { Source } from '../../text/source.ts';

/**
 * Parses the text with the stand-ins in it, and gives the nodes their places in the real text. A token that was only
 * inserted ends up with no width, and so the tree builder leaves it out.
 */
export function parseWithStandIns(
  source: Source,
  found: readonly StandIn[],
  parse: (source: Source) => RawTree,
): RawTree {
  if (!found.length) return parse(source);
  const standIns = withoutOverlaps(found);
  const seenStarts: number[] = [];
  let seen = '';
  let copied = 0;
  for (const { start, end, text } of standIns) {
    seen += source.text.slice(copied, start);
    seenStarts.push(seen.length);
    seen += text;
    copied = end;
  }
  const raw = parse(new Source(source.path, seen + source.text.slice(copied)));

  const realOffset = (offset: number) => {
    const nth = lastAtMost(seenStarts, offset);
    if (nth < 0) return offset;
    const { start, end, text } = standIns[nth];
    const within = offset - seenStarts[nth];
    return within < text.length ? Math.min(start + within, end) : end + within - text.length;
  };
  for (let node = 0; node < raw.size; node++) {
    raw.start[node] = realOffset(raw.start[node]);
    raw.end[node] = realOffset(raw.end[node]);
  }
  for (const standIn of standIns) {
    const node = standIn.kind ? outermostNodeAt(raw, standIn) : 0;
    if (!node || !standIn.kind) continue;
    raw.kind[node] = kinds.id(standIn.kind);
    raw.roles[node] = standIn.kind.startsWith('"') ? Role.Token : 0;
  }
  const faults = raw.faults.map((fault) => ({ ...fault, offset: realOffset(fault.offset) }));
  return new RawTree(raw, source, faults);
}

/** In the order of the text. At one offset, insertions come first; of stand-ins that overlap, the outer one is kept. */
function withoutOverlaps(standIns: readonly StandIn[]): StandIn[] {
  const rank = ({ start, end }: StandIn) => (start === end ? Number.MAX_SAFE_INTEGER : end);
  const kept: StandIn[] = [];
  for (const standIn of standIns.toSorted((one, other) => one.start - other.start || rank(other) - rank(one))) {
    if (standIn.start >= (kept.at(-1)?.end ?? 0)) kept.push(standIn);
  }
  return kept;
}

/** The outermost node with just the text of the stand-in, or else the root. */
function outermostNodeAt(raw: RawTree, { start, end }: StandIn): Node {
  let found = 0;
  for (let node = lastAtMost(raw.start, start); node > 0 && raw.start[node] === start; node = raw.parent[node]) {
    if (raw.end[node] === end) found = node;
  }
  return found;
}
