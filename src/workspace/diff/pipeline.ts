import { compareInputs } from '../../compare/compare-inputs.ts';
import type { SectionReport } from '../../compare/report.ts';
import type { ComparedSection, Sections } from '../../compare/sections/section.ts';
import { hasChanges } from '../../render/diff/hide.ts';
import { renderSections } from '../../render/sections/render-sections.ts';
import { viewOf } from '../../render/sections/renderer.ts';
import type { Chunk } from '../../render/terminal/screen.ts';
import type { DiffView } from '../results.ts';
import type { DiffQuestion } from './diff-question.ts';

/** What the exit status of `sdiff` depends on. */
export interface DiffStatus {
  isChanged: boolean;
  readonly troubles: Error[];
}

/** Compares each section when it is asked for, so that only one is in memory at a time. */
export async function* compare(sections: Sections, { options, view }: DiffQuestion): AsyncGenerator<ComparedSection> {
  const { onProgress } = options;
  const comparing = {
    ...options,
    foldsLockFiles: foldsLockFiles(view),
    onProgress: onProgress && ((share: number) => onProgress({ share })),
  };
  for await (const section of sections)
    yield { ...section, comparison: await compareInputs(section.inputs, comparing) };
}

/** Whether the view shows an edited lock file only as a count of lines. Every other view needs its real edits. */
const foldsLockFiles = ({ format = 'inline', fold = true, withStat, hide }: DiffView): boolean =>
  (format === 'inline' || format === 'side') && fold && !withStat && !hide;

export async function* reportsOf(sections: AsyncIterable<ComparedSection>): AsyncGenerator<SectionReport> {
  const reporter = (await import('../../render/sections/json.ts')).sectionReporter();
  for await (const section of sections) {
    if (section.inputs.troubles.length > 0) throw section.inputs.troubles[0];
    yield* reporter.report(section);
  }
  yield* reporter.end();
}

/**
 * Renders the sections. Each is recorded in `status` before it is printed, so a reader who stops early has a correct
 * status.
 */
export function render(
  sections: AsyncIterable<ComparedSection>,
  { options, view }: DiffQuestion,
  status: DiffStatus,
): AsyncGenerator<Chunk> {
  async function* shown(): AsyncGenerator<ComparedSection> {
    for await (const section of sections) {
      const { subject, inputs, comparison } = section;
      status.troubles.push(...inputs.troubles);
      status.isChanged ||= hasChanges(comparison, viewOf(section, view));
      if (view.quiet) continue;
      // Scripts read these forms, so a remark on how the sides were chosen must not come between their lines.
      const isForScripts = !subject && (inputs.listing || view.format === 'patch' || view.format === 'github');
      if (isForScripts) for (const note of inputs.notes ?? []) options.warn?.(note);
      yield isForScripts ? { ...section, inputs: { ...inputs, notes: [] } } : section;
    }
  }
  return renderSections(shown(), view.quiet ? {} : view);
}

export async function whyPairedIn(sections: AsyncIterable<ComparedSection>, place: string, effort?: number) {
  const { whyPaired } = await import('../../compare/why.ts');
  for await (const { subject, comparison } of sections)
    if (subject?.type !== 'text') return whyPaired(comparison, place, effort);
  return [];
}
