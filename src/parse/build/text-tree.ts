import type { Language, Tree } from '../../languages/language.ts';
import { kinds, NO_FIELD } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { SyntaxTree } from '../../syntax/tree.ts';
import type { Source } from '../../text/source.ts';
import { withHashes } from './hashes.ts';
import { LeafWriter } from './leaf-writer.ts';

/** Lines of words, for a file with no grammar. Nothing is known to be layout, but for the way its lines end. */
export function buildTextTree(source: Source, language: Language, fallback: string | null = null): Tree {
  const { text } = source;
  const out = new LeafWriter(text);
  const line = kinds.id('line');
  out.open(kinds.id('text_file'), NO_FIELD, Role.Block, 0);
  for (const { 0: lineEnd, index } of text.matchAll(/\r\n?|\n|$/g)) {
    if (out.reached === text.length) break;
    out.open(line, NO_FIELD, Role.Statement | Role.Prose, out.reached);
    out.exactWords(index);
    // An unended last line gets an empty line end, and so equals an ended one.
    out.space(index, index + lineEnd.length, '\n');
    out.closeTightly();
  }
  out.close(text.length);
  return new SyntaxTree(withHashes(out), [
    { source, language, root: 0, faults: [], fallback, spellings: out.spellings },
  ]);
}
