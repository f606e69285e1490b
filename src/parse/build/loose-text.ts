import type { Language } from '../../languages/language.ts';
import { Kind, kinds, NO_FIELD, tokenKind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { skipWhiteSpace, skipWord, trimmedEnd } from '../../text/characters.ts';
import { writeComment } from './comments.ts';
import type { LeafWriter } from './leaf-writer.ts';

function isOptional(text: string, start: number, end: number, { optionalText }: Language): boolean {
  return optionalText.some((pattern) => {
    pattern.lastIndex = start;
    return pattern.test(text) && pattern.lastIndex === end;
  });
}

/** Writes code to which the parser gave no node. In a block or a list, each of its lines is a member. */
export function writeLooseText(out: LeafWriter, end: number, language: Language, roles: number): void {
  const { text } = out;
  for (;;) {
    const start = skipWhiteSpace(text, out.reached, end);
    if (start === end) break;
    const wordEnd = skipWord(text, start, end);
    if (isOptional(text, start, wordEnd, language)) {
      out.piece(Kind.text, Role.Optional, start, wordEnd);
      continue;
    }
    const around = out.roles[out.current];
    const isMember = (around & (Role.Block | Role.List)) !== 0;
    if (isMember) out.open(Kind.text, NO_FIELD, around & Role.Block ? Role.Statement | roles : roles, start);
    const lineLength = text.slice(start, end).search(/(?<!\\)\n/);
    writeLine(out, start, trimmedEnd(text, start, lineLength < 0 ? end : start + lineLength), language, roles);
    if (isMember) out.closeTightly();
  }
  out.reached = end;
}

function writeLine(out: LeafWriter, start: number, end: number, language: Language, roles: number): void {
  const indentation = language.profile.offside
    ? /\n([ \t]+)$/.exec(out.text.slice(out.reached, start))?.[1]
    : undefined;
  if (indentation) out.space(start - indentation.length, start);
  out.reached = start;
  writeTokens(out, end, language, roles);
}

/** Splits the text up to `end` by the language's pattern for a token. Without one, any white space may lie in a string. */
export function writeTokens(out: LeafWriter, end: number, language: Language, roles: number): void {
  if (!language.token) {
    out.exactWords(end);
    return;
  }
  const base = out.reached;
  for (const { 0: token, index, groups } of out.text.slice(base, end).matchAll(language.token)) {
    const [start, stop] = [base + index, base + index + token.length];
    if (groups?.comment) writeComment(out, start, stop, language);
    else if (groups?.optional || isOptional(out.text, start, stop, language))
      out.piece(Kind.text, Role.Optional, start, stop);
    else if (groups?.space) out.space(start, stop, ' ');
    else if (groups?.name) out.piece(kinds.id('identifier'), Role.Name | roles, start, stop);
    else if (groups?.string) out.piece(Kind.text, Role.String | roles, start, stop);
    else if (groups?.literal) out.piece(kinds.id('literal'), Role.Literal | roles, start, stop);
    else out.piece(tokenKind(token), Role.Token | roles, start, stop);
  }
  out.reached = end;
}
