import type { Chunk } from '../render/terminal/screen.ts';
import type { Answer } from './results.ts';
import type { Cancellable, Question, Session } from './session.ts';

/** The two ways to answer one kind of question: as a report, and in any view but JSON. */
export interface Answerer<Report, View> {
  report(): Promise<Report>;
  render(view: View): AsyncIterable<Chunk>;
  /** For a report that `JSON.stringify` cannot write, such as a syntax tree that is nested too deeply. */
  json?(): Promise<string>;
}

export function answerOf<Options extends Cancellable, Report, View extends { readonly format?: string }>(
  session: Session,
  options: Options,
  answererFor: (question: Question<Options>) => Promise<Answerer<Report, View>>,
): Answer<Report, View> {
  return {
    report: () => session.ask(options, async (question) => (await answererFor(question)).report()),
    render: (view = {} as View) =>
      session.render(options, async function* (question) {
        const answerer = await answererFor(question);
        if (view.format !== 'json') yield* answerer.render(view);
        else yield `${(await answerer.json?.()) ?? JSON.stringify(await answerer.report())}\n`;
      }),
  };
}
