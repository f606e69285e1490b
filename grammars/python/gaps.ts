import type { Gap } from '../../src/languages/profile.ts';

const IN_TYPE_PARAMETERS = String.raw`\b(?:class|def|type)\s+\w+\s*\[(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*`;
const BRACKETS = 'parenthesized_expression|argument_list|list|tuple|set|dictionary|subscript';

export const PYTHON_GAPS: readonly Gap[] = [
  // `class Box[T = int, *Ts = *tuple[int]]`
  { pattern: String.raw`=(?:\s*\*)?(?<=${IN_TYPE_PARAMETERS})`, seen: ':', kind: '"="' },
  // `lazy import json`
  { pattern: String.raw`\blazy +import\b`, seen: 'import' },
  { pattern: String.raw`\blazy +from\b`, seen: 'from' },
  // `{**row for row in rows}`
  { pattern: String.raw`\{\s*(?<key>)(?<stars>\*\*)(?=[^{},]*\sfor\b)`, seen: { key: '0', stars: ':' } },
  // `row = *[a], b`
  { pattern: String.raw`\*(?=[[("'])(?<=(?:[^=!<>]=|\breturn|\byield|\bin) \*)`, seen: '-', kind: '"*"' },
  // A line in brackets that follows an operator and is indented less than its statement.
  {
    pattern: String.raw`\n(?<=^[^#\n]*(?:[-+/%|&]|[a-z)]\.|\b(?:and|or))\n)`,
    seen: ' ',
    within: `**:inside(${BRACKETS})`,
  },
];
