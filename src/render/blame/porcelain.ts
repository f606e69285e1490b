import { type Blame, findOrigins, type Origins, type OwnedToken } from '../../blame/blame.ts';
import { newestFirst } from '../../blame/commit-reports.ts';
import type { Revision } from '../../blame/history/history.ts';
import { type BlamedLine, linesOf, originLine } from '../../blame/lines.ts';
import { isSameFile, type Owner } from '../../blame/token-run.ts';
import type { Signature } from '../../git/commits.ts';
import { encodeName, quoteName } from '../../git/names.ts';
import { groupBy } from '../../text/sequence.ts';
import type { Source } from '../../text/source.ts';
import { encodeWindows1252 } from '../../text/windows-1252.ts';

export interface PorcelainOptions {
  readonly format: 'porcelain' | 'line-porcelain' | 'incremental';
  /** Of names and summaries. */
  readonly encoding: 'utf8' | 'latin1';
  /** Git's `core.quotePath`. */
  readonly quotesNonAscii: boolean;
}

/** Lines that follow one another both here and in their commit. */
interface Group {
  readonly owner: Owner;
  readonly origin: number;
  readonly lines: BlamedLine[];
}

/**
 * The formats of `git blame` that programs read. Each line goes to the newest commit that owns a token of it.
 * `described` holds the commits whose details an earlier part of the same output has given.
 */
export async function renderPorcelain(
  blame: Blame,
  { format, encoding, quotesNonAscii }: PorcelainOptions,
  described = new Set<string>(),
): Promise<Buffer> {
  const groups = groupsOf(blame, await findOrigins(blame));
  if (format === 'incremental') groups.sort((one, other) => newestFirst(one.owner.revision, other.owner.revision));
  const byCommit = groupBy(groups, (group) => group.owner.revision.id);
  const hasManyPaths = new Set(
    [...byCommit].flatMap(([id, own]) => (own.some(({ owner }) => owner.path !== own[0].owner.path) ? id : [])),
  );

  const quote = (path: string) => (quotesNonAscii || /[\p{Cc}"\\]/u.test(path) ? quoteName(path) : path);
  const output: Buffer[] = [];
  const describe = ({ revision, path, previous }: Owner) => {
    const isDue = format === 'line-porcelain' || !described.has(revision.id);
    described.add(revision.id);
    if (isDue) output.push(Buffer.from(detailsOf(revision, blame.target.isBoundary(revision)), encoding));
    if (!isDue && format === 'porcelain' && !hasManyPaths.has(revision.id)) return;
    const before = previous ? `previous ${previous.revision.id} ${quote(previous.path)}\n` : '';
    output.push(encodeName(`${before}filename ${quote(path)}\n`));
  };
  for (const { owner, origin, lines } of groups) {
    for (const [nth, line] of (format === 'incremental' ? lines.slice(0, 1) : lines).entries()) {
      output.push(Buffer.from(`${owner.revision.id} ${origin + nth} ${line.number}${nth ? '' : ` ${lines.length}`}\n`));
      if (nth === 0 || format === 'line-porcelain') describe(owner);
      if (format !== 'incremental') output.push(bytesOf(blame.source, line));
    }
  }
  return Buffer.concat(output);
}

function groupsOf(blame: Blame, originOf: Origins): Group[] {
  const groups: Group[] = [];
  for (const line of linesOf(blame)) {
    const newest = line.tokens.reduce(newerOf);
    const origin = originLine(blame, originOf, line, newest);
    const last = groups.at(-1);
    const continues =
      last &&
      isSameFile(last.owner, newest.owner) &&
      last.origin + last.lines.length === origin &&
      last.lines[0].number + last.lines.length === line.number;
    if (continues) last.lines.push(line);
    else groups.push({ owner: newest.owner, origin, lines: [line] });
  }
  return groups;
}

/** Commits that are made by a script or a rebase share their second, and then the one that was met first is newer. */
function newerOf(one: OwnedToken, other: OwnedToken): OwnedToken {
  const lead = other.run.time - one.run.time || one.run.depth - other.run.depth;
  return lead > 0 ? other : one;
}

function detailsOf({ id, author, committer, summary }: Revision, isBoundary: boolean): string {
  const person = (role: string, { name, email, time, zone }: Signature) =>
    `${role} ${name}\n${role}-mail <${email}>\n${role}-time ${time}\n${role}-tz ${zone}\n`;
  const people = person('author', author) + person('committer', committer);
  return `${people}summary ${summary || `(${id})`}\n${isBoundary ? 'boundary\n' : ''}`;
}

/** The line as the file has it. UTF-16 has no lines that a reader of bytes could find, so it comes as UTF-8. */
function bytesOf({ text, encoding }: Source, { start, end }: BlamedLine): Buffer {
  const mark = start === 0 && encoding === 'utf-8 with mark' ? '\ufeff' : '';
  const lineEnd = text[end - 1] === '\n' ? '' : '\n';
  const line = `\t${mark}${text.slice(start, end)}${lineEnd}`;
  return encoding === 'windows-1252' ? encodeWindows1252(line) : Buffer.from(line);
}
