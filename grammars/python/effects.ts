import type { CodeRules, EffectRules } from '../../src/effects/rules.ts';
import { KEYS_ARE_ORDERED } from '../key-order.ts';

/** Modules of the standard library that do nothing on loading that a program could notice. */
const PURE_MODULE = `(${[
  'abc|argparse|array|ast|base64|bisect|collections|collections\\.abc|contextlib|copy|csv|dataclasses|datetime|decimal',
  'difflib|enum|errno|fnmatch|fractions|functools|glob|gzip|hashlib|heapq|hmac|inspect|io|itertools|json|logging|math',
  'operator|os|os\\.path|pathlib|pickle|platform|pprint|queue|random|re|secrets|shlex|shutil|socket|stat|statistics',
  'string|struct|subprocess|sys|tempfile|textwrap|threading|time|traceback|types|typing|unicodedata|urllib\\.parse',
  'uuid|warnings|weakref|zlib',
].join('|')})`;

const FROM_PURE_MODULE = `import_from_statement:has(module_name=*:text(/^${PURE_MODULE}$/))`;
const COMPARING = 'comparison_operator:has("<"|"<="|"=="|"!="|">="|">"|"<>"|"in"|"not in")';
const BASIC_KEY = 'pair:has(key=string|integer):not(*:has(key=string:has(interpolation)))';

const ENTRIES = 'dictionary|argument_list > pair|keyword_argument';

const code: CodeRules = {
  forms: {
    'integer:text(/j$/i)': 'primitive',
    'integer|true|false|not_operator': 'number',
    'float|none|ellipsis|string|concatenated_string|slice': 'primitive',
    'list|tuple|list_comprehension|set|set_comprehension': 'list',
    'dictionary|dictionary_comprehension': 'table',
    'word|white_space|escape_sequence|escape_interpolation|text|type_conversion': 'inert',
    'keyword_separator|positional_separator|import_prefix|relative_import|pass_statement': 'inert',
    'parameters|lambda_parameters > identifier|list_splat_pattern|dictionary_splat_pattern': 'inert',
    'typed_parameter > list_splat_pattern|dictionary_splat_pattern': 'inert',
    type: 'annotation',

    'binary_operator|unary_operator': 'arithmetic',
    [COMPARING]: 'arithmetic',
    comparison_operator: 'number',
    'boolean_operator|conditional_expression': 'choice',
    augmented_assignment: 'update',
    'assignment|named_expression': 'assignment',
    attribute: 'member',
    subscript: 'index',
    call: 'call',
    'class_definition > argument_list > keyword_argument': 'opaque',
    keyword_argument: 'labelled',
    'for_statement|for_in_clause': 'each',

    'function_definition:has(decorator|"async")': 'closure',
    'function_definition|lambda': 'function',
    class_definition: 'class',
    [`import_statement:text(/^import ${PURE_MODULE}( as \\w+)?$/)`]: 'import',
    [`${FROM_PURE_MODULE}:not(*:has(wildcard_import))`]: 'import',

    return_statement: 'return',
    raise_statement: 'throw',
    break_statement: 'break',
    continue_statement: 'continue',
    'block|expression_statement|if_statement|elif_clause|else_clause|while_statement|try_statement|finally_clause':
      'plain',
    'global_statement|nonlocal_statement|delete_statement|if_clause|pair|decorator|dotted_name|aliased_import': 'plain',
    'parameters|lambda_parameters|default_parameter|typed_parameter|typed_default_parameter|argument_list': 'plain',
    'interpolation|format_specifier|format_expression|except_clause': 'plain',
    'except_clause > as_pattern': 'plain',
    'except_clause > as_pattern > as_pattern_target': 'plain',
    'assignment:has(right=tuple:not(*:has(list_splat))) > left=tuple_pattern': 'plain',
  },
  demands: {
    'binary_operator|unary_operator|augmented_assignment > *': 'primitive',
    [`${COMPARING} > *`]: 'primitive',
    'interpolation|format_expression > expression=*': 'primitive',
    'pair > key=*': 'primitive',
    'set|slice > *': 'primitive',
    'set_comprehension > body=*': 'primitive',
    'if_statement|elif_clause|while_statement > condition=*': 'truth',
    'not_operator|if_clause > *': 'truth',
    'boolean_operator > left=*': 'truth',
    'conditional_expression > *:not(*:first):not(*:last)': 'truth',
    'for_statement|for_in_clause > right=*': 'iteration',
    'class_definition > superclasses=* > *': 'base',
    'decorator > *': 'decorator',
    // Raising a class makes an instance of it.
    'raise_statement > *': 'decorator',
  },
  raising: [
    'binary_operator:not(*:has("+"|"-"|"*"|"&"|"|"|"^"))',
    'augmented_assignment:not(*:has("+="|"-="|"*="|"&="|"|="|"^="))',
    'comparison_operator:has("in"|"not in"|"<>")',
    'format_specifier|interpolation|tuple_pattern|set|set_comprehension|dictionary_comprehension|except_clause',
    'pair:has(key=slice)',
    'decorator',
  ],
  caveats: [
    { given: 'import_from_statement:has(wildcard_import)', forms: { identifier: 'opaque' } },
    { givenNames: '__del__ finalize settrace setprofile', forms: { '*': 'opaque' } },
    {
      givenNames: 'eval exec',
      givenBuiltins: 'globals locals vars __builtins__',
      forms: { 'identifier|expression_statement|function_definition|class_definition': 'opaque' },
      exposes: 'all variables',
    },
    // These read the variables of their caller. `query` is pandas's.
    {
      givenNames: 'inspect _getframe f_locals set_trace query',
      givenBuiltins: 'dir breakpoint',
      exposes: 'all variables',
    },
    { givenNames: 'modules __main__ __globals__ import_module __import__', exposes: 'top-level variables' },
    {
      given: 'try_statement|with_statement:text(/\\byield\\b/)',
      givenNames: 'open weakref tempfile Popen socket',
      hasFinalisers: true,
    },
    { givenNames: '__dict__ getmembers', forms: { 'class_definition > block > *': 'opaque' } },
    { given: 'future_import_statement:text(/\\bannotations\\b/)', forms: { type: 'inert' } },
    { givenNames: '__class_getitem__ metaclass', forms: { 'type:not(*:has(identifier|none|string))': 'opaque' } },
    { givenNames: '__init_subclass__ __subclasses__', forms: { 'class_definition:has(superclasses=*)': 'opaque' } },
    { givenNames: '__hash__', forms: { 'dictionary|dictionary_comprehension|set|set_comprehension': 'opaque' } },
    { givenNames: 'stdout redirect_stdout', forms: { 'identifier:text(/^print$/)': 'opaque' } },
  ],
  commands: ['expression_statement > call|await|yield'],
  countsReferences: true,
  loopBodies: ['for_statement|while_statement > body=*'],
  // A context manager may swallow an exception, and always sees it.
  catching: ['try_statement|with_statement'],

  builtins: [
    { names: 'print', takes: 'primitives', gives: 'primitive', does: 'prints' },
    { names: 'range', takes: 'primitives', gives: 'range' },
    { names: 'len bool', takes: 'collections', gives: 'number' },
    { names: 'list tuple', takes: 'collections', gives: 'list' },
    { names: 'int ord', takes: 'primitives', gives: 'number' },
    {
      names: `abs bin chr float format hex oct pow repr round str math.ceil math.cos math.exp math.floor math.log
        math.sin math.sqrt min max`,
      takes: 'primitives',
      gives: 'primitive',
    },
    {
      of: 'primitive',
      names: `capitalize count endswith find format index isalpha isdigit lower lstrip replace rstrip startswith strip
        title upper zfill`,
      takes: 'primitives',
      gives: 'primitive',
    },
    { of: 'primitive', names: 'split splitlines', takes: 'primitives', gives: 'list' },
    { of: 'list', names: 'append', takes: 'anything', gives: 'primitive', does: 'changes' },
    { of: 'list', names: 'extend', takes: 'collections', gives: 'primitive', does: 'changes' },
    { of: 'list', names: 'add clear pop reverse', takes: 'primitives', gives: 'unknown', does: 'changes' },
    { of: 'list', names: 'copy', takes: 'primitives', gives: 'list' },
    { of: 'table', names: 'get', takes: 'primitives', gives: 'unknown' },
    { of: 'table', names: 'clear pop setdefault', takes: 'primitives', gives: 'unknown', does: 'changes' },
  ],
  builtinClasses: `object property staticmethod classmethod bool bytes dict float int list set str tuple BaseException
    Exception ArithmeticError AssertionError AttributeError IndexError KeyError LookupError NameError
    NotImplementedError OSError RuntimeError TypeError ValueError ZeroDivisionError`,
  moduleImports: ['import_statement > name=dotted_name:single > *'],

  binding: [
    'expression_statement > assignment:has(right=*) > left=*',
    'function_definition|class_definition > name=*',
    'import_statement|import_from_statement > dotted_name|aliased_import > identifier',
    'for_statement|for_in_clause > left=*',
  ],
  unbinding: ['delete_statement > *', 'except_clause > as_pattern > as_pattern_target > *'],
  lazyScopes: ['generator_expression'],
  predefined: [
    '__\\w+__|\\w*(Error|Exception|Warning|Exit|Interrupt|Iteration|Group)|NotImplemented|Ellipsis|_|abs|a?iter|all',
    'a?next|any|ascii|bin|bool|breakpoint|bytearray|bytes|callable|chr|classmethod|compile|complex|copyright|credits',
    '(del|get|has|set)attr|dict|dir|divmod|enumerate|eval|exec|exit|filter|float|format|frozenset|globals|hash|help',
    'hex|id|input|int|isinstance|issubclass|len|license|list|locals|map|max|memoryview|min|object|oct|open|ord|pow',
    'print|property|quit|range|repr|reversed|round|set|slice|sorted|staticmethod|str|sum|super|tuple|type|vars|zip',
  ].join('|'),
};

export const pythonEffects: EffectRules = {
  placements: {
    'module|block > *:not(case_clause)': 'run',
    'argument_list > keyword_argument': 'entry',
    [`dictionary > ${BASIC_KEY}`]: 'entry',
    'dictionary > *': 'spread',
    'argument_list > dictionary_splat': 'spread',
    [`${FROM_PURE_MODULE}:not(*:has(aliased_import)) > name=*`]: 'free',
  },
  elements: ['list|tuple|tuple_pattern|list_pattern > *'],
  positional: {
    'class_definition > argument_list > *:not(keyword_argument|dictionary_splat)': 'which base class is asked first',
    'argument_list > *:not(keyword_argument|dictionary_splat)': 'which parameter gets each argument',
    decorator: 'which decorator wraps the other',
  },
  entries: [ENTRIES],
  doubtful: {
    [ENTRIES]: KEYS_ARE_ORDERED,
    'parameters|lambda_parameters > *': 'callers may pass arguments by position',
    'class_definition:has(decorator|argument_list) > block > *:not(function_definition|pass_statement)':
      'a base class or a decorator may give the order of fields a meaning',
    'class_definition:has(decorator|argument_list) > block > if_statement > block > *':
      'a base class or a decorator may give the order of fields a meaning',
    'class_definition:has(argument_list:has(keyword_argument:not(*:text(/ABCMeta$/)))) > block > *':
      'a metaclass sees the members in their order',
    'block > *:has(assignment:has(type)):inside(class_definition):not(*:inside(function_definition))':
      'the order of annotated fields may be used',
    'class_definition > block > *:has(assignment:has(type))': 'the order of annotated fields may be used',
    [`import_from_statement:not(${FROM_PURE_MODULE}) > name=*`]: 'importing a name may run a module',
  },
  pinned: {
    'expression_statement:first:has(string|concatenated_string)': 'is a docstring only while it stands first',
    future_import_statement: 'must stand first',
    'comment:text(/^#(!|.*coding[:=])/)': 'has a meaning only at the top of the file',
    'case_clause|elif_clause|except_clause': 'runs only if no clause before it does',
  },
  code,
};
