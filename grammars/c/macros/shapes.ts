import { type Part, readHead } from './heads.ts';
import type { Tokens } from './tokens.ts';
import { isMacroName, isString } from './words.ts';

/** The ranges between the commas in a pair of brackets. */
export function membersOf(tokens: Tokens, open: number): [from: number, to: number][] {
  const close = tokens.closerOf(open);
  const members: [number, number][] = [];
  let from = open + 1;
  for (let at = from; at <= close && close > open + 1; ) {
    if (at === close || tokens.text[at] === ',') {
      members.push([from, at]);
      from = at + 1;
    }
    at = Math.max(tokens.after(at), tokens.afterTemplateArguments(at, close));
  }
  return members;
}

/** Whether the parentheses could hold parameters, unlike those of `TEST_CASE("name")`. */
export function isParameterList(tokens: Tokens, open: number): boolean {
  return membersOf(tokens, open).every(([from, to]) => {
    const parts = readHead(tokens, from, to);
    const end = parts.at(-1)?.to;
    if (!end || parts[0].role === 'pointer' || parts[0].list || tokens.classOf(end - 1) === 'tag') return false;
    return end === to || (tokens.isCpp && parts.length > 1 && tokens.text[end] === '=');
  });
}

/** Whether the braces hold statements, and no initializer. */
export function isBlock(tokens: Tokens, open: number): boolean {
  const close = tokens.closerOf(open);
  return tokens.classOf(open + 1) === 'statement' || tokens.find(open + 1, close, (token) => token === ';') < close;
}

/** The parts of a type in parentheses that may have a macro in it, as `(const char __user *)`. */
export function castAt(tokens: Tokens, open: number): Part[] | undefined {
  const close = tokens.closerOf(open);
  const endsAsType = tokens.text[close - 1] === '*' || (tokens.classOf(close - 1) && tokens.classOf(close - 2));
  if (!endsAsType && tokens.classOf(open + 1) !== 'typeof') return undefined;
  const parts = readHead(tokens, open + 1, close);
  return parts.at(-1)?.to === close ? parts : undefined;
}

const OPERATOR = /^(?:[-+*/%^|&<>=!~.,?:]|&&|\|\||<<|[<=!]=|->|\.\.\.)$/;
const PREFIX_OPERATOR = /^(?:[-+*&!~]|&&)$/;
const END_OF_TYPE = new Set(['*', '&', '>', 'const']);

/** `0a` in `MAC(00, 0a)`. */
const NO_NUMBER = /^\d+[a-dg-kp-t_]\w*$/i;

/**
 * What an argument is. Any call may be a macro that takes a `type`, an operator or a statement. Other `tokens` that are
 * no expression need a callee that is named like a macro, so that `f(a b)` and `f(a,, b)` remain errors.
 */
export function argumentForm(
  tokens: Tokens,
  from: number,
  to: number,
  isMacro: boolean,
): 'expression' | 'type' | 'tokens' | 'empty' {
  const { text } = tokens;
  if (from === to) return isMacro ? 'empty' : 'expression';
  const first = tokens.classOf(from);
  if (to === from + 1 && first === 'name') return isMacro && text[from].endsWith('_t') ? 'type' : 'expression';
  if (first === 'statement') return 'tokens';
  if (!first && to <= from + 2 && OPERATOR.test(text[from]) && OPERATOR.test(text[to - 1])) return 'tokens';
  const startsAsType = first === 'primitive' || first === 'tag' || first === 'modifier' || first === 'typeof';
  const parts = startsAsType || (first && END_OF_TYPE.has(text[to - 1])) ? readHead(tokens, from, to) : [];
  if (parts.at(-1)?.to === to) {
    const types = parts.filter(({ role }) => role === 'type' || role === 'name');
    if (types.length === 1 || (types.length && types.every(({ role }) => role === 'type'))) return 'type';
  }
  if (!isMacro) return 'expression';
  // In C++, `int(x)` is an expression.
  if (parts.length && !(tokens.isCpp && text[from + 1] === '(')) return 'tokens';
  return first === 'attribute' || isNoExpression(tokens, from, to) ? 'tokens' : 'expression';
}

function isNoExpression(tokens: Tokens, from: number, to: number): boolean {
  const { text } = tokens;
  if (NO_NUMBER.test(text[from]) || (OPERATOR.test(text[from]) && !PREFIX_OPERATOR.test(text[from]))) return true;
  // In an argument, C's grammar takes a block and C++'s an initializer.
  if (text[from] === '{') return isBlock(tokens, from) === tokens.isCpp;
  if (isString(text[from])) return false;
  const joinsWords = (at: number) =>
    at + 1 < to &&
    (tokens.classOf(at + 1) === 'name' || /^\d/.test(text[at + 1])) &&
    tokens.classOf(at) === 'name' &&
    !(isMacroName(text[at]) && isMacroName(text[at + 1]));
  return tokens.find(from, to, (token, at) => token === ';' || joinsWords(at)) < to;
}
