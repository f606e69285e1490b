import type { Language } from '../../languages/language.ts';
import { Kind, kinds, NO_FIELD, tokenKind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { LINE_FEED, skipWhiteSpace, skipWord } from '../../text/characters.ts';
import { writeComment } from './comments.ts';
import type { LeafWriter } from './leaf-writer.ts';

/** Whether the white space holds a line break that no backslash undoes. */
export function breaksLine(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === LINE_FEED && text[at - 1] !== '\\') return true;
  return false;
}

function isOptional(text: string, start: number, end: number, { profile }: Language): boolean {
  return (
    profile.optionalText?.some((each) => each.trim().length === end - start && text.startsWith(each, start)) ?? false
  );
}

/** Writes code to which the parser gave no node. In a block or a list, each of its lines is a member. */
export function writeLooseText(out: LeafWriter, end: number, language: Language, roles: number): void {
  const { text } = out;
  for (;;) {
    out.reached = skipWhiteSpace(text, out.reached, end);
    if (out.reached === end) return;
    const start = out.reached;
    const wordEnd = skipWord(text, start, end);
    if (isOptional(text, start, wordEnd, language)) {
      out.piece(Kind.text, Role.Optional, start, wordEnd);
    } else if (out.roles[out.current] & (Role.Block | Role.List)) {
      const lineLength = text.slice(start, end).search(/(?<!\\)\n/);
      out.open(Kind.text, NO_FIELD, out.roles[out.current] & Role.Block ? Role.Statement | roles : roles, start);
      writeTokens(out, lineLength < 0 ? end : start + lineLength, language, roles);
      out.closeTightly();
    } else {
      writeTokens(out, end, language, roles);
    }
  }
}

/** Splits the text up to `end` by the language's pattern for a token, or else at white space. */
export function writeTokens(out: LeafWriter, end: number, language: Language, roles: number): void {
  const { commentStyles = [] } = language.profile;
  const base = out.reached;
  for (const { 0: token, index, groups } of out.text.slice(base, end).matchAll(language.token)) {
    const [start, stop] = [base + index, base + index + token.length];
    if (groups?.comment) writeComment(out, start, stop, commentStyles);
    else if (groups?.optional || isOptional(out.text, start, stop, language))
      out.piece(Kind.text, Role.Optional, start, stop);
    else if (groups?.name) out.piece(kinds.id('identifier'), Role.Name | roles, start, stop);
    else if (groups?.string) out.piece(Kind.text, Role.String | roles, start, stop);
    else if (groups?.literal) out.piece(kinds.id('literal'), Role.Literal | roles, start, stop);
    else if (groups) out.piece(tokenKind(token), Role.Token | roles, start, stop);
    else out.piece(Kind.text, roles, start, stop);
  }
  out.reached = end;
}
