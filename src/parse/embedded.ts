import { groupBy } from '../collections/arrays.ts';
import { languageOf, profileNamed } from '../languages/catalogue.ts';
import type { Language, Tree } from '../languages/language.ts';
import { codeBetween, type EmbeddedCode, offsetInFile } from '../syntax/embedded-code.ts';
import type { Node } from '../syntax/outline.ts';
import { byOffset, type RawTree } from '../syntax/raw-tree.ts';
import { skipWhiteSpace, trimmedEnd } from '../text/characters.ts';
import { Source } from '../text/source.ts';
import type { Graft } from './build/graft.ts';
import { buildTextTree } from './build/text-tree.ts';

/** Gives null for a name that no language with a parser has, and when the parser gives up. */
export type ParseAs = (languageName: string, text: string) => Promise<Tree | null>;

/** Parses the code in other languages that the front end or the profile points out. */
export async function parseEmbedded(raw: RawTree, language: Language, parseAs: ParseAs) {
  const grafts = new Map<Node, Graft>();
  const faults = [...raw.faults];
  let [previous, tree]: [EmbeddedCode?, (Tree | null)?] = [];
  for (const code of [...raw.embedded, ...codeByProfile(raw, language)]) {
    // The pieces of one document follow one another.
    if (code.text !== previous?.text || code.language !== previous.language)
      tree = await parseAs(code.language, code.text);
    if (!tree && code.mayBeText) tree = buildTextTree(new Source('', code.text), languageOf(profileNamed('text')));
    previous = code;
    // A template may be any part of a document, so errors in the document are none in the file.
    const own = tree && !code.isPiece ? tree.files[0].faults : [];
    if (!tree || (own.length && code.mayFail)) continue;
    grafts.set(code.node, { code, tree, start: offsetInFile(code, code.from) });
    for (const { offset, message } of own)
      if (code.from <= offset && offset <= code.to) faults.push({ offset: offsetInFile(code, offset), message });
  }
  return { grafts, faults: faults.sort(byOffset) };
}

function codeByProfile(raw: RawTree, language: Language): EmbeddedCode[] {
  if (!language.profile.embedded) return [];
  const { text } = raw.source;
  const [whole, pieces]: EmbeddedCode[][] = [[], []];
  for (let node = 1; node < raw.size; node++) {
    const embedding = language.embedded.find(raw, node);
    if (!embedding) continue;
    const { isOneDocument, sharesNames, mayFail } = embedding;
    const [start, end] = [trimmedEnd(text, 0, raw.start[node]), skipWhiteSpace(text, raw.end[node], text.length)];
    const code = { node, language: embedding.language, sharesNames, mayFail, ...codeBetween(text, start, end) };
    (isOneDocument ? pieces : whole).push(code);
  }
  const documents = [...groupBy(pieces, (piece) => piece.language).values()];
  return whole.concat(documents.flatMap((each) => asOneDocument(each, text.length)));
}

/** Gives the pieces one text, in which they stand at their own offsets, with a word in place of the code between them. */
function asOneDocument(pieces: readonly EmbeddedCode[], length: number): EmbeddedCode[] {
  let document = '';
  const placed = pieces.map((piece) => {
    const start = offsetInFile(piece, 0);
    const from = Math.max(start, document.length);
    document = document.padEnd(from, 'x') + piece.text.slice(from - start);
    return { ...piece, from, to: document.length };
  });
  const text = document.padEnd(length, 'x');
  return placed.map((piece) => ({ ...piece, text, offsets: 0, isPiece: true }));
}
