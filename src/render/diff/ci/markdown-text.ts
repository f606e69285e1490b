import { fenceFor } from '../../../text/backquotes.ts';
import { visible } from '../../../text/visible.ts';

/** GitHub's runner obeys `##[command]` anywhere in a line of a job's log. A joiner of no width parts the two. */
export const withoutCommands = (text: string): string => text.replaceAll('##[', '##\u2060[');

/**
 * Users' text as a code span. Escapes would not do: GitHub makes mentions and links of `@name`, `#12` and addresses
 * after it has read them, everywhere but in code.
 */
export function code(text: string): string {
  const shown = withoutCommands(visible(text)) || ' ';
  const [fence, padding] = [fenceFor(shown, 1), /^[` ]|[` ]$/.test(shown) ? ' ' : ''];
  return fence + padding + shown + padding + fence;
}

/** Lines of users' text as a block of code. Each starts with a bar, since a runner reads `::command` even if indented. */
export function codeBlock(text: string): string {
  const lines = text.split(/\r?\n/).map((line) => `│ ${withoutCommands(visible(line))}`.trimEnd());
  const fence = fenceFor(text, 3);
  return `${fence}\n${lines.join('\n')}\n${fence}`;
}

/** Our own words as they are, unless something in them may be a name or a path. */
export const prose = (text: string): string =>
  /^[A-Za-z\d][A-Za-z\d ,;:()+-]*\.?$/.test(text) && !/:\S|GH-\d|[\da-f]{7}/i.test(text) ? text : code(text);
