import type { Gap } from '../../src/languages/profile.ts';

const operator = (nth: number) =>
  String.raw`(?<!<)(?<operator${nth}><<-?)[ \t]*(?:\\|(?<quote${nth}>["']))?(?<word${nth}>[\w.-]+)\k<quote${nth}>`;
const body = (nth: number) => String.raw`(?:.{0,9999}\n){0,5000}?\t*\k<word${nth}>$`;

/** After `<<END` the grammar takes redirections, or a pipeline, and nothing else. */
const REJECTED_REST = String.raw`(?=.*(?:[;)}]|[&|][ \t]*$)|[ \t]*[^|&\s].*[^|]\|[^|])`;

export const BASH_GAPS: readonly Gap[] = [
  // The parser sees input from a file, and in place of the here-document a comment, which may stand anywhere.
  {
    pattern: String.raw`${operator(1)}.*?${operator(2)}.*\n(?<body>${body(1)}\n${body(2)})`,
    seen: { body: '#', operator1: '<', operator2: '<' },
    kind: 'heredoc_body',
  },
  {
    pattern: String.raw`(?=<<)(?:(?<=^[ \t]*)|(?=<<-?[ \t]*\S+?(?=[\s;)&|])${REJECTED_REST}))${operator(1)}.*\n(?<body>${body(1)})`,
    seen: { body: '#', operator1: '<' },
    kind: 'heredoc_body',
  },
  // `exec 3<>file`, `sort >out <<<"$text"`
  { pattern: '<>', seen: '<', within: 'file_redirect > **' },
  { pattern: String.raw`<<<(?<=>[ \t]*\S+[ \t]+<<<)`, seen: '<' },
  // `$((10#$month))`, `${text:$start:1}`
  { pattern: String.raw`\b\d+#(?=\$)`, seen: '-', within: '**:inside(arithmetic_expansion|compound_statement)' },
  { pattern: String.raw`\$\{\w+(?:\[[@*]\])?:(?<offset>\$[^{}]*)\}`, seen: { offset: '0' }, kind: 'word' },
  // `for name do`
  { pattern: String.raw`\bfor +\w+(?<end>) +do\b`, seen: { end: ';' } },
  // `;;&` in the last case
  { pattern: String.raw`;;?&(?=\s*esac\b)`, seen: ';;' },
];
