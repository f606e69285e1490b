import { posix } from 'node:path';
import { type Entry, isRegularFile } from '../../git/repository.ts';
import { detectProfile } from '../../languages/catalogue.ts';
import { Role } from '../../syntax/roles.ts';
import { Source } from '../../text/source.ts';
import type { FilePair } from '../history/history.ts';
import type { Files } from './files.ts';
import { type Lineage, WRITTEN } from './lineage.ts';
import { countWord, findTriples, triplesOf } from './word-triples.ts';

/** A phrase that is long enough to move between files has four words or more. */
const LEAST_MOVED_TRIPLES = 2;
/** And one that counts as a copy has eight or more. */
export const LEAST_COPIED_TRIPLES = 6;
const MOST_DONORS = 64;
/** Every file that uses a renamed name shows the same exchange of words, and only parsing finds the declaration. */
const MOST_PARSED_FOR_NAMES = 64;
/** Where no file has the name as a key, it may be a variable, and a few files are taken on trust. */
const MOST_GUESSED_FOR_NAMES = 4;
const MOST_NEW_NAMES = 200;
const READ_AT_ONCE = 32;

/** The triples of the text that the file's own past does not explain. */
export function leftoverTriples({ stretches }: Lineage, text: string): Set<number> {
  const triples = new Set<number>();
  for (let nth = 0; nth < stretches.length; nth++) {
    const { start, marks } = stretches[nth];
    if (!(marks & WRITTEN)) continue;
    while (stretches[nth + 1]?.marks & WRITTEN) nth++;
    for (const triple of triplesOf(text.slice(start, stretches[nth + 1]?.start))) triples.add(triple);
  }
  return triples;
}

/** Whether code can pass between the two. This spares reading a project's images and manuals at every commit. */
export function isKindred(path: string, other: Entry): boolean {
  const hasGrammar = (each: string) => Boolean(detectProfile(new Source(each, '')));
  if (!isRegularFile(other.mode)) return false;
  return posix.extname(path) === posix.extname(other.path) || (hasGrammar(path) && hasGrammar(other.path));
}

/** The files from which the wanted text may have been moved, or copied. Each must explain what no better one does. */
export async function findDonors(
  files: Files,
  wanted: ReadonlySet<number>,
  candidates: readonly FilePair[],
  copies: boolean,
): Promise<FilePair[]> {
  if (wanted.size < LEAST_MOVED_TRIPLES) return [];
  const weigh = async (difference: FilePair) => {
    const old = await files.triples(difference.old as Entry);
    const holdsAny = difference.new && old.some((triple) => wanted.has(triple));
    const now = holdsAny ? await files.triples(difference.new) : undefined;
    return { difference, ...findTriples(wanted, old, now) };
  };
  const offers = [];
  for (let at = 0; at < candidates.length; at += READ_AT_ONCE) {
    const weighed = await Promise.all(candidates.slice(at, at + READ_AT_ONCE).map(weigh));
    offers.push(...weighed.filter((offer) => offer.held.length));
  }

  const donors = new Set<FilePair>();
  const unexplained = new Set(wanted);
  const ways = [['lost', LEAST_MOVED_TRIPLES], ...(copies ? [['held', LEAST_COPIED_TRIPLES] as const] : [])] as const;
  for (const [way, least] of ways) {
    for (const offer of offers.sort((one, other) => other[way].length - one[way].length)) {
      const explained = offer[way].filter((triple) => unexplained.has(triple));
      if (explained.length < least || donors.size === MOST_DONORS) continue;
      donors.add(offer.difference);
      for (const triple of explained) unexplained.delete(triple);
    }
  }
  return [...donors];
}

/** The files in which the declarations of the new names may have been renamed. */
export async function findDeclarers(
  files: Files,
  newNames: Lineage['newNames'],
  candidates: readonly FilePair[],
): Promise<FilePair[]> {
  const names = newNames.slice(0, MOST_NEW_NAMES);
  const declarers: FilePair[] = [];
  const guesses: FilePair[] = [];
  for (const difference of names.length ? candidates : []) {
    if (!difference.old || !difference.new) continue;
    const [old, now] = await Promise.all([files.source(difference.old), files.source(difference.new)]);
    if (!old || !now) continue;
    const growthOf = (word: string) => countWord(now.text, word) - countWord(old.text, word);
    const exchanged = names.filter(([from, to]) => growthOf(to) > 0 && growthOf(from) < 0).map(([, to]) => to);
    if (!exchanged.length) continue;
    const tree = await files.tree(difference.new);
    const declares = tree?.roles.some((roles, node) => roles & Role.Key && exchanged.includes(tree.text(node)));
    (declares ? declarers : guesses).push(difference);
    if (declarers.length + guesses.length === MOST_PARSED_FOR_NAMES) break;
  }
  return [...declarers, ...guesses.slice(0, declarers.length ? 0 : MOST_GUESSED_FOR_NAMES)];
}
