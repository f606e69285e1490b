import { BYTE_ENCODING, type FilePatch, isHeader, type PatchHunk, type PatchLine, readHeaders } from './file-patch.ts';

/** The patches of files that follow each other, as those of one commit do; or text that is none. */
export type PatchPiece = { readonly patches: readonly FilePatch[] } | { readonly text: Buffer };

// biome-ignore lint/suspicious/noControlCharactersInRegex: git's colours start with an escape
const COLOR = /\x1b\[[\d;]*m/g;

export const withoutColor = (text: string): string => text.replace(COLOR, '');

/** No file that can be compared has more lines than seven digits count. */
const HUNK_HEADER = /^@@ -(\d{1,7})(?:,(\d{1,7}))? \+(\d{1,7})(?:,(\d{1,7}))? @@/;

/** What ends a malformed patch: a blank line, or the start of the next commit. */
const AFTER_PATCH = /^\r?\n|^(commit |From )?[0-9a-f]{7,}\s/;

/** A binary patch has a block of data for each direction, and a blank line after each. */
const BINARY_BLOCKS = 2;

/** Reads the patch of one file, line by line. */
class FilePatchReader {
  readonly lines: PatchLine[] = [];
  readonly #headers: string[] = [];
  readonly #hunks: PatchHunk[] = [];
  /** The lines that the last hunk still has to bring. */
  readonly #due = { old: 0, new: 0 };
  #lastSign = '';
  #hunkHasChange = true;
  #binaryBlocksDue = 0;

  /** If git did not colour the patch, an escape sequence in it is the file's own text, and is kept. */
  constructor(readonly isColored: boolean) {}

  get isGit(): boolean {
    return this.lines[0].plain.startsWith('diff --git ');
  }

  /** Other tools' patches start with `---`, as ordinary text may. A hunk tells the two apart. */
  get isSurelyPatch(): boolean {
    return this.isGit || this.#hunks.length > 0;
  }

  /** False if the line is no part of this file's patch. */
  take(raw: string): boolean {
    const plain = this.isColored ? withoutColor(raw) : raw;
    const hunk = this.#hunks.at(-1);
    if (hunk && (plain.startsWith('\\') || this.#due.old + this.#due.new > 0))
      return this.#takeInHunk(hunk, raw, plain);
    if (!this.#takeOutsideHunk(plain)) return false;
    this.lines.push({ raw, plain });
    return true;
  }

  /** Null if the patch is malformed. */
  finish(): FilePatch | null {
    if (this.#due.old + this.#due.new + this.#binaryBlocksDue > 0 || !this.#hunkHasChange) return null;
    const headers = readHeaders(this.#headers);
    if (!headers) return null;
    const { old, new: now, isBinary } = headers;
    const promisesHunks = this.#headers.some((line) => line.startsWith('--- ')) || (old && now && old.id !== now.id);
    if (promisesHunks ? this.#hunks.length === 0 && !isBinary : this.#headers.length === 1) return null;
    return { ...headers, lines: this.lines, hunks: this.#hunks };
  }

  #takeOutsideHunk(line: string): boolean {
    if (this.#binaryBlocksDue > 0) {
      if (line.trim() === '') this.#binaryBlocksDue--;
      return true;
    }
    if (line.startsWith('@@')) return this.#startHunk(line);
    const startsNextFile = this.lines.length > 0 && line.startsWith('diff --git ');
    if (this.#hunks.length > 0 || startsNextFile || !isHeader(line)) return false;
    if (line.startsWith('GIT binary')) this.#binaryBlocksDue = BINARY_BLOCKS;
    this.#headers.push(line);
    return true;
  }

  #startHunk(line: string): boolean {
    const numbers = HUNK_HEADER.exec(line)?.slice(1, 5);
    // A hunk of `--word-diff` has no `+` or `-` lines, and its indented lines look like context. That is no patch.
    if (!numbers || !this.#hunkHasChange || !this.#headers.at(-1)?.startsWith('+++ ')) return false;
    const [oldStart, oldCount, newStart, newCount] = numbers.map((number) => Number(number ?? 1));
    // A range with no lines is named by the line before it.
    const sideOf = (start: number, count: number) => ({ skipped: count > 0 ? start - 1 : start, lines: [] });
    const hunk = { old: sideOf(oldStart, oldCount), new: sideOf(newStart, newCount), leading: 0 };
    const before = this.#hunks.at(-1);
    const follows = (side: 'old' | 'new') =>
      hunk[side].skipped >= (before ? before[side].skipped + before[side].lines.length : 0);
    if (!follows('old') || !follows('new')) return false;
    this.#hunks.push(hunk);
    Object.assign(this.#due, { old: oldCount, new: newCount });
    this.#hunkHasChange = false;
    return true;
  }

  #takeInHunk(hunk: PatchHunk, raw: string, plain: string): boolean {
    // `diff.suppressBlankEmpty` and mail programs drop the blank before an empty line of context.
    const [sign, text] = /^\r?\n$/.test(plain) ? [' ', plain] : [plain[0], plain.slice(1)];
    const sides = SIDES_BY_SIGN[sign === '\\' ? this.#lastSign : sign];
    if (!sides || (sign !== '\\' && sides.some((side) => this.#due[side] === 0))) return false;
    for (const side of sides) {
      const { lines } = hunk[side];
      // `\ No newline at end of file`
      if (sign === '\\') lines[lines.length - 1] = lines[lines.length - 1].replace(/\n$/, '');
      else {
        lines.push(text.endsWith('\n') ? text : `${text}\n`);
        this.#due[side]--;
      }
    }
    const [side] = sides;
    const isChange = sign === '-' || sign === '+';
    this.lines.push({
      raw,
      plain,
      place: isChange ? { side, number: hunk[side].skipped + hunk[side].lines.length } : undefined,
    });
    this.#lastSign = sign;
    this.#hunkHasChange ||= isChange;
    if (!this.#hunkHasChange) hunk.leading++;
    return true;
  }
}

const SIDES_BY_SIGN: Record<string, ('old' | 'new')[] | undefined> = {
  ' ': ['old', 'new'],
  '-': ['old'],
  '+': ['new'],
};

/**
 * Tells the patches in git's output from the text around them. If the patch of one file is malformed, those of the
 * whole commit count as text, and so pass unchanged.
 */
export class PatchReader {
  #pieces: PatchPiece[] = [];
  #text = '';
  #patches: FilePatch[] = [];
  #file: FilePatchReader | null = null;
  #isInMalformed = false;

  /** Takes lines, and gives the pieces that they complete. Text is given at once, so a plain log is not held up. */
  read(lines: readonly Buffer[]): PatchPiece[] {
    for (const line of lines) this.#take(line.toString(BYTE_ENCODING));
    return this.#completed();
  }

  /** The pieces that the end of the input completes. */
  end(): PatchPiece[] {
    this.#endFile('');
    this.#endPatches();
    return this.#completed();
  }

  #take(raw: string): void {
    if (this.#file?.take(raw)) return;
    const plain = withoutColor(raw);
    this.#endFile(plain);
    if (this.#isInMalformed) this.#isInMalformed = !AFTER_PATCH.test(plain);
    else if (/^(diff --git|---) \S/.test(plain)) {
      this.#file = new FilePatchReader(plain !== raw);
      if (this.#file.take(raw)) return;
      this.#file = null;
    }
    this.#endPatches();
    this.#text += raw;
  }

  #endFile(nextLine: string): void {
    const file = this.#file;
    if (!file) return;
    this.#file = null;
    // More lines than the hunk announced. `-- ` is the signature that `git format-patch` adds.
    const overruns = /^[-+ @]/.test(nextLine) && !/^(--- \S|-- \r?\n)/.test(nextLine);
    const patch = overruns ? null : file.finish();
    if (patch) {
      this.#patches.push(patch);
      return;
    }
    if (!file.isSurelyPatch) this.#endPatches();
    for (const { lines } of [...this.#patches.splice(0), file]) for (const { raw } of lines) this.#text += raw;
    this.#isInMalformed = file.isSurelyPatch;
  }

  #endPatches(): void {
    if (this.#patches.length === 0) return;
    this.#endText();
    this.#pieces.push({ patches: this.#patches.splice(0) });
  }

  #endText(): void {
    if (this.#text) this.#pieces.push({ text: Buffer.from(this.#text, BYTE_ENCODING) });
    this.#text = '';
  }

  #completed(): PatchPiece[] {
    this.#endText();
    return this.#pieces.splice(0);
  }
}
