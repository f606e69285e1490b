import { mix } from '../collections/hash.ts';
import { isWordCharacter } from './characters.ts';

/**
 * A hash of every three consecutive words, by which texts are compared without parsing them. The hashes have 30 bits,
 * so that V8 holds them in a `Set` without allocating. `wordEnds`, if given, receives the end offset of each word.
 */
export function triplesOf(text: string, wordEnds?: number[]): Int32Array {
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
    wordEnds?.push(at);
    first = second;
    second = third;
  }
  return triples.slice(2, Math.max(2, words));
}
