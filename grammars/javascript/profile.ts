import type { Profile, SyntaxRules } from '../../src/languages/profile.ts';
import { combined } from '../combined.ts';
import { directives, SLASH_COMMENTS } from '../comment-styles.ts';
import { ECMASCRIPT_GAPS, JSX_GAPS } from './gaps.ts';
import { ecmascriptPrecedence, misreadStarts } from './precedence.ts';

/** A name that modifies the next line if no semicolon ends it, as a field called `static` would. */
const MODIFIER = '*:text(/^(?:let|static|get|set)$/):not(return_statement|export_statement|throw_statement > *)';

/** What JavaScript and TypeScript share. */
export const ecmascript = {
  blocks: ['statement_block|class_body|switch_body'],
  statements: [
    'else_clause|catch_clause|finally_clause',
    'switch_case|switch_default > body=*',
    'if_statement > consequence=*:not(statement_block)',
    'else_clause > *:not(statement_block)',
    'for_statement|for_in_statement|while_statement|do_statement|labeled_statement > body=*:not(statement_block)',
  ],
  declarations: [
    'function_declaration|generator_function_declaration|class_declaration|method_definition',
    'program|export_statement > lexical_declaration:single',
  ],
  keys: [
    'function_declaration|generator_function_declaration|class_declaration|method_definition > name=*',
    'variable_declarator > name=identifier',
    'pair|pair_pattern > key=*',
  ],
  lists: ['arguments|formal_parameters|array|object|array_pattern|object_pattern|named_imports|export_clause'],
  names: [
    'identifier|property_identifier|private_property_identifier|statement_identifier',
    'shorthand_property_identifier|shorthand_property_identifier_pattern',
  ],
  literals: ['number|regex|true|false|null|undefined'],

  comments: ['comment|html_comment'],
  commentStyles: [...directives('//# '), ...SLASH_COMMENTS],
  codeInProse: [String.raw`^[ \t]*@example\b.*(?:\n(?![ \t]*@\w).*)*`],
  strings: ['string|template_string'],
  holes: ['template_substitution'],
  unbroken: [
    'return_statement|throw_statement|yield_expression|break_statement|continue_statement > *',
    'yield_expression > "*"',
    'arrow_function > "=>"',
    'update_expression > "++"|"--":after(*)',
    'arrow_function|function_expression|function_declaration|generator_function|generator_function_declaration|method_definition > **:after("async")',
  ],
  quoting: { interchangeable: true },

  optional: [
    `";":not(empty_statement > ";"):not(for_statement > ";"):not(for_statement > initializer=* > ";"):not(**:after(${MODIFIER})):not(**:after("{"):not(class_body > ";"))`,
    'program|statement_block > empty_statement',
    'arguments|formal_parameters|array|object|array_pattern|object_pattern|named_imports|export_clause > ",":trailing:not(**:after(*:text(/^\\.\\.\\./):not(spread_element))):not(call_expression:text(/^await\\b/) > * > ",")',
    'new_expression > arguments:empty',
  ],
  parentheses: ['arrow_function > formal_parameters:single'],
  precedence: ecmascriptPrecedence(),
  ...misreadStarts,
  merged: ['export_statement > declaration=*'],
  spelling: {
    'pair|pair_pattern > key=string': 'optional-quotes',
    'method_definition > name=string': 'optional-quotes',
    number: 'untyped-number',
    regex: 'sorted-flags',
  },

  imports: ['program > *:text(/^((const|let|var)\\s[\\w\\s$,:{}]+=\\s*)?require\\(["\'][^"\']*["\']\\)[\\w.]*;?$/)'],
  labels: {
    'function_declaration|generator_function_declaration|function_expression|arrow_function': 'function',
    'class_declaration|class': 'class',
    method_definition: 'method',
    'lexical_declaration:single:has(*:has(arrow_function|function_expression))': 'function',
    import_statement: 'import',
    'else_clause|catch_clause|finally_clause': 'clause',
    'switch_case|switch_default': 'case',
    number: 'numeric literal',
    'true|false|null|undefined': 'constant',
    regex: 'regular expression',
    'arguments > *:not(identifier|string)': 'argument',
    'formal_parameters > *': 'parameter',
    'pair|pair_pattern': 'property',
    call_expression: 'call',
    'binary_expression|unary_expression|ternary_expression|member_expression': 'expression',
  },
} satisfies SyntaxRules;

export const jsx = {
  markup: {
    elements: ['jsx_element'],
    text: ['jsx_text|html_character_reference'],
    spaces: [`jsx_element > jsx_expression:text(/^\\{\\s*(" "|' ')\\s*\\}$/)`],
  },
  verbatim: ['jsx_attribute > string'],
  keys: ['jsx_attribute > property_identifier'],
  lists: ['jsx_opening_element|jsx_self_closing_element'],
  labels: { 'jsx_element|jsx_self_closing_element': 'element', jsx_attribute: 'attribute' },
} satisfies SyntaxRules;

export const javascript: Profile = {
  name: 'javascript',
  detect: { extensions: ['js', 'jsx', 'mjs', 'cjs'], interpreters: ['node', 'nodejs'] },
  parser: {
    type: 'tree-sitter',
    package: 'tree-sitter-javascript',
    version: '0.25.0',
    integrity: 'sha512-1fCbmzAskZkxcZzN41sFZ2br2iqTYP3tKls1b/HKGNPQUVOpsUxpmGxdN/wMqAk3jYZnYBR1dd/y/0avMeU7dw==',
    file: 'tree-sitter-javascript.wasm',
    incremental: true,
  },
  gaps: [...ECMASCRIPT_GAPS, ...JSX_GAPS],
  ...combined(ecmascript, jsx, {
    declarations: ['field_definition'],
    keys: ['field_definition > property=*'],
    labels: { field_definition: 'field' },
  }),
};
