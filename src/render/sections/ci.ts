import { abbreviated } from '../../git/commits.ts';
import { shortened } from '../../text/wording.ts';
import { renderAnnotations } from '../diff/ci/github.ts';
import { MAX_COMMENT_LENGTH, renderMarkdown } from '../diff/ci/markdown.ts';
import { code, codeBlock, prose } from '../diff/ci/markdown-text.ts';
import { reviewOf } from '../diff/review.ts';
import { type SectionHeading, sectionHeadingOf } from './heading.ts';
import type { SectionViewOptions } from './options.ts';
import { passedText } from './passed-text.ts';
import { type SectionRenderer, viewOf } from './renderer.ts';

/** A commit's message must not take the room of all the commits after it. */
const MAX_MESSAGE_LENGTH = 2000;

/** All sections together fit one comment. Those that do not are counted. */
export function markdownRenderer(options: SectionViewOptions): SectionRenderer {
  const passed = passedText();
  let [room, leftOut] = [MAX_COMMENT_LENGTH, 0];
  const blocks = (texts: readonly string[]) => {
    const text = texts
      .filter(Boolean)
      .map((each) => each.trimEnd())
      .join('\n\n');
    const gap = room < MAX_COMMENT_LENGTH ? '\n' : '';
    room -= text.length;
    return text ? [`${gap}${text}\n`] : [];
  };
  return {
    async render(section) {
      const { subject, comparison } = section;
      const { notes = [] } = section.inputs;
      if (passed.keeps(subject)) return [];
      const [text, heading] = [passed.take(), sectionHeadingOf(subject)];
      if (room < MAX_MESSAGE_LENGTH) {
        leftOut++;
        return [];
      }
      const top = [quotation(text), ...(heading ? headingBlocks(heading, options) : []), ...notes.map(prose)];
      const change =
        options.showsFiles === false
          ? ''
          : renderMarkdown(reviewOf(comparison, viewOf(section, options)), room - top.join('').length);
      return blocks([...top, change]);
    },
    async end() {
      const rest = leftOut > 0 ? `And ${leftOut} more, for which a comment has no room.` : quotation(passed.take());
      return blocks([rest || (room === MAX_COMMENT_LENGTH ? 'No changes.' : '')]);
    },
  };
}

const quotation = (text: string): string => text.trim() && codeBlock(shortened(text.trim(), MAX_MESSAGE_LENGTH));

function headingBlocks({ summary, fields, body }: SectionHeading, { oneline }: SectionViewOptions): string[] {
  const title = `### ${code(shortened(summary, MAX_MESSAGE_LENGTH))}`;
  if (oneline) return [title];
  // The title has a commit's subject already.
  const rest = summary.endsWith(body[0]) ? body.slice(1) : body;
  return [title, fields.map(([name, value]) => `${name} ${code(value)}`).join(' · '), quotation(rest.join('\n'))];
}

export const annotationRenderer = (options: SectionViewOptions): SectionRenderer => ({
  render: async ({ subject, comparison }) => [
    renderAnnotations(
      reviewOf(comparison, options),
      subject?.type === 'commit' ? abbreviated(subject.commit.id) : undefined,
    ),
  ],
});
