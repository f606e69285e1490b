import type { Profile } from '../../src/languages/profile.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';

const EXPANSIONS = 'variable_reference|substitution_reference|automatic_variable|function_call|shell_function';

export const make: Profile = {
  name: 'make',
  aliases: ['makefile'],
  detect: {
    extensions: ['mk', 'mak', 'make'],
    fileNames: ['Makefile', 'makefile', 'GNUmakefile', 'Makefile.am', 'Makefile.in', 'Makefile.inc', 'Kbuild'],
    interpreters: ['make'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-make',
    version: '1.1.1',
    integrity: 'sha512-szHESi1wObt07uM5a5mwkMjbLHOcgiS5G2YQjU8O+Tfv9RylQBA0umV25lf6gSOefwTsPBnTJGn4SFFdHAVwMg==',
    file: 'tree-sitter-make.wasm',
  },

  blocks: ['recipe'],
  statements: ['conditional|else_directive|elsif_directive > *:not(condition=*)'],
  declarations: ['rule|variable_assignment|shell_assignment|define_directive'],
  keys: ['rule > targets', 'variable_assignment|shell_assignment|define_directive > name=*'],
  lists: ['targets|prerequisites|list'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['text|shell_text|shell_command|raw_text|string'],
  holes: [EXPANSIONS],
  spacing: { 'variable_assignment > text': 'folded' },
  padding: { raw_text: 'whole lines' },
  verbatim: [`${EXPANSIONS}|recipe_line|concatenation|ifeq_directive|ifneq_directive`],
  unbroken: ['variable_assignment|include_directive|export_directive|targets|prerequisites|list > **'],
  offside: true,
  carriageReturns: true,

  optionalText: [String.raw`\\(?=\n)`],

  imports: ['include_directive'],
  labels: {
    rule: 'rule',
    'variable_assignment|shell_assignment|define_directive': 'variable',
    recipe_line: 'command',
    recipe: 'recipe',
    'targets > *': 'target',
    'prerequisites > *': 'prerequisite',
    include_directive: 'include',
    conditional: 'conditional',
  },
};
