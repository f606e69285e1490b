import type { Precedence, SyntaxRules } from '../../src/languages/profile.ts';
import { binary, cLevels, tokens } from '../operators.ts';

const CHAIN = '*:has(member_expression|subscript_expression|call_expression):text(/\\?\\./)';
const COALESCING = 'binary_expression:has("??")';
const LOGICAL = 'binary_expression:has("||"|"&&")';

/** `casts` are TypeScript's further operators, which bind as `<` does. */
export function ecmascriptPrecedence(casts: string[] = []): Precedence {
  const [or, ...tighter] = cLevels({
    equality: [binary('===', '!==')],
    relational: [binary('in', 'instanceof'), ...casts],
  });
  return {
    // Around an optional chain they end its short cut, and around a string they keep it from being a directive.
    groups: [
      `parenthesized_expression:not(object=${CHAIN}):not(function=${CHAIN}):not(constructor=${CHAIN}):not(${CHAIN}:before("!")):not(expression_statement > *:has(string))`,
    ],
    levels: [
      ['left', 'sequence_expression > ","'],
      [
        'right',
        'assignment_expression > "="',
        'augmented_assignment_expression > operator=**',
        'arrow_function > "=>"',
        'ternary_expression > "?"',
        'yield_expression > "yield"|"*"',
      ],
      [...or, binary('??')],
      ...tighter,
      ['right', binary('**')],
      ['right', 'unary_expression > operator=**', 'await_expression > "await"'],
      ['none', 'update_expression > operator=**'],
    ],
    bounds: [
      tokens('=', ':', '...', 'return', 'throw', 'if', 'while', 'switch', 'with', 'case', 'default'),
      'for_in_statement > operator=**',
    ],
    // The grammar takes these without parentheses. JavaScript does not.
    needed: [
      'parenthesized_expression:text(/^\\(\\s*(?:let\\b|(?:await|yield|async)\\s*\\)$)/)',
      'for_in_statement > right=*:has(sequence_expression)',
      'array_pattern|array|assignment_expression > *:has(augmented_assignment_expression):not(right=*)',
      `${COALESCING} > *:has(${LOGICAL})`,
      `${LOGICAL} > *:has(${COALESCING})`,
      'binary_expression:has("**") > left=*:has(unary_expression|await_expression)',
      'parenthesized_expression:text(/\\sin\\s/):inside(for_statement > initializer=*)',
      'for_statement > initializer=*:text(/\\sin\\s/)',
    ],
  };
}

/** The grammar reads `x => {id: x}` as if the body were in parentheses. Another kind keeps the two apart. */
export const misreadStarts = {
  kinds: {
    'object:starts(arrow_function > body=*)': 'statement_block',
    'object|function_expression|generator_function|class:starts(expression_statement)': 'statement',
    'function_expression|generator_function|class:starts(export_statement > value=*):not(value=*)': 'statement',
  },
} satisfies SyntaxRules;
