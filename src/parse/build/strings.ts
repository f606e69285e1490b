import type { Quoting } from '../../languages/profile.ts';
import { isWhiteSpace, LINE_FEED } from '../../text/characters.ts';
import type { Respell } from './leaf-writer.ts';

/** A string of this many words is taken for prose, and is compared and owned word by word. */
const PROSE_WORDS = 3;

const OPENING = /([A-Za-z]{0,3})("""|'''|["'`])/y;

/** A string literal's quotes, and the spellings that mean the same as its own. */
export interface Delimiters {
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly opening: string;
  readonly closing: string;
  readonly respell?: Respell;
}

export function delimitersOf(text: string, start: number, end: number, quoting: Quoting = {}): Delimiters | null {
  OPENING.lastIndex = start;
  const found = OPENING.exec(text);
  if (!found) return null;
  const [opening, prefix, quote] = found;
  const contentStart = start + opening.length;
  const contentEnd = end - quote.length;
  if (contentEnd < contentStart || !text.startsWith(quote, contentEnd)) return null;
  if (!quoting.interchangeable || quote === '`') return { contentStart, contentEnd, opening, closing: quote };
  const letters = [...prefix.toLowerCase()].filter((letter) => letter !== quoting.idlePrefix).sort();
  const isRaw = quoting.rawPrefix !== undefined && letters.includes(quoting.rawPrefix);
  const respell = isRaw ? undefined : withPlainEscapes;
  return { contentStart, contentEnd, opening: `${letters.join('')}"`, closing: '"', respell };
}

/** Drops the backslash that only the choice of quotes made necessary, and lowers the case of hexadecimal digits. */
function withPlainEscapes(content: string): string {
  if (!content.includes('\\')) return content;
  return content.replace(/\\(x[\dA-Fa-f]{2}|[^])/g, (sequence, escaped: string) => {
    if (escaped === '"' || escaped === "'") return escaped;
    return escaped.length > 1 ? sequence.toLowerCase() : sequence;
  });
}

export function readsAsProse(text: string, start: number, end: number): boolean {
  let words = 0;
  for (let at = start; at < end && words < PROSE_WORDS; at++) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED) return true;
    if (!isWhiteSpace(code) && (at === start || isWhiteSpace(text.charCodeAt(at - 1)))) words++;
  }
  return words >= PROSE_WORDS;
}
