import type { Profile } from '../../src/languages/profile.ts';
import { directives, SLASH_COMMENTS } from '../comment-styles.ts';

const NAMED = 'class_declaration|method_declaration|enum_constant';

/** As Gradle's `dependencies { … }` and Jenkins's `stage('Build') { … }`. */
const SECTION = 'script|closure_body > closure_call';

export const groovy: Profile = {
  name: 'groovy',
  detect: {
    extensions: ['groovy', 'gradle', 'gvy', 'jenkinsfile'],
    fileNames: ['Jenkinsfile'],
    namePattern: '^Jenkinsfile[-_.]',
    interpreters: ['groovy'],
  },
  parser: { type: 'peg', files: ['groovy.peg'], start: 'script' },

  blocks: ['block|closure_body|class_body|enum_body|cases|statements|enum_constants'],
  statements: ['else_clause|catch_clause', 'if_statement|for_statement|while_statement > *:after(")"):not(block)'],
  declarations: [NAMED, 'class_body|enum_body > variable_declaration', `${SECTION}:not(*:has(member_expression))`],
  keys: [`${NAMED}|variable|parameter > name=*`, `${SECTION} > *:first`, 'pair > *:first'],
  lists: ['arguments|bare_arguments|parameters|collection|modifiers|supertypes'],
  names: ['identifier|variable_name'],
  literals: ['number|constant'],

  comments: ['comment'],
  commentStyles: [...directives('#!'), ...SLASH_COMMENTS],
  strings: ['string'],
  holes: ['interpolation'],
  quoting: { interchangeable: 'without escapes' },

  optional: [
    'line_continuation',
    'script|block|closure_body|class_body|enum_body|statements > ";"',
    'collection|arguments|enum_constants > ",":trailing',
  ],
  spelling: { number: 'hex-digits' },

  labels: {
    'class_declaration:has("interface")': 'interface',
    'class_declaration:has("enum")': 'enum',
    class_declaration: 'class',
    method_declaration: 'method',
    'class_body|enum_body > variable_declaration': 'field',
    enum_constant: 'enum constant',
    [SECTION]: 'block',
    'import:has("import")': 'import',
    import: 'package',
    case_clause: 'case',
    'else_clause|catch_clause': 'clause',
    'collection > pair': 'entry',
    'arguments|bare_arguments > *:not(identifier|string|number)': 'argument',
    'qualified_type|generic_type|array_type': 'type',
    number: 'numeric literal',
  },
};
