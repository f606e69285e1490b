import path from 'node:path';
import { isRegularFile, MODES } from '../git/repository.ts';
import type { Tree } from '../languages/language.ts';
import { groupsInCommon } from '../match/candidates.ts';
import { pairFiles } from '../match/file-pairs.ts';
import type { Parsers } from '../parse/parsers.ts';
import { withComparableExamples } from '../parse/relabelled-examples.ts';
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

export async function parseChange(change: FileChange, parsers: Parsers): Promise<ParsedChange> {
  const versions = [change.old, change.new];
  const sources = versions.map((version) =>
    version && !version.binary ? decode(version.path, version.content) : null,
  );
  if (versions.some((version, side) => version && !sources[side])) return { ...change, oldTree: null, newTree: null };

  // Symbolic links and submodules are small texts, whatever their names suggest.
  const chosen = versions.map((version) =>
    version && !isRegularFile(modeOf(version)) ? PLAIN_TEXT : version?.language,
  );
  const detected = await Promise.all(sources.map((source, side) => source && parsers.languageOf(source, chosen[side])));
  // Standard input and `a.py.orig` are in the language of the file that they are compared with.
  const languageFor = (side: number) =>
    chosen[side] ?? (detected[side] === PLAIN_TEXT ? (detected[1 - side] ?? undefined) : undefined);
  const parse = (source: Source | null, side: number) => source && parsers.parse(source, languageFor(side));
  const asText = (source: Source | null) => source && parsers.parse(source, PLAIN_TEXT);
  // Where the parser gave up on one version, the other is text too: lines and syntax have no nodes in common.
  const oldTree = await parse(sources[0], 0);
  if (wasGivenUp(oldTree)) return { ...change, oldTree, newTree: await asText(sources[1]) };
  const newTree = await parse(sources[1], 1);
  const trees = await withComparableExamples(wasGivenUp(newTree) ? await asText(sources[0]) : oldTree, newTree);
  return { ...change, oldTree: trees.old, newTree: trees.new };
}

const wasGivenUp = (tree: Tree | null): boolean =>
  tree !== null && tree.files[0].language.name === PLAIN_TEXT && tree.files[0].fallback !== null;

/** Joins each file that went with the one that came in its place: first those with the same bytes, then those alike. */
export function withRenames(changes: readonly ParsedChange[], effort: number): ParsedChange[] {
  const origins = new Map<ParsedChange, ParsedChange>();
  const identity = (change: ParsedChange) => {
    const version = (change.old ?? change.new) as FileVersion;
    // Any empty file equals any other, so those need their name too.
    const content = version.content.length
      ? Buffer.from(bytesOf(version)).toString('latin1')
      : path.basename(version.path);
    return `${version.content.length} ${!(change.oldTree ?? change.newTree)} ${content}`;
  };
  const [gone, added] = [changes.filter((change) => !change.new), changes.filter((change) => !change.old)];
  for (const [before, after] of groupsInCommon(gone, added, identity, identity)) {
    for (let nth = 0; nth < before.length && nth < after.length; nth++) origins.set(after[nth], before[nth]);
  }

  const renamed = new Set(origins.values());
  const olds = gone.filter((change) => change.oldTree && !renamed.has(change));
  const news = added.filter((change) => change.newTree && !origins.has(change));
  const trees = [olds.map((change) => change.oldTree as Tree), news.map((change) => change.newTree as Tree)] as const;
  for (const [old, now] of pairFiles(...trees, effort)) {
    origins.set(news[now], olds[old]);
    renamed.add(olds[old]);
  }
  return changes
    .filter((change) => !renamed.has(change))
    .map((change) => {
      const origin = origins.get(change);
      if (!origin) return change;
      return { ...change, old: origin.old, oldTree: origin.oldTree, isContext: change.isContext && origin.isContext };
    });
}
