import type { Gap } from '../../src/languages/profile.ts';

const SIZED_TYPE = String.raw`\b(?:unsigned|signed|long|short)\b`;

export const CPP_GAPS: readonly Gap[] = [
  // `object->*member`
  { pattern: String.raw`->\*|\.\*(?=\s*\()`, seen: '+', kind: '"->*"' },
  // `void (Panel::*handler)()`
  { pattern: String.raw`(?<![\w:])(?:\w+(?:<[^<>;]*>)?::)+(?=\s*\*)`, seen: '' },
  // `enable_if_t<B>* = nullptr`, `const Options& = Options()`
  { pattern: String.raw`(?<=[\w>]\s*[*&]+(?:\s*const)?\s)(?=\s*=[^=])`, seen: 'x' },
  // `void draw(Options options = {})`
  { pattern: String.raw`(?<==\s*)(?<!\.\w+\s*=\s*)(?=\{[^{};]*\}\s*[,)])`, seen: 'x' },
  // `new Row*[count]`
  { pattern: String.raw`(?<=\bnew\b[\w\s:<>,()]{1,200})\*+(?=\s*[[;(])`, seen: '' },
  // `void copy(Panel) = delete;` outside a class
  { pattern: String.raw`(?<==\s*)delete(?=\s*;)`, seen: 'x', kind: '"delete"', within: 'init_declarator > **' },
  // `using typename Base::value_type;`, `typename T::value_type()`
  {
    pattern: String.raw`(?<=\b(?:using|return)\s+)typename\b|\btypename(?=\s+[\w:]+(?:<[^;{}()]{0,200}>)?::\w+\s*(?:\((?![*&])|\{))`,
    seen: '',
  },
  // `unsigned(size)`
  { pattern: String.raw`${SIZED_TYPE}(?<!\w\s+(?<!return\s+)\w+)(?=\s*[({](?![*&]))`, seen: 'int' },
  // `enum : unsigned {`
  { pattern: String.raw`(?<=\benum\s)(?=\s*:)`, seen: 'x' },
  // `items.operator[](0)`
  {
    pattern: String.raw`(?<=\.|->)operator\s*(?:\(\)|\[\]|[-+*/%^&|~!=<>]+|bool)(?=\s*\()|\boperator\(\)(?=<)`,
    seen: 'x',
    kind: 'preproc_arg',
  },
  // `operator new(size)`
  {
    pattern: String.raw`(?<=(?:[;{(=:]|\breturn)\s*)operator\s*(?:(?:new|delete)(?:\[\])?|\(\)|\[\]|[-+*/%^&|~!=<>]+)(?=\s*\()`,
    seen: 'x',
    kind: 'preproc_arg',
  },
  // `decltype(first){begin}`
  { pattern: String.raw`\bdecltype(?=\([^()]*\)\s*[{(])`, seen: 'x', kind: 'identifier' },
  // `decltype(check(a), 0)`
  {
    pattern: String.raw`(?<=\bdecltype\()(?<open>)(?:[^(),;]|\((?:[^();]|\([^();]*\))*\))+,(?:[^();]|\((?:[^();]|\([^();]*\))*\))+(?<close>)(?=\))`,
    seen: { open: '(0,', close: ')' },
  },
  // `(a = b, c)`, which the grammar takes for the start of a fold
  { pattern: String.raw`(?<=[^\w\s>]\s*\()(?=\*?[\w.]+\s*=[^=])`, seen: '0,' },
  // `template class Row<int>;`
  {
    pattern: String.raw`(?<=^[ \t]*)(?:extern\s+)?template(?=\s+(?:class|struct)\b)|\bextern(?=\s+template\b)`,
    seen: '',
  },
  // `using Pointer = Row* absl_nonnull;`
  { pattern: String.raw`\b\w*(?:nonnull|nullable|nullability\w*|RESTRICT)\b(?<=[*>]\s*\w+)`, seen: '' },
  // `inline friend`, and `decltype` for a base class
  { pattern: String.raw`\b(?:inline|constexpr)\s+friend\b`, seen: 'friend' },
  {
    pattern: String.raw`\bdecltype\((?:[^();]|\([^();]*\))*\)(?=\s*\{)(?<=[^:]:\s*decltype[^;{}]*)`,
    seen: 'x',
    kind: 'preproc_arg',
  },
  // `typeid(const char*)`
  { pattern: String.raw`\btypeid(?=\s*\()`, seen: 'sizeof', kind: 'identifier' },
];
