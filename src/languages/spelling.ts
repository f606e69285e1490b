import { withoutWhiteSpace } from '../text/characters.ts';
import { parsePythonJson } from '../text/json.ts';

const DECIMAL = /^([-+]?)([\d_]*)(?:(\.)([\d_]*))?(?:e([+-]?)0*(\d[\d_]*))?([a-z%]*)$/;

/** `.50E+3` and `0.5e3` are one number. Where `5.` and `5` differ in type, the point stays. */
function number(text: string, keepsPoint: boolean): string {
  const lower = text.toLowerCase();
  const parts = DECIMAL.exec(lower);
  if (!parts) return lower;
  const [, lead, whole, point, fraction = '', sign, exponent, suffix] = parts;
  if (!point && !exponent) return lower;
  const digits = fraction.replace(/(?<!0)0+$/, '');
  const power = exponent ? `e${sign === '-' ? '-' : ''}${exponent}` : '';
  return `${lead}${whole || '0'}${digits || keepsPoint ? '.' : ''}${digits}${power}${suffix}`;
}

/** Each rule gives one spelling for all that mean the same. Profiles choose them by name. */
export const SPELLING_RULES = {
  'any-case': (text: string) => text.toLowerCase(),
  /** Only the digits: `0XFF` and `1U8` are no numbers in some languages. */
  'hex-digits': (text: string) => text.replace(/^0x[\da-fA-F_]+/, (digits) => digits.toLowerCase()),
  /** `1_000` and `1000`, and hexadecimal digits in any case. */
  'grouped-digits': (text: string) => text.replaceAll('_', '').toLowerCase(),
  number: (text: string) => number(text, true),
  'untyped-number': (text: string) => number(text, false),
  'optional-quotes': (text: string) => /^(["'])([\p{L}_$][\p{L}\d_$-]*|0|[1-9]\d{0,14})\1$/u.exec(text)?.[2] ?? text,
  /** A quotation mark that is a token of its own. */
  'any-quote': () => '"',
  /** A key and its value, however they are indented and escaped. */
  'json-member': (text: string) => JSON.stringify(parsePythonJson(`{${text}}`)),
  'any-spacing': (text: string) => text.replace(/[ \t-\r]+/g, ' '),
  'no-spacing': withoutWhiteSpace,
  /** `/>` where `>` would do. */
  'optional-slash': (text: string) => text.replace('/', ''),
  /** Regular expression flags, in any order. */
  'sorted-flags': (text: string) => text.replace(/(?<![a-z])[a-z]+$/, (flags) => [...flags].sort().join('')),
  /** A comma where a semicolon would do. */
  'any-separator': () => ',',
  /** Backticks where `$(` and `)` would do. */
  'any-bracket': () => '`',
  'any-bullet': () => '-',
  'any-numbering': () => '1.',
  /** A line of marks, of any length: `***` and `- - -`, but not `===`, and not `|:--|` for `|--:|`. */
  'drawn-line': (text: string) =>
    text
      .replace(/\s/g, '')
      .replace(/[-*_]+/g, '-')
      .replace(/[`~]+/, '`')
      .replace(/=+/, '='),
  'star-emphasis': (text: string) => text.replaceAll('_', '*'),
} satisfies Record<string, (text: string) => string>;

export type SpellingRule = keyof typeof SPELLING_RULES;
