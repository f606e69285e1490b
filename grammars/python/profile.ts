import type { Profile } from '../../src/languages/profile.ts';
import { indentedUnder } from '../code-in-prose.ts';
import { HASH_COMMENTS } from '../comment-styles.ts';
import { PYTHON_GAPS } from './gaps.ts';
import { pythonPrecedence } from './precedence.ts';

const CLAUSES = 'elif_clause|else_clause|except_clause|finally_clause';
const COMPOUND = [
  'if_statement|for_statement|while_statement|try_statement|with_statement|match_statement|case_clause',
  'decorated_definition|function_definition|class_definition',
].join('|');
const BRACKETS = [
  'parenthesized_expression|argument_list|parameters|subscript|list|set|dictionary|tuple|interpolation|type_parameter',
  'list_comprehension|set_comprehension|dictionary_comprehension|generator_expression|tuple_pattern',
  'list_pattern|dict_pattern|class_pattern|parenthesized_list_splat',
].join('|');

/** Where a tuple needs no parentheses. It does in `except (A, B):` and after the `in` of a comprehension. */
const BARE_TUPLES =
  'assignment|augmented_assignment|return_statement|for_statement|expression_statement|yield|delete_statement';

export const python: Profile = {
  name: 'python',
  detect: {
    extensions: ['py', 'pyi', 'pyw'],
    fileNames: ['SConstruct', 'SConscript'],
    interpreters: ['python', 'pypy'],
  },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-python',
    version: '0.25.0',
    integrity: 'sha512-eCmJx6zQa35GxaCtQD+wXHOhYqBxEL+bp71W/s3fcDMu06MrtzkVXR437dRrCrbrDbyLuUDJpAgycs7ncngLXw==',
    file: 'tree-sitter-python.wasm',
    incremental: true,
  },
  gaps: PYTHON_GAPS,

  blocks: ['block'],
  statements: [CLAUSES],
  declarations: ['function_definition|class_definition'],
  keys: ['function_definition|class_definition|keyword_argument > name=*', 'pair > key=*'],
  lists: [
    'argument_list|parameters|lambda_parameters|list|set|dictionary|tuple|expression_list|with_clause',
    'pattern_list|tuple_pattern|list_pattern|import_from_statement|import_statement',
  ],
  names: ['identifier'],
  literals: ['integer|float|true|false|none'],

  comments: ['comment'],
  commentStyles: HASH_COMMENTS,
  strings: ['string'],
  prose: ['expression_statement:bare > string:not(*:has(interpolation))'],
  codeInProse: [
    // Code in reStructuredText, a script's dependencies, and the usage from which docopt builds a parser.
    indentedUnder(String.raw`(?:(?!\.\. ).*::|\.\. (?:code|code-block|sourcecode|testcode|testoutput)::.*|[Uu]sage:)`),
    String.raw`^[ \t]*/// \w+$[^]*?^[ \t]*///$`,
  ],
  // An encoding is declared on the first line or the second.
  adjoining: ['module > comment:first:text(/coding[:=]/)'],
  opening: String.raw`(?:#.*\n\s*)?#.*coding[:=]`,
  holes: ['interpolation', 'interpolation:not(*:has("=")) > expression=*'],
  quoting: { interchangeable: true, rawPrefix: 'r', bytesPrefix: 'b', idlePrefix: 'u' },
  verbatim: ['interpolation:has("="|format_specifier)', 'format_specifier'],
  // Outside brackets a line break ends the statement.
  unbroken: [
    [
      `**:not(module|block|decorated_definition > *):not(block|${CLAUSES}):not(**:inside(${BRACKETS}))`,
      ':not(**:inside(with_clause:has("(")))',
      ':not(import_from_statement|future_import_statement:has("(") > **:follows("("|","|identifier):not("import"))',
    ].join(''),
    '**:inside(interpolation)',
  ],
  lineStarts: ['module|block > *:not(**:follows(";"|":"))', `${CLAUSES}|${COMPOUND}`, `block:has(${COMPOUND})`],
  aligned: ['module|block|decorated_definition > *', CLAUSES],
  offside: true,

  optional: [
    'line_continuation:before(**):not(*:inside(interpolation))',
    '";"',
    'argument_list|parameters|lambda_parameters|list|set|dictionary|list_pattern|dict_pattern > ",":trailing',
    'class_pattern > ",":trailing',
    'import_from_statement|future_import_statement|with_clause:has("(") > ",":trailing',
    'tuple|expression_list|pattern_list|tuple_pattern|expression_statement|type_parameter:several > ",":trailing',
    'class_definition|function_definition > type_parameter > ",":trailing',
    'subscript > ",":trailing:after(*:after(","))',
    'import_from_statement|future_import_statement|with_clause > "("|")"',
    `${BARE_TUPLES} > tuple|tuple_pattern:has(",") > "("|")"`,
    'for_in_clause > left=tuple_pattern:has(",") > "("|")"',
    'class_definition > argument_list:empty',
  ],
  // Before Python 3.12, the braces of an f-string may hold no backslash.
  optionalText: [String.raw`\\(?=\n)(?<!\b[fF][rR]?["'].{0,200}\{[^}\n]{0,200})`],
  precedence: pythonPrecedence,
  parentheses: [
    'tuple_pattern:single:not(*:has(","|list_splat_pattern)):not(*:inside(parameters|lambda_parameters)):not(assignment:has(type) > *)',
  ],
  // In an annotation the grammar has other kinds for the same code, but not inside parentheses.
  transparent: [
    'generic_type > type_parameter',
    'generic_type > type_parameter > type',
    'union_type|member_type > type',
    'union_type > type > union_type|binary_operator:has("|")',
    'binary_operator:has("|") > left=binary_operator:has("|"):inside(type)',
  ],
  merged: ['decorated_definition > definition=*'],
  kinds: {
    // Before Python 3.12, a string inside an f-string cannot have the same quotes.
    'string:has(interpolation:text(/"/)):text(/^\\w*"(?!"")/)': 'string_with_its_own_quotes',
    "string:has(interpolation:text(/'/)):text(/^\\w*'(?!'')/)": 'string_with_its_own_quotes',
    expression_list: 'tuple',
    pattern_list: 'tuple_pattern',
    generic_type: 'subscript',
    union_type: 'binary_operator',
    member_type: 'attribute',
  },
  spelling: { 'integer|float': 'number' },

  labels: {
    'class_definition > block > function_definition': 'method',
    function_definition: 'function',
    class_definition: 'class',
    'import_statement|import_from_statement|future_import_statement': 'import',
    [CLAUSES]: 'clause',
    'expression_statement:bare > string': 'docstring',
    'expression_statement:bare:has(string)': 'docstring',
    'integer|float': 'numeric literal',
    'true|false|none': 'constant',
    'argument_list > *:not(identifier|string)': 'argument',
    'parameters|lambda_parameters > *': 'parameter',
    pair: 'entry',
    'binary_operator|boolean_operator|comparison_operator|not_operator|unary_operator': 'expression',
    dotted_name: 'name',
  },
};
