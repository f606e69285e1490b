const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};

/** Compiles a POSIX basic regular expression with GNU's extensions, as git takes it: `(` is itself, and `\(` groups. */
export function basicRegExp(pattern: string): RegExp {
  const parts = pattern.match(/\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|\\.|./gs) ?? [];
  const translated = parts.map((part, nth) => {
    const isFirst = nth === 0 || /^\\[(|]$/.test(parts[nth - 1]);
    const isLast = nth === parts.length - 1 || /^\\[)|]$/.test(parts[nth + 1]);
    if (part.length > 1) return part.startsWith('[') ? bracket(part) : escaped(part[1]);
    const isLiteral =
      '(){}|+?'.includes(part) ||
      (part === '*' && (isFirst || (nth === 1 && parts[0] === '^'))) ||
      (part === '^' && !isFirst) ||
      (part === '$' && !isLast);
    return isLiteral ? `\\${part}` : part;
  });
  return new RegExp(translated.join(''));
}

function escaped(character: string): string {
  if ('(){}|+?'.includes(character)) return character;
  if ('<>'.includes(character)) return '\\b';
  return /[^a-z]|[bsw]/i.test(character) ? `\\${character}` : character;
}

function bracket(part: string): string {
  const members = part.slice(1, -1).replace(/\[:(\w+):\]|[\\\]]/g, (found, name?: string) => {
    if (name === undefined) return `\\${found}`;
    if (!Object.hasOwn(CLASSES, name)) throw new SyntaxError(`no such class: ${name}`);
    return CLASSES[name];
  });
  return `[${members}]`;
}
