import type { Gap } from '../../src/languages/profile.ts';

const ANNOTATION = String.raw`@[\w.]+(?:\([^()]*\))?`;
const PATTERNS = 'switch_label|instanceof_expression|record_pattern_body';

export const JAVA_GAPS: readonly Gap[] = [
  // `case Shape.Square(int side)`
  {
    pattern: String.raw`(?:\bcase\s|\binstanceof\s|[(,])\s*(?<scope>(?:\w+\.)+)(?=[A-Z]\w*(?:<[^()]*>)?\s*\()`,
    seen: { scope: '' },
    within: PATTERNS,
  },
  // `case final Square s`, `case Pair(final int a, @Positive int b)`
  {
    pattern: String.raw`(?:final|${ANNOTATION})(?=\s+[\w.<>]+\s+\w)(?<=\b(?:case|instanceof)\s[^;:{}]*)`,
    seen: '',
    within: PATTERNS,
  },
  // `case Square _, Circle _`
  { pattern: String.raw`\bcase\s+(?<others>(?:[\w.]+(?:\s+_|\([^()]*\))\s*,\s*)+)`, seen: { others: '' } },
  // `import module java.base;`
  { pattern: String.raw`\bimport\s+(?<keyword>module)\s+\w`, seen: { keyword: '' } },
  // `super(size);` after other statements
  { pattern: String.raw`\b(?:super|this)(?=\s*\()(?<=[;}]\s*(?://.*\s*)*\w+)`, seen: 'x', kind: 'super' },
  // `String @Nullable ... names`
  { pattern: String.raw`${ANNOTATION}(?=\s*\.\.\.)`, seen: '' },
];
