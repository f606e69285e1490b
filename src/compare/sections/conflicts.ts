import { Trouble } from '../../errors/trouble.ts';
import { readInput } from '../../system/read-input.ts';
import { decode } from '../../text/source.ts';
import type { FileChange, FileVersion } from '../comparison.ts';
import { type ConflictVersions, splitConflicts } from '../inputs/conflict-markers.ts';
import type { InputOptions, Inputs } from '../inputs/inputs.ts';
import type { Section } from './section.ts';

/** A note names this many files, and counts the rest. */
const MAX_CONFLICTS_NAMED = 10;

/** The sides of a file's conflicts; null if it has none. */
export function conflictsIn(version: FileVersion | null): ConflictVersions | null {
  const source = version && decode(version.path, version.content);
  return source && splitConflicts(source.text);
}

/** What each side of a file with conflict markers did. */
export async function conflictFileSections(
  path: string,
  { label = path, sizeLimit }: InputOptions & { label?: string },
): Promise<Section[]> {
  const file = { path: label, content: await readInput(path, sizeLimit) };
  const sides = conflictsIn(file);
  if (!sides) throw new Trouble(`${path}: no conflict markers; to compare, give two files or two folders`);
  return conflictSections(file, sides, { areNamed: true });
}

/** Each side against the base, or the second against the first where there is none. */
export function conflictSections(file: FileVersion, sides: ConflictVersions, setting: Partial<Inputs>): Section[] {
  const { base, ours, theirs } = sides;
  const notes = base ? [] : ['The markers have no base, so the two sides are compared with each other.'];
  return (base ? [ours, theirs] : [theirs]).map((side) => {
    const old = base ?? ours;
    const changes = [{ old: { ...file, content: old.content }, new: { ...file, content: side.content } }];
    const subject = { type: 'conflict', path: file.path, old: old.name, new: side.name } as const;
    return { subject, inputs: { ...setting, changes, troubles: [], notes } };
  });
}

/** No grammar reads conflict markers, so a file that has them is compared by lines and words. */
export function asTextIfInConflict(change: FileChange): FileChange {
  if (!conflictsIn(change.old) && !conflictsIn(change.new)) return change;
  const asText = (version: FileVersion | null) => version && { ...version, language: 'text' };
  return { ...change, old: asText(change.old), new: asText(change.new) };
}

/** For inputs whose old side is a merge with conflicts in `paths`. Adds a note: `noteStart`, and then those paths. */
export function withConflicts(inputs: Inputs, paths: readonly string[], noteStart: string): Inputs {
  if (paths.length === 0) return inputs;
  const more = paths.length > MAX_CONFLICTS_NAMED ? ` and ${paths.length - MAX_CONFLICTS_NAMED} more` : '';
  const note = `${noteStart} ${paths.slice(0, MAX_CONFLICTS_NAMED).join(', ')}${more}.`;
  return { ...inputs, changes: inputs.changes.map(asTextIfInConflict), notes: [...(inputs.notes ?? []), note] };
}
