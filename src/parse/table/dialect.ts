/** How a table is written. */
export interface Dialect {
  readonly separator: string;
  readonly quote: string;
}

export interface Field {
  readonly start: number;
  readonly end: number;
  /** Without its quotes and escapes. */
  readonly value: string;
  /** It starts with a quotation mark that no other closes. */
  readonly isUnclosed: boolean;
}

/** Of two that fit equally well the first is taken: `1,5;2,5` has two numbers with decimal commas. */
const SEPARATORS = ['\t', ';', '|', ','];

/** The dialect is told from this many rows, which is more than any title has. */
const SAMPLE_ROWS = 100;

/** The fields of each line that is not empty. A separator follows each field but the last. */
export function* rowsOf(text: string, { separator, quote }: Dialect): Generator<Field[]> {
  const fieldEnd = new RegExp(`[${separator}\\r\\n]|$`, 'g');
  const endFrom = (at: number) => {
    fieldEnd.lastIndex = at;
    return (fieldEnd.exec(text) as RegExpExecArray).index;
  };
  for (let start = 0; start < text.length; ) {
    const fields: Field[] = [];
    do {
      const field = readField(text, start, quote, endFrom);
      fields.push(field);
      start = field.end + 1;
    } while (text[start - 1] === separator);
    if (fields.length > 1 || fields[0].end > fields[0].start) yield fields;
  }
}

function readField(text: string, start: number, quote: string, endFrom: (at: number) => number): Field {
  const skipSpaces = (at: number) => {
    while (text[at] === ' ') at++;
    return at;
  };
  const open = skipSpaces(start);
  const isQuoted = text[open] === quote;
  // A quotation mark inside quotes is doubled, or else has a backslash.
  for (const escaped of isQuoted ? [quote + quote, `\\${quote}`] : []) {
    let close = text.indexOf(quote, open + 1);
    while (close >= 0 && (escaped[0] === quote ? text[close + 1] === quote : text[close - 1] === '\\')) {
      close = text.indexOf(quote, close + (escaped[0] === quote ? 2 : 1));
    }
    const end = skipSpaces(close + 1);
    if (close < 0 || endFrom(end) !== end) continue;
    const content = text
      .slice(open + 1, close)
      .replaceAll(escaped, quote)
      .replace(/\r\n?/g, '\n');
    return { start, end, value: text.slice(start, open) + content + text.slice(close + 1, end), isUnclosed: false };
  }
  const end = endFrom(start);
  const value = text.slice(start, end);
  return { start, end, value, isUnclosed: isQuoted && !value.includes(quote, open - start + 1) };
}

/** The dialect in which the most rows have the same number of fields, unless a first line like `sep=;` names it. */
export function dialectOf(text: string, path: string): Dialect {
  const named = /^sep=([\t;|,])[\r\n]/.exec(text)?.[1];
  let best = { dialect: { separator: named ?? (/\.tsv$/i.test(path) ? '\t' : ','), quote: '"' }, fit: 0 };
  for (const quote of ['"', "'"]) {
    for (const separator of named ? [named] : SEPARATORS) {
      const fit = fitOf(text, { separator, quote });
      if (fit > best.fit) best = { dialect: { separator, quote }, fit };
    }
  }
  return best.dialect;
}

function fitOf(text: string, dialect: Dialect): number {
  const rowsByWidth = new Map<number, number>();
  let count = 0;
  for (const fields of rowsOf(text, dialect)) {
    // With a wrong separator, quotation marks are left in the middle of fields.
    const hasStrayQuote = fields.some(({ start, end, value }) => value.length === end - start && value.includes('"'));
    if (fields.length > 1)
      rowsByWidth.set(fields.length, (rowsByWidth.get(fields.length) ?? 0) + (hasStrayQuote ? 0.5 : 1));
    if (++count === SAMPLE_ROWS) break;
  }
  return Math.max(0, ...rowsByWidth.values());
}
