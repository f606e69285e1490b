import type { Gap } from '../../src/languages/profile.ts';

const ATTRIBUTE = String.raw`#\[(?:[^[\]]|\[[^[\]]*\])*\]`;

export const RUST_GAPS: readonly Gap[] = [
  // `safe fn` and `unsafe static` in an `extern` block
  { pattern: String.raw`\bsafe(?=\s+fn\b)`, seen: 'unsafe', kind: '"safe"' },
  { pattern: String.raw`\b(?:un)?safe\s+static\b`, seen: 'static' },
  { pattern: String.raw`\bunsafe\s+extern(?=(?:\s*"[^"]*")?\s*\{)`, seen: 'extern' },
  // `&raw`, where that is a variable
  { pattern: String.raw`\braw\b(?<=&\s*raw)(?!\s+(?:const|mut)\b)`, seen: 'x' },
  // `try!(open())`, `str![]`
  { pattern: String.raw`\b(?:try|str|bool|char|[iuf]\d+)(?=!\s*[([{])`, seen: 'x' },
  // `~` and a lone `$` among a macro's tokens
  {
    pattern: String.raw`~(?!const\b)|\$(?![\w(])`,
    seen: '@',
    within: 'token_tree|token_tree_pattern|token_repetition|token_repetition_pattern > **',
  },
  // `impl async Fn()`, `impl const Add`, `T: [const] Add`
  {
    pattern: String.raw`\basync(?=\s+Fn)|(?:~const|\[const\])(?=\s+\w)|\bconst(?=\s+[\w:]+(?:<[^{;]*>)?\s+for\b)`,
    seen: '',
  },
  { pattern: String.raw`\bconst\s+trait\b`, seen: 'trait' },
  // `for<'a> |text: &'a str|`
  { pattern: String.raw`\bfor<[^<>]*>(?=\s*(?:move\s*)?\|)`, seen: '' },
  // `Box<dyn 'a + Read>`
  { pattern: String.raw`\bdyn\s+(?<bound>'\w+\s*\+)`, seen: { bound: '' } },
  // `Point { x, .. } = origin;`
  { pattern: String.raw`\.\.(?<base>)(?=\s*\}\s*=[^=>])(?<!\b(?:let|for)\b[^=;]*)`, seen: { base: 'x' } },
  // `where [(); N]:,` and `where (): Trait`
  { pattern: String.raw`\]:(?<bound>)(?=\s*[,{])`, seen: { bound: 'x' } },
  { pattern: String.raw`\((?<type>)\)(?=:\s)`, seen: { type: 'x,' } },
  // An attribute on a field of a pattern, or on a closure or its parameter.
  {
    pattern: String.raw`${ATTRIBUTE}(?=\s*(?:[a-z_]|\||\.\.\.))(?<=[{,|=]\s*${ATTRIBUTE})`,
    seen: '',
    within: 'struct_pattern|closure_parameters|let_declaration',
  },
];
