const TYPE_WORD = 'const|static|unsigned|signed|long|short|char|int|void|bool|float|double|struct|union|enum';
const KEYWORD = `${TYPE_WORD}|if|else|for|while|switch|return|case|sizeof|offsetof|typeof|asm`;

/** No type, which would be the argument of a macro, and no `0a`. */
const WORD = String.raw`(?!(?:${KEYWORD}|\w+_t)\b|__|\d+[a-e])\w+\b`;
const ATOM = String.raw`${WORD}|sizeof\([\w *]+\)|"(?:[^"\\\n]|\\.)*"|'\\?[^\\]'`;
const PREFIX = String.raw`\(\w+ ?\*\) ?|[(!~*]|(?<![&-])[&-]`;
const POSTFIX = String.raw`[)\]]|\(\)|\+\+|--`;
const INFIX = String.raw`->|&&|\|\||<<|>>|[-+*|&<>=!]=|[-+*%|&<>=.,?:([]|/(?![/*])`;
const OPERAND = `(?:${PREFIX})*(?:${ATOM})(?:${POSTFIX})*`;

/** The pattern's stack grows with each, and a generated table may have millions. */
const MAX_OPERATORS = 200;
const EXPRESSION = new RegExp(String.raw`${OPERAND}(?:\s*(?:${INFIX})\s*${OPERAND}){0,${MAX_OPERATORS}}\s*`, 'y');

const CONDITION_START = /(?:if|while|switch)\s*(?=\()/y;
const STATEMENT_START = new RegExp(
  String.raw`(?=[a-z])(?:return\s+|(?:(?:${TYPE_WORD})\s+)+(?:\w+\s*\*+)?|(?!(?:${KEYWORD})\b)\w+ +)?(?:(?=[*a-z])|(?<=return ))`,
  'y',
);

/**
 * The end of a statement in which operands and operators alternate, or of such an `if (…)` before a block; else
 * `start`. Most code is like that, and needs no stand-in. Skipping it is several times quicker than reading its tokens.
 */
export function skipPlainCode(source: string, start: number): number {
  const after = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return at >= 0 && pattern.test(source) ? pattern.lastIndex : -1;
  };
  const conditionEnd = after(EXPRESSION, after(CONDITION_START, start));
  if (source[conditionEnd] === '{') return conditionEnd;
  const end = after(EXPRESSION, after(STATEMENT_START, Math.max(start, conditionEnd)));
  return source[end] === ';' ? end + 1 : start;
}
