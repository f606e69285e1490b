import { cached } from '../../collections/cached.ts';
import { bracketDepthOf, skipWhiteSpace, trimmedEnd, withoutWhiteSpace } from '../../text/characters.ts';
import type { Hunk } from '../../text/hunks.ts';
import type { TextEdit } from './own-edits.ts';
import type { Counterpart, TokenMap } from './token-map.ts';

/** An edit of a file of the new base. */
export interface PlacedEdit extends TextEdit {
  readonly path: string;
}

/** The texts of files by their paths. An absent file is empty. */
export type Texts = (path: string) => string;

/** How many tokens on each side of an edit are asked how the base changed their indentation. */
const INDENTATION_REACH = 400;

/** How much of the code beside an insertion, and of the insertion itself, is sought together in the new version. */
const NEIGHBOUR_LENGTH = 16;
const INSERTION_LENGTH = 6;

/** Formatters change these most. */
const withoutSpaceAndQuotes = (text: string): string => withoutWhiteSpace(text).replace(/["'`]/g, '');

const lineStartAt = (text: string, offset: number): number => (offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0);
const lineEndAt = (text: string, offset: number): number => text.indexOf('\n', offset) + 1 || text.length;

/** Whether the base's white space can follow new text in place of the branch's. After a comment, only a line end can. */
const canFollow = (theirs: string, own: string): boolean =>
  theirs.includes('\n') || (!own.includes('\n') && !theirs === !own);

function hasLines(text: string, lines: string): boolean {
  const normal = (each: string) => `\n${each.split('\n').map(withoutSpaceAndQuotes).filter(Boolean).join('\n')}\n`;
  return normal(text).includes(normal(lines));
}

/** Undefined if more than indentation precedes the offset on its line. */
function indentationAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? text.slice(start, offset) : undefined;
}

/** A text as the white space before it, the rest, and the white space after it. */
function partsOf(text: string): { lead: string; core: string; trail: string } {
  const start = skipWhiteSpace(text, 0, text.length);
  const end = trimmedEnd(text, start, text.length);
  return { lead: text.slice(0, start), core: text.slice(start, end), trail: text.slice(end) };
}

/** Finds the place in the new base for each edit that a branch made to one file of the old base. */
export class Placement {
  readonly #newVersionsWithoutSpace = new Map<string, string>();

  constructor(
    /** The file in the old base. */
    private readonly text: string,
    /** Its path in the new base. */
    private readonly path: string,
    /** From the old base to the new. */
    private readonly map: TokenMap,
    private readonly newBase: Texts,
    /** The branch's new version. It only decides between places that are equally right. */
    private readonly newVersion: Texts,
    /** The lines of the branch's strings, whose indentation is part of their value. */
    private readonly stringLines: ReadonlySet<string>,
  ) {}

  /** The edit's place in the new base. An empty list if the base has made the edit too; null if the two conflict. */
  place(edit: TextEdit): PlacedEdit[] | null {
    const [first, after] = [this.map.indexFrom(edit.start), this.map.indexFrom(edit.end)];
    const [left, right] = [this.#tokenAt(first - 1), this.#tokenAt(after)];
    const inner = this.map.tokens.slice(first, after);
    if (this.#isInBase(edit, left, right, inner)) return [];
    if (this.map.isRemovedIn(edit.start, edit.end)) return null;
    const placed = inner.length > 0 ? this.#replacement(edit, inner) : this.#insertion(edit, left, right);
    if (placed) return [{ ...placed, text: this.#reindented(placed, first) }];
    // A change of layout alone is not worth a conflict.
    return inner.length === 0 && withoutWhiteSpace(edit.text) === '' ? [] : null;
  }

  /**
   * For an edit of whole lines, where the base changed nothing in them but their formatting. Replacing the lines at
   * once is safer than placing an edit for each token, since each of those could get a comma or a semicolon wrong.
   */
  placeOverFormatting(edit: TextEdit): PlacedEdit[] | null {
    const first = this.map.indexFrom(edit.start);
    const inner = this.map.tokens.slice(first, this.map.indexFrom(edit.end));
    const placed = inner.length > 0 && !this.map.isRemovedIn(edit.start, edit.end) && this.#replacement(edit, inner);
    if (!placed) return null;
    const [own, theirs] = [
      this.text.slice(edit.start, edit.end),
      this.newBase(placed.path).slice(placed.start, placed.end),
    ];
    const wordsOf = (text: string) => text.match(/\w+/g)?.join(' ');
    if (wordsOf(own) !== wordsOf(theirs) || bracketDepthOf(own) !== bracketDepthOf(theirs)) return null;
    // What the base wrote next to the lines may be this very edit.
    const [left, right] = [this.#tokenAt(first - 1), this.#tokenAt(first + inner.length)];
    const isTouched =
      this.map.isWrittenIn(placed.path, left.newEnd, placed.start) ||
      this.map.isWrittenIn(placed.path, placed.end, right.newStart);
    return isTouched ? null : [{ ...placed, text: this.#reindented(placed, first) }];
  }

  /** Markers as git would write them: around the lines that the base has for a hunk, and then the branch's own. */
  conflict({ oldStart, oldEnd }: Hunk, ownLines: string): PlacedEdit[] {
    const [first, after] = [this.map.indexFrom(oldStart), this.map.indexFrom(oldEnd)];
    const [left, right] = [this.#tokenAt(first - 1), this.#tokenAt(after)];
    const inner = this.map.tokens.slice(first, after);
    const path = (inner[0] ?? left).newPath;
    const text = this.newBase(path);
    const own = inner.filter(({ newPath }) => newPath === path);
    const areAround = left.newPath === path && right.newPath === path && left.newEnd <= right.newStart;
    const afterLeft = left.newEnd > 0 ? lineEndAt(text, left.newEnd) : 0;
    const start = own.length > 0 && !areAround ? lineStartAt(text, own[0].newStart) : afterLeft;
    const reach = own.reduce((end, token) => Math.max(end, lineEndAt(text, token.newEnd)), start);
    const beforeRight = right.newStart === text.length ? text.length : lineStartAt(text, right.newStart);
    const end = Math.max(start, areAround ? beforeRight : reach);
    const marker = (at: number, lines: string) => {
      const lineEnd = at > 0 && text[at - 1] !== '\n' ? '\n' : '';
      return { path, start: at, end: at, text: lineEnd + lines };
    };
    const lines = ownLines.replace(/[^\n]$/, '$&\n');
    return [marker(start, '<<<<<<< new base\n'), marker(end, `=======\n${lines}>>>>>>> old version\n`)];
  }

  /** The two ends of the file count as tokens too. */
  #tokenAt(index: number): Counterpart {
    const [at, newAt] = index < 0 ? [0, 0] : [this.text.length, this.newBase(this.path).length];
    return this.map.tokens[index] ?? { start: at, end: at, newPath: this.path, newStart: newAt, newEnd: newAt };
  }

  /** Whether the base has made the same edit, as when the branch's first commits have been merged meanwhile. */
  #isInBase({ start, end, text }: TextEdit, left: Counterpart, right: Counterpart, inner: readonly Counterpart[]) {
    if (left.newPath !== right.newPath || left.newEnd > right.newStart) return false;
    const theirs = this.newBase(left.newPath).slice(left.newEnd, right.newStart);
    const [before, after] = [this.text.slice(left.end, start), this.text.slice(end, right.start)];
    const isOnlyLayout = withoutWhiteSpace(text) === withoutWhiteSpace(this.text.slice(start, end));
    if (isOnlyLayout) return theirs === before + text + after;
    // The code may be gone from here because the base moved it.
    if (
      inner.some(
        ({ newPath, newStart }) => newPath !== left.newPath || newStart < left.newEnd || newStart >= right.newStart,
      )
    )
      return false;
    if (withoutSpaceAndQuotes(theirs) === withoutSpaceAndQuotes(before + text + after)) return true;
    if (withoutWhiteSpace(text) === '') return inner.length === 0 && withoutWhiteSpace(theirs) === '';
    const isInsertion = withoutWhiteSpace(this.text.slice(start, end)) === '';
    const isNew = this.map.isWrittenIn(left.newPath, left.newEnd, right.newStart);
    return isInsertion && isNew && text.includes('\n') && /\w/.test(text) && hasLines(theirs, text);
  }

  /** Places an edit that removes tokens. Those must still stand together, with nothing new among them. */
  #replacement(edit: TextEdit, inner: readonly Counterpart[]): PlacedEdit | null {
    const path = inner[0].newPath;
    const text = this.newBase(path);
    const areTogether = inner.every((token, at) => {
      const end = inner[at - 1]?.newEnd ?? token.newStart;
      return token.newPath === path && end <= token.newStart && !/\w/.test(text.slice(end, token.newStart));
    });
    let [start, end] = [inner[0].newStart, inner[inner.length - 1].newEnd];
    if (!areTogether || this.map.isWrittenIn(path, start, end)) return null;
    // A whole statement takes along the semicolon that a formatter gave it.
    for (const node of this.map.nodesWithin(edit.start, edit.end)) {
      if (node.newPath !== path || this.map.isWrittenIn(path, node.newStart, node.newEnd)) continue;
      if (node.newStart <= end && node.newEnd >= start)
        [start, end] = [Math.min(start, node.newStart), Math.max(end, node.newEnd)];
    }
    const [old, now] = [partsOf(this.text.slice(edit.start, edit.end)), partsOf(edit.text)];
    const [outerStart, outerEnd] = [trimmedEnd(text, 0, start), skipWhiteSpace(text, end, text.length)];
    // White space that the branch left alone stays as the new base has it.
    if (now.core === '' && edit.text === old.trail) return { path, start: outerStart, end, text: '' };
    if (now.core === '' && edit.text === old.lead) return { path, start, end: outerEnd, text: '' };
    const [keepsLead, keepsTrail] = [
      now.lead === old.lead,
      now.trail === old.trail && now.core !== '' && canFollow(text.slice(end, outerEnd), now.trail),
    ];
    return {
      path,
      start: keepsLead ? start : outerStart,
      end: keepsTrail ? end : outerEnd,
      text: (keepsLead ? '' : now.lead) + now.core + (keepsTrail ? '' : now.trail),
    };
  }

  /** New text goes after the token before it, or before the token after it. The base may have put code between the two. */
  #insertion(edit: TextEdit, left: Counterpart, right: Counterpart): PlacedEdit | null {
    const gap = this.text.slice(edit.start, edit.end).replace(/\S+/g, '');
    const { lead, core, trail } = partsOf(edit.text);
    const hasLeft = !this.map.isRemovedIn(left.end, edit.start);
    const hasRight = !this.map.isRemovedIn(edit.end, right.start);
    const [leftText, rightText] = [this.newBase(left.newPath), this.newBase(right.newPath)];
    const blanksStart = trimmedEnd(rightText, 0, right.newStart);
    const beforeRight = (isBlankKept: boolean, text: string): PlacedEdit => ({
      path: right.newPath,
      start: isBlankKept ? right.newStart : blanksStart,
      end: right.newStart,
      text,
    });
    if (core === '') {
      const startsLine = rightText.slice(blanksStart, right.newStart).includes('\n');
      return hasRight && startsLine === gap.includes('\n') ? beforeRight(false, edit.text) : null;
    }
    // A formatter may have dropped the comma after a list's last member, which is then no longer the last.
    const dropped = withoutWhiteSpace(this.text.slice(left.end, edit.start));
    const separator = hasLeft && bracketDepthOf(dropped) === 0 ? dropped : '';
    const afterLeft = (at: number): PlacedEdit => {
      const blanksEnd = skipWhiteSpace(leftText, at, leftText.length);
      const keepsBlanks = trail === gap && canFollow(leftText.slice(at, blanksEnd), trail);
      const text = separator + (keepsBlanks ? lead + core : edit.text);
      return { path: left.newPath, start: at, end: keepsBlanks ? at : blanksEnd, text };
    };
    // New lines follow the comma or semicolon that a formatter put after the token.
    const lineEnd = trimmedEnd(leftText, left.newEnd, lineEndAt(leftText, left.newEnd));
    const isRightOnLine = right.newPath === left.newPath && right.newStart >= left.newEnd && right.newStart < lineEnd;
    const mayEndLine = lead.includes('\n') && !isRightOnLine && !/\w/.test(leftText.slice(left.newEnd, lineEnd));
    const places = [
      hasLeft && mayEndLine && afterLeft(lineEnd),
      hasLeft && afterLeft(left.newEnd),
      hasRight && !separator && beforeRight(lead === gap, lead === gap ? core + trail : edit.text),
    ].filter((place) => place !== false);
    const agreements = places.map((place) => this.#agreement(place));
    return places[agreements.indexOf(Math.max(...agreements))] ?? null;
  }

  /** On how many of its two ends an insertion has the neighbours that it has in the branch's new version. */
  #agreement({ path, start, end, text }: PlacedEdit): number {
    const [base, inserted] = [this.newBase(path), withoutSpaceAndQuotes(text)];
    const reach = NEIGHBOUR_LENGTH * 10;
    const before = withoutSpaceAndQuotes(base.slice(Math.max(0, start - reach), start)).slice(-NEIGHBOUR_LENGTH);
    const after = withoutSpaceAndQuotes(base.slice(end, end + reach)).slice(0, NEIGHBOUR_LENGTH);
    const boundaries = [
      `${before || '\0'}${inserted.slice(0, INSERTION_LENGTH)}`,
      `${inserted.slice(-INSERTION_LENGTH)}${after || '\0'}`,
    ];
    const actual = cached(
      this.#newVersionsWithoutSpace,
      path,
      () => `\0${withoutSpaceAndQuotes(this.newVersion(path))}\0`,
    );
    return boundaries.filter((each) => actual.includes(each)).length;
  }

  /** The edit's lines, indented as the base now indents the nearest lines that had the same depth. */
  #reindented({ path, text }: PlacedEdit, index: number): string {
    if (!text.includes('\n')) return text;
    const depths = new Map<string, string>();
    for (let distance = 0; distance < INDENTATION_REACH; distance++) {
      for (const token of [this.map.tokens[index + distance], this.map.tokens[index - distance - 1]]) {
        if (token?.newPath !== path) continue;
        const [old, now] = [indentationAt(this.text, token.start), indentationAt(this.newBase(path), token.newStart)];
        if (old !== undefined && now !== undefined && !depths.has(old)) depths.set(old, now);
      }
    }
    return text.replace(/(?<=\n)[ \t]*(?![ \t\r\n])/g, (indentation, at: number) => {
      const line = text.slice(at, lineEndAt(text, at));
      if (this.stringLines.has(line) || this.stringLines.has(line.replace(/(?<=\S).*/s, ''))) return indentation;
      let known = indentation;
      while (known && !depths.has(known)) known = known.slice(0, -1);
      return (depths.get(known) ?? '') + indentation.slice(known.length);
    });
  }
}
