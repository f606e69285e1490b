import type { OperatorLevel } from '../src/languages/profile.ts';

/** Selects tokens by their text: `tokens('+', '-')` is `"+"|"-"`. */
export const tokens = (...texts: string[]): string => texts.map((text) => `"${text}"`).join('|');

export const binary = (...operators: string[]): string => `binary_expression > ${tokens(...operators)}`;

/** The binary operators that Java, JavaScript and C# took from C, loosest first, with a language's own additions. */
export const cLevels = ({ equality = [], relational = [] }: Record<string, string[]> = {}): OperatorLevel[] => [
  ['left', binary('||')],
  ['left', binary('&&')],
  ['left', binary('|')],
  ['left', binary('^')],
  ['left', binary('&')],
  ['left', binary('==', '!='), ...equality],
  ['left', binary('<', '<=', '>', '>='), ...relational],
  ['left', binary('<<', '>>', '>>>')],
  ['left', binary('+', '-')],
  ['left', binary('*', '/', '%')],
];
