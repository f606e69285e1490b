import type { Profile } from '../../src/languages/profile.ts';

const CLAUSES = [
  'select_clause|from_clause|join_clause|where_clause|order_clause|values_clause|set_clause|with_clause',
  'limit_clause|else_clause|when_clause|case_branch',
].join('|');

export const sql: Profile = {
  name: 'sql',
  aliases: ['postgresql', 'postgres', 'plpgsql', 'sqlite'],
  detect: { extensions: ['sql', 'psql', 'pgsql', 'mysql', 'ddl'] },
  parser: { type: 'peg', files: ['sql.peg'], start: 'script' },

  blocks: ['columns|statements|routine_body|declare_section'],
  statements: [CLAUSES],
  declarations: ['create_statement|column_definition|common_table'],
  keys: ['create_statement|column_definition|common_table > name=*'],
  lists: ['select_list|tables|items|actions|parenthesized|subscript|conjunction|disjunction'],
  separators: ['conjunction > "and"', 'disjunction > "or"'],
  names: ['identifier|variable'],
  literals: ['number'],

  comments: ['comment|template_comment'],
  commentStyles: [
    { open: '/*+', close: '*/', isDirective: true },
    { open: '/*', close: '*/', margin: '*' },
    { open: '{#', close: '#}' },
    { open: '--' },
    { open: '#' },
  ],
  // Tools for migrations and for generating code read these.
  codeInProse: [
    String.raw`^[ \t]*(?:\+goose|\+migrate|migrate:|name:|changeset|rollback|liquibase|> statement-breakpoint).*`,
  ],
  strings: ['string|dollar_string|quoted_identifier|copy_data|client_command|executable_comment'],

  optional: ['script > ";"', 'script|routine_body > statement|create_statement|alter_statement > ";"'],
  transparent: ['table_name:bare'],
  keywordsInAnyCase: true,

  labels: {
    ...Object.fromEntries(
      ['table', 'view', 'index', 'function', 'procedure', 'trigger', 'type'].map((object) => [
        `create_statement:has("${object}":before(name=*))`,
        object,
      ]),
    ),
    column_definition: 'column',
    constraint: 'constraint',
    common_table: 'common table expression',
    case_branch: 'branch',
    [`${CLAUSES}|on_clause|into_clause`]: 'clause',
    'values_clause > items > parenthesized': 'row',
    'parenthesized:has(query)': 'subquery',
    'conjunction|disjunction': 'condition',
    'binary_expression|unary_expression|case_expression|member|element|parenthesized': 'expression',
    quoted_identifier: 'identifier',
    number: 'numeric literal',
  },
};
