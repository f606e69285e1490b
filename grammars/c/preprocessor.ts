export const C_TOKEN = [
  String.raw`(?<comment>//.*|/\*[^]*?(?:\*/|$))`,
  String.raw`(?<string>(?:u8|[uUL])?(?:"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?))`,
  String.raw`(?<literal>\.?\d(?:[eEpP][+-]|[\w.'])*)`,
  String.raw`(?<name>[\w$\x80-\uffff]+)`,
  // `#define F (x)` takes no argument.
  String.raw`(?<space>[ \t](?=\()(?<=#[ \t]*define[ \t]+\w+[ \t]+))`,
  String.raw`<=>|\.\.\.|->|::|##|\+\+|--|&&|\|\||(?:<<|>>|[-+*/%&|^!=<>])=?`,
].join('|');

/** A backslash before a line break joins what stands on both sides, so one of them must be a blank or a delimiter. */
export const CONTINUATION = String.raw`(?:(?<=[\s;,(){}[\]])\\(?=\n)|\\(?=\n[\s;,){}[\]]))(?!\s*#\s*(?:if|el|endif))`;

/** The name of a macro that makes a string of its argument, white space and all. */
export const QUOTING_MACRO = String.raw`^[ \t]*#[ \t]*define[ \t]+(\w+)\((?:.*\\\n)*?.*?(?<!#)#[ \t]*\w`;

const directive = (names: string) => String.raw`^[ \t]*#[ \t]*(?:${names})\b`;

/** A conditional may cut through any construct, so the parser reads the code of its branches as if it were not there. */
export const CONDITIONALS = [
  // A short later branch that only opens something, as the first one has done already.
  String.raw`${directive('else|elif')}.*\n(?:[^#;\n/]*\n){0,4}[^#\n/]*[{)][ \t]*\n(?=${directive('else|elif|endif')})`,
  String.raw`${directive('if|ifn?def|elif|elifn?def|else|endif')}(?:\\\n|/\*.*?\*/|"[^"\n]*"|/(?![/*])|\*(?!/)|[^\n/*"])*`,
];

export const CONDITIONAL_LINES = { open: directive('if|ifn?def'), close: directive('endif') };

/** A macro that stands for a statement or a declaration, on a line of its own and with no semicolon. */
export const LONE_MACRO = [
  String.raw`^[ \t]*[A-Z][A-Z\d]*_[A-Z\d_]+(?:\([\w ,:*&]*\))?[ \t]*$`,
  // Before a brace it is a function's head, and before a name with brackets it is its type.
  String.raw`(?=\s*(?:[\w}#/~@]|(?![^])))(?!\s+[a-z]\w*\s*\()`,
  String.raw`(?<=(?:(?<![^])|[;{}/]|\w:|^#.*[^\\\n]|^[ \t]*[A-Z\d_]+(?:\(.*\))?)\s*^.*)`,
].join('');
