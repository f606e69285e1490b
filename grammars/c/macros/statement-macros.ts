import { isBlock } from './shapes.ts';
import type { Tokens } from './tokens.ts';
import { isMacroName, isString, macroLikeness } from './words.ts';

/** Where a statement stands: in a file or a namespace, among a type's members, or in a function. */
export type Place = 'file' | 'members' | 'body';

const LOOP_NAME = /for_?each|_for_|^for_|_loop$/i;

/** Names that are no attribute of the declaration on the next line. */
const STANDS_ALONE = /(?:^|_)(?:BEGIN|END|PUSH|POP)(?:_|$)|_HEAD$|^Q_/;

/** Whether the name at `from`, whose arguments end at `end`, is a macro that the next statement is the body of. */
export function isLoop(tokens: Tokens, from: number, end: number): boolean {
  const { text } = tokens;
  const hasArguments = end > from + 1;
  if (text[end] === '{') return hasArguments || isBlock(tokens, end);
  if (!hasArguments || !(tokens.classOf(end) || text[end] === '*' || text[end] === '(')) return false;
  if (LOOP_NAME.test(text[from])) return true;
  // After a missing semicolon the next line is not indented further.
  return !isMacroName(text[from]) && tokens.startsLine(end) && tokens.indentationAt(end) > tokens.indentationAt(from);
}

/**
 * Whether the name at `from`, whose arguments end at `end`, is a macro that stands for a whole statement or declaration
 * and has no semicolon, such as `Q_OBJECT`. The block ends at `to`.
 */
export function isLoneMacro(tokens: Tokens, from: number, end: number, to: number, place: Place): boolean {
  const { text } = tokens;
  const hasArguments = end > from + 1;
  const next = tokens.classOf(end);
  const followsOnNewLine = end < to && !next && mayStartStatement(tokens, end, place) && tokens.startsLine(end);
  if (end < to && !next && !followsOnNewLine) return false;
  // Outside a function only a macro can be called, so no semicolon is missing there.
  const isCallInFile = place === 'file' && hasArguments && text[from].includes('_');
  if (!isCallInFile && macroLikeness(text[from]) < (hasArguments ? 1 : 2)) return false;
  if (end >= to || next === 'statement' || text[end] === 'typedef') return true;
  if (text[end] === 'extern' && isString(text[end + 1])) return true;
  const standsAlone = STANDS_ALONE.test(text[from]);
  if (place !== 'body') return isApart(tokens, from, end, to, place) || (standsAlone && tokens.startsLine(end));
  if (!next) return hasArguments || standsAlone;
  const isType = next === 'name' && /^[;=,[]$/.test(text[end + 1]);
  if (tokens.startsLine(end)) return hasArguments || standsAlone || !isType;
  // In `CLEANUP(close) file *f` it is an attribute.
  return hasArguments && next === 'name' && !isType && text[end + 1] !== '*' && !tokens.classOf(end + 1);
}

function mayStartStatement({ text }: Tokens, at: number, place: Place): boolean {
  if (place === 'body') return text[at] === '*' || text[at] === '(';
  return text[at] === '~' || text[at] === '::' || (text[at] === '[' && text[at + 1] === '[');
}

/** Whether a macro outside functions is no part of the declaration that follows it. */
function isApart(tokens: Tokens, from: number, end: number, to: number, place: Place): boolean {
  const { text } = tokens;
  const hasArguments = end > from + 1;
  if (!tokens.startsLine(end)) return hasArguments && text[end] === text[from];
  if (/\n\s*[\n#]/.test(tokens.gapBefore(end))) return true;
  if (isMacroName(text[end])) {
    const following = tokens.afterParentheses(end + 1);
    return hasArguments || following >= to || (tokens.classOf(following) !== undefined && tokens.startsLine(following));
  }
  // `EXPORT(int)` is the type of the function on the next line.
  const isType = place === 'file' && isMacroName(text[from]) && tokens.classOf(end) === 'name' && text[end + 1] === '(';
  return hasArguments && !isType;
}
