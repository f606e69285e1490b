import type { Chunk } from '../render/terminal/screen.ts';
import type { Answer } from './results.ts';
import type { Cancellable, Question, Session } from './session.ts';

/** The two ways to answer one kind of question: as a report, and in any view but JSON. */
export interface Answering<Report, View> {
  report(): Promise<Report>;
  render(view: View): AsyncIterable<Chunk>;
  /** For a report that `JSON.stringify` cannot write, such as a syntax tree that is nested too deeply. */
  json?(): Promise<string>;
}

export function answerOf<Options extends Cancellable, Report, View extends { readonly format?: string }>(
  session: Session,
  options: Options,
  answering: (question: Question<Options>) => Promise<Answering<Report, View>>,
): Answer<Report, View> {
  return {
    report: () => session.ask(options, async (question) => (await answering(question)).report()),
    render: (view = {} as View) =>
      session.render(options, async function* (question) {
        const answer = await answering(question);
        if (view.format !== 'json') yield* answer.render(view);
        else yield `${(await answer.json?.()) ?? JSON.stringify(await answer.report())}\n`;
      }),
  };
}
