import { range } from '../../../collections/arrays.ts';
import { SIDES, type Side } from '../../../collections/sides.ts';
import type { ComparedFile } from '../../../compare/comparison.ts';
import type { ParsedFile } from '../../../languages/language.ts';
import { hasLetterOrDigit } from '../../../text/characters.ts';
import type { Span } from '../../../text/source.ts';
import { renameRemark } from '../phrases.ts';
import { type Item, isRelocation, isWritten, placeOf, type Review, spanOf } from '../review.ts';
import { isFoldedRunEdit } from '../run-edits.ts';
import { MarkedFile } from './marked-file.ts';
import type { Region } from './region.ts';

/** A reader would rather see the same edit on a few more lines than be told of them. */
const MIN_FOLDED_LINES = 10;

/** Both versions of all files of a review, with every edit marked. */
export class MarkedFiles {
  readonly #byPath = { old: new Map<string | null, MarkedFile>(), new: new Map<string | null, MarkedFile>() };
  readonly #regions = new Map<ComparedFile | MarkedFile, Region>();

  constructor(readonly review: Review) {
    const { files, matching } = review.comparison;
    const add = (side: Side, path: string | null, parsed: ParsedFile | null) => {
      if (!parsed) return undefined;
      const file = new MarkedFile(side, matching[side], parsed);
      this.#byPath[side].set(path, file);
      return file.allLines;
    };
    for (const compared of files) {
      const { report, oldFile, newFile } = compared;
      const region = { old: add('old', report.oldPath, oldFile), new: add('new', report.newPath, newFile) };
      for (const key of [compared, region.old?.file, region.new?.file]) if (key) this.#regions.set(key, region);
    }
    const folded = foldedRepeats(review.items);
    for (const item of review.items) if (isRelocation(item)) this.#markEdit(item, folded.has(item));
    for (const item of review.items) {
      if (item.report.type === 'rename') this.#markRename(item, item.report.sites);
      else if (!isRelocation(item)) this.#markEdit(item, folded.has(item) || isFoldedRunEdit(item, review.options));
    }
  }

  /** All lines of both versions of a file. */
  regionOf(file: ComparedFile | MarkedFile): Region {
    return this.#regions.get(file) as Region;
  }

  /** The file in which a span lies. */
  of(side: Side, span: Span): MarkedFile {
    return this.#byPath[side].get(span.path) as MarkedFile;
  }

  #markEdit(item: Item, isFolded = false): void {
    // What a copy lacks is still there in its source.
    const leavesOldAlone = item.edit.type === 'copy' || item.outer?.edit.type === 'copy';
    for (const side of leavesOldAlone ? (['new'] as const) : SIDES) {
      const span = spanOf(item, side);
      if (span) this.of(side, span).mark(span, item, item.isShown && !isFolded);
    }
  }

  /** The declarations stand for all places. */
  #markRename(item: Item, sites: readonly Record<Side, Span>[]): void {
    const { edit, isShown } = item;
    const declares = (nth: number) => edit.type === 'rename' && edit.sites[nth].declares;
    const here = range(0, sites.length).filter((nth) => sites[nth].new.path === item.file.compared.report.newPath);
    const leader = sites[here.find(declares) ?? here[0]];
    for (const [nth, site] of sites.entries()) {
      const isNews = isShown && (site === leader || declares(nth) || this.review.options.fold === false);
      for (const side of SIDES) this.of(side, site[side]).mark(site[side], item, isNews);
    }
    if (isShown && sites.length > 1)
      this.of('new', leader.new).remark(leader.new.line, { item, text: renameRemark(item) });
  }
}

/** The later places of each repeated edit that a note can describe, if many lines have no other kind of edit. */
function foldedRepeats(items: readonly Item[]): Set<Item> {
  const firsts = items.filter((item) => item.repeats?.[0] === item);
  if (!firsts.length) return new Set();
  const lineOf = ({ report }: Item) => `${placeOf(report).line} ${placeOf(report).path}`;
  const busyLines = new Set(items.filter((item) => item.isShown && isWritten(item) && !item.repeats).map(lineOf));
  const isWorthFolding = (first: Item, repeats: readonly Item[]) => {
    // Of `'` replaced by `b'`, a note would say too little.
    const hasWords = SIDES.flatMap((side) => spanOf(first, side) ?? []).every(({ text }) => hasLetterOrDigit(text));
    return hasWords && new Set(repeats.map(lineOf).filter((line) => !busyLines.has(line))).size >= MIN_FOLDED_LINES;
  };
  return new Set(
    firsts.flatMap((first) => (first.repeats && isWorthFolding(first, first.repeats) ? first.repeats.slice(1) : [])),
  );
}
