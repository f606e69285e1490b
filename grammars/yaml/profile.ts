import type { Profile } from '../../src/languages/profile.ts';
import { directives, HASH_COMMENTS } from '../comment-styles.ts';

export const yaml: Profile = {
  name: 'yaml',
  detect: { extensions: ['yaml', 'yml', 'cff'], fileNames: ['.clang-format', '.clang-tidy'] },
  parser: {
    type: 'tree-sitter',
    package: '@tree-sitter-grammars/tree-sitter-yaml',
    version: '0.7.1',
    integrity: 'sha512-AynBwkIoQCTgjDR33bDUp9Mqq+YTco0is3n5hRApMqG9of/6A4eQsfC1/uSEeHSUyMQSYawcAWamsexnVpIP4Q==',
    file: 'tree-sitter-yaml.wasm',
  },

  blocks: ['block_mapping|block_sequence|flow_mapping|flow_sequence'],
  declarations: ['block_mapping_pair|flow_pair'],
  keys: ['block_mapping_pair|flow_pair > key=*'],
  literals: ['integer_scalar|float_scalar|boolean_scalar|null_scalar|timestamp_scalar'],

  comments: ['comment'],
  commentStyles: [...directives('#cloud-config', '#@', '#%'), ...HASH_COMMENTS],
  opening: '#cloud-config',
  strings: ['string_scalar|single_quote_scalar|double_quote_scalar|block_scalar'],
  quoting: { interchangeable: 'without escapes', except: ['string_scalar', "single_quote_scalar:text(/^'''/)"] },
  spacing: {
    'string_scalar|single_quote_scalar|double_quote_scalar': 'folded',
    'block_scalar:text(/^>-?\\n/)': 'paragraphs',
    // A digit in the header fixes the indentation.
    'block_scalar:not(*:text(/^.[-+]?\\d/))': 'indented',
  },
  padding: { 'block_scalar:text(/^.\\d?\\+/)': 'whole lines', block_scalar: 'blank lines' },
  unbroken: ['flow_pair > ":"'],
  offside: true,
  overflowComment: '#',

  optional: ['flow_mapping|flow_sequence > ",":trailing'],
  transparent: ['block_node|flow_node:bare', 'plain_scalar'],
  kinds: { single_quote_scalar: 'double_quote_scalar' },

  labels: {
    'block_mapping_pair|flow_pair': 'entry',
    'block_mapping_pair|flow_pair > key=*': 'key',
    block_sequence_item: 'item',
    'block_mapping|flow_mapping': 'mapping',
    'block_sequence|flow_sequence': 'sequence',
    'string_scalar|double_quote_scalar|block_scalar': 'string',
    document: 'document',
    'integer_scalar|float_scalar': 'numeric literal',
    'boolean_scalar|null_scalar': 'constant',
  },
};
