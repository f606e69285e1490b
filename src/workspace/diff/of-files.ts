import { differs, swapped } from '../../compare/inputs/inputs.ts';
import { readPaths } from '../../compare/inputs/paths.ts';
import type { Section } from '../../compare/sections/section.ts';
import type { Content } from '../../text/source.ts';
import type { ComparingOptions, PathsOptions } from '../options.ts';
import { type DiffQuestion, inputOptionsOf } from './diff-question.ts';

type Files = Readonly<Record<string, Content>>;

export function ofTexts(oldText: Content, newText: Content, path = 'file'): Section[] {
  const changes = [{ old: { path, content: oldText }, new: { path, content: newText } }];
  return [{ inputs: { changes, troubles: [], root: null, areNamed: true } }];
}

export function ofFiles(oldFiles: Files, newFiles: Files): Section[] {
  const paths = Object.keys({ ...oldFiles, ...newFiles }).sort();
  const versionIn = (files: Files, path: string) =>
    Object.hasOwn(files, path) ? { path, content: files[path] } : null;
  const changes = paths.map((path) => ({ old: versionIn(oldFiles, path), new: versionIn(newFiles, path) }));
  return [{ inputs: { changes: changes.filter(differs), troubles: [], root: null } }];
}

export async function ofPaths(
  question: DiffQuestion<PathsOptions>,
  oldPath: string,
  newPath: string,
): Promise<Section[]> {
  const { labels, labelsArePaths, swap } = question.options;
  const read = await readPaths(oldPath, newPath, { ...inputOptionsOf(question), labels });
  const changes = swap ? read.changes.map(swapped) : read.changes;
  return [{ inputs: { ...read, changes, areNamed: read.areNamed && !labelsArePaths } }];
}

export async function ofConflicts(question: DiffQuestion<ComparingOptions & { label?: string }>, path: string) {
  const { conflictFileSections } = await import('../../compare/sections/conflicts.ts');
  return conflictFileSections(path, { ...inputOptionsOf(question), label: question.options.label });
}
