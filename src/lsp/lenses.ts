import type { CodeLens } from 'vscode-languageserver/node';
import type { DeclarationReport, DeclarationsReport } from '../index.ts';
import { visible } from '../text/visible.ts';
import { shortened } from '../text/wording.ts';
import { authorAndDay, isCommitted, NOT_COMMITTED } from './wording.ts';

/** With these, a lens is about as long as a line of code. */
export const MAX_AUTHORS = 3;
const MAX_SUMMARY_LENGTH = 50;

/** `command` is the editor's own for a history. It gets the document, and the first and last line counted from 1. */
export function lensesOf({ declarations, commits }: DeclarationsReport, uri: string, command = ''): CodeLens[] {
  return declarations.map((declaration) => {
    const { line, endLine } = declaration;
    const start = { line: line - 1, character: 0 };
    const title = titleOf(declaration, commits);
    return { range: { start, end: start }, command: { title, command, arguments: [uri, line, endLine] } };
  });
}

/** `Ann 70%, Bob 30% · last changed by Bob, 2024-05-02: Raise the limit`. */
function titleOf({ authors, commit: id, uncommitted }: DeclarationReport, commits: DeclarationsReport['commits']) {
  if (!isCommitted(id)) return NOT_COMMITTED;
  const total = authors.reduce((sum, { characters }) => sum + characters, uncommitted);
  const share = (name: string, characters: number) => `${name} ${Math.round((100 * characters) / total) || '<1'}%`;
  const shares = authors.slice(0, MAX_AUTHORS).map(({ author, characters }) => share(visible(author), characters));
  if (authors.length > MAX_AUTHORS) shares.push(`${authors.length - MAX_AUTHORS} more`);
  if (uncommitted) shares.push(share('not committed', uncommitted));
  const summary = visible(shortened(commits[id].summary, MAX_SUMMARY_LENGTH));
  return `${shares.join(', ')} · last changed by ${authorAndDay(commits[id])}: ${summary}`;
}
