import { type Language, Treatment } from '../../languages/language.ts';
import type { Padding } from '../../languages/profile.ts';
import type { Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, trimmedEnd } from '../../text/characters.ts';
import { isRedundant } from './parentheses.ts';

/** The bits of `Role` and `Treatment` for each of the parser's nodes. Marks comments and pads strings in `raw` itself. */
export function traitsOf(raw: RawTree, language: Language): Int32Array {
  for (let node = 1; node < raw.size; node++) {
    if (language.comments.has(raw, node)) raw.roles[node] |= Role.Comment;
  }
  const traits = new Int32Array(raw.size);
  for (let node = 0; node < raw.size; node++) {
    traits[node] = raw.roles[node] | language.traits.union(raw, node);
    if (traits[node] & Treatment.Padded) pad(raw, node, language.padding.find(raw, node));
  }
  const { operators } = language;
  for (let node = 1; operators && node < raw.size; node++) {
    const isGroup = traits[node] & Treatment.Transparent && operators.groups.has(raw, node);
    if (isGroup && isRedundant(raw, traits, node, operators)) traits[node] |= Treatment.Parentheses;
  }
  return traits;
}

function pad({ source: { text }, start, end }: RawTree, node: Node, padding?: Padding): void {
  while (text[end[node]] === ' ' || text[end[node]] === '\t') end[node]++;
  if (padding === 'rest of line') return;
  if (padding === 'blank lines') {
    const blanks = text.slice(end[node], skipWhiteSpace(text, end[node], text.length));
    end[node] += blanks.slice(0, blanks.lastIndexOf('\n') + 1).replace(/\n+$/, '').length;
    return;
  }
  if (padding === 'own line') {
    while (text[start[node] - 1] === ' ' || text[start[node] - 1] === '\t') start[node]--;
    return;
  }
  const blankFrom = trimmedEnd(text, 0, start[node]);
  const firstBreak = text.slice(blankFrom, start[node]).indexOf('\n');
  if (firstBreak >= 0) start[node] = blankFrom + firstBreak + 1;
  const lastBreak = text.slice(end[node], skipWhiteSpace(text, end[node], text.length)).lastIndexOf('\n');
  if (lastBreak >= 0) end[node] += lastBreak;
}

const HOLDS_WHITE_SPACE = Role.String | Role.Prose | Role.Space;

/** Whether white space at the start of a node is part of it, as in a string or a node that starts with one. */
export function holdsItsFirstBlank(raw: RawTree, traits: Int32Array, node: Node): boolean {
  if (traits[node] & HOLDS_WHITE_SPACE) return true;
  while (!raw.isLeaf(node)) node++;
  return raw.is(node, HOLDS_WHITE_SPACE);
}
