import { type Blame, findOrigins } from '../../blame/blame.ts';
import { type BlamedLine, linesOf, originLine } from '../../blame/lines.ts';
import { isSameFile, type Owner } from '../../blame/token-run.ts';
import type { Source } from '../../text/source.ts';
import { encodeWindows1252 } from '../../text/windows-1252.ts';

/** Lines that follow one another both here and in their commit. Git's formats call them an entry. */
export interface PorcelainEntry {
  readonly owner: Owner;
  /** The number of the first line in the owner. */
  readonly origin: number;
  readonly lines: BlamedLine[];
}

export async function groupLines(blame: Blame): Promise<PorcelainEntry[]> {
  const originOf = await findOrigins(blame);
  const groups: PorcelainEntry[] = [];
  for (const line of linesOf(blame)) {
    const { owner } = line.deciding;
    const origin = originLine(blame, originOf, line, line.deciding);
    const last = groups.at(-1);
    const continues =
      last &&
      isSameFile(last.owner, owner) &&
      last.origin + last.lines.length === origin &&
      last.lines[0].number + last.lines.length === line.number;
    if (continues) last.lines.push(line);
    else groups.push({ owner, origin, lines: [line] });
  }
  return groups;
}

/**
 * The line as the file has it, always with a line end. UTF-16 has no lines that a reader of bytes could find, so it
 * comes as UTF-8.
 */
export function bytesOfLine({ text, encoding }: Source, { start, end }: BlamedLine): Buffer {
  const mark = start === 0 && encoding === 'utf-8 with mark' ? '\ufeff' : '';
  const line = `${mark}${text.slice(start, end)}${text[end - 1] === '\n' ? '' : '\n'}`;
  return encoding === 'windows-1252' ? encodeWindows1252(line) : Buffer.from(line);
}
