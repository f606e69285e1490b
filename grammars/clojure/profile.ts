import type { Profile } from '../../src/languages/profile.ts';
import { directives } from '../comment-styles.ts';

const definedBy = (macros: string) => `definition:has(symbol:first:text(/^(?:${macros})$/))`;

export const clojure: Profile = {
  name: 'clojure',
  aliases: ['clojurescript'],
  detect: { extensions: ['clj', 'cljs', 'cljc', 'edn'], interpreters: ['bb'] },
  parser: { type: 'peg', files: ['clojure.peg'], start: 'file' },

  blocks: ['body|bindings|map'],
  declarations: ['definition', 'map > pair'],
  keys: ['definition > name=*', 'pair > *:first'],
  lists: ['list|vector|set'],
  names: ['symbol'],
  literals: ['number|keyword'],

  comments: ['comment'],
  commentStyles: [...directives('#!'), { open: ';;;' }, { open: ';;' }, { open: ';' }],
  strings: ['string|character'],
  prose: ['docstring'],

  optional: ['","'],

  labels: {
    [definedBy('defn-?')]: 'function',
    [definedBy('defmacro')]: 'macro',
    [definedBy('defmethod')]: 'method',
    [definedBy('deftest')]: 'test',
    [definedBy('ns')]: 'namespace',
    definition: 'definition',
    'bindings > pair': 'binding',
    pair: 'entry',
    'list|binding_form|body_form|reader_macro': 'form',
    symbol: 'symbol',
    keyword: 'keyword',
    docstring: 'docstring',
    number: 'numeric literal',
  },
};
