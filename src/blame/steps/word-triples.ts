import { isWordCharacter } from '../../text/characters.ts';
import { mix } from '../../text/hash.ts';

/*
 * Three words in a row are rare enough to show that two texts may share code, and survive any reformatting. They only
 * choose which files are worth parsing: the matcher decides what moved.
 */

/** A hash of each three consecutive words. Hashes have 30 bits, so that sets hold them unboxed. */
export function triplesOf(text: string): Int32Array {
  const triples = new Int32Array((text.length + 1) >> 1);
  let words = 0;
  let first = 0;
  let second = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isWordCharacter(text.charCodeAt(at))) continue;
    let third = 0;
    for (; at < text.length && isWordCharacter(text.charCodeAt(at)); at++) {
      third = (Math.imul(third, 31) + text.charCodeAt(at)) | 0;
    }
    triples[words++] = mix(mix(first, ~second), third) >> 2;
    first = second;
    second = third;
  }
  return triples.slice(2, Math.max(2, words));
}

/** The wanted triples that `old` has, and those that it has more often than `now`. */
export function findTriples(wanted: ReadonlySet<number>, old: Int32Array, now?: Int32Array) {
  const counts = new Map<number, number>();
  for (const triple of old) if (wanted.has(triple)) counts.set(triple, (counts.get(triple) ?? 0) + 1);
  for (const triple of (counts.size && now) || []) {
    const count = counts.get(triple);
    if (count) counts.set(triple, count - 1);
  }
  const held = [...counts.keys()];
  return { held, lost: held.filter((triple) => counts.get(triple)) };
}

/** From 0 to 1: how much of the larger text the two share. */
export function resemblance(one: Int32Array, other: Int32Array): number {
  const [ones, others] = [new Set(one), new Set(other)];
  let shared = 0;
  for (const triple of ones) if (others.has(triple)) shared++;
  return shared / Math.max(1, ones.size, others.size);
}

/** How often the text has the word, and not merely a longer one that contains it. */
export function countWord(text: string, word: string): number {
  let count = 0;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + word.length))) count++;
  }
  return count;
}
