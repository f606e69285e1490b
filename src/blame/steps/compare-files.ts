import { analyse, type TreePair } from '../../edits/analyse.ts';
import type { Entry } from '../../git/repository.ts';
import type { Tree } from '../../languages/language.ts';
import { withComparableExamples } from '../../parse/relabelled-examples.ts';
import type { FilePair } from '../history/history.ts';
import { type Excerpt, excerptsOf } from './excerpts.ts';
import { insertedAt, Mark, type Matched, NOTHING_MATCHED, type Segment } from './lineage.ts';
import { type Omission, omissionsIn } from './omissions.ts';
import { type OldSegment, readSegments } from './read-segments.ts';
import type { Region } from './regions.ts';
import type { StepInputs } from './step.ts';

/** Two versions of a file, as a step compares them. */
export interface ComparedFile extends FilePair {
  /** The changes that count. Without, the files are parsed whole. */
  readonly regions?: readonly Region[];
  /** The commit that has the old version, where that is not the step's base. */
  readonly commit?: string;
}

export interface Comparing {
  /** Moves get their verdicts. */
  readonly isJudged?: boolean;
  /** The excerpts keep the top of each file, where the imports say what a name refers to. */
  readonly keepsImports?: boolean;
}

interface ParsedPair extends TreePair {
  readonly excerpts?: Record<'old' | 'new', Excerpt>;
}

/**
 * Where an excerpt does not parse at an omission, that text is put back. A longer omission is whole declarations, beside
 * which a syntax error is the file's own.
 */
const MAX_RESTORED_LENGTH = 8000;

/** About a hundred lines. */
const IMPORTS_LENGTH = 4000;

/** Matches the new version of `own` with its old version, and with what the other files lost. */
export async function compareFiles(
  inputs: StepInputs,
  own: ComparedFile,
  others: readonly ComparedFile[] = [],
  how: Comparing = {},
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
    return placed(segment, end, file, first.excerpts?.new, excerpts?.old);
  });
  return { segments: [insertedAt(0), ...inWholeFiles], nameChanges };
}

/** `blamed` is the tree in whose language the files are read, where they can be. By default it is the new version's. */
export async function parsePair(
  { files }: StepInputs,
  pair: ComparedFile,
  how: Comparing = {},
  blamed?: Tree,
): Promise<ParsedPair> {
  const parse = async (oldText?: string, newText?: string): Promise<TreePair> => {
    const now = pair.new && (await files.comparableTree(pair.new, blamed, newText));
    const old = pair.old && (await files.comparableTree(pair.old, blamed ?? now ?? undefined, oldText));
    return withComparableExamples(old, now);
  };
  const { regions } = pair;
  const [old, now] = await Promise.all([pair.old, pair.new].map((file) => file && files.source(file)));
  if (!old || !now || !regions) return parse();

  const profile = await files.profile(pair.new as Entry);
  const parseWithout = async (omissions: readonly Omission[]) => {
    const excerpts = excerptsOf(old.text, now.text, regions, omissions);
    return { ...(await parse(excerpts.old.text, excerpts.new.text)), excerpts };
  };
  const omissions = omissionsIn(now, regions, profile, how.keepsImports ? IMPORTS_LENGTH : 0);
  const parsed = await parseWithout(omissions);
  const failsAt = (nth: number) =>
    (['old', 'new'] as const).some((side) => parsed.excerpts[side].failsAt(nth, parsed[side] as Tree));
  const sound = omissions.filter(({ start, end }, nth) => end - start > MAX_RESTORED_LENGTH || !failsAt(nth));
  return sound.length === omissions.length ? parsed : parseWithout(sound);
}

/**
 * Turns a segment's offsets in excerpts into those in the whole files. Only regions count on either side: the text
 * around them has stayed where it was, so it is neither new nor the source of anything new.
 */
function placed(segment: OldSegment, end: number, file: ComparedFile, now?: Excerpt, old?: Excerpt): Segment[] {
  const { marks, effect } = segment;
  const pieces: Segment[] = [];
  for (let at = segment.start; at < end; ) {
    const start = now?.locate(at) ?? { offset: at, length: end - at };
    const source = segment.from + at - segment.start;
    const from = marks & Mark.Inserted ? undefined : (old?.locate(source) ?? { offset: source, length: end - at });
    if (start.offset !== undefined) {
      const { commit, old: version } = file;
      pieces.push(
        from?.offset === undefined
          ? insertedAt(start.offset)
          : { start: start.offset, marks, path: (version as Entry).path, from: from.offset, commit, effect },
      );
    }
    at += Math.min(start.length, from?.length ?? start.length);
  }
  return pieces;
}
