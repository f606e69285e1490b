import type { Profile } from '../../src/languages/profile.ts';

const NAMED = 'data_type|newtype|class|instance|type_synomym|type_family|data_family';
const BODIES = 'declarations|local_binds|class_declarations|instance_declarations';

export const haskell: Profile = {
  name: 'haskell',
  detect: { extensions: ['hs', 'hs-boot'], interpreters: ['runhaskell', 'runghc'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-haskell',
    version: '0.23.1',
    integrity: 'sha512-qG4CYhejveu9DLMLEGBz/n9/TTeGSFLC6wniwOgG6m8/v7Dng8qR0ob0EVG7+XH+9WiOxohpGA23EhceWuxY4w==',
    file: 'tree-sitter-haskell.wasm',
  },

  blocks: [`${BODIES}|do|alternatives`],
  statements: ['match:has(guards)'],
  declarations: [NAMED, `${BODIES} > function|bind|signature`],
  keys: [`${NAMED}|function|bind|signature|field|field_update > name=*`],
  lists: ['exports|import_list|list|tuple|fields|data_constructors|record'],
  separators: ['data_constructors > "|"'],
  names: ['variable|name|constructor'],
  literals: ['integer|float|char'],

  comments: ['comment|haddock'],
  commentStyles: [{ open: '--' }, { open: '{-', close: '-}' }],
  strings: ['string|quasiquote_body'],
  // Bird tracks and `@` blocks are Haddock's code.
  codeInProse: [String.raw`(?:^[ \t]*> .*\n?)+|^[ \t]*@$[^]*?^[ \t]*@$`],
  prose: ['pragma'],
  offside: true,

  optional: ['exports|import_list > ",":trailing'],
  optionalText: [';'],
  // Parentheses stay: a program may declare how its operators nest.
  transparent: ['haskell > imports|declarations', 'literal', 'do > exp'],

  labels: {
    signature: 'type signature',
    function: 'function',
    bind: 'binding',
    'data_type|newtype|type_synomym': 'type',
    class: 'class',
    instance: 'instance',
    import: 'import',
    pragma: 'pragma',
    alternative: 'case',
    data_constructor: 'constructor',
    'integer|float': 'numeric literal',
  },
};
