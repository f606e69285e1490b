import type { ParsedFile } from '../../../languages/language.ts';
import { Role } from '../../../syntax/roles.ts';
import { range } from '../../../text/sequence.ts';
import type { Span } from '../../../text/source.ts';
import { renameRemark, repeatRemark } from '../phrases.ts';
import { type Item, isFoldedRepeat, placeOf, type Review, spanOf } from '../review.ts';
import { type Marking, Sheet, type Side } from './sheet.ts';

/** In a longer token, such as encoded data, only the part that differs is marked: clipping could lose it otherwise. */
const LONGEST_WHOLE_TOKEN = 200;

/** The sheets of all files of a review, with every edit marked but moves and copies, whose look depends on the layout. */
export class Sheets {
  readonly #byPath = { old: new Map<string | null, Sheet>(), new: new Map<string | null, Sheet>() };
  /** What a copy lacks is still there in its source, so each copy marks a sheet of its own. */
  readonly #copySources = new Map<Item, Sheet>();
  readonly #labelCounts: Record<string, number> = {};

  constructor(readonly review: Review) {
    const { files, matching } = review.comparison;
    const add = (side: Side, path: string | null, file: ParsedFile | null) =>
      file && this.#byPath[side].set(path, new Sheet(side, matching[side], file));
    for (const { report, oldFile, newFile } of files) {
      add('old', report.oldPath, oldFile);
      add('new', report.newPath, newFile);
    }
    for (const item of review.items) this.#markItem(item);
  }

  ofFile(side: Side, path: string | null): Sheet | undefined {
    return this.#byPath[side].get(path);
  }

  /** The sheet on which one of the item's spans lies. */
  of(item: Item, side: Side, span: Span): Sheet {
    const sheet = this.#byPath[side].get(span.path) as Sheet;
    const copy = [item, item.outer].find((candidate) => candidate?.edit.type === 'copy');
    if (side === 'new' || !copy) return sheet;
    if (!this.#copySources.has(copy)) this.#copySources.set(copy, new Sheet(side, sheet.tree, sheet.file));
    return this.#copySources.get(copy) as Sheet;
  }

  /** Gives the item its label. Only those with a note need one, so the numbers have no gaps. */
  label(item: Item): void {
    const letter = item.edit.type[0].toUpperCase();
    this.#labelCounts[letter] = (this.#labelCounts[letter] ?? 0) + 1;
    item.label = letter + this.#labelCounts[letter];
  }

  #markItem(item: Item): void {
    const { report } = item;
    if (report.type === 'rename') {
      this.#markRename(item, report.sites);
      return;
    }
    const [old, now] = [spanOf(item, 'old'), spanOf(item, 'new')];
    if (report.type === 'move' || report.type === 'copy') {
      this.of(item, 'old', report.old).touch(report.old);
      this.of(item, 'new', report.new).touch(report.new);
      return;
    }
    const marking: Marking = {
      item,
      kind: !item.isShown ? 'ignored' : report.type === 'format' ? 'format' : 'changed',
      leads: item.isShown && !isFoldedRepeat(item),
      showsBlanks: item.isShown && isAboutBlanks(old?.text ?? '', now?.text ?? ''),
      isSeparator: this.#isSeparator(item),
    };
    const [head, tail] = old && now && item.isShown ? sharedEnds(old.text, now.text) : [0, 0];
    for (const [side, span] of [
      ['old', old],
      ['new', now],
    ] as const) {
      if (!span) continue;
      const sheet = this.of(item, side, span);
      sheet.mark(head || tail ? sheet.source.span(span.start + head, span.end - tail) : span, marking);
    }
    if (item.repeats?.[0] === item) {
      const place = placeOf(report);
      this.of(item, now ? 'new' : 'old', place).remark(place.line, { item, text: repeatRemark(item) });
    }
  }

  #isSeparator({ edit }: Item): boolean {
    if (edit.type !== 'format' || (edit.old && edit.new)) return false;
    const phrase = edit.old ?? edit.new;
    return (
      phrase !== undefined && this.review.comparison.matching[edit.old ? 'old' : 'new'].is(phrase.first, Role.Separator)
    );
  }

  /** The declaration stands for all places. */
  #markRename(item: Item, sites: readonly { old: Span; new: Span }[]): void {
    const { edit, isShown } = item;
    const declares = (nth: number) => edit.type === 'rename' && edit.sites[nth].declares;
    const here = range(0, sites.length).filter((nth) => sites[nth].new.path === item.file.compared.report.newPath);
    const leader = here.find(declares) ?? here[0];
    const folds = this.review.options.fold !== false;
    for (const [nth, site] of sites.entries()) {
      const leads = isShown && (nth === leader || !folds);
      const marking: Marking = { item, kind: isShown ? 'renamed' : 'ignored', leads };
      this.of(item, 'old', site.old).mark(site.old, marking);
      this.of(item, 'new', site.new).mark(site.new, marking);
    }
    if (!isShown) return;
    const place = sites[leader].new;
    this.label(item);
    this.of(item, 'new', place).remark(place.line, { item, text: renameRemark(item) });
  }
}

/** The lengths of what two very long tokens share at each end, such that something of each is left between. */
function sharedEnds(old: string, now: string): [number, number] {
  const most = Math.min(old.length, now.length) - 1;
  if (most < LONGEST_WHOLE_TOKEN) return [0, 0];
  let [head, tail] = [0, 0];
  while (head < most && old[head] === now[head]) head++;
  while (head + tail < most && old[old.length - 1 - tail] === now[now.length - 1 - tail]) tail++;
  return [head, tail];
}

function isAboutBlanks(old: string, now: string): boolean {
  const withoutBlanks = (text: string) => text.replace(/[ \t-\r\xa0]+/g, '');
  return old && now ? withoutBlanks(old) === withoutBlanks(now) : !/[^ \t-\r\xa0]/.test(old || now);
}
