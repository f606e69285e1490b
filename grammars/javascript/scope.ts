import type { ScopeRules } from '../../src/scope/rules.ts';

export const FUNCTIONS = [
  'function_declaration|generator_function_declaration|function_expression|generator_function',
  'arrow_function|method_definition',
].join('|');

/** Methods that React, the DOM and Node's streams call by name. */
const HOOKS = 'render|(should)?[cC]omponent[A-Z]\\w+|\\w+Callback|_(read|write|writev|final|transform|flush|destroy)';

/** What JavaScript and TypeScript share. */
export const ecmascriptScopes = {
  scopes: {
    [`${FUNCTIONS}|class_static_block`]: 'function',
    'class_declaration|class': 'class',
    [`statement_block:not(${FUNCTIONS} > body=*)`]: 'block',
    'for_statement|for_in_statement|switch_body|catch_clause': 'block',
  },
  outside: ['method_definition > computed_property_name|decorator'],
  uses: {
    'member_expression > property=*': 'member',
    'class_body > * > name=property_identifier|private_property_identifier': 'field',
    'class_body > * > property=property_identifier|private_property_identifier': 'field',
    'property_identifier|private_property_identifier|statement_identifier': 'none',
    'function_declaration|generator_function_declaration|class_declaration > name=*': 'definition',
    'function_expression|generator_function|class > name=*': 'variable',
    'formal_parameters > *': 'parameter',
    'arrow_function|catch_clause > parameter=*': 'parameter',
    // The parentheses around a single parameter are optional, so the tree has no list for them.
    'arrow_function > parameters=*': 'parameter',
    'array_pattern|object_pattern|rest_pattern > *': 'part',
    'pair_pattern > value=*': 'part',
    'assignment_pattern|object_assignment_pattern > left=*': 'part',
    'parenthesized_expression > *': 'part',
    'variable_declaration > variable_declarator > name=*': 'hoisted',
    'variable_declarator > name=*': 'variable',
    'for_in_statement:has("var") > left=*': 'hoisted',
    'for_in_statement:has("let"|"const"|"using") > left=*': 'variable',
    'for_in_statement|assignment_expression|augmented_assignment_expression > left=*': 'assigned',
    'update_expression > *': 'assigned',
    'unary_expression:has("delete") > *': 'assigned',

    'import_specifier:has(alias=*) > name=*': 'aliased',
    'import_specifier > name=*': 'import',
    'import_specifier > alias=*': 'variable',
    'import_clause|namespace_import > identifier': 'variable',
    'export_statement:has(source=*) > export_clause > export_specifier > name=*': 'aliased',
    'export_specifier > alias=*': 'none',
    'namespace_export > *': 'none',
  },
  self: [
    'this',
    'member_expression > object=identifier:text(/^exports$/)',
    'member_expression > object=member_expression:has(property=*:text(/^(prototype|exports)$/))',
  ],
  super: ['super'],
  otherSelf: [
    'object > method_definition',
    // By convention a constructor has a capital, and its methods are assigned to its prototype.
    'function_declaration:not(*:has(name=*:text(/^[A-Z]/)))',
    'function_expression|generator_function:not(assignment_expression:has(left=*:text(/\\.prototype\\./)) > *)',
  ],
  types: {
    'new_expression > constructor=*': 'type',
    'parenthesized_expression|await_expression > *': 'type',
    'variable_declarator:has(name=identifier) > value=*': 'value',
    'assignment_expression:has(left=identifier|member_expression) > right=*': 'value',
    'field_definition|public_field_definition > value=*': 'value',
    'call_expression > function=*': 'callee',
  },
  heads: { 'class_heritage > identifier|member_expression': 'base' },
  nulls: ['null|undefined'],
  modules: {
    family: 'ecmascript',
    paths: [
      'import_statement|export_statement > source=*',
      'import_specifier:has(alias=*) > name=*',
      'variable_declarator > value=call_expression:has(function=*:text(/^require$/))',
    ],
    // Bundlers commonly make `@/` and `~/` stand for the folder of the sources.
    inProject: '^[@~]/',
    library: '^(?![.]|[@~]/)',
    unwritten: String.raw`(\bindex)?(\.d)?\.[cm]?[jt]sx?$|\bindex$`,
  },
  dictated: [
    'shorthand_property_identifier_pattern',
    'property_identifier:text(/^(constructor|toString|toJSON|valueOf|then)$/)',
    `class_declaration|class:has(class_heritage) > class_body > * > name=*:text(/^(${HOOKS})$/)`,
  ],
  usesInStrings: String.raw`\beval\(.*\bNAME\b|\bthis\[["']NAME["']`,
  data: ['shorthand_property_identifier|shorthand_property_identifier_pattern'],
  commonMembers: `add apply bind call catch clear concat delete every filter find forEach get has includes indexOf join
    keys length map match message name pop push reduce replace set shift size slice some sort split test then values`,
  assignmentMakesMembers: true,
} satisfies ScopeRules;

export const jsxUses: ScopeRules['uses'] = {
  'jsx_opening_element|jsx_closing_element|jsx_self_closing_element > name=identifier:text(/^[a-z]/)': 'none',
};

export const javascriptScopes: ScopeRules = { ...ecmascriptScopes, uses: { ...ecmascriptScopes.uses, ...jsxUses } };
