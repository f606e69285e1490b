/**
 * What a token is to a declaration. An `attribute` is a modifier that may have arguments, `typeof` gives the type of
 * its argument, a `statement` keyword starts one, and an `operator` is a keyword of expressions.
 */
export type WordClass = 'name' | 'primitive' | 'tag' | 'modifier' | 'attribute' | 'typeof' | 'statement' | 'operator';

const classed = (lists: Partial<Record<WordClass, string>>) =>
  Object.entries(lists).flatMap(([wordClass, words]) =>
    words.split(/\s+/).map((word): [string, WordClass] => [word, wordClass as WordClass]),
  );

const SHARED = classed({
  primitive: 'void char short int long float double signed unsigned bool',
  tag: 'struct union enum',
  modifier: `static extern register inline __inline __inline__ __forceinline typedef const volatile restrict __restrict
    __restrict__ constexpr thread_local __thread _Noreturn __extension__`,
  attribute: '__attribute__ __attribute __declspec alignas _Alignas asm __asm __asm__',
  typeof: 'typeof __typeof __typeof__ typeof_unqual',
  statement: 'if else for while do switch case default return break continue goto',
  operator: 'sizeof alignof _Alignof __alignof __alignof__ _Generic',
});

const C_KEYWORDS = new Map([...SHARED, ...classed({ modifier: 'auto' })]);
const CPP_KEYWORDS = new Map([
  ...SHARED,
  ...classed({
    primitive: 'auto',
    tag: 'class',
    modifier: 'virtual friend typename mutable override final consteval constinit',
    attribute: 'noexcept throw explicit',
    typeof: 'decltype',
    statement: 'try catch namespace template using static_assert public private protected co_return concept',
    operator: `new delete this operator requires co_await co_yield typeid and or not xor bitand bitor
      static_cast const_cast dynamic_cast reinterpret_cast`,
  }),
]);

const WORD = /^[A-Za-z_$\x80-\uffff][^"']*$/;

/** Undefined for punctuation and literals. */
export function classOfToken(token: string, isCpp: boolean): WordClass | undefined {
  return WORD.test(token) ? ((isCpp ? CPP_KEYWORDS : C_KEYWORDS).get(token) ?? 'name') : undefined;
}

/** `EXPORT`, `Py_DEPRECATED`, `_packed_`, `attribute_hidden`, and the keywords that the grammars lack. */
const MACRO =
  /^_*[A-Z][A-Z\d_]*$|^[A-Z]\w*_[A-Z][A-Z\d_]+$|^_[a-z]\w*_$(?<!__)|(?:^|_)attribute_|^_(?:Pragma|Complex|Thread_local|Nullable|Nonnull)$/;

/** `__init` and `_In_` are macros, but a standard library gives such names to its own variables and types too. */
const RESERVED = /^_[_A-Z]/;

export const isMacroName = (name: string): boolean => MACRO.test(name);

/** 2 for a name that is written as macros are, 1 for one that may be, and 0 for an ordinary one. */
export const macroLikeness = (name: string): number => (MACRO.test(name) ? 2 : Number(RESERVED.test(name)));

export const isString = (token = ''): boolean => token[token.length - 1] === '"';
