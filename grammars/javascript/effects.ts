import type { CodeRules, EffectRules } from '../../src/effects/rules.ts';
import { KEYS_ARE_ORDERED } from '../key-order.ts';
import { FUNCTIONS } from './scope.ts';

/** Svelte runs such statements in the order in which they need each other. */
const REACTIVE = 'program > labeled_statement:has(label=*:text(/^\\$$/))';

const DECLARED_FUNCTIONS = 'function_declaration|generator_function_declaration';
const BLOCK_FUNCTION = `statement_block:not(${FUNCTIONS} > body=*) > ${DECLARED_FUNCTIONS}`;
const LOOPS = 'for_statement|for_in_statement|while_statement|do_statement';
const NOT_CONVERTING = 'binary_expression:has("==="|"!=="|"&&"|"||"|"??")';
const CONVERTING_UNARY = 'unary_expression:has("+"|"-"|"~")';
const PLAIN_ENTRY = 'pair|shorthand_property_identifier';
const ENTRIES = `object|jsx_opening_element|jsx_self_closing_element > ${PLAIN_ENTRY}|method_definition|jsx_attribute`;

/** `parameters` picks those for which a call only stores its argument. */
export const ecmascriptCode = (parameters: string): CodeRules => ({
  forms: {
    [REACTIVE]: 'inert',
    'number:text(/n$/)': 'primitive',
    'number|true|false': 'number',
    'null|undefined|string|template_string': 'primitive',
    array: 'list',
    'object:has(pair:has(key=string:text(/__proto__/)))': 'opaque',
    [`object:not(*:has(*:not(${PLAIN_ENTRY})))`]: 'table',
    'regex|this|optional_chain|word|white_space|escape_sequence|text|formal_parameters|empty_statement': 'inert',

    'binary_expression:has("==="|"!==")': 'number',
    'binary_expression:has("&&"|"||"|"??")': 'choice',
    'unary_expression:has("!")': 'number',
    'unary_expression:has("typeof"|"void")': 'primitive',
    'unary_expression:has("delete")': 'plain',
    'binary_expression|unary_expression': 'arithmetic',
    ternary_expression: 'choice',
    'augmented_assignment_expression|update_expression': 'update',
    'assignment_expression|variable_declarator': 'assignment',
    member_expression: 'member',
    subscript_expression: 'index',
    call_expression: 'call',
    'for_in_statement:not(*:has("await"|"using"))': 'each',

    [`${FUNCTIONS}:has("async"|"*")`]: 'closure',
    [`${FUNCTIONS}:has(formal_parameters:has(*:not(${parameters})))`]: 'closure',
    'arrow_function:has(parameter=*:not(identifier))': 'closure',
    [FUNCTIONS]: 'function',
    'class_declaration|class': 'class',
    'field_definition:not(*:has("static"))': 'instance field',

    return_statement: 'return',
    throw_statement: 'throw',
    'break_statement|continue_statement:has(label=*)': 'goto',
    break_statement: 'break',
    continue_statement: 'continue',
    'statement_block|expression_statement|if_statement|else_clause|for_statement|while_statement|try_statement':
      'plain',
    'do_statement|switch_statement|switch_body|switch_case|switch_default|catch_clause|finally_clause': 'plain',
    'lexical_declaration|variable_declaration|labeled_statement|sequence_expression|template_substitution': 'plain',
    'object|pair|computed_property_name|class_heritage|class_body|class_static_block|field_definition': 'plain',
    'export_statement:not(*:has(source=*))': 'plain',
    'jsx_attribute|jsx_expression': 'plain',
  },
  demands: {
    [`binary_expression:not(${NOT_CONVERTING}) > *`]: 'primitive',
    [`${CONVERTING_UNARY} > *`]: 'primitive',
    'augmented_assignment_expression|update_expression|template_substitution|computed_property_name > *': 'primitive',
    'for_in_statement > right=*': 'iteration',
    'class_heritage > *:not(extends_clause|implements_clause)': 'base',
  },
  raising: ['binary_expression:has("in"|"instanceof")', 'this', 'unary_expression:has("delete")'],
  caveats: [
    { given: 'with_statement', forms: { '*': 'opaque' } },
    {
      givenNames: 'eval',
      forms: { 'identifier|expression_statement|variable_declarator': 'opaque' },
      exposes: 'all variables',
    },
    // These tell whether a variable still holds an object.
    { givenNames: 'WeakRef FinalizationRegistry', exposes: 'all variables' },
    // Built-ins are replaced, under names that do not show.
    {
      given: 'expression_statement:text(/^(Object\\.assign\\()?(console|Math|\\w+\\.prototype)[,[]/)',
      forms: { call_expression: 'opaque' },
    },
    // In a script, a top-level `var` or function is a property of the global object.
    {
      givenNames: 'runInThisContext',
      givenBuiltins: 'Function globalThis window self global',
      exposes: 'top-level variables',
    },
    {
      givenNames: '__proto__ __defineGetter__ __defineSetter__ defineProperty defineProperties setPrototypeOf iterator',
      forms: { 'object|array|member_expression|subscript_expression': 'opaque' },
    },
    { givenNames: 'stdout', forms: { 'identifier:text(/^console$/)': 'opaque' } },
  ],
  commands: ['expression_statement > *:not(assignment_expression|augmented_assignment_expression|update_expression)'],
  catching: ['try_statement'],
  loopBodies: [`${LOOPS} > body=*`],
  switchBodies: ['switch_body'],

  builtins: [
    {
      names: 'console.log console.info console.warn console.error',
      takes: 'primitives',
      gives: 'primitive',
      does: 'prints',
    },
    {
      names: `Math.abs Math.ceil Math.cos Math.exp Math.floor Math.log Math.max Math.min Math.pow Math.round Math.sign
          Math.sin Math.sqrt Math.trunc Number Number.isFinite Number.isInteger isFinite isNaN parseFloat parseInt`,
      takes: 'primitives',
      gives: 'number',
    },
    { names: 'String', takes: 'primitives', gives: 'primitive' },
    { names: 'Array.isArray Boolean', takes: 'anything', gives: 'number' },
    {
      of: 'primitive',
      names: `charAt charCodeAt concat endsWith includes indexOf padEnd padStart repeat replace slice startsWith
          substring toFixed toLowerCase toString toUpperCase trim`,
      takes: 'primitives',
      gives: 'primitive',
    },
    { of: 'primitive', names: 'split', takes: 'primitives', gives: 'list' },
    { of: 'list', names: 'push unshift', takes: 'anything', gives: 'number', does: 'changes' },
    { of: 'list', names: 'pop shift', takes: 'anything', gives: 'unknown', does: 'changes' },
    { of: 'list', names: 'includes indexOf', takes: 'primitives', gives: 'number' },
    { of: 'list', names: 'slice', takes: 'primitives', gives: 'list' },
  ],
  sizeMember: 'length',
  membersAreKeys: true,

  alwaysBound: [`${DECLARED_FUNCTIONS} > name=*`, 'variable_declaration > variable_declarator > name=*'],
  binding: [
    'lexical_declaration > variable_declarator > name=*',
    'class_declaration > name=*',
    'for_in_statement > left=*',
  ],
  constants: [
    'lexical_declaration:has("const") > variable_declarator > name=*',
    'for_in_statement:has("const") > left=*',
    'function_expression|generator_function|class > name=*',
  ],
  liveImports: ['import_specifier|import_clause|namespace_import > identifier'],
  // Outside strict mode, a function that is declared in a block is known after the block too.
  uncertainScope: [
    `${BLOCK_FUNCTION} > name=*`,
    `switch_case|switch_default|if_statement|else_clause|labeled_statement > ${DECLARED_FUNCTIONS} > name=*`,
  ],
  parameterAlias: 'arguments',
});

export const ecmascriptEffects = {
  placements: {
    [BLOCK_FUNCTION]: 'run',
    [`program|statement_block > ${DECLARED_FUNCTIONS}`]: 'keyed',
    'export_statement:has(export_clause):not(*:has(source=*))': 'free',
    'named_imports|export_clause > *': 'free',
    'program|statement_block > *': 'run',
    'switch_case|switch_default > body=*': 'run',
    'class_body > decorator': 'prefix',
    'comment:text(/@ts-(ignore|expect-error)|[@#]__[A-Z_]+__|@vite-ignore|webpack[A-Z]/)': 'prefix',
    'class_body|object > *:has(computed_property_name)': 'spread',
    'class_body|object > method_definition:not(*:has(decorator))': 'keyed',
    'class_body > field_definition:not(*:has(decorator))': 'field',
    'class_body > class_static_block': 'run',
    [`object > ${PLAIN_ENTRY}`]: 'entry',
    'object > spread_element': 'spread',
    'lexical_declaration|variable_declaration > variable_declarator': 'run',
  },
  elements: ['array|array_pattern > *'],
  positional: {
    'arguments > *': 'which parameter gets each argument',
    'formal_parameters > *': 'which argument each parameter gets',
  },
  entries: [ENTRIES],
  doubtful: {
    [ENTRIES]: KEYS_ARE_ORDERED,
    'field_definition|public_field_definition': 'fields become keys of the object, in their order',
    'import_statement|export_statement:has(source=*):not(*:text(/^\\w+ type\\b/))':
      'modules run in the order of their imports',
    'class_body > decorator': 'decorators run in order',
    'method_definition:has(formal_parameters:has(*:has(decorator)))': 'decorators run in order',
    'class_body > *:has(computed_property_name)': 'a computed key may run any code',
  },
  pinned: {
    [REACTIVE]: 'is reactive, so Svelte decides when it runs',
    'expression_statement:has(string)': 'may be a directive, which must stand first',
    'comment:text(/@jsx|@flow|@ts-(no)?check|sourceMappingURL|^\\/\\/\\/ *</)': 'is a directive to a compiler',
  },
} satisfies EffectRules;

export const jsxPlacements: EffectRules['placements'] = {
  'jsx_opening_element|jsx_self_closing_element > jsx_attribute': 'entry',
  'jsx_opening_element|jsx_self_closing_element > jsx_expression': 'spread',
};

export const jsxPositional: EffectRules['positional'] = {
  'jsx_element > *:not(jsx_opening_element|jsx_closing_element)': 'the order of the children',
};

export const javascriptEffects: EffectRules = {
  ...ecmascriptEffects,
  placements: { ...ecmascriptEffects.placements, ...jsxPlacements },
  positional: { ...ecmascriptEffects.positional, ...jsxPositional },
  code: ecmascriptCode('identifier'),
};
