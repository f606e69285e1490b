import { Role } from '../../../syntax/roles.ts';
import { DEFAULT_CONTEXT } from '../options.ts';
import { arrivalRemark, departureRemark, staysInFile } from '../phrases.ts';
import { type FileReview, isConflict, type Relocation } from '../review.ts';
import type { Frame, Frames } from './frames.ts';
import type { Extent } from './line-links.ts';
import type { Remark, Sheet, Side } from './sheet.ts';

export interface Line {
  readonly sheet: Sheet;
  readonly number: number;
}

interface Weighed {
  /** How many rows around this one are shown for its sake; `NO_NEWS` if it is shown only for others'. */
  readonly reach: number;
}

export interface CodeRow extends Weighed {
  readonly type: 'code';
  readonly old?: Line;
  readonly new?: Line;
  /** The two lines are versions of each other, and not mere neighbours. */
  readonly isPair: boolean;
  /** The move or copy that the lines are part of. */
  readonly relocation?: Relocation;
  /** That code is shown only around the edits inside it. */
  readonly isFolded: boolean;
  /** The lines differ in layout, and the reader asked to see that. */
  readonly showsLayout: boolean;
}

export interface NoteRow extends Weighed, Remark {
  readonly type: 'note';
  readonly side: Side;
  /** The moved or copied lines that the note stands for or leads into; a remark on the row above has none. */
  readonly extent?: Extent;
  /** Those lines do not follow in full. */
  readonly isFolded?: boolean;
}

export type Row = CodeRow | NoteRow;

export const NO_NEWS = -1;

/** A moved statement of up to this many lines is shown: it has no name to go by, and is quickly read. */
const LONGEST_UNFOLDED = 8;

/** What a move in conflict holds is the reason for the conflict, so it is shown up to a screenful. */
const LONGEST_UNFOLDED_CONFLICT = 40;

const lineCount = (extent: Extent): number => extent.last - extent.first + 1;

/** The rows of a file in reading order: the new file's, with what is gone where it stood. */
export function rowsOf(frames: Frames, file: FileReview): Row[] {
  const rows: Row[] = [];
  const pending: (Row | Frame)[] = [frames.ofFile(file.compared)];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('type' in next) rows.push(next);
    else for (const part of new FrameWalk(frames, next).parts().reverse()) pending.push(part);
  }
  return rows;
}

/** Goes down both sides of one frame. */
class FrameWalk {
  readonly #parts: (Row | Frame)[] = [];
  readonly #context: number;
  readonly #isUnfolded: boolean;
  #old: number;
  #new: number;

  constructor(
    readonly frames: Frames,
    readonly frame: Frame,
  ) {
    this.#context = frames.sheets.review.options.context ?? DEFAULT_CONTEXT;
    this.#isUnfolded = this.#showsInFull(frame);
    this.#old = frame.old?.first ?? 1;
    this.#new = frame.new?.first ?? 1;
  }

  parts(): (Row | Frame)[] {
    for (const link of this.frame.chain) {
      if (link.old < this.#old || link.new < this.#new) continue;
      this.#fillGap(link.old, link.new);
      if (link.old === this.#old && link.new === this.#new && !this.#departure() && !this.#arrival()) {
        this.#addCode(true, true, true);
      }
    }
    this.#fillGap((this.frame.old?.last ?? 0) + 1, (this.frame.new?.last ?? 0) + 1);
    return this.#parts;
  }

  #departure(): Frame | undefined {
    const departure = this.frame.old && this.frames.departureAt(this.frame.old.sheet, this.#old);
    return departure === this.frame ? undefined : departure;
  }

  #arrival(): Frame | undefined {
    return this.frame.arrivals.get(this.#new);
  }

  /** Lays out the lines up to the next pair. Those that are gone stand beside those that came, to save room. */
  #fillGap(oldEnd: number, newEnd: number): void {
    while (this.#old < oldEnd || this.#new < newEnd) {
      const departure = this.#old < oldEnd ? this.#departure() : undefined;
      const arrival = this.#new < newEnd ? this.#arrival() : undefined;
      const hasOld = this.#old < oldEnd && !departure;
      const hasNew = this.#new < newEnd && !arrival;
      if (departure?.old) {
        this.#addStub(departure, 'old', departure.old);
        this.#old = departure.old.last + 1;
      } else if (arrival?.new && (!hasOld || this.#isSpare('old'))) {
        this.#addStub(arrival, 'new', arrival.new);
        this.#parts.push(arrival);
        this.#new = arrival.new.last + 1;
      } else if (hasOld && hasNew && this.#isSpare('old') !== this.#isSpare('new')) {
        // An unmarked line waits for its like, which comes after the lines that are gone or new.
        this.#addCode(!this.#isSpare('old'), !this.#isSpare('new'), false);
      } else {
        this.#addCode(hasOld, hasNew, hasOld && hasNew && this.#isSpare('old'));
      }
    }
  }

  #line(side: Side): Line {
    return { sheet: (this.frame[side] as Extent).sheet, number: side === 'old' ? this.#old : this.#new };
  }

  /** Whether the next line has no part in any edit. */
  #isSpare(side: Side): boolean {
    const { sheet, number } = this.#line(side);
    return sheet.marksOn(number).length === 0;
  }

  #addCode(hasOld: boolean, hasNew: boolean, isPair: boolean): void {
    const old = hasOld ? this.#line('old') : undefined;
    const now = hasNew ? this.#line('new') : undefined;
    const inPlace = now && this.frame.inPlace.get(now.number);
    const relocation = inPlace ?? this.frame.item;
    const showsLayout =
      this.frames.sheets.review.options.showFormatting === true &&
      !relocation &&
      (!isPair || old?.sheet.textOf(old.number) !== now?.sheet.textOf(now.number));
    const startsInPlace = inPlace?.isShown && now && this.frame.inPlace.get(now.number - 1) !== inPlace;
    let reach = this.#isUnfolded ? 0 : NO_NEWS;
    if (leads(old) || leads(now) || showsLayout || startsInPlace) reach = this.#context;
    else if (reach === 0 && now?.number === this.frame.new?.last) reach = this.#reachOf(this.frame);
    const isFolded = this.frame.item !== undefined && !this.#isUnfolded && !inPlace;
    this.#parts.push({ type: 'code', old, new: now, isPair, relocation, isFolded, showsLayout, reach });

    for (const line of [old, now]) {
      for (const remark of line?.sheet.remarksOn(line.number) ?? []) {
        this.#parts.push({ type: 'note', side: (line as Line).sheet.side, reach: this.#context, ...remark });
      }
    }
    if (hasOld) this.#old++;
    if (hasNew) this.#new++;
  }

  #addStub(frame: Frame, side: Side, extent: Extent): void {
    if (!frame.item?.isShown) return;
    const { comparison } = this.frames.sheets.review;
    const isFolded = !this.#showsInFull(frame);
    const remark =
      side === 'old' ? departureRemark(comparison, frame.item) : arrivalRemark(comparison, frame.item, isFolded);
    const hasOtherEnd = frame.item.edit.type === 'move';
    this.#parts.push({
      type: 'note',
      side,
      extent,
      hasOtherEnd,
      isFolded,
      reach: this.#reachOf(frame),
      ...remark,
    });
  }

  #showsInFull({ item, new: extent }: Frame): boolean {
    if (!item?.isShown || !extent) return false;
    if (this.frames.sheets.review.options.fold === false) return true;
    return (
      lineCount(extent) <= (isConflict(item) ? LONGEST_UNFOLDED_CONFLICT : LONGEST_UNFOLDED) &&
      !this.#standsAnywhere(item)
    );
  }

  /** Where a statement stands matters, so it is shown among its neighbours. */
  #reachOf({ item }: Frame): number {
    return item && !this.#standsAnywhere(item) ? this.#context : 0;
  }

  /** Whether the code is a declaration with a body, or has gone to another file, and its place is not in conflict. */
  #standsAnywhere(item: Relocation): boolean {
    if (isConflict(item)) return false;
    const { edit, report } = item;
    const tree = this.frames.sheets.review.comparison.matching.new;
    const isDeclaration = tree.is(edit.new.last, Role.Declaration) && report.new.endLine > report.new.line;
    return isDeclaration || !staysInFile(item);
  }
}

const leads = (line: Line | undefined): boolean =>
  line?.sheet.marksOn(line.number).some((mark) => mark.marking.leads) === true;
