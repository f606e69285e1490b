import type { Language, Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import type { RawTree, SyntaxFault } from '../syntax/raw-tree.ts';
import { skipWhiteSpace, trimmedEnd } from '../text/characters.ts';
import type { Graft } from './build/graft.ts';

/** Gives null when the parser gives up. */
type ParseAs = (languageName: string, text: string) => Promise<Tree | null>;

interface Piece {
  readonly node: Node;
  readonly start: number;
  readonly end: number;
}

/** Parses the leaves that are in other languages. */
export async function parseEmbedded(raw: RawTree, language: Language, parseAs: ParseAs) {
  const { text } = raw.source;
  const grafts = new Map<Node, Graft>();
  let faults: readonly SyntaxFault[] = raw.faults;
  const documents = new Map<string, Piece[]>();
  for (let node = 1; node < raw.size; node++) {
    const embedding = language.embedded.find(raw, node);
    if (!embedding) continue;
    const [start, end] = [trimmedEnd(text, 0, raw.start[node]), skipWhiteSpace(text, raw.end[node], text.length)];
    if (embedding.isOneDocument) {
      const pieces = documents.get(embedding.language) ?? [];
      pieces.push({ node, start: Math.max(start, pieces.at(-1)?.end ?? 0), end });
      documents.set(embedding.language, pieces);
      continue;
    }
    const tree = await parseAs(embedding.language, text.slice(start, end));
    if (!tree) continue;
    grafts.set(node, { start, end, tree, offset: start, isPiece: false });
    faults = faults.concat(tree.files[0].faults.map((fault) => ({ ...fault, offset: fault.offset + start })));
  }
  // A template may be any part of a document, so errors in the document are none in the file.
  for (const [name, pieces] of documents) {
    const tree = await parseAs(name, documentOf(text, pieces));
    if (tree)
      for (const { node, start, end } of pieces) grafts.set(node, { start, end, tree, offset: 0, isPiece: true });
  }
  return { grafts, faults: faults.toSorted((one, other) => one.offset - other.offset) };
}

/** The pieces at their own offsets, with a word in place of the code between them. */
function documentOf(text: string, pieces: readonly Piece[]): string {
  let document = '';
  for (const { start, end } of pieces) document = document.padEnd(start, 'x') + text.slice(start, end);
  return document.padEnd(text.length, 'x');
}
