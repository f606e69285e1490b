import type { Gap } from '../../src/languages/profile.ts';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;

/** In text that is not parsed, blanks part values and selectors, except beside the marks that do so themselves. */
export const CSS_TOKEN = [
  String.raw`(?<comment>/\*[^]*?(?:\*/|$))`,
  `(?<string>${STRING})`,
  String.raw`(?<space>(?<![\s(,<>={;]|\([\w-]{1,99}:)\s+(?![\s),<>=};]))`,
  String.raw`(?<literal>(?:[\w\x80-\uffff%-]|\\.|\.(?=\d))+)`,
].join('|');

/** Text up to a semicolon or a brace, whose strings and parentheses are closed. */
const PIECE = `(?:${STRING}|[^"'(){};])`;
const nested = (inner: string) => String.raw`(?:${PIECE}|\((?:${inner}|;){0,2000}\))`;
const RAW = String.raw`(?<raw>(?=[^\s;{}])${nested(nested(nested(PIECE)))}{1,5000}?)(?=\s*[;{}])`;

/** A prelude that runs on into a declaration or another rule lacks its semicolon. */
const prelude = (names: string, sign = '') =>
  String.raw`@(?:${names})(?![\w-])\s*(?![^;{}]*\n\s*(?:@|[\w-]+:\s))${sign && `(?=[^;{}]*?(?:${sign}))`}${RAW}`;

const value = (property: string, sign: string) =>
  String.raw`:(?<=[{;/]\s*${property}\s*:)\s*(?=[^;{}]*?(?:${sign}))(?![^;{}]*\n\s*[\w-]+:\s)${RAW}(?!\s*\{)`;

const raw = (pattern: string, seen = 'x'): Gap => ({ pattern, seen: { raw: seen }, kind: 'raw_value' });

const KNOWN_RULES = 'media|supports|import|charset|namespace|scope|[\\w-]*keyframes';

export const CSS_GAPS: readonly Gap[] = [
  // `@container card (width > 20rem)`, `@layer a.b`, and Tailwind's `@source "../a"` and `@utility tab-*`
  raw(prelude(String.raw`(?!(?:${KNOWN_RULES})\b)[\w-]+`, String.raw`[^\w\s,;{}-]|--|\s\d`)),
  // `@media (400px <= width)`, `@supports font-tech(a)`
  raw(prelude('media|supports', String.raw`[<>=/]|(?<!selector|calc|var)\((?<=\w\()`)),
  // `@import "a.css" layer(base)`
  raw(String.raw`@import\s*(?:${STRING}|url\([^()]*\))\s*(?=[^;{}]*\w\()${RAW}`),
  raw(String.raw`@keyframes\s*(?<raw>${STRING})`),
  // `@apply p-2 }`
  { pattern: String.raw`@(?:apply|tailwind)\b[^;{}]*?(?<end>)\s*\}`, seen: { end: ';' } },
  // `--color-*: initial`, `--w-1\/2: 50%`, `*zoom: 1`
  { pattern: String.raw`(?:--[\w-]*(?:\*|\\.)[\w*-]*|\*[\w-]+)(?=\s*:[^{};]*[;}])(?<=[{;/]\s*\S+)`, seen: 'x' },
  // `--a: ;`, `var(--a,)`, `--a: { b: c }`
  { pattern: String.raw`--[\w-]+(?::(?=\s*[;}])|\s*,(?=\s*\)))(?<value>)`, seen: { value: ' x' } },
  raw(String.raw`--[\w-]+:\s*(?<raw>\{[^{}]*\})`),
  // `--value(--tab-*)`, `if(style(--a): 1; else: 2)`, `progid:…`, `1px\9`, `! important`
  raw(value(String.raw`[\w-]+`, String.raw`-\*|\bif\(|progid:|expression\(|\\\d|!\s|theme\(\w|\[\]|\[[\w-]+\s`)),
  // Vue's `a >>> b` and `a /deep/ b`
  { pattern: '>>>|/deep/', seen: '>', kind: '">>>"' },
  // `[type="a" i]`, `&-title`, `.theme &`, and `50.5%` or `entry 10%` for a keyframe
  { pattern: String.raw`[is](?=\s*\])(?<==\s*(?:${STRING}|[\w-]+\s)\s*[is])`, seen: '' },
  { pattern: String.raw`&[\w-]+`, seen: 'x', within: 'tag_name' },
  { pattern: String.raw`[\w\])](?<combinator>)(?=\s+&[^;{}]*\{)`, seen: { combinator: '>' } },
  {
    pattern: String.raw`(?:\b[a-z-]+\s+[\d.]+|(?<![\d.])\d*\.\d+)%(?=\s*[,{])(?<=[{},]\s*[\w\s.%-]+)`,
    seen: '0%',
    kind: 'raw_value',
    within: '**:inside(keyframe_block)',
  },
];
