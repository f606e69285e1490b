// What a line's first characters say in most languages. These are guesses, and a parse checks what is built on them.

const CONTINUING =
  'else|elif|elsif|elseif|except|finally|catch|rescue|ensure|end|fi|done|esac|then|do|where|and|or|case|default|when';

/** A line that begins so may begin a statement. One that begins with `}`, `.`, `&&`, `{` or `else` goes on with another. */
export const LINE_START = new RegExp(String.raw`(?!(?:${CONTINUING})\b|</)(?:[\w"'@$#</]|- |\{ ?["\w])`, 'y');

/** A line such as `@property` or `#[test]` belongs to the declaration on the next. */
export const ANNOTATION = /(?:@[\w.]+(?:\(.*\))?|#\[.*\].*)[ \t\r]*\n/y;

/** A preprocessor's condition. The groups tell one that opens from one that closes; `#else` has neither. */
export const CONDITION = /#[ \t]*(?:(if(?:n?def)?)|(endif)|else|elif(?:n?def)?)\b/y;

/** The marks of strings that may span lines. */
export const LONG_QUOTES: readonly string[] = ['"""', "'''", '`'];
