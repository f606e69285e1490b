import { isWordCharacter, skipWhiteSpace, skipWord } from './characters.ts';

/** Scripts that are written without blanks between words. The last two marks lengthen or repeat a Japanese syllable. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー々`;

const UNICODE_LETTER = String.raw`(?![${UNSPACED}])[\p{L}\p{M}\p{N}_]`;

const LAST_ASCII = 127;

/** The pattern for one word, given the pattern for a letter or digit. */
function wordPattern(letter: string): string {
  return [
    // An escape is one word, so that `\'` can be the same word as `'`, and `\nfirst` keeps its `first`.
    String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[!-~])`,
    String.raw`[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}\b`,
    // `don't`, `3.14` and `v1.2.3` are one word each.
    String.raw`(?:${letter})+(?:(?:\\?['’]|(?<=\d)\.(?=\d))(?:${letter})+)*`,
    // A run of one mark, such as `-----`, is one word too. Each quote is its own word, since it may be escaped alone.
    String.raw`["']|(?<mark>[^])\k<mark>*`,
  ].join('|');
}

const ASCII_WORD = new RegExp(wordPattern(String.raw`\w`), 'y');

/** Unicode's tables take milliseconds to compile, so they wait until a text needs them. */
let unicodeWord: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

/**
 * A digest in base64 is one word, although it has `+` and `/` in it. The shortest usual one, MD5, has 22 characters.
 */
const MIN_DIGEST_LENGTH = 22;
const DIGEST = new RegExp(String.raw`[A-Za-z\d+/]{${MIN_DIGEST_LENGTH},}=*`, 'y');

/**
 * Tells a digest from a path such as `src/main/java/HttpServer2`. In a digest, more than half of the characters switch
 * between capitals, small letters and digits. In a path far fewer do.
 */
const DIGEST_ALTERNATION = 0.4;

/** A longer run without a blank is data, such as a minified file. It stays one word, since splitting it is slow. */
const MAX_SPLIT_LENGTH = 10_000;

function isDigest(text: string): boolean {
  return (text.match(/[a-z]+|[A-Z]+|\d+/g)?.length ?? 0) > DIGEST_ALTERNATION * text.length;
}

/**
 * Splits the text from `start` to the next white space into words, and calls `visit` for each. A mark counts as a word,
 * so `load(path)` has four, and every character lies in one.
 */
export function forEachWord(text: string, start: number, limit: number, visit: (start: number, end: number) => void) {
  const plainEnd = skipAsciiWord(text, start, limit);
  const end = skipWord(text, plainEnd, limit);
  if (plainEnd === end || end - start > MAX_SPLIT_LENGTH) return visit(start, end);
  const run = text.slice(start, end);
  const isPlain = !/[^ -~]/.test(run);
  for (let at = 0, plainUntil = 0; at < run.length; ) {
    const from = at;
    if (at >= plainUntil && run.length - at >= MIN_DIGEST_LENGTH) {
      DIGEST.lastIndex = at;
      if (DIGEST.test(run)) plainUntil = DIGEST.lastIndex;
      if (plainUntil > at && isDigest(run.slice(at, plainUntil))) at = plainUntil;
    }
    if (at > from) visit(start + from, start + at);
    else if (isPlain) {
      ASCII_WORD.lastIndex = at;
      ASCII_WORD.test(run);
      at = ASCII_WORD.lastIndex;
      visit(start + from, start + at);
    } else {
      for (const { length } of unicodeWordsAt(run, at)) {
        visit(start + at, start + at + length);
        at += length;
      }
    }
  }
}

function skipAsciiWord(text: string, at: number, end: number): number {
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > LAST_ASCII || !isWordCharacter(code)) break;
  }
  return at;
}

/** The word at `at`. In a script without blanks, such as Chinese, all the words up to the end of that script. */
function unicodeWordsAt(run: string, at: number): string[] {
  unicodeWord ??= new RegExp(`(?<unspaced>[${UNSPACED}]+)|${wordPattern(UNICODE_LETTER)}`, 'uy');
  unicodeWord.lastIndex = at;
  const { 0: found, groups } = unicodeWord.exec(run) as RegExpExecArray;
  if (!groups?.unspaced) return [found];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(found), ({ segment }) => segment);
}

/** Whether the text has more than one word with a letter or digit in it, as `a b` and `a/b` have and `./a` has not. */
export function hasSeveralWords(text: string): boolean {
  if (skipAsciiWord(text, 0, text.length) === text.length) return false;
  let count = 0;
  let reached = 0;
  const countWord = (start: number, end: number) => {
    const word = text.slice(start, end);
    if (text.charCodeAt(start) > LAST_ASCII ? /^[\p{L}\p{N}]/u.test(word) : /^[a-z\d]/i.test(word)) count++;
    reached = end;
  };
  while (count <= 1) {
    const start = skipWhiteSpace(text, reached, text.length);
    if (start === text.length) return false;
    forEachWord(text, start, text.length, countWord);
  }
  return true;
}
