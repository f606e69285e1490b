import { trimmedEnd } from '../../text/characters.ts';

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'|\/\/.*|\/\*[\s\S]*?\*\//y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[\s\S]|\$(?!\{))*/y;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}

/**
 * The first offset in JavaScript at which the sticky pattern `stop` matches outside all brackets, strings and comments.
 * If a bracket closes that was not opened, its offset; else `end`.
 */
export function findInScript(text: string, start: number, end: number, stop?: RegExp): number {
  let depth = 0;
  for (let at = start; at < end; ) {
    if (!depth && stop && lengthAt(stop, text, at)) return at;
    const character = text[at];
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && !depth--) return at;
    at = character === '`' ? endOfTemplate(text, at, end) : at + (lengthOfLiteral(text, start, at) || 1);
  }
  return end;
}

function lengthOfLiteral(text: string, start: number, at: number): number {
  if (!`"'/`.includes(text[at])) return 0;
  // After an operand, a slash divides.
  const before = trimmedEnd(text, start, at);
  const followsOperand = before > start && /[\w$)\]}<]/.test(text[before - 1]);
  return lengthAt(STRING_OR_COMMENT, text, at) || (followsOperand ? 0 : lengthAt(REGULAR_EXPRESSION, text, at));
}

function endOfTemplate(text: string, start: number, end: number): number {
  let at = start + 1 + lengthAt(TEMPLATE_TEXT, text, start + 1);
  while (at < end && text[at] === '$') {
    at = findInScript(text, at + '${'.length, end) + 1;
    at += lengthAt(TEMPLATE_TEXT, text, at);
  }
  return at + 1;
}
