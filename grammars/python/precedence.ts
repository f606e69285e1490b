import type { Precedence } from '../../src/languages/profile.ts';
import { tokens } from '../operators.ts';

const binary = (...operators: string[]) => `binary_operator > ${tokens(...operators)}`;

export const pythonPrecedence: Precedence = {
  groups: ['parenthesized_expression'],
  levels: [
    ['none', 'named_expression > ":="', 'yield > "yield"'],
    ['right', 'lambda > "lambda"|":"', 'conditional_expression > "else"'],
    ['none', 'conditional_expression > "if"'],
    ['left', 'boolean_operator > "or"'],
    ['left', 'boolean_operator > "and"'],
    ['right', 'not_operator > "not"'],
    ['none', 'comparison_operator > operators=**'],
    ['left', binary('|')],
    ['left', binary('^')],
    ['left', binary('&')],
    ['left', binary('<<', '>>')],
    ['left', binary('+', '-')],
    ['left', binary('*', '@', '/', '//', '%')],
    ['right', 'unary_operator > operator=**'],
    ['right', binary('**')],
    ['none', 'await > "await"'],
  ],
  bounds: [
    tokens('=', ':', '->', 'return', 'assert', 'raise', 'from', 'del', 'with', 'as', 'except', 'match'),
    tokens('if', 'elif', 'while', 'in'),
    'augmented_assignment > operator=**',
    'for_in_clause|if_clause',
    'argument_list > list_splat|dictionary_splat > "*"|"**"',
  ],
  needed: [
    // The grammar takes these anywhere without parentheses. Python does not.
    'parenthesized_expression:has(named_expression):not(condition=*)',
    'parenthesized_expression:has(yield):not(assignment|expression_statement > *)',
    'parenthesized_expression:has(list_splat)',
    'parenthesized_expression:has(as_pattern):not(with_clause:single > with_item > *)',
    'for_in_clause|if_clause|interpolation > *:has(conditional_expression|lambda)',
    'except_clause > as_pattern > as_pattern_target > *',
    // `(x): int` records no annotation.
    'assignment:has(type) > left=*',
  ],
};
