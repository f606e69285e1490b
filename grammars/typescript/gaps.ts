import type { Gap } from '../../src/languages/profile.ts';

const IMPORT_TYPE = String.raw`\b(?<keyword>import)(?<call>\(\s*["'][^"'\n]*["'](?:\s*,[^()]*)?\s*\))`;
const TYPE_KEYWORDS = 'any|boolean|never|number|object|string|symbol|unknown';

export const TYPESCRIPT_GAPS: readonly Gap[] = [
  // `export type * from`, `export import type A = require('a')`
  { pattern: String.raw`\bexport\s+(?<keyword>type)\s*\*`, seen: { keyword: '' } },
  { pattern: String.raw`\bexport\s+import(?=\s+(?:type\s+)?\w+\s*=\s*require\b)`, seen: 'import' },
  // `import('net').Socket & {…}`, `import('a').Row[]`, `keyof import('a').Row`, `mock<typeof import('a')>()`
  {
    pattern: String.raw`${IMPORT_TYPE}(?:(?=(?:\.\w+)*\s*[[<&|>])|(?<=\b(?:keyof|readonly)\s+import\([^()]*\)))`,
    seen: { keyword: 'x', call: '' },
    within: '**:inside(nested_type_identifier|type_query)',
  },
  // `interface Source<out T>`
  {
    pattern: String.raw`\b(?:in\s+out|in|out)(?=\s+[A-Z]\w*\s*(?:[,>=]|extends\b))(?<=[<,]\s*(?:in\s+)?\w+)`,
    seen: '',
  },
  // `for (using file of files)`, `using file: File = open()`
  { pattern: String.raw`\b(?:await\s+)?using(?=[ \t]+\w+\s*(?::|\sof\b))`, seen: 'const' },
  // A call signature that starts with `<`, after a member with no semicolon.
  {
    pattern: String.raw`[\w\]>)}'"](?<end>)\n(?=(?:\s|/\*(?:[^*]|\*(?!/)){0,3000}\*/|//.*\n)*<[\s\w][^;]*?>\s*\()`,
    seen: { end: ';' },
    within: 'interface_body|object_type > ";"',
  },
  // Keywords as names: `abstract: boolean`, `in: string`, `i < unique.length`, `(any) => void`, `[symbol: string]`
  {
    pattern: String.raw`\b(?:abstract|accessor|in\w*(?<=\bin|\bin\d\w*|\bin_\w*|instanceof))(?=\??:)(?<=(?:^|[{;,])\s*\w+)`,
    seen: 'x',
  },
  { pattern: String.raw`\b(?:unique|keyof|infer|readonly)(?=\s*[.;)])(?<=<\s*\w+)`, seen: 'x' },
  {
    pattern: String.raw`\b(?:${TYPE_KEYWORDS})(?:(?<=[[,]\s*\w+)(?=\??:)|(?<=\([\w\s,]*)(?=[\w\s,]*\)\s*=>))`,
    seen: 'x',
  },
  // `global {` in a module's declaration
  { pattern: String.raw`(?:^|[{;}])[ \t]*(?<keyword>)global\s*\{`, seen: { keyword: 'declare ' } },
];
