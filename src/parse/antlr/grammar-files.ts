import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileTrouble } from '../../errors/file-trouble.ts';
import { Trouble } from '../../errors/trouble.ts';
import { decode, Source } from '../../text/source.ts';

export interface GrammarFile {
  readonly path: string;
  readonly text: string;
}

/** All the files of one ANTLR grammar. The compiler reads no others, so their texts are the key to its result. */
export interface GrammarFiles {
  /** The combined or parser grammar. */
  readonly main: GrammarFile;
  readonly lexer?: GrammarFile;
  /** By the names under which they are imported. */
  readonly imports: readonly (readonly [name: string, file: GrammarFile])[];
}

interface Reference {
  readonly name: string;
  readonly line: number;
}

interface Header extends GrammarFile {
  readonly isLexer: boolean;
  readonly vocabulary?: Reference;
  readonly imports: readonly Reference[];
}

/** Throws `Trouble` for a file that may not be read. */
export type Permission = (path: string) => void;

/** Reads the files given, and those that they name, which lie beside them or among them. */
export function readGrammarFiles(paths: readonly string[], permit: Permission = () => {}): GrammarFiles {
  const headers = new Map<string, Header>();
  const read = (file: string): Header => {
    const header = headers.get(path.resolve(file)) ?? readHeader(file, permit);
    headers.set(path.resolve(file), header);
    return header;
  };
  const follow = (from: Header, { name, line }: Reference): Header => {
    const candidates = [from.path, ...paths].map((each) => path.join(path.dirname(each), `${name}.g4`));
    const file = paths.find((each) => path.basename(each) === `${name}.g4`) ?? candidates.find(existsSync);
    if (!file) throw new Trouble(`${from.path}:${line}: cannot find the grammar ${name}.g4`);
    return read(file);
  };

  const given = [...new Set(paths.map(read))];
  const imports = new Map<string, Header>();
  const main = mainOf(given);
  const lexer = main.vocabulary ? follow(main, main.vocabulary) : unimported(given).find((each) => each.isLexer);
  // The map grows while it is walked, and so reaches what the imports import.
  for (const header of headers.values()) {
    for (const reference of header.imports) imports.set(reference.name, follow(header, reference));
  }
  return { main, lexer, imports: [...imports] };
}

/** All that the compiled grammar depends on. */
export const textsOf = ({ main, lexer, imports }: GrammarFiles): string =>
  JSON.stringify([main.text, lexer?.text, imports.map(([name, { text }]) => [name, text])]);

function unimported(headers: readonly Header[]): Header[] {
  const imported = new Set(headers.flatMap((header) => header.imports.map(({ name }) => `${name}.g4`)));
  const rest = headers.filter((header) => !imported.has(path.basename(header.path)));
  return rest.length ? rest : [...headers];
}

function mainOf(given: readonly Header[]): Header {
  const [main, other] = unimported(given).filter((header) => !header.isLexer);
  if (!main) throw new Trouble(`${given[0].path}: is a lexer grammar; name the parser grammar that uses it`);
  if (!other) return main;
  throw new Trouble(`${main.path} and ${other.path} are two grammars; a project file can give each its own files`);
}

function readHeader(file: string, permit: Permission): Header {
  let source: Source | null;
  try {
    permit(file);
    source = decode(file, readFileSync(file));
  } catch (error) {
    throw fileTrouble(file, error);
  }
  if (!source) throw new Trouble(`${file}: is a binary file, and no ANTLR grammar`);
  const code = new Source(file, withoutCommentsAndActions(source.text));
  const reference = (name: string, at: number): Reference => ({ name, line: code.lineAt(at) });
  const vocabulary = /\btokenVocab\s*=\s*'?(?:[\w./]*\/)?([\p{L}\d_]+)/u.exec(code.text);
  const imports = [...code.text.matchAll(/(?<=[;}]\s{0,999})import\s([\p{L}\d_\s,=]{1,9999});/gu)].flatMap((found) =>
    found[1].split(',').map((entry) => reference(entry.slice(entry.indexOf('=') + 1).trim(), found.index)),
  );
  return {
    path: file,
    text: source.text,
    isLexer: /^\s*lexer\s/.test(code.text),
    vocabulary: vocabulary ? reference(vocabulary[1], vocabulary.index) : undefined,
    imports,
  };
}

/** The text before the first rule, where a grammar names other files, with the same lines. */
function withoutCommentsAndActions(text: string): string {
  const pieces: string[] = [];
  let actionDepth = 0;
  let isInAction = false;
  for (const [piece] of text.matchAll(/\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|'(?:\\.|[^'\\\n])?'|::|[\s\S]/g)) {
    if (piece === ':' && !isInAction) break;
    if (piece === '@') isInAction = true;
    if (piece === '{' && isInAction) actionDepth++;
    if (piece === '}' && isInAction) isInAction = --actionDepth > 0;
    pieces.push(isInAction || /^\/[/*]/.test(piece) ? piece.replace(/[^\n]+/g, ' ') : piece);
  }
  return pieces.join('');
}
