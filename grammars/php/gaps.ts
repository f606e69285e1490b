import type { Gap } from '../../src/languages/profile.ts';

const PROMOTED = String.raw`\b__construct\s*\([^;]*`;

export const PHP_GAPS: readonly Gap[] = [
  // `(void) run();`
  { pattern: String.raw`\bvoid(?=\s*\))(?<=\(\s*void)`, seen: 'int' },
  // `clone($order, ['paid' => true])`
  { pattern: String.raw`\bclone(?=\s*\((?:\.\.\.|(?:[^(),]|\([^()]*\))*,))`, seen: 'x' },
  // `__construct(final public int $a, public private(set) int $b)`
  { pattern: String.raw`\b(?:public|protected)\s+(?<setter>\w+\(set\))(?<=${PROMOTED})`, seen: { setter: '' } },
  { pattern: String.raw`\bfinal(?=\s)(?<=${PROMOTED}(?<=[(,\]/]\s*)final)`, seen: '' },
  // `"$row[class]"`
  {
    pattern: String.raw`\$\w+\[(?<key>class|null|true|false|static|array)\]`,
    seen: { key: 'x' },
    within: '**:inside(encapsed_string|heredoc)',
  },
];
