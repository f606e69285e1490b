import { compareFiles } from './compare.ts';
import { compareInputs } from './compare-inputs.ts';
import { differs } from './inputs/inputs.ts';
import { readPaths } from './inputs/paths.ts';
import type { DiffReport } from './report.ts';

/** Bytes are decoded as the commands decode files. */
export type Content = string | Uint8Array;

/** The options of `sdiff` that bear on the answer. */
export interface DiffOptions {
  /** Takes the place of detection. */
  language?: string;
  /** Paths of ANTLR `.g4` files, or of a tree-sitter `.wasm`. */
  grammars?: readonly string[];
  /** The start rule of an ANTLR grammar. */
  start?: string;
  /** Multiplies every limit on work. */
  effort?: number;
  /** The most threads for a large change, with the caller's. It never changes an answer. */
  threads?: number;
  /** Also list every pair of matched nodes. */
  mappings?: boolean;
  /** Told of what does not stop the comparison, such as the actions of a grammar that are not run. */
  warn?: (message: string) => void;
}

/** Compares two versions of a file. Its `path` names it in the report, and tells its language. */
export async function diffTexts(
  oldText: Content,
  newText: Content,
  { path = 'file', ...options }: DiffOptions & { path?: string } = {},
): Promise<DiffReport> {
  const change = { old: { path, content: oldText }, new: { path, content: newText } };
  return (await compareFiles([change], options)).report;
}

/** Compares two sets of files, each given by path, and finds what moved between files. Equal files are left out. */
export async function diffFiles(
  oldFiles: Readonly<Record<string, Content>>,
  newFiles: Readonly<Record<string, Content>>,
  options: DiffOptions = {},
): Promise<DiffReport> {
  const paths = Object.keys({ ...oldFiles, ...newFiles }).sort();
  const versionIn = (files: typeof oldFiles, path: string) =>
    Object.hasOwn(files, path) ? { path, content: files[path] } : null;
  const changes = paths.map((path) => ({ old: versionIn(oldFiles, path), new: versionIn(newFiles, path) }));
  return (await compareFiles(changes.filter(differs), { ...options, named: [] })).report;
}

/** Compares two files or two folders on disk, as `sdiff OLD NEW` does. `sizeLimit` is in megabytes. */
export async function diffPaths(
  oldPath: string,
  newPath: string,
  { sizeLimit, ...options }: DiffOptions & { sizeLimit?: number } = {},
): Promise<DiffReport> {
  const inputs = await readPaths(oldPath, newPath, { sizeLimit });
  if (inputs.troubles.length > 0) throw inputs.troubles[0];
  return (await compareInputs(inputs, options)).report;
}
