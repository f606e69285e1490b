import type { ScopeRules } from '../../src/scope/rules.ts';

const COMPREHENSIONS = 'list_comprehension|set_comprehension|dictionary_comprehension|generator_expression';

/** Those after which projects often name a module of their own. */
const STANDARD_MODULES = [
  'abc|asyncio|calendar|code|collections|copy|csv|datetime|email|enum|html|http|io|json|logging|math|os|platform',
  'queue|random|re|select|signal|socket|ssl|string|sys|threading|time|token|types|typing|uuid|warnings|xml',
].join('|');

/** Methods that well-known base classes call by name. */
const HOOKS = '(setUp|tearDown)\\w*|(do|visit|handle|on)_\\w+|run|emit|default|forward|get|post|put|patch|delete';

const PYTEST_FUNCTION = 'function_definition:has(decorator|identifier:text(/^(test_|@(pytest\\.)?fixture\\b)/))';

export const pythonScopes: ScopeRules = {
  scopes: {
    'function_definition|lambda': 'function',
    class_definition: 'closed class',
    [COMPREHENSIONS]: 'block',
  },
  outside: [
    'decorator',
    'default_parameter|typed_default_parameter > value=*',
    'typed_parameter|typed_default_parameter|function_definition > type',
    'class_definition > superclasses=*',
    'for_in_clause:not(*:after(for_in_clause|if_clause)) > right=*',
  ],
  uses: {
    'attribute > attribute=*': 'member',
    'keyword_argument > name=*': 'label',
    'keyword_pattern > identifier:first': 'label',
    'function_definition|class_definition > name=*': 'definition',
    'parameters|lambda_parameters > *': 'parameter',
    'default_parameter|typed_default_parameter > name=*': 'part',
    'typed_parameter > *:not(type)': 'part',
    'tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern > *:not(case_pattern|dotted_name)': 'part',
    'tuple|list|list_splat > *': 'part',
    'assignment|augmented_assignment|for_statement > left=*': 'hoisted',
    'named_expression > name=*': 'hoisted',
    'as_pattern_target|delete_statement|splat_pattern > *': 'hoisted',
    'for_in_clause > left=*': 'variable',
    'type_alias_statement > left=type > identifier': 'hoisted',
    'function_definition|class_definition > type_parameter > type > identifier': 'variable',
    'global_statement > *': 'global',
    'nonlocal_statement > *': 'nonlocal',

    'aliased_import > alias=*': 'hoisted',
    'import_from_statement > aliased_import > dotted_name > *': 'aliased',
    'import_statement|import_from_statement > name=dotted_name > *:first': 'import',
    'import_statement|import_from_statement|future_import_statement|aliased_import|relative_import > dotted_name > *':
      'none',

    'class_pattern > dotted_name > *:first': 'read',
    'dotted_name:single > *': 'hoisted',
    'dotted_name > *:not(*:first)': 'member',
    'case_pattern > as_pattern > identifier': 'hoisted',
  },
  self: ['attribute > object=identifier:text(/^(self|cls)$/)'],
  super: ['call:has(function=*:text(/^super$/))'],
  types: {
    'typed_parameter:has(identifier) > type=*': 'type',
    'typed_default_parameter|assignment > type=*': 'type',
    'function_definition > return_type=*': 'type',
    'type|await|parenthesized_expression > *': 'type',
    'type > binary_operator:has(right=none) > left=*': 'type',
    'type > subscript:has(*:first:text(/\\bOptional$/)) > *:last': 'type',
    'type|argument_list > subscript > *:first:not(*:text(/\\bOptional$/))': 'type',
    'assignment:has(left=identifier|attribute) > right=*': 'value',
    'call > function=*': 'callee',
  },
  heads: { 'class_definition > superclasses=* > *:not(keyword_argument)': 'base' },
  nulls: ['none'],
  constructors: ['identifier:text(/^__init__$/)'],
  modules: {
    family: 'python',
    paths: ['import_from_statement > module_name=*', 'aliased_import > name=*'],
    wildcards: ['import_from_statement:has(wildcard_import) > module_name=*'],
    library: `^(${STANDARD_MODULES})\\b`,
    unwritten: String.raw`(\b__init__)?\.py[iw]?$`,
  },
  dictated: [
    'identifier:text(/^__\\w+__$/)',
    'function_definition:has(decorator:text(/\\boverride$/)) > name=*',
    // pytest chooses a fixture by the parameter's name.
    `${PYTEST_FUNCTION} > parameters > identifier:not(*:text(/^self$/))`,
    `${PYTEST_FUNCTION} > parameters > typed_parameter > identifier`,
    `class_definition:has(superclasses=*) > block > function_definition > name=*:text(/^(${HOOKS})$/)`,
  ],
  usesInStrings: [
    String.raw`\b(get|set|has|del)attr\([^()]{0,80}["']NAME["']`,
    String.raw`\b__(all|slots)__\b[^\])]{0,4000}["']NAME["']`,
    String.raw`\b(eval|exec)\(.*\bNAME\b`,
    String.raw`\b(locals|vars|globals)\(\)`,
  ].join('|'),
  data: ['interpolation:has("=") > *', 'interpolation:has("=") > * > *', 'interpolation:has("=") > * > * > *'],
  commonMembers: `add append clear close copy count decode encode extend find format get index insert items join keys
    lower open pop read remove replace sort split strip update upper values write`,
  assignmentMakesMembers: true,
};
