import type { Gap } from '../../src/languages/profile.ts';

const NAMED_TYPE = String.raw`\**[A-Za-z_][\w.]*(?:\[[A-Za-z_*[][^()]*\])?\s*\)`;
const TYPE_LITERAL = String.raw`\**(?:\[|<-chan\b|(?:map|chan|func|struct|interface)\b)(?![^(){]*\w(?<!struct|interface)\{)`;

export const GO_GAPS: readonly Gap[] = [
  // `new(41)`
  { pattern: String.raw`\bnew(?=\((?!\s*(?:${NAMED_TYPE}|${TYPE_LITERAL})))`, seen: 'x' },
  // `func (s Seq) Map[T any](`
  {
    pattern: String.raw`^func\s*\([^()]*\)\s*\w+(?<parameters>\[(?:[^[\]]|\[[^[\]]*\])*\])`,
    seen: { parameters: '' },
  },
];
