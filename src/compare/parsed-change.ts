import type { TreePair } from '../edits/analyse.ts';
import { isRegularFile, MODES } from '../git/repository.ts';
import { findProfile, languageOf } from '../languages/catalogue.ts';
import type { Tree } from '../languages/language.ts';
import { buildUnparsedTree } from '../parse/build/text-tree.ts';
import type { Parsers } from '../parse/parsers.ts';
import { withComparableExamples } from '../parse/relabelled-examples.ts';
import { checkCancelled } from '../system/cancellation.ts';
import { decode, type Source } from '../text/source.ts';
import type { FileChange, FileVersion } from './comparison.ts';

const PLAIN_TEXT = 'text';

export const modeOf = (version: FileVersion): string => version.mode ?? MODES.file;

/** A file's versions and their trees. If either version is binary, neither has a tree. */
export interface ParsedChange extends FileChange {
  readonly oldTree: Tree | null;
  readonly newTree: Tree | null;
}

export const bytesOf = ({ content }: FileVersion): Uint8Array =>
  typeof content === 'string' ? Buffer.from(content) : content;

export const hasSameBytes = ({ old, new: now }: FileChange): boolean =>
  old !== null && now !== null && Buffer.compare(bytesOf(old), bytesOf(now)) === 0;

export const treesOf = ({ oldTree, newTree }: ParsedChange): TreePair => ({ old: oldTree, new: newTree });

export const sizeOf = ({ old, new: now }: FileChange): number =>
  (old?.content.length ?? 0) + (now?.content.length ?? 0);

export const totalSizeOf = (changes: readonly FileChange[]): number =>
  changes.reduce((sum, change) => sum + sizeOf(change), 0);

/** The decoded old and new versions, with null for one that is absent. The whole result is null if either is binary. */
export function sourcesOf(change: FileChange): (Source | null)[] | null {
  const versions = [change.old, change.new];
  const sources = versions.map((version) =>
    version && !version.binary ? decode(version.path, version.content) : null,
  );
  return versions.some((version, side) => version && !sources[side]) ? null : sources;
}

/** Symbolic links and submodules are small texts, whatever their names suggest. */
const chosenLanguageOf = (version: FileVersion | null) =>
  version && !isRegularFile(modeOf(version)) ? PLAIN_TEXT : version?.language;

export async function parseChange(change: FileChange, parsers: Parsers): Promise<ParsedChange> {
  const sources = sourcesOf(change);
  if (!sources) return { ...change, oldTree: null, newTree: null };

  const chosen = [change.old, change.new].map(chosenLanguageOf);
  const detected = await Promise.all(sources.map((source, side) => source && parsers.languageOf(source, chosen[side])));
  // A version with no language of its own, such as standard input or `a.py.orig`, takes that of the other version. So
  // does an HTML page that is compared with the template that it became.
  const takesOtherLanguage = (side: number) =>
    detected[side] === PLAIN_TEXT || (isTemplate(detected[1 - side]) && !isTemplate(detected[side]));
  const languageFor = (side: number) =>
    chosen[side] ?? (takesOtherLanguage(side) ? (detected[1 - side] ?? undefined) : undefined);
  const parse = (source: Source | null, side: number) => source && parsers.parse(source, languageFor(side));
  const asText = (source: Source | null) => source && parsers.parse(source, PLAIN_TEXT);
  // If the parser gave up on one version, the other is read as text too: a tree of lines cannot be matched with a
  // syntax tree.
  const oldTree = await parse(sources[0], 0);
  if (wasGivenUp(oldTree)) return { ...change, oldTree, newTree: await asText(sources[1]) };
  const newTree = await parse(sources[1], 1);
  const trees = await withComparableExamples(
    wasGivenUp(newTree) ? await asText(sources[0]) : oldTree,
    newTree,
    parsers.cache,
  );
  return { ...change, oldTree: trees.old, newTree: trees.new };
}

export async function parseAll(changes: readonly FileChange[], parsers: Parsers): Promise<ParsedChange[]> {
  const parsed: ParsedChange[] = [];
  for (const change of changes) {
    await checkCancelled(parsers.options.signal);
    parsed.push(await parseChange(change, parsers));
  }
  return parsed;
}

/** Like `parseChange`, with each version as a single leaf. */
export async function leaveUnparsed(change: FileChange, parsers: Parsers): Promise<ParsedChange> {
  const treeOf = async (source: Source | null | undefined, version: FileVersion | null) =>
    source ? buildUnparsedTree(source, languageOf(await parsers.profileOf(source, chosenLanguageOf(version)))) : null;
  const sources = sourcesOf(change);
  return {
    ...change,
    oldTree: await treeOf(sources?.[0], change.old),
    newTree: await treeOf(sources?.[1], change.new),
  };
}

const isTemplate = (language: string | null): boolean => findProfile(language ?? '')?.template !== undefined;

const wasGivenUp = (tree: Tree | null): boolean =>
  tree !== null && tree.files[0].language.name === PLAIN_TEXT && tree.files[0].fallback !== null;
