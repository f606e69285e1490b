import type { Profile } from '../../src/languages/profile.ts';
import { directives } from '../comment-styles.ts';

const NAMED = 'operation|fragment|type_definition|directive_definition|field_definition|enum_value|field';

export const graphql: Profile = {
  name: 'graphql',
  detect: { extensions: ['graphql', 'graphqls', 'gql'] },
  parser: { type: 'peg', files: ['graphql.peg'], start: 'document' },

  blocks: ['selections|fields|values'],
  declarations: [NAMED],
  keys: [`${NAMED}|parameter|argument > name=*`],
  lists: ['parameters|arguments|list|object|members|interfaces'],
  separators: ['"|"|"&"'],
  names: ['name|variable'],
  literals: ['number|constant'],

  comments: ['comment'],
  commentStyles: [...directives('#import'), { open: '#' }],
  strings: ['string|block_string'],
  prose: ['description > block_string'],
  spacing: { 'block_string:not(description > *)': 'indented' },

  optional: ['","', 'members > "|":not(**:after(name))', 'interfaces > "&":after("implements")'],
  transparent: ['description'],

  labels: {
    'operation:has("mutation")': 'mutation',
    'operation:has("subscription")': 'subscription',
    operation: 'query',
    'fragment|inline_fragment|spread': 'fragment',
    'type_definition:has("enum")': 'enum',
    'type_definition:has("interface")': 'interface',
    'type_definition|list_type|non_null_type': 'type',
    directive_definition: 'directive',
    'field|field_definition': 'field',
    enum_value: 'enum value',
    number: 'numeric literal',
  },
};
