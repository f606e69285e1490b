import { type Language, Treatment } from '../../languages/language.ts';
import type { Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role, TRIVIA } from '../../syntax/roles.ts';
import { LINE_FEED } from '../../text/characters.ts';

/** Whether the white space holds a line break that no backslash undoes. */
function breaksLine(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === LINE_FEED && text[at - 1] !== '\\') return true;
  return false;
}

/** Null if something else than white space stands before the offset on its line. */
function indentationAt(text: string, at: number): string | null {
  let start = at;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, at) : null;
}

function isMisaligned(raw: RawTree, node: Node, start: number): boolean {
  const { text } = raw.source;
  let first = raw.parent[node] + 1;
  while (raw.is(first, Role.Comment)) first = raw.after[first];
  const expected = raw.parent[node] === 0 ? '' : indentationAt(text, raw.start[first]);
  const found = indentationAt(text, start);
  return expected !== null && found !== null && found !== expected;
}

/**
 * What the white space from `spaceStart` to a node's `start` means, where the parser overlooks that it has a meaning. It then
 * gets a leaf with this spelling. Undefined for mere layout.
 */
export function meaningOfLayout(
  raw: RawTree,
  node: Node,
  traits: number,
  spaceStart: number,
  start: number,
  language: Language,
): string | undefined {
  const { text } = raw.source;
  const space = spaceStart < start && traits & Treatment.Spaced ? ' ' : undefined;
  const isBroken = breaksLine(text, spaceStart, start);
  if (spaceStart > 0 && isBroken && !(traits & Role.Comment) && language.unbroken.has(raw, node)) return '\n';
  if (isBroken && language.adjoining.has(raw, node) && /\n[ \t]*\n/.test(text.slice(spaceStart, start))) return '\n\n';
  if (traits & TRIVIA) return space;
  if (spaceStart > 0 && !isBroken) return language.lineStarts.has(raw, node) ? ' ' : space;
  return language.aligned.has(raw, node) && isMisaligned(raw, node, start) ? '\t' : space;
}
