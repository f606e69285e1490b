import type { MarkupContent, MarkupKind } from 'vscode-languageserver/node';
import { abbreviated } from '../git/commits.ts';
import type { TokenReport, TouchReport } from '../index.ts';
import { fenceFor } from '../text/backquotes.ts';
import { visible } from '../text/visible.ts';
import { shortened } from '../text/wording.ts';
import { dayOf, isCommitted, NOT_COMMITTED } from './wording.ts';

/** With more, those who moved the token would be out of sight in most editors. */
export const MAX_MESSAGE_LINES = 16;
const MAX_LINE_LENGTH = 1000;
export const MAX_TOUCHES = 5;

const VERBS: Record<TouchReport['type'], string> = { move: 'Moved', rename: 'Renamed', copy: 'Copied' };

/** How users' text is written so that it stays text. */
interface Markup {
  text(text: string): string;
  strong(text: string): string;
  block(lines: readonly string[]): string;
}

const PLAIN: Markup = { text: visible, strong: visible, block: (lines) => lines.map(visible).join('\n') };

/** What has a meaning within a line of Markdown, and what makes a link of `http://a`, `www.a` or `a@b.c`. */
const MARKDOWN_MARKS = /[\\`*_[\]<>&~|$@]|:(?=\/\/)|(?<=www)\./gi;

const MARKDOWN: Markup = {
  text: (text) => visible(text).replace(MARKDOWN_MARKS, '\\$&'),
  strong: (text) => (text.trim() ? `**${MARKDOWN.text(text.trim())}**` : ''),
  block(lines) {
    const text = PLAIN.block(lines);
    const fence = fenceFor(text, 3);
    return `${fence}text\n${text}\n${fence}`;
  },
};

/** The token's owner, the commit's message, and who has moved the token since. `path` is that of the document. */
export function hoverOf(report: TokenReport, path: string, kind: MarkupKind): MarkupContent {
  const markup = kind === 'markdown' ? MARKDOWN : PLAIN;
  if (!isCommitted(report.commit)) return { kind, value: markup.strong(NOT_COMMITTED) };
  const commit = report.commits[report.commit];
  const file = report.path === path ? '' : `, in ${markup.text(report.path)}`;
  const paragraphs = [
    `${markup.strong(commit.author)} wrote this on ${dayOf(commit)}${file} (${abbreviated(report.commit)})`,
    commit.message && markup.block(linesOf(commit.message)),
    commit.boundary && 'The history ends at this commit, so the text may be older.',
    touchesOf(report, markup).join('\n'),
  ];
  return { kind, value: paragraphs.filter(Boolean).join('\n\n') };
}

function linesOf(message: string): string[] {
  const lines = message.split(/\r?\n/);
  const shown = lines.slice(0, MAX_MESSAGE_LINES).map((line) => shortened(line, MAX_LINE_LENGTH));
  return lines.length > MAX_MESSAGE_LINES ? [...shown, '…'] : shown;
}

function touchesOf({ touches, commits }: TokenReport, markup: Markup): string[] {
  const items = touches.slice(0, MAX_TOUCHES).map(({ type, commit: id }) => {
    if (!isCommitted(id)) return `- ${VERBS[type]}, but not committed yet`;
    const commit = commits[id];
    const summary = markup.text(shortened(commit.summary, MAX_LINE_LENGTH));
    return `- ${VERBS[type]} by ${markup.strong(commit.author)} on ${dayOf(commit)} (${abbreviated(id)}): ${summary}`;
  });
  return touches.length > MAX_TOUCHES ? [...items, `- and ${touches.length - MAX_TOUCHES} more`] : items;
}
