import type { Language, Tree } from '../../languages/language.ts';
import { Kind, kinds, NO_FIELD } from '../../syntax/kinds.ts';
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
  return finished(out, source, language, fallback);
}

/** The whole text as one leaf, for a file that is compared with nothing. */
export function buildUnparsedTree(source: Source, language: Language): Tree {
  const out = new LeafWriter(source.text, 2);
  out.open(Kind.unparsedFile, NO_FIELD, Role.Block, 0);
  if (source.text) out.piece(kinds.id('file'), 0, 0, source.text.length);
  return finished(out, source, language, null);
}

function finished(out: LeafWriter, source: Source, language: Language, fallback: string | null): Tree {
  out.close(source.text.length);
  return new SyntaxTree(withHashes(out), [
    { source, language, root: 0, faults: [], fallback, spellings: out.spellings },
  ]);
}
