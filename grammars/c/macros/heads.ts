import type { Tokens } from './tokens.ts';
import { isString, macroLikeness } from './words.ts';

/** One word of a declaration, with what belongs to it: `std::vector<int>`, `struct point {…}`, `ALIGNED(8)`. */
export interface Part {
  /** A `declarator` is known to be one by its form, as `(*callback)(int)` and `operator+(int)` are. */
  readonly role: 'name' | 'type' | 'modifier' | 'pointer' | 'declarator';
  readonly from: number;
  readonly to: number;
  /** The parenthesis before its arguments or parameters, or 0. */
  readonly list: number;
  /** As `macroLikeness` gives it. */
  readonly likeness: number;
}

/** The parts that stand before a declaration's initializer or body. An expression has few or none. */
export function readHead(tokens: Tokens, from: number, to: number): Part[] {
  const parts: Part[] = [];
  for (let part = readPart(tokens, from, to); part; part = readPart(tokens, part.to, to)) parts.push(part);
  return parts;
}

function readPart(tokens: Tokens, from: number, to: number): Part | undefined {
  if (from >= to) return undefined;
  const { text } = tokens;
  const plain = (role: Part['role'], end = from + 1): Part => ({ role, from, to: end, list: 0, likeness: 0 });
  const token = text[from];
  if (token === '*' || (tokens.isCpp && (token === '&' || token === '&&'))) return plain('pointer');
  if (token === '...' || (token === '[' && tokens.closerOf(from))) return plain('modifier', tokens.after(from));
  if (isPointerToFunction(tokens, from)) return withList(tokens, 'declarator', from, tokens.after(from), 0);
  switch (tokens.classOf(from)) {
    case 'primitive':
      return plain('type');
    case 'modifier':
      return plain('modifier', from + (token === 'extern' && isString(text[from + 1]) ? 2 : 1));
    case 'attribute':
      return token === 'throw' && text[from + 1] !== '(' ? undefined : withList(tokens, 'modifier', from, from + 1, 0);
    case 'typeof':
      return withList(tokens, 'type', from, from + 1, 0);
    case 'tag':
      return plain('type', readTag(tokens, from, to).end);
    default:
      return readName(tokens, from, to);
  }
}

function readName(tokens: Tokens, from: number, to: number): Part | undefined {
  const { text } = tokens;
  let at = text[from] === '::' ? from + 1 : from;
  for (;;) {
    if (tokens.isCpp && text[at] === 'operator') {
      const list = tokens.find(tokens.afterParentheses(at + 1), to, (token) => token === '(' || token === ';');
      return withList(tokens, 'declarator', from, list, 0);
    }
    if (text[at] === '~' || (at > from && text[at] === 'template')) at++;
    if (tokens.classOf(at) !== 'name') return undefined;
    at = tokens.afterTemplateArguments(at + 1, to);
    if (text[at] !== '::') break;
    at++;
  }
  if (text[from] === '_Atomic' && text[at] !== '(') return { role: 'modifier', from, to: at, list: 0, likeness: 0 };
  return withList(tokens, 'name', from, at, at === from + 1 ? macroLikeness(text[from]) : 0);
}

function withList(tokens: Tokens, role: Part['role'], from: number, list: number, likeness: number): Part {
  const to = role === 'name' && isPointerToFunction(tokens, list) ? list : tokens.afterParentheses(list);
  return { role, from, to, list: to > list ? list : 0, likeness };
}

/** `(*name)(`, `(*name)[` or `(WINAPI *name)(`. */
function isPointerToFunction(tokens: Tokens, at: number): boolean {
  const { text } = tokens;
  if (text[at] !== '(' || !tokens.closerOf(at)) return false;
  const next = text[tokens.after(at)];
  return (
    (next === '(' || next === '[') &&
    (text[at + 1] === '*' || (text[at + 2] === '*' && macroLikeness(text[at + 1]) > 0))
  );
}

export interface Tag {
  readonly end: number;
  /** The brace before its members, or 0. */
  readonly body: number;
  /** What stands beside its name, as in `class EXPORT Panel {`. */
  readonly macros: readonly Part[];
}

/** Reads a `struct`, `union`, `enum` or `class`. */
export function readTag(tokens: Tokens, from: number, to: number): Tag {
  const { text } = tokens;
  const first = tokens.classOf(from + 1) === 'tag' ? from + 2 : from + 1;
  const names: Part[] = [];
  let at = first;
  while (tokens.classOf(at) !== 'tag') {
    const part = readPart(tokens, at, to);
    if (part?.role !== 'name' && part?.role !== 'modifier') break;
    if (part.role === 'name') names.push(part);
    at = part.to;
  }
  const isFunction = names.some(
    ({ list }, nth) => list && nth > 0 && !names[nth - 1].list && names[nth - 1].likeness < 2,
  );
  const body = text[at] === ':' ? tokens.find(at, to, (token) => token === '{' || token === ';') : at;
  if (text[body] !== '{' || !tokens.closerOf(body) || isFunction) {
    // In `enum PACKED color c` the second name is the tag, and in `struct FILE f` the first.
    const hasMacro =
      names[0]?.likeness === 2 && names[1]?.likeness === 0 && !names[1].list && (names.length > 2 || text[at] === '*');
    const name = names[Number(hasMacro)];
    return { end: name ? name.list || name.to : first, body: 0, macros: hasMacro ? [names[0]] : [] };
  }
  const name = leastLikeMacro(names.filter(({ list }) => !list));
  return { end: tokens.after(body), body, macros: names.filter((each) => each !== name && each.likeness > 0) };
}

/** Of equals, the last. */
export function leastLikeMacro(parts: readonly Part[]): Part | undefined {
  return parts.reduce<Part | undefined>(
    (best, part) => (best && best.likeness < part.likeness ? best : part),
    undefined,
  );
}
