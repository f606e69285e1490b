import { cached } from '../../collections/cached.ts';
import { findProfile, languageOf, profileNamed } from '../../languages/catalogue.ts';
import type { Language, Tree } from '../../languages/language.ts';
import { fields, kinds } from '../../syntax/kinds.ts';
import { columnsOf, SyntaxTree, type TreeColumns, type TreeFile } from '../../syntax/tree.ts';
import { Source } from '../../text/source.ts';

/**
 * A tree in a form that can be sent to another thread. Each thread has its own objects for languages, and its own
 * numbers for kinds and fields, so those go by name.
 */
export interface PackedTree {
  readonly columns: TreeColumns;
  readonly files: readonly TreeFile<string>[];
  readonly kindNames: ReadonlyMap<number, string>;
  readonly fieldNames: ReadonlyMap<number, string>;
}

/** Throws for a language that the user has set up, which has no name that another thread would know. */
export function packTree(tree: Tree): PackedTree {
  // A column may be a view of a longer buffer. It is copied then, or the whole buffer would be sent.
  const columns = columnsOf(tree, (column) => (column.byteLength < column.buffer.byteLength ? column.slice() : column));
  const nameOf = (language: Language) => {
    if (findProfile(language.name) !== language.profile) throw new Error(`${language.name} is not built in`);
    return language.name;
  };
  return {
    columns,
    files: tree.files.map((file) => withLanguages(file, nameOf)),
    kindNames: namesIn(tree.kind, kinds.names),
    fieldNames: namesIn(tree.field, fields.names),
  };
}

export function unpackTree({ columns, files, kindNames, fieldNames }: PackedTree): Tree {
  renumber(columns.kind, kindNames, kinds);
  renumber(columns.field, fieldNames, fields);
  const languages = new Map<string, Language>();
  const languageNamed = (name: string) => cached(languages, name, () => languageOf(profileNamed(name)));
  const unpacked = files.map((file) => {
    const { path, text, encoding } = file.source;
    return { ...withLanguages(file, languageNamed), source: new Source(path, text, encoding) };
  });
  return new SyntaxTree(columns, unpacked);
}

function withLanguages<From, To>({ regions, ...file }: TreeFile<From>, convert: (language: From) => To): TreeFile<To> {
  const converted = <Holder extends { language: From }>(holder: Holder) => ({
    ...holder,
    language: convert(holder.language),
  });
  return {
    ...converted(file),
    regions: regions && new Map(Array.from(regions, ([root, region]) => [root, converted(region)])),
  };
}

function namesIn(column: Uint16Array, names: readonly string[]): Map<number, string> {
  const isUsed = new Uint8Array(names.length);
  for (let node = 0; node < column.length; node++) isUsed[column[node]] = 1;
  const used = new Map<number, string>();
  for (let id = isUsed.indexOf(1); id >= 0; id = isUsed.indexOf(1, id + 1)) used.set(id, names[id]);
  return used;
}

function renumber(column: Uint16Array, names: ReadonlyMap<number, string>, table: typeof kinds): void {
  const ids = new Uint16Array(Math.max(0, ...names.keys()) + 1);
  for (const [id, name] of names) ids[id] = table.id(name);
  for (let node = 0; node < column.length; node++) column[node] = ids[column[node]];
}
