import { type Language, Treatment } from '../../languages/language.ts';
import type { Quoting } from '../../languages/profile.ts';
import type { Node } from '../../syntax/outline.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { hasSeveralWords } from '../../text/words.ts';
import { type ExactSpace, exactSpacesIn } from './code-in-prose.ts';
import type { LeafWriter, Respace, Respell } from './leaf-writer.ts';

const OPENING = /([A-Za-z\d@$]{0,3})("""|'''|["'`])/y;

/** A string literal's parts, in the spellings that stand for all those with its meaning. */
export interface StringShape {
  contentStart: number;
  contentEnd: number;
  /** Empty where the string has no quotes that we know. */
  opening: string;
  closing: string;
  respell: Respell | null;
  respace: Respace | null;
  /** In prose, the white space that counts and is not yet written. */
  exactSpaces: ExactSpace[];
  /** The whole string, if it is to be one leaf. */
  spelling: string | null;
}

export function shapeOf(
  raw: RawTree,
  node: Node,
  start: number,
  traits: Int32Array,
  language: Language,
  keepsQuotes: boolean,
): StringShape {
  const { text } = raw.source;
  // What the front end itself calls prose is running text, whose quotation marks belong to its words.
  const shape = delimited(text, start, raw.end[node], !raw.is(node, Role.Prose) && !language.unquoted.has(raw, node));
  let content = text.slice(shape.contentStart, shape.contentEnd);
  let hasHoles = false;
  for (let inner = node + 1; inner < raw.after[node] && !hasHoles; inner++)
    hasHoles = (traits[inner] & Treatment.Hole) !== 0;
  const { quoting } = language.profile;
  if (quoting?.interchangeable && !keepsQuotes && shape.closing && shape.closing !== '`') {
    const isPlain = () => !hasHoles && !content.includes('\\') && !content.includes(shape.closing);
    if (quoting.interchangeable === true || isPlain()) requote(shape, quoting, !(traits[node] & Treatment.Verbatim));
  }
  if (traits[node] & Role.Prose) shape.exactSpaces = exactSpacesIn(content, shape.contentStart, language.codeInProse);
  const spacing = content.includes('\n') ? language.spacing.find(raw, node) : undefined;
  if (spacing === 'indented') shape.respace = withoutMargin(text.slice(start, raw.end[node]));
  if (spacing === 'paragraphs') shape.respace = asParagraphs(text.slice(start, raw.end[node]));
  if (spacing === 'folded') {
    shape.respace = folded;
    content = content.replace(/[ \t\n]+/g, (space, at: number) => folded(space, content[at - 1]));
  }
  // A key that may drop its quotes must stay one leaf, as the name that it equals is.
  const isOneWord = traits[node] & Treatment.Respelled ? !/\s/.test(content) : false;
  if (
    !hasHoles &&
    !(traits[node] & Role.Prose) &&
    (isOneWord || !(content.includes('\n') || hasSeveralWords(content)))
  ) {
    shape.spelling =
      shape.opening + (shape.respell && content.includes('\\') ? shape.respell(content) : content) + shape.closing;
  }
  return shape;
}

export function writeStringContent(out: LeafWriter, end: number, { respell, respace }: StringShape): void {
  const first = out.size;
  const hasEscapes = out.text.slice(out.reached, end).includes('\\');
  out.exactWords(end, respace);
  if (respell && hasEscapes) for (let leaf = first; leaf < out.size; leaf++) out.respell(leaf, respell);
}

function delimited(text: string, start: number, end: number, mayBeQuoted: boolean): StringShape {
  OPENING.lastIndex = start;
  const quoted = mayBeQuoted ? OPENING.exec(text) : null;
  let opening = quoted ? quoted[0] : '';
  let closing = quoted ? quoted[2] : '';
  const contentEnd = end - closing.length;
  if (contentEnd < start + opening.length || !text.startsWith(closing, contentEnd)) opening = closing = '';
  return {
    contentStart: start + opening.length,
    contentEnd: end - closing.length,
    opening,
    closing,
    respell: null,
    respace: null,
    exactSpaces: [],
    spelling: null,
  };
}

function requote(shape: StringShape, { idlePrefix, rawPrefix, bytesPrefix }: Quoting, hasEscapes: boolean): void {
  const prefix = shape.opening.slice(0, -shape.closing.length).toLowerCase();
  const has = (letter?: string) => letter !== undefined && prefix.includes(letter);
  if (hasEscapes && !has(rawPrefix)) shape.respell = has(bytesPrefix) ? withPlainBytes : withPlainCharacters;
  const letters =
    prefix &&
    [...prefix]
      .filter((letter) => letter !== idlePrefix)
      .sort()
      .join('');
  shape.opening = `${letters}"`;
  shape.closing = '"';
}

/** Drops the backslash that only the choice of quotes made necessary, and lowers the case of hexadecimal digits. */
function plainEscape(sequence: string, escaped: string): string {
  if (escaped === '"' || escaped === "'") return escaped;
  return `\\${escaped[0]}${sequence.slice(2).toLowerCase()}`;
}

const withPlainBytes: Respell = (content) => content.replace(/\\(x[\dA-Fa-f]{2}|.)/gs, plainEscape);

const withPlainCharacters: Respell = (content) =>
  content.replace(/\\(x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8}|.)/gs, plainEscape);

/** Takes from every line the indentation that all of them share. */
function withoutMargin(string: string): Respace {
  let margin = Number.POSITIVE_INFINITY;
  for (const [, indentation] of string.matchAll(/\n(\t+| *)[ \t]*[^ \t\n]/g))
    margin = Math.min(margin, indentation.length);
  return (space) => space.replace(/\n([ \t]*)/g, (_, indentation: string) => `\n${indentation.slice(margin)}`);
}

function asParagraphs(string: string): Respace {
  const unindented = withoutMargin(string);
  if (/\n[ \t]/.test(unindented(string, undefined))) return unindented;
  return (space, before) => unindented(space, before).replace(/^\n$/, ' ');
}

/** A line break with the blanks around it is a space. Blank lines and an escaped break remain. */
function folded(space: string, before: string | undefined): string {
  const breaks = space.replace(/[^\n]/g, '');
  if (!breaks || (before === '\\' && space[0] !== '\n')) return space;
  return breaks.length === 1 && before !== '\\' ? ' ' : breaks;
}
