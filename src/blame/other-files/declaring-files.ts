import { bracketDepthOf, isWordCharacter } from '../../text/characters.ts';
import { type Extent, overlap, widened } from '../excerpts/extents.ts';
import type { FilePair } from '../history/history.ts';
import type { FileCache } from '../steps/file-cache.ts';
import type { NameChange } from '../steps/lineage.ts';
import { extentOf, type Region, textsOf } from '../steps/regions.ts';
import type { StepInputs } from '../steps/step.ts';
import type { FileToMatch } from '../trees/match-files.ts';

/**
 * Characters kept on each side of a name. The matcher recognises a renamed function by its parameters and first lines.
 */
const MARGIN = 300;
/**
 * By its words, a file that uses a renamed name looks like the one that declares it. Only parsing tells, so it is
 * limited.
 */
const MAX_PARSED_FILES = 64;
/** A commit that changes more names than this in one group of regions has rewritten the code. */
const MAX_NAME_CHANGES = 200;

/**
 * Finds the other files in which a name that changed in the blamed file may be declared and renamed. Returns the blamed
 * file followed by those, each cut down to the code around the names. Empty if there are none.
 */
export async function findDeclaringFiles(
  inputs: StepInputs,
  own: FileToMatch,
  nameChanges: readonly NameChange[],
  candidates: readonly FilePair[],
): Promise<FileToMatch[]> {
  const ownTexts = await inputs.files.texts(own);
  const names = nameChanges.slice(0, MAX_NAME_CHANGES).filter((name) => looksRenamed(name, ...ownTexts));
  const declaring: FileToMatch[] = [];
  const declared = new Set<NameChange>();
  let parsed = 0;
  for (const pair of names.length ? candidates : []) {
    if (!pair.old || !pair.new) continue;
    const [[old, now], all] = await Promise.all([inputs.files.texts(pair), inputs.files.regions(pair)]);
    const changes = all.map((region) => textsOf(old, now, region));
    const shows = ([before, after]: [string, string], [from, to]: NameChange) =>
      countWord(before, from) > countWord(after, from) && countWord(after, to) > countWord(before, to);
    const renamed = names.filter((name) => changes.some((each) => shows(each, name)) && looksRenamed(name, old, now));
    if (!renamed.length) continue;

    const regions = all.filter((_, nth) => renamed.some((name) => shows(changes[nth], name)));
    const file = await aroundNames(inputs.files, { ...pair, regions }, renamed);
    if (await inputs.trees.do('declaresBoth', [file], renamed)) {
      declaring.push(file);
      for (const name of renamed) declared.add(name);
    }
    if (++parsed === MAX_PARSED_FILES) break;
  }
  return declaring.length ? [await aroundNames(inputs.files, own, [...declared]), ...declaring] : [];
}

/**
 * Whether the change looks like a rename in this file: the old version lacks the new name, or the new version lacks the
 * old.
 */
const looksRenamed = ([from, to]: NameChange, old: string, now: string): boolean =>
  countWord(old, to) === 0 || countWord(now, from) === 0;

/**
 * Cuts the file down to the code around the names. A region that opens or closes a bracket stays, or the rest would not
 * parse.
 */
async function aroundNames(files: FileCache, file: FileToMatch, names: readonly NameChange[]): Promise<FileToMatch> {
  const [old, now] = await files.texts(file);
  const places = {
    old: names.flatMap(([from]) => placesOfWord(old, from)),
    new: names.flatMap(([, to]) => placesOfWord(now, to)),
  };
  const isNeeded = (region: Region) => {
    const [before, after] = [extentOf(region, 'old', old), extentOf(region, 'new', now)];
    return (
      places.old.some((place) => overlap(place, before)) ||
      places.new.some((place) => overlap(place, after)) ||
      bracketDepthOf(old, before.start, before.end) !== bracketDepthOf(now, after.start, after.end)
    );
  };
  const focus = { old: widened(old, places.old, MARGIN), new: widened(now, places.new, MARGIN) };
  return { ...file, regions: file.regions?.filter(isNeeded), focus };
}

/** Where the text has the word, and not merely a longer one that contains it. */
function placesOfWord(text: string, word: string): Extent[] {
  const places: Extent[] = [];
  for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + word.length)) {
    const end = start + word.length;
    if (!isWordCharacter(text.charCodeAt(start - 1)) && !isWordCharacter(text.charCodeAt(end))) {
      places.push({ start, end });
    }
  }
  return places;
}

const countWord = (text: string, word: string): number => placesOfWord(text, word).length;
