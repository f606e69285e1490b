import { visible } from '../../../text/visible.ts';
import { lastLineOf } from '../layout/marked-file.ts';
import { isConflict, placeOf, type Review } from '../review.ts';
import { sentenceOf } from '../sentences.ts';
import { withoutCommands } from './markdown-text.ts';

const percentEncoded = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

const message = (text: string): string => withoutCommands(visible(text)).replace(/%/g, percentEncoded);

/** The runner decodes these and no others, so a path keeps its line ends and only other controls become pictures. */
const property = (text: string): string => withoutCommands(visible(text.replace(/[%\r\n:,]/g, percentEncoded)));

/** `--format github`: a workflow command for each move in conflict, which GitHub shows as a warning on its lines. */
export function renderAnnotations(review: Review, commit?: string): string {
  const title = `This move may change behaviour${commit ? ` (commit ${commit})` : ''}`;
  const commands = review.items.filter(isConflict).map((item) => {
    const place = placeOf(item.report);
    const where = `file=${property(place.path)},line=${place.line},endLine=${lastLineOf(place)}`;
    return `::warning ${where},title=${property(title)}::${message(sentenceOf(review.comparison, item))}\n`;
  });
  return commands.join('');
}
