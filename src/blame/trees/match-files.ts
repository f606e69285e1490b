import { analyse, type TreePair } from '../../edits/analyse.ts';
import type { Entry } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import { withComparableExamples } from '../../parse/relabelled-examples.ts';
import type { Source } from '../../text/source.ts';
import { type Excerpt, excerptsOf, type Omissions } from '../excerpts/excerpts.ts';
import { type Extent, without } from '../excerpts/extents.ts';
import { MAX_RESTORED_LENGTH, omissionsIn } from '../excerpts/omissions.ts';
import type { FilePair } from '../history/history.ts';
import type { FileCache } from '../steps/file-cache.ts';
import { insertedAt, Mark, type Matched, NOTHING_MATCHED, type Segment } from '../steps/lineage.ts';
import { extentOf, type Region } from '../steps/regions.ts';
import { type OldSegment, readSegments } from './read-segments.ts';

/** What is needed to parse and match, in any thread. */
export interface TreeInputs {
  readonly files: FileCache;
  /** Whether copied code goes to its source, as under `-C`. */
  readonly copies: boolean;
  readonly effort?: number;
}

/** Two versions of a file, as a step compares them. */
export interface FileToMatch extends FilePair {
  /** The regions to match. If absent, the two versions are parsed whole. */
  readonly regions?: readonly Region[];
  /** The parts of the regions that matter, where those are long. The excerpts may leave out the rest. */
  readonly focus?: Record<'old' | 'new', readonly Extent[]>;
  /** The commit that has the old version, where that is not the step's base. */
  readonly commit?: string;
}

export interface MatchRequest {
  /** Whether moves get their verdicts. */
  readonly isJudged?: boolean;
  /** Whether the excerpts keep the top of each file, where the imports say what a name refers to. */
  readonly keepsImports?: boolean;
}

interface ParsedPair extends TreePair {
  readonly excerpts?: Record<'old' | 'new', Excerpt>;
}

/** How many characters `keepsImports` keeps: about a hundred lines. */
const IMPORTS_LENGTH = 4000;

/** Matches the new version of the first file with its old version, and with what the other files lost. */
export async function matchFiles(
  inputs: TreeInputs,
  [own, ...others]: readonly FileToMatch[],
  how: MatchRequest,
): Promise<Matched> {
  const first = await parsePair(inputs, own, how);
  if (!first.new) return NOTHING_MATCHED;
  const pairs = [{ ...first, file: own }];
  for (const file of others) pairs.push({ ...(await parsePair(inputs, file, how, first.new)), file });
  const olds = pairs.filter((pair) => pair.old);
  if (!olds.length) return NOTHING_MATCHED;

  const change = analyse(pairs, inputs);
  if (how.isJudged) (await import('../../effects/judge.ts')).judgeMoves(change);
  const { segments, nameChanges } = readSegments(change, inputs.copies);
  const inWholeFiles = segments.flatMap((segment, nth) => {
    const { file, excerpts } = olds[segment.file];
    const end = segments[nth + 1]?.start ?? (first.new as Tree).end[0];
    return inWholeFile(segment, end, file, first.excerpts?.new, excerpts?.old);
  });
  return { segments: [insertedAt(0), ...inWholeFiles], nameChanges };
}

/**
 * Parses the two versions of a file: as excerpts around the regions where it can, and otherwise whole. Both are read in
 * the language of `blamed` if they parse in it. By default that is the new version's language.
 */
export async function parsePair(
  { files }: TreeInputs,
  pair: FileToMatch,
  how: MatchRequest = {},
  blamed?: Tree,
): Promise<ParsedPair> {
  const parse = async (oldText?: string, newText?: string): Promise<TreePair> => {
    const now = pair.new && (await files.comparableTree(pair.new, blamed, newText));
    const old = pair.old && (await files.comparableTree(pair.old, blamed ?? now ?? undefined, oldText));
    return withComparableExamples(old, now, files.settings.parsers.cache);
  };
  const { regions, focus } = pair;
  const [old, now] = await Promise.all([pair.old, pair.new].map((file) => file && files.source(file)));
  if (!regions || (!focus && !(old && now))) return parse();
  if (now && (await files.profile(pair.new as Entry)).isParsedWhole) return parse();

  const omissionsOf = async (side: 'old' | 'new', source: Source | null): Promise<Extent[]> => {
    if (!source) return [];
    const { text } = source;
    const changed = regions.map((region) => extentOf(region, side, text));
    const top = how.keepsImports ? text.indexOf('\n', IMPORTS_LENGTH) + 1 || text.length : 0;
    const gaps = [
      ...(side === 'new' ? without({ start: top, end: text.length }, changed) : []),
      ...(focus ? changed.flatMap((extent) => without(extent, focus[side])) : []),
    ];
    return omissionsIn(source, gaps, await files.profile(pair[side] as Entry));
  };
  const parseWithout = async (omissions: Omissions) => {
    const excerpts = excerptsOf(old?.text ?? '', now?.text ?? '', regions, omissions);
    return { ...(await parse(excerpts.old.text, excerpts.new.text)), excerpts };
  };
  const all = { old: await omissionsOf('old', old), new: await omissionsOf('new', now) };
  const parsed = await parseWithout(all);
  // Omissions are guessed from indentation. Those beside which the parse failed are put back, and the text is parsed
  // again.
  const canStayOut = (omission: Extent) =>
    omission.end - omission.start > MAX_RESTORED_LENGTH ||
    !(parsed.excerpts.old.failsAt(omission, parsed.old) || parsed.excerpts.new.failsAt(omission, parsed.new));
  if (all.old.every(canStayOut) && all.new.every(canStayOut)) return parsed;
  return parseWithout({ old: all.old.filter(canStayOut), new: all.new.filter(canStayOut) });
}

/**
 * Translates a segment's offsets from the excerpts to the whole files. Only text in regions counts, on either side. The
 * lines around them are unchanged, so they are neither new nor the source of anything new.
 */
function inWholeFile(segment: OldSegment, end: number, file: FileToMatch, now?: Excerpt, old?: Excerpt): Segment[] {
  const { marks, effect } = segment;
  const pieces: Segment[] = [];
  for (let at = segment.start; at < end; ) {
    const start = now?.locate(at) ?? { offset: at, length: end - at };
    const source = segment.from + at - segment.start;
    const from = marks & Mark.Inserted ? undefined : (old?.locate(source) ?? { offset: source, length: end - at });
    const length = Math.min(start.length, from?.length ?? start.length, end - at);
    at += length;
    if (start.offset === undefined) continue;
    const { commit, old: version } = file;
    pieces.push(
      from?.offset === undefined
        ? insertedAt(start.offset)
        : { start: start.offset, marks, path: (version as Entry).path, from: from.offset, commit, effect },
    );
    // Nothing is known of the text that the excerpt leaves out here.
    if (now && length === start.length) pieces.push(insertedAt(start.offset + length));
  }
  return pieces;
}
