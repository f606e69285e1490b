import type { Token } from 'antlr4ng';
import { kinds, tokenKind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace } from '../../text/characters.ts';
import { PendingPhrase } from './phrase.ts';
import type { TokenType } from './token-types.ts';

export const LINE_BREAK = 'line_break';

/** A token as a leaf, with the role that its rule or its text suggests. Null for an empty one. */
export function leafOf(token: Token, type: TokenType, source: string): PendingPhrase | null {
  const { start } = token;
  const whole = source.slice(start, token.stop + 1);
  const isBlank = skipWhiteSpace(whole, 0, whole.length) === whole.length;
  if (isBlank && whole.includes('\n'))
    return new PendingPhrase(kinds.id(LINE_BREAK), Role.Space, start, start + whole.length);
  // A rule for the rest of a line may take in the line end, which is no part of the leaf.
  const text = whole.at(-1) === '\n' || whole.at(-1) === '\r' ? whole.replace(/\r?\n?$/, '') : whole;
  if (!text) return null;
  const end = start + text.length;
  if (isBlank) return new PendingPhrase(kinds.id(type.name), Role.Space, start, end);
  const spelling = type.ignoresCase ? text.toLowerCase() : text;
  if (type.constants.has(spelling)) return new PendingPhrase(tokenKind(spelling), Role.Token, start, end);
  return new PendingPhrase(kinds.id(type.name), type.isComment ? Role.Comment : roleOf(text), start, end);
}

function roleOf(text: string): number {
  if (/\s|^\w{0,3}["'`].*["'`]$/.test(text)) return Role.String;
  if (/^[-+.#$]?\d/.test(text)) return Role.Literal;
  return /[\p{L}_]/u.test(text) ? Role.Name : 0;
}
