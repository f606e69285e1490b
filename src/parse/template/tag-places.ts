import { fields, kinds } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { columnAt } from '../../text/characters.ts';
import type { Part } from './parts.ts';

/** Some neighbouring children of a node. `path` leads to that node from the root's child. */
export interface TagPlace {
  readonly holder: Part;
  readonly path: readonly Part[];
  readonly first: number;
  readonly after: number;
}

const isTemplateBlock = (part: Part): boolean => part.kind === kinds.id('template_block');

/** A block of entries that only their indentation holds together. */
const isIndented = (part: Part): boolean =>
  (part.roles & Role.Block) !== 0 && !((part.children?.[0]?.roles ?? Role.Token) & Role.Token);

/**
 * The siblings that cover the text from `start` to `end`, or undefined if that cuts through a node. An `{{ if }}` around
 * a mapping's only entry could enclose the mapping or the entry. With `maySink` it encloses the entry, as it would if
 * there were a second one, so that adding an entry does not move the tag.
 */
export function placeOf(root: Part, start: number, end: number, maySink: boolean): TagPlace | undefined {
  const path: Part[] = [];
  for (let holder = root; ; holder = path[path.length - 1]) {
    const children = holder.children as Part[];
    const first = countWhile(children, (child) => child.end <= start && child.start < start);
    const after = Math.max(
      first,
      countWhile(children, (child) => child.start < end),
    );
    const [head, tail] = [children[first], children[after - 1]];
    const isCut = first < after && (head.start < start || tail.end > end);
    if (isCut && (after - first > 1 || !head.children)) return undefined;
    const isAmongEntries = holder !== root && isIndented(holder);
    const sinks = maySink && after - first <= 1 && !isAmongEntries && leadsToEntries(head);
    if (!isCut && !sinks) return { holder, path, first, after };
    path.push(head);
  }
}

function leadsToEntries(part: Part | undefined): boolean {
  if (!part?.children || isTemplateBlock(part)) return false;
  return isIndented(part) || (part.children.length === 1 && leadsToEntries(part.children[0]));
}

/**
 * Lines that are printed at a column belong to the last entry above them that is indented less: `{{ toYaml . | nindent 4 }}`
 * is the value of the `labels:` above it. If that entry has no value of its own, it gets an empty block for them.
 */
export function placeUnderEntry(place: TagPlace, column: number, text: string): TagPlace {
  const path = [...place.path];
  let best = place;
  for (let [outer, part] = [place.holder, place.holder.children?.[place.first - 1]]; part?.children; ) {
    const { children } = part;
    if (isTemplateBlock(part) || part.roles & Role.String || columnAt(text, part.start) > column) break;
    const last = children[children.length - 1];
    // The items of a sequence may stand in the column of their key.
    if (part.roles & Role.Statement && columnAt(text, part.start) === column && !lacksValue(part)) break;
    path.push(part);
    if (isIndented(part)) best = { holder: part, path: [...path], first: children.length, after: children.length };
    if (lacksValue(part)) {
      const block = {
        ...part,
        kind: outer.kind,
        field: fields.id('value'),
        roles: Role.Block,
        start: text.length,
        end: last.end,
        children: [],
      };
      children.push(block);
      return { holder: block, path: [...path, block], first: 0, after: 0 };
    }
    [outer, part] = [part, last];
  }
  return best;
}

const lacksValue = ({ roles, children = [] }: Part): boolean =>
  (roles & Role.Declaration) !== 0 && (children[children.length - 1].roles & Role.Token) !== 0;

function countWhile(parts: readonly Part[], holds: (part: Part) => boolean): number {
  let [low, high] = [0, parts.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(parts[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
