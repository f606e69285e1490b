import { reviewOf } from '../diff/review.ts';
import { ReviewPage } from '../html/diff-page.ts';
import { type HtmlContent, html } from '../html/markup.ts';
import { type SectionHeading, sectionHeadingOf } from './heading.ts';
import type { SectionViewOptions } from './options.ts';
import { passedText } from './passed-text.ts';
import { type SectionRenderer, viewOf } from './renderer.ts';

/** One page for all sections. Only their markup is kept until the end. */
export function pageRenderer(options: SectionViewOptions): SectionRenderer {
  const page = new ReviewPage();
  const passed = passedText();
  return {
    async render(section) {
      const { subject, comparison } = section;
      const { notes = [] } = section.inputs;
      if (passed.keeps(subject)) return [];
      const heading = sectionHeadingOf(subject) ?? headingOfText(passed.take());
      const name = subject?.type === 'commit' ? subject.commit.id : undefined;
      page.add(reviewOf(comparison, viewOf(section, options)), {
        name,
        title: heading?.summary,
        markup: introduction(heading, notes),
      });
      return [];
    },
    async end() {
      const rest = headingOfText(passed.take());
      if (rest) page.add(null, { title: rest.summary, markup: introduction(rest, []) });
      return [page.render()];
    },
  };
}

function headingOfText(text: string): SectionHeading | null {
  const [title, ...body] = text.trim().split(/\r?\n/);
  return title ? { title, fields: [], body, summary: title } : null;
}

function introduction(heading: SectionHeading | null, notes: readonly string[]): HtmlContent {
  if (!heading && notes.length === 0) return null;
  const top =
    heading &&
    html`<h2>${heading.title}</h2>${heading.fields.map(([name, value]) => html`<p class="field">${name} ${value}</p>`)}${heading.body.length > 0 && html`<pre>${heading.body.map((line) => html`${line}\n`)}</pre>`}`;
  return html`${top}${notes.map((note) => html`<p><i>${note}</i></p>`)}`;
}
