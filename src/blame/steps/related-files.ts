import { posix } from 'node:path';
import { type Entry, isRegularFile } from '../../git/repository.ts';
import { detectProfile } from '../../languages/catalogue.ts';
import type { Tree } from '../../languages/language.ts';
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
const MOST_NEW_NAMES = 200;
const READ_AT_ONCE = 32;

/** The pieces of the text that the file's own past does not explain. */
export function leftoverTexts({ stretches }: Lineage, text: string): string[] {
  const pieces: string[] = [];
  for (let nth = 0; nth < stretches.length; nth++) {
    const { start, marks } = stretches[nth];
    if (!(marks & WRITTEN)) continue;
    while (stretches[nth + 1]?.marks & WRITTEN) nth++;
    pieces.push(text.slice(start, stretches[nth + 1]?.start));
  }
  return pieces;
}

export function leftoverTriples(lineage: Lineage, text: string): Set<number> {
  const triples = new Set<number>();
  for (const piece of leftoverTexts(lineage, text)) for (const triple of triplesOf(piece)) triples.add(triple);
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
  let parsed = 0;
  for (const pair of names.length ? candidates : []) {
    if (!pair.old || !pair.new) continue;
    const [old, now] = await Promise.all([files.source(pair.old), files.source(pair.new)]);
    const exchanged = old && now ? names.filter((name) => isExchanged(name, old.text, now.text)) : [];
    const tree = exchanged.length ? await files.tree(pair.new) : null;
    if (!tree) continue;
    if (exchanged.some(([, to]) => mayDeclare(tree, to))) declarers.push(pair);
    if (++parsed === MOST_PARSED_FOR_NAMES) break;
  }
  return declarers;
}

/** The new name came as the old one went, and either it is new to the file or the old one is gone for good. */
function isExchanged([from, to]: Lineage['newNames'][number], old: string, now: string): boolean {
  const [had, has] = [countWord(old, to), countWord(now, to)];
  if (has <= had) return false;
  const left = countWord(now, from);
  return left < countWord(old, from) && (had === 0 || left === 0);
}

/** As a key, or as the target with which a statement begins. */
function mayDeclare(tree: Tree, name: string): boolean {
  return tree.roles.some((roles, node) => {
    if (!(roles & (Role.Name | Role.Key)) || tree.text(node) !== name) return false;
    return roles & Role.Key || tree.start[tree.enclosing(node, Role.Statement)] === tree.start[node];
  });
}
