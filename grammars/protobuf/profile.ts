import type { Profile } from '../../src/languages/profile.ts';
import { SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = 'message|enum|service|oneof|extend|method|field|enum_value|option|entry';

export const protobuf: Profile = {
  name: 'protobuf',
  aliases: ['protocol-buffer'],
  detect: { extensions: ['proto'] },
  parser: { type: 'peg', files: ['protobuf.peg'], start: 'file' },

  blocks: ['body|message_value'],
  declarations: [NAMED],
  keys: [`${NAMED}|setting > name=*`],
  lists: ['options|list_value|ranges'],
  names: ['identifier'],
  literals: ['number'],

  comments: ['comment'],
  commentStyles: SLASH_COMMENTS,
  codeInProse: [String.raw`^[ \t]*(?:buf:lint:|protolint:|@gotags:|@inject_tag:).*`],
  strings: ['string'],
  quoting: { interchangeable: true },

  optional: ['file|body > ";"', 'message_value > ","|";"', 'entry > ":":before(message_value)'],

  labels: {
    message: 'message',
    enum: 'enum',
    service: 'service',
    oneof: 'oneof',
    extend: 'extension',
    method: 'method',
    field: 'field',
    enum_value: 'enum value',
    'option|setting': 'option',
    entry: 'entry',
    import: 'import',
    'qualified_name|map_type': 'type',
    number: 'numeric literal',
  },
};
