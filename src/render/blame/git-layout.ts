import type { Blame } from '../../blame/blame.ts';
import type { Revision } from '../../blame/history/history.ts';
import type { BlamedLine } from '../../blame/lines.ts';
import { Mark } from '../../blame/steps/lineage.ts';
import type { Touch } from '../../blame/token-run.ts';
import { encodeName } from '../../text/file-names.ts';
import { visible } from '../../text/visible.ts';
import { displayWidth, padEnd } from '../../text/width.ts';
import type { DateFormat } from './dates.ts';
import { bytesOfLine, groupLines, type PorcelainEntry } from './line-groups.ts';

/** The options and settings of `git blame` that bear on its layout. Colours are a terminal's escape sequences. */
export interface GitLayoutOptions {
  /** How many digits name each of these commits. */
  readonly abbrev: (ids: readonly string[]) => Promise<number>;
  /** The columns beside the digits for marks such as `^`. By default, as many as the line with most marks needs. */
  readonly markColumns?: number;
  readonly date: DateFormat;
  readonly dateWidth: number;
  /** The encoding in which authors' names are printed. */
  readonly encoding: 'utf8' | 'latin1';
  readonly emails?: boolean;
  /** Neither authors nor dates. */
  readonly terse?: boolean;
  readonly showsOriginLine?: boolean;
  readonly showsOriginPath?: boolean;
  readonly blanksBoundaries?: boolean;
  /** The layout of `git annotate`. */
  readonly isAnnotate?: boolean;
  readonly marksIgnored?: boolean;
  readonly marksUnblamable?: boolean;
  /** The colour of a line, given its author's time. */
  readonly colorOfAge?: (time: number) => string;
  /** The colour of a line that continues the group of the line above. */
  readonly colorOfRepeated?: string;
  /** A person reads it, so control characters are shown and not sent. */
  readonly isWatched?: boolean;
}

const RESET = '\x1b[m';

/** Git gives a date, and under `-c` a name, at least this many bytes. */
const MIN_FIELD_BYTES = 10;

/** What `git blame` prints, with one row for each line. */
export async function renderGitLayout(blame: Blame, options: GitLayoutOptions): Promise<Buffer> {
  const groups = await groupLines(blame);
  if (!groups.length) return Buffer.alloc(0);
  const abbrev = await options.abbrev([...new Set(groups.map(({ owner }) => owner.revision.id))]);
  return new GitLayout(blame, groups, abbrev, options).render();
}

class GitLayout {
  readonly #showsPath: boolean;
  readonly #widths: Record<'id' | 'path' | 'origin' | 'name' | 'number', number>;

  constructor(
    private readonly blame: Blame,
    private readonly groups: readonly PorcelainEntry[],
    abbrev: number,
    private readonly options: GitLayoutOptions,
  ) {
    const widest = (widthOf: (group: PorcelainEntry) => number) =>
      groups.reduce((width, group) => Math.max(width, widthOf(group)), 0);
    this.#showsPath = options.showsOriginPath || groups.some(({ owner }) => owner.path !== blame.target.start.path);
    const markColumns =
      options.markColumns ??
      widest(({ lines }) => lines.reduce((most, line) => Math.max(most, this.#marksOf(line).length), 0));
    this.#widths = {
      id: Math.min(groups[0].owner.revision.id.length, abbrev + markColumns),
      path: widest(({ owner }) => encodeName(this.#shown(owner.path)).length),
      origin: widest(({ origin, lines }) => String(origin + lines.length - 1).length),
      name: widest(({ owner }) => this.#widthOf(this.#nameOf(owner.revision))),
      number: widest(({ lines }) => String(lines[lines.length - 1].number).length),
    };
  }

  render(): Buffer {
    const { colorOfAge, colorOfRepeated, isAnnotate } = this.options;
    const output: Buffer[] = [];
    for (const group of this.groups) {
      const [path, author] = [this.#pathField(group), this.#authorField(group.owner.revision)];
      const ageColor = colorOfAge?.(group.owner.revision.author.time);
      for (const [nth, line] of group.lines.entries()) {
        const color = isAnnotate ? undefined : ((nth ? colorOfRepeated : undefined) ?? ageColor);
        const origin = this.options.showsOriginLine ? ` ${padStart(group.origin + nth, this.#widths.origin)}` : '';
        const fields = isAnnotate
          ? [author, `${line.number})`]
          : [path, origin, author, ` ${padStart(line.number, this.#widths.number)}) `];
        for (const field of [color ?? '', this.#idField(line), ...fields, color === undefined ? '' : RESET]) {
          output.push(typeof field === 'string' ? Buffer.from(field) : field);
        }
        output.push(this.#textOf(line));
      }
    }
    return Buffer.concat(output);
  }

  #idField(line: BlamedLine): string {
    const { revision } = line.deciding.owner;
    const isBlank = this.options.blanksBoundaries && this.blame.target.isBoundary(revision);
    return `${this.#marksOf(line)}${isBlank ? '' : revision.id}`.padEnd(this.#widths.id).slice(0, this.#widths.id);
  }

  #marksOf({ deciding: { owner }, tokens }: BlamedLine): string {
    const { blanksBoundaries, isAnnotate, marksIgnored, marksUnblamable } = this.options;
    const { isBoundary, walkOptions } = this.blame.target;
    const isIgnored = ({ id }: Revision) => walkOptions.ignored?.has(id);
    const wasPassedOver = ({ marks, new: { revision } }: Touch) =>
      marks & Mark.Replaced && isIgnored(revision) && revision.time >= owner.revision.time;
    const marks = [
      isBoundary(owner.revision) && !blanksBoundaries && !isAnnotate && '^',
      marksUnblamable && isIgnored(owner.revision) && '*',
      marksIgnored && tokens.some(({ run }) => run.touches.some(wasPassedOver)) && '?',
    ];
    return marks.filter(Boolean).join('');
  }

  /** Git pads a path by its bytes, and does not quote it. */
  #pathField({ owner }: PorcelainEntry): Buffer | string {
    if (!this.#showsPath) return '';
    const path = this.#shown(owner.path);
    return encodeName(` ${path}${' '.repeat(this.#widths.path - encodeName(path).length)}`);
  }

  #authorField(revision: Revision): Buffer | string {
    const { date, dateWidth, encoding, isAnnotate, terse } = this.options;
    if (terse && !isAnnotate) return '';
    const inField = (text: string) =>
      ' '.repeat(Math.max(0, MIN_FIELD_BYTES - Buffer.byteLength(text, encoding))) + text;
    const name = this.#nameOf(revision);
    const time = inField(padEnd(date(revision.author), dateWidth));
    const padding = ' '.repeat(this.#widths.name - this.#widthOf(name));
    return Buffer.from(isAnnotate ? `\t(${inField(name)}\t${time}\t` : ` (${name}${padding} ${time}`, encoding);
  }

  #nameOf({ author }: Revision): string {
    return this.#shown(this.options.emails ? `<${author.email}>` : author.name);
  }

  #widthOf(name: string): number {
    return this.options.encoding === 'utf8' ? displayWidth(name) : name.length;
  }

  #textOf(line: BlamedLine): Buffer {
    const { source } = this.blame;
    if (!this.options.isWatched) return bytesOfLine(source, line);
    return Buffer.from(`${visible(source.text.slice(line.start, line.end).replace(/\r?\n$/, ''))}\n`);
  }

  #shown(text: string): string {
    return this.options.isWatched ? visible(text) : text;
  }
}

const padStart = (number: number, width: number): string => String(number).padStart(width);
