import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

export const json: Profile = {
  name: 'json',
  aliases: ['json with comments', 'json-with-comments'],
  detect: {
    extensions: ['json', 'jsonc', 'jsonl', 'ndjson', 'geojson', 'webmanifest', 'har', 'code-workspace'],
    fileNames: ['composer.lock', 'Pipfile.lock', 'flake.lock', 'deno.lock', 'bun.lock', '.babelrc', '.jshintrc'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-json',
    version: '0.24.8',
    integrity: 'sha512-Tc9ZZYwHyWZ3Tt1VEw7Pa2scu1YO7/d2BCBbKTx5hXwig3UfdQjsOPkPyLpDJOn/m1UBEWYAtSdGAwCSyagBqQ==',
    file: 'tree-sitter-json.wasm',
  },

  blocks: ['object|array'],
  declarations: ['pair'],
  keys: ['pair > key=*'],
  literals: ['number|true|false|null'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  strings: ['string'],
  lineStarts: ['document > *:after(*)'],

  // Configuration files allow a trailing comma, and the grammar does not.
  obstacles: [String.raw`,(?=\s*(?:(?://.{0,500}\n|/\*(?:[^*]|\*(?!/)){0,5000}\*/)\s*)*[\]}])(?<![,[{]\s*,)`],
  // `1e+21`
  gaps: [{ pattern: String.raw`\+(?<=\d[eE]\+)(?=\d)`, seen: '-' }],
  optionalText: [','],

  labels: {
    pair: 'member',
    'pair > key=*': 'key',
    object: 'object',
    array: 'array',
    string: 'string',
    number: 'numeric literal',
    'true|false|null': 'constant',
  },
};
