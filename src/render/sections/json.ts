import { isoTime } from '../../blame/dates.ts';
import type { DiffReport, SectionReport } from '../../compare/report.ts';
import type { ComparedSection, SectionSubject } from '../../compare/sections/section.ts';
import type { Commit } from '../../git/commits.ts';
import { passedText } from './passed-text.ts';
import type { SectionRenderer } from './renderer.ts';

/** Text between patches goes into the report after it, or at the end into an empty one. */
export function sectionReporter() {
  const passed = passedText();
  const withText = (report: DiffReport, fields: Partial<SectionReport>): SectionReport => {
    const text = passed.take();
    const commit = [...text.matchAll(/^(?:commit|From) ([0-9a-f]{40,64})\b/gm)].at(-1)?.[1];
    return { ...report, ...(text && { commit, text }), ...fields };
  };
  return {
    report({ subject, inputs: { notes }, comparison }: ComparedSection): SectionReport[] {
      if (passed.keeps(subject)) return [];
      return [withText(comparison.report, { ...fieldsOf(subject), ...(notes?.length && { notes }) })];
    },
    end: (): SectionReport[] => (passed.isEmpty() ? [] : [withText({ version: 1, files: [], edits: [] }, {})]),
  };
}

/** One report on each line. */
export function jsonRenderer(): SectionRenderer {
  const reporter = sectionReporter();
  const lineOf = (report: SectionReport) => `${JSON.stringify(report)}\n`;
  return {
    render: async (section) => reporter.report(section).map(lineOf),
    end: async () => reporter.end().map(lineOf),
  };
}

function fieldsOf(subject: SectionSubject | undefined): Partial<SectionReport> {
  switch (subject?.type) {
    case 'commit':
      return { commit: subject.commit.id, against: subject.against, commits: reportsOf([subject.commit]) };
    case 'conflict':
      return { conflict: { old: subject.old, new: subject.new } };
    case 'range-diff': {
      const pairs = subject.commits.map((pair) => ({ old: pair.old?.id ?? null, new: pair.new?.id ?? null }));
      const commits = reportsOf(subject.commits.flatMap((pair) => [pair.old ?? [], pair.new ?? []].flat()));
      return { rangeDiff: { old: subject.old, new: subject.new, pairs }, commits };
    }
    default:
      return {};
  }
}

/** By id, as in sblame's JSON. */
const reportsOf = (commits: readonly Commit[]) =>
  Object.fromEntries(
    commits.map(({ id, author, summary, message, parents }) => [
      id,
      { author: author.name, email: author.email, time: isoTime(author), summary, message, parents },
    ]),
  );
