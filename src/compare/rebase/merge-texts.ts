import { append } from '../../collections/arrays.ts';
import type { Hunk } from '../../text/hunks.ts';
import { type CompareOptions, compareFiles } from '../compare.ts';
import type { FileChange } from '../comparison.ts';
import { applyEdits, editOf, editsIn, joinedHunks, stringLinesOf, type TextEdit } from './own-edits.ts';
import { Placement, type Texts } from './placement.ts';
import { tokenMapsOf } from './token-map.ts';

/** A file that both the branch and its base have changed. */
export interface ContestedFile {
  readonly path: string;
  readonly oldBase: string;
  /** Null if the base deleted or renamed the file. */
  readonly newBase: string | null;
  readonly oldVersion: string;
}

/** Another file that the base changed. */
export interface BaseFile {
  readonly path: string;
  readonly oldBase: string | null;
  readonly newBase: string;
}

export interface MergeSources {
  /** Read only if some code is no longer where the branch edited it. */
  otherFiles(): Promise<BaseFile[]>;
  /** The branch's new version of the files. */
  newVersion(paths: readonly string[]): Promise<Texts>;
}

export interface MergedTexts {
  /** The files of the new base that the branch's edits changed. */
  readonly texts: Map<string, string>;
  /** Those among them that got conflict markers. */
  readonly conflicts: Set<string>;
}

/** A file's hunks that meet the base's, so that a merge by lines would stop at them. */
interface Overlap {
  readonly file: ContestedFile;
  readonly hunks: readonly Hunk[];
}

/** The code this many characters around a hunk identifies it in another file. */
const SURROUNDINGS = 200;

/** Two files often share one pair of words by chance, so it takes more to suggest that code moved. */
const MIN_SHARED_PAIRS = 2;

/**
 * Makes the branch's edits in the new base. Where the base changed other lines, that is git's merge. Elsewhere each edit
 * follows its tokens, through reformatting and into other files, and conflicts only if the base changed those tokens.
 */
export async function mergeTexts(
  files: readonly ContestedFile[],
  sources: MergeSources,
  options: CompareOptions,
): Promise<MergedTexts> {
  const edits = new Map<string, TextEdit[]>();
  const conflicts = new Set<string>();
  const overlaps = files.map((file) => mergeLines(file, edits)).filter(({ hunks }) => hunks.length > 0);
  const baseFiles = [...files, ...(await destinationsOf(overlaps, sources))];
  const newBases = new Map(baseFiles.map(({ path, newBase }) => [path, newBase]));
  const newBase = (path: string) => newBases.get(path) ?? '';

  if (overlaps.length > 0) {
    const compare = (changes: FileChange[]) => compareFiles(changes, { ...options, mappings: true });
    const own = await compare(overlaps.map(({ file }) => changeOf(file.path, file.oldBase, file.oldVersion)));
    const base = await compare(baseFiles.map((file) => changeOf(file.path, file.oldBase, file.newBase)));
    const [ownMapOf, baseMapOf] = [own.report, base.report].map(tokenMapsOf);
    const stringLines = stringLinesOf(own);
    const newVersion = await sources.newVersion([...newBases.keys()]);
    for (const { file, hunks } of overlaps) {
      const { path, oldBase, oldVersion } = file;
      const newPath = base.report.files.find(({ oldPath }) => oldPath === path)?.newPath ?? path;
      const placement = new Placement(oldBase, newPath, baseMapOf(path, oldBase), newBase, newVersion, stringLines);
      const ownMap = ownMapOf(path, oldBase);
      for (const hunk of hunks) {
        const whole = placement.placeOverFormatting(editOf(hunk, oldBase, oldVersion));
        const placed = whole
          ? [whole]
          : editsIn(hunk, oldBase, { path, text: oldVersion }, ownMap).map((edit) => placement.place(edit));
        const markers = placed.includes(null) && placement.conflict(hunk, oldVersion.slice(hunk.newStart, hunk.newEnd));
        if (markers) conflicts.add(markers[0].path);
        for (const edit of markers || placed.flatMap((each) => each ?? [])) append(edits, edit.path, edit);
      }
    }
  }
  return { texts: new Map(Array.from(edits, ([path, own]) => [path, applyEdits(newBase(path), own)])), conflicts };
}

const changeOf = (path: string, old: string | null, now: string | null): FileChange => ({
  old: old === null ? null : { path, content: old },
  new: now === null ? null : { path, content: now },
});

/** Adds the branch's hunks that lie apart from the base's to `edits`, and gives the others. */
function mergeLines(file: ContestedFile, edits: Map<string, TextEdit[]>): Overlap {
  const { path, oldBase, newBase, oldVersion } = file;
  const own = joinedHunks(oldBase, oldVersion);
  if (newBase === null) return { file, hunks: own };
  const theirs = joinedHunks(oldBase, newBase);
  const hunks: Hunk[] = [];
  let [next, shift] = [0, 0];
  for (const hunk of own) {
    for (; theirs[next]?.oldEnd < hunk.oldStart; next++) shift = theirs[next].newEnd - theirs[next].oldEnd;
    const [other, text] = [theirs[next], oldVersion.slice(hunk.newStart, hunk.newEnd)];
    if (!other || other.oldStart > hunk.oldEnd)
      append(edits, path, { start: hunk.oldStart + shift, end: hunk.oldEnd + shift, text });
    else {
      const isSameRange = other.oldStart === hunk.oldStart && other.oldEnd === hunk.oldEnd;
      if (!isSameRange || newBase.slice(other.newStart, other.newEnd) !== text) hunks.push(hunk);
    }
  }
  return { file, hunks };
}

/** Each word with the one after it. Formatters leave these as they are. */
function wordPairsOf(text: string | null): Set<string> {
  const words = text?.match(/\w+/g) ?? [];
  return new Set(words.slice(1).map((word, at) => `${words[at]} ${word}`));
}

/** For each hunk whose surroundings have left its file, the file that gained most of them. */
async function destinationsOf(overlaps: readonly Overlap[], sources: MergeSources): Promise<BaseFile[]> {
  const sought = overlaps.flatMap(({ file, hunks }) => {
    const remaining = wordPairsOf(file.newBase);
    return hunks
      .map(({ oldStart, oldEnd }) => file.oldBase.slice(Math.max(0, oldStart - SURROUNDINGS), oldEnd + SURROUNDINGS))
      .map((around) => [...wordPairsOf(around)].filter((pair) => !remaining.has(pair)))
      .filter((lost) => lost.length >= MIN_SHARED_PAIRS)
      .map((lost) => ({ lost, best: MIN_SHARED_PAIRS - 1, destination: [] as BaseFile[] }));
  });
  if (sought.length === 0) return [];
  for (const file of await sources.otherFiles()) {
    const [had, has] = [wordPairsOf(file.oldBase), wordPairsOf(file.newBase)];
    for (const each of sought) {
      const gained = each.lost.filter((pair) => has.has(pair) && !had.has(pair)).length;
      if (gained > each.best) Object.assign(each, { best: gained, destination: [file] });
    }
  }
  return [...new Set(sought.flatMap(({ destination }) => destination))];
}
