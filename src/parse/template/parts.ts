import type { Language, Tree } from '../../languages/language.ts';
import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { Role } from '../../syntax/roles.ts';
import type { LeafWriter } from '../build/leaf-writer.ts';

/** A node of a tree that is still being rearranged. */
export interface Part {
  readonly kind: number;
  field: number;
  roles: number;
  start: number;
  end: number;
  /** Absent for a leaf. */
  children?: Part[];
  spelling?: string;
  /** Parts of one region share this object. */
  readonly region: PartRegion;
  /** It stands for the words and white space of its text. */
  readonly isText?: boolean;
}

export interface PartRegion {
  readonly language: Language;
  /** Whose names it shares. */
  readonly program: 'file' | 'own' | 'none';
  readonly isExample?: boolean;
}

export function newPart(kind: string, roles: number, start: number, end: number, region: PartRegion): Part {
  return { kind: kinds.id(kind), field: NO_FIELD, roles, start, end, region };
}

export function partOf(tree: Tree, node: Node, outer: PartRegion): Part {
  const { regions, spellings } = tree.files[0];
  const own = regions?.get(node);
  const region: PartRegion = own
    ? { ...own, program: own.program === node ? 'own' : own.program ? 'none' : 'file' }
    : outer;
  return {
    kind: tree.kind[node],
    field: tree.field[node],
    roles: tree.roles[node],
    start: tree.start[node],
    end: tree.end[node],
    children: tree.isLeaf(node) ? undefined : tree.children(node).map((child) => partOf(tree, child, region)),
    spelling: tree.roles[node] & Role.Space ? tree.spelling(node) : spellings.get(node),
    region,
  };
}

/** Writes the parts under the current node, which is in the region `outer`. */
export function writeParts(
  out: LeafWriter,
  parts: readonly Part[],
  outer: PartRegion,
  roots = new Map<PartRegion, Node>(),
): void {
  for (const { kind, field, roles, start, end, children, spelling, region, isText } of parts) {
    const node = out.size;
    out.reached = start;
    if (!roots.has(region)) roots.set(region, node);
    if (isText) out.exactWords(end);
    else if (children) {
      out.open(kind, field, roles, start);
      writeParts(out, children, region, roots);
      out.closeTightly();
    } else {
      out.leaf(kind, field, roles, start, end);
      if (spelling !== undefined) out.spell(node, spelling);
    }
    const program = { file: 0, own: roots.get(region) as Node, none: NO_NODE }[region.program];
    if (region !== outer && out.size > node) out.regions.set(node, { ...region, program });
  }
}
