import type { Gap } from '../../src/languages/profile.ts';

const RESERVED = [
  'break|case|catch|class|const|continue|debugger|default|delete|do|else|export|extends|false|finally|for|function|if',
  'import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with',
].join('|');
const SPECIFIER = String.raw`["'][^"'\n]*["']`;

/** What JavaScript and TypeScript share. */
export const ECMASCRIPT_GAPS: readonly Gap[] = [
  // `import defer * as a`, `import source a from`, `import.defer('a')`
  { pattern: String.raw`\bimport\s+(?<phase>defer(?=\s*\*)|source(?=\s+\w+\s+from\b))`, seen: { phase: '' } },
  { pattern: String.raw`\bimport(?<phase>\.(?:defer|source))\(`, seen: { phase: '' } },
  // `export * from 'a' with { type: 'json' }`, and the older `assert`
  {
    pattern: String.raw`\bexport\b[^;'"()]*\bfrom\s*${SPECIFIER}[ \t]*(?<attributes>(?:with|assert)\s*\{[^{}]*\})`,
    seen: { attributes: '' },
  },
  { pattern: String.raw`\bassert(?=\s*\{)(?<=\bimport\b[^;'"()]*${SPECIFIER}[ \t]*assert)`, seen: 'with' },
  // `static accessor size`
  { pattern: String.raw`\b(?:static\s+)?accessor(?=[ \t]+[#\w[])`, seen: 'static' },
  // `export { a as class }`, `import { if as when }`
  {
    pattern: String.raw`\b(?!default\b)(?:${RESERVED})\b(?=\s*[,}]|\s+as\b)(?<=\b(?:import|export)\b[\w\s,]*\{[^{}]*)`,
    seen: 'x',
  },
];

export const JSX_GAPS: readonly Gap[] = [
  // `<a href="?a=1&b=2">Q&A</a>`. In code, `|` parses wherever `&` does.
  { pattern: String.raw`&(?!#\d+;|#x[\da-fA-F]+;|[A-Za-z]+;)`, seen: '|', within: 'jsx_text|string_fragment' },
  // `<label class="a" for="b">`, `<track default>`, `<var>`
  {
    pattern: String.raw`\b(?:${RESERVED})\b(?:(?<=<\/?(?:\w+\.)?\w+)(?<!this)|(?<=\s\w+)(?==["'{]|\s*\/?>|\s+[\w-]+=["'{]))(?![-:.])`,
    seen: 'x',
    within: 'jsx_attribute|jsx_opening_element|jsx_closing_element|jsx_self_closing_element|member_expression > **',
  },
];
