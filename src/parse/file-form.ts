import { hashText } from '../collections/hash.ts';
import type { Language, Tree } from '../languages/language.ts';
import { kinds } from '../syntax/kinds.ts';
import { Role } from '../syntax/roles.ts';
import { copyNodes, emptyColumns, SyntaxTree } from '../syntax/tree.ts';
import { skipWhiteSpace, withUnixLineEnds } from '../text/characters.ts';
import type { Source } from '../text/source.ts';
import { hashFromChildren } from './build/hashes.ts';

/** The system finds a script's interpreter only if these are the first bytes, and takes a carriage return for part of it. */
const SHEBANG = String.raw`#![ \t]*/`;

/** A leaf at offset 0. */
interface FormLeaf {
  readonly kind: string;
  readonly end: number;
  readonly spelling: string;
}

/**
 * Adds a leaf for each thing about the way a file is saved that has meaning in this file, though it has none in most:
 * a byte-order mark or white space before `#!`, or carriage returns in a shell script.
 */
export function withFileForm(tree: Tree): Tree {
  const [file] = tree.files;
  const leaves = [
    ...leavesBeforeOpening(tree, file.source, file.language),
    ...carriageReturns(file.source, file.language),
  ];
  if (!leaves.length) return tree;
  const columns = emptyColumns(tree.size + leaves.length);
  const spellings = new Map<number, string>();
  copyNodes(tree, 0, tree.size, columns, leaves.length, spellings);
  // The root goes back to its place, and the new leaves become its first children.
  for (const name of Object.keys(columns) as (keyof typeof columns)[]) {
    columns[name][0] = columns[name][leaves.length];
    columns[name].fill(0, 1, leaves.length + 1);
  }
  for (let node = leaves.length + 1; node < columns.after[0]; node = columns.after[node]) columns.parent[node] = 0;
  for (const [nth, { kind, end, spelling }] of leaves.sort((one, other) => one.end - other.end).entries()) {
    const leaf = nth + 1;
    columns.kind[leaf] = kinds.id(kind);
    columns.roles[leaf] = Role.Space;
    columns.end[leaf] = end;
    columns.after[leaf] = leaf + 1;
    columns.hash[leaf] = columns.shape[leaf] = hashText(spelling);
    columns.weight[leaf] = 1;
    spellings.set(leaf, spelling);
  }
  hashFromChildren(columns, 0);
  const shifted = (node: number) => (node > 0 ? node + leaves.length : node);
  const regions = new Map(
    Array.from(file.regions ?? [], ([root, region]) => [
      shifted(root),
      { ...region, program: shifted(region.program) },
    ]),
  );
  return new SyntaxTree(columns, [{ ...file, spellings, regions }]);
}

function leavesBeforeOpening(tree: Tree, { text, encoding }: Source, { profile }: Language): FormLeaf[] {
  const start = skipWhiteSpace(text, 0, text.length);
  const hasMark = encoding !== 'utf-8' && encoding !== 'windows-1252';
  if (!start && !hasMark) return [];
  const opens = (pattern?: string) => pattern !== undefined && new RegExp(`^(?:${pattern})`).test(text.slice(start));
  const leaves: FormLeaf[] = [];
  if (hasMark && (opens(SHEBANG) || profile.byteOrderMark))
    leaves.push({ kind: 'byte_order_mark', end: 0, spelling: encoding });
  const isUnwritten = start > 0 && tree.size > 1 && tree.start[1] >= start;
  if (isUnwritten && (opens(SHEBANG) || opens(profile.opening)))
    leaves.push({ kind: 'white_space', end: start, spelling: withUnixLineEnds(text.slice(0, start)) });
  return leaves;
}

/** One leaf stands for all, so that a script that gets other line ends has one edit, and not one for each line. */
function carriageReturns({ text }: Source, { profile }: Language): FormLeaf[] {
  if (!text.includes('\r')) return [];
  const code = profile.carriageReturns ? text : (new RegExp(`^${SHEBANG}[^\\n]*\\n`).exec(text)?.[0] ?? '');
  if (!code.includes('\r')) return [];
  const lines = code.split('\n').slice(0, -1);
  const affected = lines.filter((line) => line.endsWith('\r'));
  return [{ kind: 'carriage_returns', end: 0, spelling: affected.length === lines.length ? '\r' : affected.join('') }];
}
