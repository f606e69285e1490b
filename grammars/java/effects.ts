import type { CodeRules, EffectRules } from '../../src/effects/rules.ts';
import { TYPES } from './scope.ts';

const BODIES = 'class_body|interface_body|enum_body|annotation_type_body';
const METHODS =
  'method_declaration|constructor_declaration|compact_constructor_declaration|annotation_type_element_declaration';
const ANNOTATED = 'modifiers:has(annotation|marker_annotation)';
const MEMBERS_ARE_READ = 'an annotation or a base class may give the order of members a meaning';

const code: CodeRules = {
  forms: {
    'decimal_integer_literal|hex_integer_literal|octal_integer_literal|binary_integer_literal|true|false': 'number',
    'decimal_floating_point_literal|hex_floating_point_literal|character_literal|instanceof_expression': 'number',
    'null_literal|string_literal': 'primitive',
    'type_identifier|scoped_type_identifier|generic_type|array_type|integral_type|floating_point_type': 'inert',
    'boolean_type|type_arguments|dimensions|modifiers|catch_formal_parameter|formal_parameters': 'inert',
    'this|super|word|white_space|escape_sequence|text|inferred_parameters|class_literal|switch_label': 'inert',
    // What an anonymous class does shows in its creation, which may run any code.
    'object_creation_expression > class_body': 'inert',
    [`block > ${TYPES}`]: 'inert',

    'binary_expression|unary_expression': 'arithmetic',
    'assignment_expression:has("=")': 'assignment',
    variable_declarator: 'assignment',
    'assignment_expression|update_expression': 'update',
    field_access: 'member',
    array_access: 'index',
    method_invocation: 'call',
    lambda_expression: 'closure',

    return_statement: 'return',
    throw_statement: 'throw',
    'break_statement|continue_statement:has(identifier)': 'goto',
    yield_statement: 'goto',
    break_statement: 'break',
    continue_statement: 'continue',
    'block|expression_statement|if_statement|for_statement|while_statement|do_statement|labeled_statement': 'plain',
    'try_statement|catch_clause|finally_clause|switch_block|switch_rule|static_initializer': 'plain',
    'local_variable_declaration|field_declaration|constant_declaration|ternary_expression|cast_expression': 'plain',
    'array_creation_expression|array_initializer|dimensions_expr': 'plain',
  },
  demands: {
    // Joining an object to a string calls its `toString`.
    'binary_expression:has("+") > *': 'primitive',
    'assignment_expression:has("+=") > *': 'primitive',
    'if_statement|for_statement|while_statement|do_statement > condition=*': 'unboxing',
    'ternary_expression|array_initializer > *': 'unboxing',
  },
  raising: [
    'binary_expression:has("/"|"%")',
    'assignment_expression:has("/="|"%=")',
    'cast_expression|dimensions_expr',
  ],
  caveats: [
    { givenNames: 'setOut setErr', forms: { 'identifier:text(/^System$/)': 'opaque' } },
    { givenNames: 'getDeclaredFields getFields', forms: { field_declaration: 'opaque' } },
    // These tell whether a variable still holds an object.
    {
      givenNames: 'finalize Cleaner WeakReference SoftReference PhantomReference WeakHashMap',
      exposes: 'all variables',
    },
    // Any constant may then be another class's, whose first use runs its initialisers.
    { given: 'import_declaration:has("static"):has(asterisk)', forms: { 'identifier:text(/^[A-Z]/)': 'opaque' } },
  ],
  commands: ['expression_statement > method_invocation|object_creation_expression'],
  catching: ['try_statement'],
  loopBodies: ['for_statement|enhanced_for_statement|while_statement|do_statement > body=*'],
  switchBodies: ['switch_block'],

  builtins: [
    {
      names: 'System.out.print System.out.println System.err.print System.err.println',
      takes: 'primitives',
      gives: 'primitive',
      does: 'prints',
    },
    {
      names: `Math.abs Math.ceil Math.cos Math.exp Math.floor Math.log Math.max Math.min Math.pow Math.round Math.sin
        Math.sqrt Integer.parseInt Long.parseLong Double.parseDouble`,
      takes: 'primitives',
      gives: 'number',
    },
    {
      of: 'primitive',
      names: 'charAt contains endsWith equals indexOf isEmpty length startsWith',
      takes: 'primitives',
      gives: 'number',
    },
    { of: 'primitive', names: 'concat replace strip substring trim', takes: 'primitives', gives: 'primitive' },
  ],
  hasPlainFields: true,
  types: {
    'integral_type|floating_point_type|boolean_type': 'number',
    'type_identifier:text(/^(String|Integer|Long|Double|Float|Short|Byte|Character|Boolean)$/)': 'primitive',
  },
  alwaysBound: ['identifier'],
  // Where a pattern's variable is known depends on the flow of control, and a resource is not known in a `catch`.
  uncertainScope: [
    'instanceof_expression|resource > name=*',
    'type_pattern|record_pattern_component > identifier',
    // A volatile field makes the writes before it visible to other threads, so it is not mere storage.
    'field_declaration:has(modifiers:has("volatile")) > variable_declarator > name=*',
  ],
};

export const javaEffects: EffectRules = {
  placements: {
    [`program|${BODIES} > ${TYPES}|${METHODS}|import_declaration`]: 'free',
    [`${BODIES} > field_declaration|constant_declaration|static_initializer|block`]: 'run',
    [`block|switch_block > *:not(${TYPES}|switch_label|switch_rule|explicit_constructor_invocation)`]: 'run',
    'modifiers > "public"|"protected"|"private"|"static"|"final"|"abstract"|"synchronized"|"volatile"|"transient"':
      'free',
    'modifiers > annotation|marker_annotation': 'free',
    'throws|catch_type > *': 'free',
    element_value_pair: 'keyed',
  },
  entries: ['element_value_pair'],
  elements: ['array_initializer|element_value_array_initializer > *'],
  positional: {
    enum_constant: 'the ordinal of each constant',
    'argument_list > *': 'which parameter gets each argument',
    'formal_parameters|inferred_parameters > *': 'which argument each parameter gets',
    'type_arguments|type_parameters > *': 'the position of each type',
  },
  doubtful: {
    // Lombok makes constructors from the fields, AutoValue from the abstract methods, and JNA lays out a `Structure`.
    [`*:has(${ANNOTATED}) > ${BODIES} > field_declaration`]: MEMBERS_ARE_READ,
    [`*:has(${ANNOTATED}) > ${BODIES} > method_declaration:not(*:has(body=*))`]: MEMBERS_ARE_READ,
    [`field_declaration:has(${ANNOTATED})`]: MEMBERS_ARE_READ,
    '*:has(superclass) > class_body > field_declaration': MEMBERS_ARE_READ,
    'modifiers:text(/@([\\w.]+)\\b[^]*@\\1\\b/) > annotation|marker_annotation':
      'repeated annotations are read in order',
  },
  pinned: {
    explicit_constructor_invocation: 'must stand first',
    switch_label: 'decides which statements run',
  },
  // These keep the new order compiling, also where a name stands in a lambda that has not run yet.
  declarationOrder: {
    defines: ['variable_declarator > name=*', 'assignment_expression > left=identifier'],
    mentions: ['identifier:not(field_access > field=*):not(method_invocation > name=*)'],
    forbidsShadowing: true,
  },
  code,
};
