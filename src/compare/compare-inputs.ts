import { type CompareOptions, compareFiles } from './compare.ts';
import type { Comparison, FileVersion } from './comparison.ts';
import type { Inputs } from './inputs/inputs.ts';

/** Compares what was read. A language that the user names wins over `.gitattributes`. */
export function compareInputs({ changes, root, areNamed }: Inputs, options: CompareOptions): Promise<Comparison> {
  const chosen = (version: FileVersion | null) =>
    version && { ...version, language: options.language ?? version.language };
  const files = changes.map((change) => ({ ...change, old: chosen(change.old), new: chosen(change.new) }));
  return compareFiles(files, { projectRoot: root ?? process.cwd(), named: areNamed ? undefined : [], ...options });
}
