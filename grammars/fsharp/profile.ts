import type { Profile } from '../../src/languages/profile.ts';

const TOP = 'file|named_module|namespace|module_defn';
const STRINGS = 'string|verbatim_string|triple_quoted_string|bytearray|verbatim_bytearray';

export const fsharp: Profile = {
  name: 'fsharp',
  aliases: ['f#'],
  detect: { extensions: ['fs', 'fsx'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-fsharp',
    version: '0.3.12',
    integrity: 'sha512-w+f/WRAGJnzJygr1DgC9ivIA1hg+RuI/AbGVzUvVdjmT9jWkCapCaFurlwJIZnoJKRjPL3Z+6N9Q2VNwgCwcTg==',
    file: 'tree-sitter-fsharp.wasm',
  },

  blocks: [
    'named_module|namespace|sequential_expression|rules|record_fields|union_type_cases|type_extension_elements',
    'declaration_expression:has(in=*)',
  ],
  statements: ['module_defn > block=*', 'elif_expression'],
  declarations: [
    `${TOP} > declaration_expression`,
    'type_definition|module_defn|member_defn|record_field|union_type_case',
  ],
  keys: [
    'function_declaration_left|module_defn|record_field|union_type_case > identifier:first',
    'value_declaration_left > *:first',
    'type_name > type_name=*',
    'property_or_ident > identifier:last',
    'field_initializer > field=*',
  ],
  lists: ['list_expression|array_expression|field_initializers'],
  separators: ['";"', 'rules|union_type_cases > "|"'],
  names: ['identifier'],
  literals: ['int|xint|float|bool|char|unit'],

  comments: ['line_comment|block_comment|xml_doc'],
  commentStyles: [{ open: '///' }, { open: '//' }, { open: '(*', close: '*)', margin: '*' }],
  strings: [STRINGS],
  holes: ['format_string_eval'],
  // `f x.[0]`, `f(x).Y` and `xs[0]` each mean something else with a blank before the bracket.
  spaced: ['application_expression > *:not(*:first):text(/^[([]/)', 'prefixed_expression > *:not(*:first)'],
  offside: true,
  gaps: [
    // `#nowarn 44` among the cases of a type
    { pattern: String.raw`^[ \t]*#(?:nowarn|warnon)\b[ \t\w"]*`, seen: '' },
    // `string | null`
    { pattern: String.raw`(?<=[\w>\]] )\| null\b(?!\s*(?:->|\||when))`, seen: '' },
  ],

  optional: ['rules|union_type_cases > "|":not(**:after(*))'],
  // The grammar nests the rest of a body inside each `let`.
  transparent: [
    'const|long_identifier_or_op|long_identifier|identifier_pattern|simple_type:bare',
    'declaration_expression > in=declaration_expression|sequential_expression',
    'sequential_expression > sequential_expression:last',
  ],

  labels: {
    'declaration_expression:has(function_or_value_defn:has(function_declaration_left)):not(*:has(in=*))': 'function',
    function_or_value_defn: 'binding',
    [`${TOP} > declaration_expression`]: 'value',
    type_definition: 'type',
    'module_defn|named_module': 'module',
    member_defn: 'member',
    'record_field|field_initializer': 'field',
    'union_type_case|rule': 'case',
    import_decl: 'import',
    fun_expression: 'lambda',
    'int|xint|float': 'numeric literal',
  },
};
