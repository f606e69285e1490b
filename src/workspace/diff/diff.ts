import type { Sections } from '../../compare/sections/section.ts';
import type { ComparingOptions } from '../options.ts';
import type { Diff, DiffSeries, DiffView, Rendering } from '../results.ts';
import type { Question, Session } from '../session.ts';
import type { Outcome } from './answering.ts';
import type { Reading } from './reading.ts';

const answering = () => import('./answering.ts');

const AS_DATA: DiffView = { format: 'json' };

/** The answer for any kind of input. `read` gives the files, in one section for each comparison. */
export function diffOf<Options extends ComparingOptions>(
  session: Session,
  options: Options,
  read: (reading: Reading<Options>) => Promise<Sections>,
): Diff & DiffSeries {
  async function* compared(question: Question<Options>, view: DiffView) {
    const reading = { ...question, view };
    // Git finds the files while this thread evaluates the engine's code.
    const [sections, { compare }] = await Promise.all([read(reading), answering()]);
    yield* compare(sections, reading);
  }
  const reports = () =>
    session.stream(options, async function* (question) {
      yield* (await answering()).reportsOf(compared(question, AS_DATA));
    });
  return {
    reports,
    async report() {
      for await (const report of reports()) return report;
      return { version: 1, files: [], edits: [] };
    },
    render(view = {}) {
      const rendering: Rendering & Outcome = {
        ...session.render(options, async function* (question) {
          yield* (await answering()).render(compared(question, view), { ...question, view }, rendering);
        }),
        isChanged: false,
        troubles: [],
      };
      return rendering;
    },
    why: (place) =>
      session.ask(options, async (question) =>
        (await answering()).explain(compared(question, AS_DATA), place, question.options.effort),
      ),
  };
}
