import type { Gap } from '../../src/languages/profile.ts';

const MODIFIERS = [
  'abstract|actual|annotation|const|crossinline|data|dynamic|enum|expect|external|final|infix|inline|inner|internal',
  'lateinit|noinline|open|operator|out|override|private|protected|public|reified|sealed|suspend|tailrec|value|vararg',
].join('|');
const IN_BRACES = String.raw`(?:[^{}\n]|\{(?:[^{}\n]|\{[^{}\n]*\})*\})`;

export const KOTLIN_GAPS: readonly Gap[] = [
  // A modifier's word as a name: `open(file)`, `data.size`. But `suspend () -> Unit` is a type.
  {
    pattern: String.raw`\b(?:${MODIFIERS})(?=[(.[]|[ \t]*(?:[-+*/%=!?,;)}{<>&|]|$(?<=[^\w\s][ \t]*\w+|return \w+)))(?<![.@]\w+)(?!(?<=suspend)\s*\([^()]*\)\s*->)`,
    seen: 'x',
  },
  // `get("/") {` after a variable, which the grammar takes for its getter.
  { pattern: String.raw`\b(?:get(?=\(\s*[^\s)])|set(?=\((?!\w+(?::[^()]*)?\)\s*[{=])))(?<=^[ \t]*\w+)`, seen: 'x' },
  // An annotation on a setter that follows a getter.
  { pattern: String.raw`@[\w.]+(?:\([^()]*\))?(?=(?:\s|//.*)*(?:\w+ )?set\b)`, seen: '' },
  // `class Point { val x = 1 }`, whose last member ends with neither a line break nor a semicolon.
  {
    pattern: String.raw`\{(?=(?<!\$\{)[^{}\n]*?\b(?:val|var|fun|init|class|object)\b${IN_BRACES}*?(?<=[^\s;{])(?<end>)[ \t]*\})`,
    seen: { end: ';' },
  },
  // `is Circle if radius > 0 ->`
  {
    pattern: String.raw`^[ \t]*(?:!?is\s+[\w.<>*?]+|[\w.]+)\s+(?<guard>if)\s(?!\()(?=.*->)`,
    seen: { guard: ',' },
    kind: '"if"',
  },
  { pattern: String.raw`^[ \t]*(?<any>else)\s+(?<guard>if)\s(?!\()(?=.*->)`, seen: { any: '0', guard: ',' } },
  // `$$"costs $5"`
  { pattern: String.raw`\$\$+(?=")(?<=[\s(=,]\$+)`, seen: '' },
  // `context(log: Logger) fun run()`
  { pattern: String.raw`^[ \t]*(?<context>context\([^()]*\))(?=\s+[@a-z])`, seen: { context: '' } },
  { pattern: String.raw`\bcontext\([^()]*\)(?<=:\s*(?:suspend\s+)?context\([^()]*\))`, seen: '' },
  // `field = mutableListOf()` under a property, and `@all:Email`.
  {
    pattern: String.raw`\b(?<keyword>field)(?<parameters>)(?=\s*=)(?<=\bval\s+\w+\s*:[^=\n{]*\s+field)`,
    seen: { keyword: 'get', parameters: '()' },
    kind: '"field"',
  },
  { pattern: '(?<=@)all(?=:)', seen: 'get' },
];
