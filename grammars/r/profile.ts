import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const FUNCTION = 'binary_operator:has("<-"|"="|"<<-"):has(rhs=function_definition)';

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
    'if_statement > consequence=*:not(braced_expression)',
    'if_statement > alternative=*:not(braced_expression)',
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
  transparent: ['argument:bare'],

  labels: {
    [FUNCTION]: 'function',
    function_definition: 'function',
    'arguments > *:not(identifier|string|float|integer|comma)': 'argument',
    'integer|float|complex': 'numeric literal',
    'true|false|null|na|nan|inf': 'constant',
  },
};
