import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const FUNCTION = 'binary_operator:has("<-"|"="|"<<-"):has(rhs=function_definition)';

const BODIES = [
  'if_statement > consequence=',
  'if_statement > alternative=',
  'function_definition|for_statement|while_statement > body=',
];
/** air and styler put braces around a body that takes several lines. */
const LONE_BODIES = BODIES.map((body) => `${body}braced_expression:single`);

export const r: Profile = {
  name: 'r',
  detect: { extensions: ['r'], fileNames: ['.Rprofile'] },
  parser: {
    type: 'tree-sitter',
    package: '@davisvaughan/tree-sitter-r',
    version: '1.3.0',
    integrity: 'sha512-IwQyWDNgWtTguaEaxKLOD4wuAfbbfpRdVIpMrEvErTQl6VaPGWwCDEJ3O3RpjwDG6pCDmiOQj88xnwb5j/M9fA==',
    file: 'tree-sitter-r.wasm',
  },

  blocks: ['braced_expression'],
  statements: [
    ...BODIES.map((body) => `${body}*:not(braced_expression)`),
    ...LONE_BODIES.map((body) => `${body} > *:not("{"|"}")`),
  ],
  declarations: [FUNCTION],
  keys: [`${FUNCTION} > lhs=*`, 'argument|parameter > name=*'],
  lists: ['arguments|parameters'],
  separators: ['comma'],
  names: ['identifier'],
  literals: ['integer|float|complex|true|false|null|na|nan|inf'],

  comments: ['comment'],
  commentStyles: [{ open: "#'" }, { open: '#|', isDirective: true }, { open: '#*' }, ...HASH_COMMENTS],
  // Roxygen's tags start a line, and its examples are run.
  codeInProse: [
    String.raw`^[ \t]*@(?:examples(?:If)?|usage)\b.*(?:\n(?![ \t]*@\w).*)*`,
    String.raw`^[ \t]*@\w+`,
    String.raw`^[ \t]*(?:styler:|fmt:|nocov).*`,
  ],
  strings: ['string'],
  quoting: { interchangeable: true, rawPrefix: 'r' },

  optionalText: [';'],
  parentheses: LONE_BODIES,
  transparent: ['argument:bare'],

  labels: {
    [FUNCTION]: 'function',
    function_definition: 'function',
    'arguments > *:not(identifier|string|float|integer|comma)': 'argument',
    'integer|float|complex': 'numeric literal',
    'true|false|null|na|nan|inf': 'constant',
  },
};
