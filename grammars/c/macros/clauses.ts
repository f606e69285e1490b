// Constructs that get their stand-ins without reading statements or expressions inside them.

import { readHead } from './heads.ts';
import type { Place } from './statement-macros.ts';
import type { Tokens } from './tokens.ts';
import { isMacroName, isString } from './words.ts';

const ACCESS = /^(?:public|private|protected|signals|Q_SIGNALS)$/;

/** Returns the token after the label, or `from` if there is none. */
export function readLabel(tokens: Tokens, from: number, to: number, place: Place): number {
  const { text } = tokens;
  let colon = tokens.afterParentheses(from + 1);
  if (text[from] === 'case') {
    colon = tokens.find(from, to, (token) => token === ':' || token === ';');
    const dots = tokens.find(from, colon, (token) => token === '...');
    if (dots < colon) tokens.replace(dots, dots + 1, '-', '"..."');
  } else if (place === 'members') {
    if (!tokens.isCpp || !ACCESS.test(text[from])) return from;
    // Qt's `public slots:` and `signals:`.
    if (text[colon + 1] === ':') tokens.hide(colon, ++colon);
    else if (tokens.classOf(from) === 'name' && text[colon] === ':') tokens.replace(from, from + 1, 'public');
  } else if (text[colon] !== ':' || !tokens.classOf(from)) return from;
  else if (colon > from + 1) {
    // `CASE(ADD):`, but not the constructor `Panel(int width) : Base(width)`.
    if (place === 'file') return from;
    tokens.insertBefore(from, 'case ');
  } else if (text[colon + 1] === '}') tokens.insertAfter(colon, ';');
  return text[colon] === ':' ? colon + 1 : from;
}

/** The grammars take neither macros nor all qualifiers in inline assembly. Returns the token after it. */
export function readAssembly(tokens: Tokens, from: number, to: number): number {
  const { text } = tokens;
  const open = tokens.find(from, to, (token) => token === '(' || token === ';');
  const close = tokens.closerOf(open);
  if (!close) return open + 1;
  const isRejected = (token: string, at: number) => tokens.classOf(at) === 'name' || token === '::';
  if (tokens.find(open + 1, close, isRejected) < close) tokens.replace(open + 1, close, '""', 'preproc_arg');
  for (let at = from + 1; at < open; at++) if (text[at] !== 'volatile' && text[at] !== 'goto') tokens.hide(at, at + 1);
  return close + 1;
}

/** `template <typename T, ENABLE_IF(!B), typename P = T*>`. Returns the token after it. */
export function readTemplateHead(tokens: Tokens, from: number, to: number): number {
  const { text } = tokens;
  const end = tokens.afterTemplateArguments(from + 1, to);
  for (let at = from + 2; at < end; at = tokens.after(at)) {
    const isMacro = text[at] === '(' && isMacroName(text[at - 1]) && (at === from + 3 || text[at - 2] === ',');
    if (isMacro) tokens.leaveUnparsed(at - 1, tokens.after(at));
    if (text[at] !== '=' || (text[at - 2] !== 'typename' && text[at - 2] !== 'class')) continue;
    // The grammar takes only a plain type for the default.
    const parts = readHead(tokens, at + 1, end - 1);
    if (parts.some(({ role, from }) => role === 'pointer' || text[from] === 'const')) {
      tokens.leaveUnparsed(at + 1, parts[parts.length - 1].to);
    }
  }
  return end;
}

/**
 * An enumerator has one name. All else before its value is an attribute, or a macro for more enumerators. Returns the
 * token after them.
 */
export function readEnumerator(tokens: Tokens, from: number, to: number): number {
  const parts = readHead(tokens, from, to);
  if (!parts.length) return from;
  const names = parts.filter(({ role, list }) => role === 'name' && !list);
  const name = names.findLast((part) => part === parts[0] || tokens.startsLine(part.from)) ?? names[0];
  for (const part of parts) if (part !== name && (part.list || part.likeness)) tokens.hide(part.from, part.to);
  if (!name && tokens.text[to] === ',') tokens.insertAfter(to - 1, 'x');
  return parts[parts.length - 1].to;
}

/**
 * Puts an operator beside a macro that has another operand for its neighbour: among strings, as in
 * `"line " STRINGIFY(n)`, or in a list for whose members and commas it stands. Its arguments end at `end`.
 */
export function joinMacro(tokens: Tokens, from: number, end: number, to: number, isList: boolean): void {
  const { text } = tokens;
  const hasArguments = end > from + 1;
  const followsString = isString(text[from - 1]);
  if (hasArguments && followsString) tokens.insertAfter(from - 1, '+');
  // The grammars take plain names among strings.
  if (end >= to || (!hasArguments && (followsString || isString(text[end])))) return;
  const startsMember = tokens.classOf(end) || /^[{\d]/.test(text[end]) || (text[end] === '.' && tokens.startsLine(end));
  if (isList && startsMember) tokens.insertAfter(end - 1, ',');
  else if (isString(text[end]) || (isMacroName(text[from]) && isMacroName(text[end]))) tokens.insertAfter(end - 1, '+');
}
