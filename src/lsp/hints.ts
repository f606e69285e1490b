import type { InlayHint } from 'vscode-languageserver/node';
import type { LinesReport } from '../index.ts';
import { visible } from '../text/visible.ts';
import type { EditorText } from './editor-text.ts';
import { authorAndDay, idAndSummary, isCommitted, NOT_COMMITTED } from './wording.ts';

/** At the end of each line that is not blank: its owner, and the other authors who wrote a part of it. */
export function hintsOf({ lines, commits }: LinesReport, text: EditorText): InlayHint[] {
  return lines.flatMap(({ line, commit: id, others }) => {
    if (text.isBlank(line)) return [];
    const commit = commits[id];
    const authors = new Set(others.map((other) => commits[other].author));
    authors.delete(commit.author);
    const owner = isCommitted(id) ? authorAndDay(commit) : NOT_COMMITTED;
    return {
      position: text.endOf(line),
      label: authors.size ? `${owner} (with ${visible([...authors].join(', '))})` : owner,
      tooltip: isCommitted(id) ? idAndSummary(id, commit) : undefined,
      paddingLeft: true,
      data: { commit: isCommitted(id) ? id : null },
    };
  });
}
