import { leastLikeMacro, type Part } from './heads.ts';
import type { Tokens } from './tokens.ts';

/** A `parameter` or a `cast` need declare no name, and a `further` declarator, after a comma, has no type. */
export type HeadKind = 'declaration' | 'parameter' | 'cast' | 'further';

export interface Declared {
  readonly type?: Part;
  readonly declarator?: Part;
}

/**
 * A declaration has one type and one declarator, so any other name in its head is a macro for an attribute, as in
 * `EXPORT int size(void) PURE`. Hides those from the parser, unless the head looks like broken code.
 */
export function hideAttributes(tokens: Tokens, parts: readonly Part[], kind: HeadKind): Declared {
  const declarator = kind === 'cast' ? undefined : declaratorOf(tokens, parts, kind);
  const end = declarator ? parts.indexOf(declarator) : parts.length;
  const found = kind === 'further' ? undefined : typeOf(parts.slice(0, end));
  const type = found?.likeness && declarator && needsNoType(tokens, parts, declarator) ? undefined : found;
  // A type after the declarator starts the parameters of an old definition, or follows a missing semicolon.
  if (parts.some(({ role }, nth) => nth > end && role === 'type')) return { type, declarator };
  const macros = parts.filter((part) => part.role === 'name' && part !== type && part !== declarator);
  if (!macros.every((part) => part.likeness > 0 || mayBeAttribute(tokens, part, declarator, kind))) {
    return { type, declarator };
  }
  for (const { from, to } of macros) tokens.hide(from, to);
  // The grammars take `__attribute__` after a function's name, and not always after a variable's.
  for (const { role, from, to, list } of declarator?.list ? [] : parts.slice(end + 1)) {
    if (role === 'modifier' && list) tokens.hide(from, to);
  }
  // The declaration must start where its first macro does, or that would be a statement of its own.
  if (
    macros[0] === parts[0] &&
    macros.length &&
    kind !== 'further' &&
    (declarator || kind !== 'declaration') &&
    takesQualifier(tokens, parts)
  ) {
    tokens.insertBefore(parts[0].from, kind === 'declaration' ? 'inline ' : 'const ');
  }
  return { type, declarator };
}

/**
 * An ordinary name passes in `static atomic long n`, `char *not_null s` and `void f(void) nothrow`. It does not in
 * `int a b`, nor where a missing semicolon at the end of a line would explain it.
 */
function mayBeAttribute(tokens: Tokens, part: Part, declarator: Part | undefined, kind: HeadKind): boolean {
  if (!declarator) return false;
  if (part.from > declarator.from) return declarator.list > 0 && !tokens.startsLine(part.from);
  if (part.list) return declarator.list > 0 && hasNumbers(tokens, part);
  const hasUnderscore = tokens.text[part.from].includes('_');
  // A function's name often starts a line, at the margin.
  if (tokens.startsLine(part.to)) return declarator.list > 0 && hasUnderscore && tokens.indentationAt(part.to) === 0;
  if (hasUnderscore && tokens.text[part.from - 1] === '*') return true;
  const next = tokens.classOf(part.to);
  const precedesType = next === 'primitive' || next === 'tag' || next === 'modifier' || part.to < declarator.from;
  return kind === 'declaration' && (precedesType || declarator.list > 0);
}

/** `printflike(1, 2)` declares no function. */
const hasNumbers = ({ text }: Tokens, { list }: Part): boolean => /^\d/.test(text[list + 1]);

/** Whether it is plainly a constructor, a destructor or a conversion. */
function needsNoType(tokens: Tokens, parts: readonly Part[], { from, list }: Part): boolean {
  if (!tokens.isCpp || !list) return false;
  const { text } = tokens;
  const name = text.slice(from, list);
  const isConversion = name.includes('operator') && /^(?!new$|delete$)\w/.test(name[name.indexOf('operator') + 1]);
  const hasInitializers = text[parts[parts.length - 1].to] === ':';
  return isConversion || hasInitializers || name.includes('~') || parts.some((part) => text[part.from] === 'explicit');
}

function takesQualifier({ text }: Tokens, parts: readonly Part[]): boolean {
  return !parts.some(
    ({ from, to }) => text[from] === 'typedef' || text[from] === 'friend' || (text[from] === 'extern' && to > from + 1),
  );
}

const isTypeName = ({ text }: Tokens, { from, list }: Part) => !list && text[from].endsWith('_t');

function declaratorOf(tokens: Tokens, parts: readonly Part[], kind: HeadKind): Part | undefined {
  const evident = parts.find(({ role }) => role === 'declarator');
  if (evident) return evident;
  const first = parts.findIndex(({ role }) => role === 'name' || role === 'type');
  const calls = parts.filter(({ role, list, likeness }) => role === 'name' && list && !likeness);
  const call = calls.find((part) => !hasNumbers(tokens, part)) ?? calls.at(0);
  const lastOfType = parts.findLastIndex(({ role }) => role === 'type' || role === 'pointer');
  // `int size() const &` and `Panel(int width) NOEXCEPT`, but not `vector_of(int) sizes`.
  if (
    call &&
    (call !== parts[first] ||
      parts.every((part) => part.from <= call.from || part.role === 'modifier' || part.likeness))
  ) {
    return call;
  }
  const candidates = parts.filter(
    (part, nth) => part.role === 'name' && nth > lastOfType && (nth > first || part.list || kind === 'further'),
  );
  const isTypedef = parts.some(({ from }) => tokens.text[from] === 'typedef');
  const named = candidates.filter((part) => isTypedef || !isTypeName(tokens, part));
  const best = leastLikeMacro(named.length ? named : candidates.slice(-1));
  if (!best?.likeness) return best;
  // Among names that all look like macros: `int __count ALIGNED(8)`, `BOOL WINAPI F(void)`.
  const equals = named.filter(({ likeness }) => likeness === best.likeness);
  return equals.find(({ list }) => list) ?? best;
}

/** The type among the parts before the declarator. A constructor has none. */
function typeOf(parts: readonly Part[]): Part | undefined {
  const pointer = parts.findIndex(({ role }) => role === 'pointer');
  const before = pointer < 0 ? parts : parts.slice(0, pointer);
  const names = before.filter(({ role }) => role === 'name');
  const bare = names.filter(({ list }) => !list);
  return before.find(({ role }) => role === 'type') ?? leastLikeMacro(bare.length ? bare : names);
}
