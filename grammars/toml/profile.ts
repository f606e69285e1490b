import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

export const toml: Profile = {
  name: 'toml',
  detect: { extensions: ['toml'], fileNames: ['Cargo.lock', 'Pipfile', 'poetry.lock', 'uv.lock', 'pdm.lock'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-toml',
    version: '0.7.0',
    integrity: 'sha512-873Kl518Qm5ghbWadISY41rwFjee0v+2bU4twwvAw2VAJcWwj2vBo3F3hOCXfbqHaFiqc4qh6eLhkMl2YZJS0g==',
    file: 'tree-sitter-toml.wasm',
  },

  blocks: ['inline_table|array'],
  declarations: ['pair|table|table_array_element'],
  keys: ['pair|table|table_array_element > bare_key|quoted_key|dotted_key'],
  literals: ['integer|float|boolean|local_date|local_date_time|local_time|offset_date_time'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string|quoted_key'],
  quoting: { interchangeable: 'without escapes' },

  optional: ['array > ",":trailing'],

  labels: {
    pair: 'entry',
    'table|table_array_element|inline_table': 'table',
    'bare_key|quoted_key|dotted_key': 'key',
    'integer|float': 'numeric literal',
    array: 'array',
    string: 'string',
    boolean: 'constant',
  },
};
