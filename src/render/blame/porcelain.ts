import type { Blame } from '../../blame/blame.ts';
import { newestFirst } from '../../blame/commit-reports.ts';
import type { Revision } from '../../blame/history/history.ts';
import type { Owner } from '../../blame/token-run.ts';
import { groupBy } from '../../collections/arrays.ts';
import type { Signature } from '../../git/commits.ts';
import { encodeName, quoteName } from '../../text/file-names.ts';
import { bytesOfLine, groupLines } from './line-groups.ts';

export interface PorcelainOptions {
  readonly format: 'porcelain' | 'line-porcelain' | 'incremental';
  /** The encoding in which authors' names and summaries are printed. */
  readonly encoding: 'utf8' | 'latin1';
  /** Git's `core.quotePath`. */
  readonly quotesNonAscii: boolean;
}

const TAB = Buffer.from('\t');

/**
 * The formats of `git blame` that programs read.
 * `described` holds the commits whose details an earlier part of the same output has given.
 */
export async function renderPorcelain(
  blame: Blame,
  { format, encoding, quotesNonAscii }: PorcelainOptions,
  described = new Set<string>(),
): Promise<Buffer> {
  const groups = await groupLines(blame);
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
      if (format !== 'incremental') output.push(TAB, bytesOfLine(blame.source, line));
    }
  }
  return Buffer.concat(output);
}

function detailsOf({ id, author, committer, summary }: Revision, isBoundary: boolean): string {
  const person = (role: string, { name, email, time, zone }: Signature) =>
    `${role} ${name}\n${role}-mail <${email}>\n${role}-time ${time}\n${role}-tz ${zone}\n`;
  const people = person('author', author) + person('committer', committer);
  return `${people}summary ${summary || `(${id})`}\n${isBoundary ? 'boundary\n' : ''}`;
}
