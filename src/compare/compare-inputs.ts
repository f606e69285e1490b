import { type CompareOptions, compareFiles } from './compare.ts';
import type { Comparison, FileVersion } from './comparison.ts';
import type { Inputs } from './inputs/inputs.ts';
import { isLfsPointer } from './lfs-pointer.ts';

/** Compares what was read. A language that the user names wins over `.gitattributes`. */
export function compareInputs({ changes, root, areNamed }: Inputs, options: CompareOptions): Promise<Comparison> {
  const files = changes.map((change) => {
    // A Git LFS pointer named `model.py` is not Python.
    const isPointer = isLfsPointer(change.old) || isLfsPointer(change.new);
    const chosen = (version: FileVersion | null) =>
      version && { ...version, language: isPointer ? 'text' : (options.language ?? version.language) };
    return { ...change, old: chosen(change.old), new: chosen(change.new) };
  });
  const projectRoot = root === null ? undefined : (root ?? process.cwd());
  return compareFiles(files, { projectRoot, named: areNamed ? undefined : [], ...options });
}
