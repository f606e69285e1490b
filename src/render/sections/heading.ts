import type { CommitPair, RangeDiff } from '../../compare/rebase/commit-pairs.ts';
import type { CommitSubject, SectionSubject } from '../../compare/sections/section.ts';
import { abbreviated } from '../../git/commits.ts';
import { counted } from '../../text/wording.ts';
import { dateFormat } from '../blame/dates.ts';

/** What stands above a section in every format for people. All of it may hold users' text. */
export interface SectionHeading {
  readonly title: string;
  /** As `Author:` and a name. */
  readonly fields: readonly (readonly [name: string, value: string])[];
  /** A commit's message, or a list of commits. */
  readonly body: readonly string[];
  /** All in one line, for a list. */
  readonly summary: string;
}

export function sectionHeadingOf(subject: SectionSubject | undefined): SectionHeading | null {
  if (subject?.type === 'commit') return commitHeading(subject);
  if (subject?.type === 'range-diff') return rangeHeading(subject);
  if (subject?.type !== 'conflict') return null;
  const title = `conflict in ${subject.path}: ${subject.new} against ${subject.old}`;
  return { title, fields: [], body: [], summary: title };
}

function commitHeading({ commit, refs }: CommitSubject): SectionHeading {
  const { id, parents, author, message, summary } = commit;
  const names = refs && ` (${refs})`;
  return {
    title: `commit ${id}${names}`,
    fields: [
      ...(parents.length > 1 ? [['Merge:', parents.map(abbreviated).join(' ')] as const] : []),
      ['Author:', `${author.name} <${author.email}>`],
      ['Date:', dateFormat('default')(author)],
    ],
    body: message.trim()
      ? message
          .replace(/^\s*\n/, '')
          .trimEnd()
          .split(/\r?\n/)
      : [],
    summary: `${abbreviated(id)}${names} ${summary}`,
  };
}

function rangeHeading({ old, new: now, commits, assumedBaseCommits }: RangeDiff): SectionHeading {
  const [oldName, newName] = [old, now].map(({ base, tip }) => `${abbreviated(base)}..${abbreviated(tip)}`);
  const title = `range-diff ${oldName} ${newName}`;
  const assumed = `taken to have gained ${counted(assumedBaseCommits, 'commit')}; BASE OLD NEW names it instead`;
  return {
    title,
    fields: assumedBaseCommits > 0 ? [['Base:', assumed]] : [],
    body: commits.map(pairLine),
    summary: title,
  };
}

function pairLine({ old, new: now }: CommitPair): string {
  const [oldId, newId] = [old, now].map((commit) => abbreviated(commit?.id ?? '-'.repeat(40)));
  const change = !old ? ' (new)' : !now ? ' (dropped)' : old.message !== now.message ? ' (message changed)' : '';
  return `${oldId} -> ${newId}  ${(now ?? old)?.summary}${change}`;
}
