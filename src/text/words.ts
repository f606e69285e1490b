import { skipWord } from './characters.ts';

/** Scripts that are written without blanks between words. The last two marks lengthen or repeat a Japanese syllable. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ー々`;

/** The pattern for one word, given the pattern for a letter or digit. */
function wordPattern(letter: string): string {
  return [
    // An escape is one word, so that `\'` can be the same word as `'`, and `\nfirst` keeps its `first`.
    String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[!-~])`,
    String.raw`[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}\b`,
    // `don't`, `3.14` and `v1.2.3` are one word each.
    String.raw`(?:${letter})+(?:(?:\\?['’]|(?<=\d)\.(?=\d))(?:${letter})+)*`,
    // So is a run of one mark, such as a line of dashes. Quotes stay apart, since some of them may be escaped.
    String.raw`["']|(?<mark>[^])\k<mark>*`,
  ].join('|');
}

const ASCII_WORD = new RegExp(wordPattern(String.raw`\w`), 'y');

/** Unicode's tables take milliseconds to compile, so they wait until a text needs them. */
let unicodeWord: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Base64 has `+` and `/` in it, and yet is one word. The shortest usual digest, MD5, has 22 characters. */
const DIGEST = /[A-Za-z\d+/]{22,}=*/y;

/**
 * In random text more than half of all neighbours differ in being a capital, a small letter or a digit. In a path such
 * as `src/main/java/HttpServer2`, far fewer do.
 */
const DIGEST_ALTERNATION = 0.4;

/** A longer run with no blank is data, such as a minified file, and its pieces would cost more than they tell. */
const MAX_SPLIT_LENGTH = 10_000;

function isDigest(text: string): boolean {
  return (text.match(/[a-z]+|[A-Z]+|\d+/g)?.length ?? 0) > DIGEST_ALTERNATION * text.length;
}

/**
 * Calls `visit` for each word of the run of text that starts at `start` and has no blank in it: `load(path)` has four.
 * The words cover the run.
 */
export function forEachWord(text: string, start: number, limit: number, visit: (start: number, end: number) => void) {
  const end = skipWord(text, start, limit);
  const run = text.slice(start, end);
  if (run.length > MAX_SPLIT_LENGTH || /^\w+$/.test(run)) return visit(start, end);
  const word = /[^ -~]/.test(run) ? unicodeWordPattern() : ASCII_WORD;
  for (let at = 0, plainUntil = 0; at < run.length; ) {
    DIGEST.lastIndex = word.lastIndex = at;
    const candidate = at < plainUntil ? undefined : DIGEST.exec(run)?.[0];
    const found = candidate && isDigest(candidate) ? [candidate] : wordsOf(word.exec(run) as RegExpExecArray);
    if (candidate) plainUntil = at + candidate.length;
    for (const { length } of found) {
      visit(start + at, start + at + length);
      at += length;
    }
  }
}

function unicodeWordPattern(): RegExp {
  const letter = String.raw`(?![${UNSPACED}])[\p{L}\p{M}\p{N}_]`;
  unicodeWord ??= new RegExp(`(?<unspaced>[${UNSPACED}]+)|${wordPattern(letter)}`, 'uy');
  return unicodeWord;
}

function wordsOf({ 0: found, groups }: RegExpExecArray): string[] {
  if (!groups?.unspaced) return [found];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(found), ({ segment }) => segment);
}

/** Whether the text has more than one word with a letter or digit in it, as `a b` and `a/b` have and `./a` has not. */
export function hasSeveralWords(text: string): boolean {
  if (/^\w*$/.test(text)) return false;
  let count = 0;
  for (const { index } of text.matchAll(/[^ \t-\r]+/g)) {
    forEachWord(text, index, text.length, (start, end) => {
      if (/^[\p{L}\p{N}]/u.test(text.slice(start, end))) count++;
    });
    if (count > 1) return true;
  }
  return false;
}
