import type { Sections } from '../../compare/sections/section.ts';
import { DIFF_FORMATS, HIDEABLE_KINDS } from '../../render/diff/options.ts';
import { checkChoice } from '../check-choice.ts';
import type { ComparingOptions } from '../options.ts';
import type { Diff, DiffSeries, DiffView, Rendering } from '../results.ts';
import type { Question, Session } from '../session.ts';
import type { DiffQuestion } from './diff-question.ts';
import type { DiffStatus } from './pipeline.ts';

const pipeline = () => import('./pipeline.ts');

const AS_DATA: DiffView = { format: 'json' };

/** The answer for any kind of input. `read` gives the files, in one section for each comparison. */
export function diffOf<Options extends ComparingOptions>(
  session: Session,
  options: Options,
  read: (diffQuestion: DiffQuestion<Options>) => Promise<Sections>,
): Diff & DiffSeries {
  async function* compared(question: Question<Options>, view: DiffView) {
    checkChoice('format', view.format, DIFF_FORMATS);
    for (const kind of view.hide ?? []) checkChoice('hide', kind, HIDEABLE_KINDS);
    const diffQuestion = { ...question, view };
    // Git finds the files while this thread evaluates the engine's code.
    const [sections, { compare }] = await Promise.all([read(diffQuestion), pipeline()]);
    yield* compare(sections, diffQuestion);
  }
  const reports = () =>
    session.stream(options, async function* (question) {
      yield* (await pipeline()).reportsOf(compared(question, AS_DATA));
    });
  return {
    reports,
    async report() {
      for await (const report of reports()) return report;
      return { version: 1, files: [], edits: [] };
    },
    render(view = {}) {
      const rendering: Rendering & DiffStatus = {
        ...session.render(options, async function* (question) {
          yield* (await pipeline()).render(compared(question, view), { ...question, view }, rendering);
        }),
        isChanged: false,
        troubles: [],
      };
      return rendering;
    },
    why: (place) =>
      session.ask(options, async (question) =>
        (await pipeline()).whyPairedIn(compared(question, AS_DATA), place, question.options.effort),
      ),
  };
}
