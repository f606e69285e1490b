import { isUtf8 } from 'node:buffer';
import { append } from '../../../collections/arrays.ts';
import { cached } from '../../../collections/cached.ts';
import { BYTE_ENCODING, type FilePatch, type PatchLine } from '../../../compare/patches/file-patch.ts';
import type { DiffReport } from '../../../compare/report.ts';
import { withoutWhiteSpace } from '../../../text/characters.ts';
import type { Span } from '../../../text/source.ts';
import { painter, Styles } from '../../terminal/palette.ts';
import { lastLineOf } from '../layout/marked-file.ts';

/** Reverse video takes the colour that git gave the line, and is what tig reads from a highlighter. */
const [MARK, UNMARK] = ['\x1b[7m', '\x1b[27m'];

const BYTE_ORDER_MARK = '\ufeff';

/** Columns of a line, from 0 and without its sign. */
interface LineMark {
  readonly start: number;
  readonly end: number;
  readonly isMove: boolean;
}

/** The marks of one version of a file, by line. */
type FileMarks = Map<number, LineMark[]>;

/**
 * Patches line for line, with the tokens that were edited marked. Nothing but escape sequences is added or taken away.
 * `color` says whether lines that came without colour get red and green.
 */
export function renderMarkedPatches(patches: readonly FilePatch[], report: DiffReport, color: boolean): Buffer {
  const marksOf = marksByFile(report);
  const lines = patches.flatMap((patch) =>
    patch.lines.map((line) => {
      if (!line.place) return line.raw;
      const { side, number } = line.place;
      const path = (patch.isCopy ? patch.new : patch[side])?.path;
      return markedLine(line, marksOf.get(`${side} ${path}`)?.get(number) ?? [], color);
    }),
  );
  return Buffer.from(lines.join(''), BYTE_ENCODING);
}

function marksByFile({ edits }: DiffReport): Map<string, FileMarks> {
  const files = new Map<string, FileMarks>();
  const mark = (side: string, span: Span, isMove = false) => {
    const marks = cached(files, `${side} ${span.path}`, () => new Map());
    for (let line = span.line; line <= lastLineOf(span); line++) {
      const end = line === span.endLine ? span.endColumn - 1 : Number.POSITIVE_INFINITY;
      append(marks, line, { start: line === span.line ? span.column - 1 : 0, end, isMove });
    }
  };
  for (const edit of edits) {
    if (edit.type === 'format') continue;
    for (const spans of edit.type === 'rename' ? edit.sites : [edit]) {
      if ('old' in spans && edit.type !== 'copy') mark('old', spans.old, edit.type === 'move');
      if ('new' in spans) mark('new', spans.new, edit.type === 'move');
    }
  }
  return files;
}

function markedLine({ raw, plain, place }: PatchLine, marks: readonly LineMark[], color: boolean): string {
  const [, sign, bytes, lineEnd] = /^(.)(.*?)(\r?\n|)$/s.exec(plain) as string[];
  const encoding = isUtf8(Buffer.from(bytes, BYTE_ENCODING)) ? 'utf8' : BYTE_ENCODING;
  const text = Buffer.from(bytes, BYTE_ENCODING).toString(encoding);
  const shift = place?.number === 1 && text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const own = marks.map((mark) => ({ ...mark, start: mark.start + shift, end: mark.end + shift }));
  const isWhole = (some: readonly LineMark[]) =>
    withoutWhiteSpace(
      split(text, some)
        .filter((_, nth) => nth % 2 === 0)
        .join(''),
    ) === '';
  const isMoved = withoutWhiteSpace(text) !== '' && own.some((mark) => mark.isMove && isWhole([mark]));
  // The sign says enough of a line that is all new or all gone.
  const edited = own.filter((mark) => !(mark.isMove && isMoved));
  const parts = split(text, isWhole(edited) ? [] : edited);

  const isColored = raw !== plain;
  if (parts.length === 1 && (isColored ? !isMoved : !color)) return raw;
  const body = sign + parts.map((part, nth) => (nth % 2 ? MARK + part + UNMARK : part)).join('');
  const gitsStyle = raw.slice(2, Math.max(2, raw.indexOf('m'))).match(/^[\d;]+$/)?.[0];
  const usualStyle = (isColored && gitsStyle) || (sign === '-' ? Styles.removed : Styles.added);
  const painted = painter(color || isColored)(isMoved ? Styles.moved : usualStyle, body);
  return Buffer.from(painted, encoding).toString(BYTE_ENCODING) + lineEnd;
}

/** A line in parts, of which every second is marked. Indentation is not, unless it is all that a mark has. */
function split(text: string, marks: readonly LineMark[]): string[] {
  const parts = [''];
  const indentation = text.length - text.trimStart().length;
  let at = 0;
  for (const mark of marks.toSorted((one, other) => one.start - other.start)) {
    const end = Math.min(mark.end, text.length);
    const start = Math.max(at, mark.start, end > indentation ? indentation : 0);
    if (start >= end) continue;
    parts[parts.length - 1] = text.slice(at, start);
    parts.push(text.slice(start, end), '');
    at = end;
  }
  parts[parts.length - 1] = text.slice(at);
  return parts;
}
