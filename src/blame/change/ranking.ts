import { groupBy } from '../../collections/arrays.ts';
import type { TouchReason } from '../report.ts';

/**
 * How strongly each reason points to a commit. What a fix takes out is the best sign of what was wrong. The other
 * weights were chosen on real fixes, where half or twice any one of them changes few answers.
 */
const WEIGHTS: Readonly<Record<TouchReason, number>> = {
  replaced: 1,
  deleted: 1,
  moved: 0.5,
  statement: 0.5,
  beside: 0.4,
  renamed: 0.3,
  name: 0.3,
  encloses: 0.1,
};

const DAY = 86_400;
/** Most bugs are found soon, so a commit counts by the inverse of its age. Up to about this age, all are equally fresh. */
const FRESH_AGE = 60 * DAY;
/** A commit to more files than this is likely a sweep through the project, which seldom changes what code does. */
const MAX_FOCUSED_FILES = 20;
/** An edit of 32 tokens counts only twice as much as one of a single token, which is as often the fix itself. */
const SIZE_EXPONENT = 0.2;
/** A reviewer's weight halves with each such span since their last commit. */
const ABSENCE_HALF_LIFE = 365 * DAY;

/** What one edit says of one commit. */
export interface Finding {
  /** The edit's size in tokens. */
  readonly size: number;
  readonly isSupporting: boolean;
  /** For each reason, the share of the tokens that the commit owns. */
  readonly shares: ReadonlyMap<TouchReason, number>;
}

export interface CandidateCommit {
  /** From the commit to the start of the change, in seconds. */
  readonly age: number;
  /** How many files it changed. */
  readonly files: number;
  readonly findings: readonly Finding[];
}

/** Whoever last changed a part of a statement is nearly as suspect as whoever wrote most of it, hence the root. */
const strengthOf = (reason: TouchReason, share: number): number => WEIGHTS[reason] * Math.sqrt(share);

/** The root of the sum of the edits' squares, so that many weak signs do not outweigh one strong sign. */
function suspicion({ age, files, findings }: CandidateCommit, isSupporting: boolean): number {
  const squares = findings
    .filter((finding) => finding.isSupporting === isSupporting)
    .map(({ size, shares }) => (size ** SIZE_EXPONENT * sum([...shares].map((each) => strengthOf(...each)))) ** 2);
  const focus = Math.min(1, MAX_FOCUSED_FILES / files);
  return Math.sqrt(sum(squares) * focus) / (FRESH_AGE + Math.max(0, age));
}

/**
 * The likeliest source of what the change repairs comes first. Supporting edits only break ties: the lines beside a new
 * entry in a changelog are always recent, and never the cause.
 */
export function rankCommits<Each extends CandidateCommit>(candidates: readonly Each[]): Each[] {
  const scored = candidates.map((each) => ({ each, main: suspicion(each, false), tie: suspicion(each, true) }));
  scored.sort((one, other) => other.main - one.main || other.tie - one.tie || one.each.age - other.each.age);
  return scored.map(({ each }) => each);
}

/** For these, the change alters the commit's own tokens. */
export const DIRECT_REASONS: readonly TouchReason[] = ['replaced', 'deleted', 'moved', 'renamed'];

/** A direct reason if there is one, else the strongest. Supporting edits give it only if no other edit does. */
export function mainReason({ findings }: CandidateCommit): TouchReason {
  const main = findings.filter(({ isSupporting }) => !isSupporting);
  const all = (main.length ? main : findings).flatMap((finding) => [...finding.shares]);
  const direct = all.filter(([reason]) => DIRECT_REASONS.includes(reason));
  const totals = [...groupBy(direct.length ? direct : all, ([reason]) => reason)].map(([reason, own]) => ({
    reason,
    total: sum(own.map((each) => strengthOf(...each))),
  }));
  return totals.reduce((one, other) => (other.total > one.total ? other : one)).reason;
}

/** In choosing a reviewer, an edit of a test or a comment counts this much of any other. */
const SUPPORTING_WEIGHT = 0.25;

/** How well someone knows what the change touches. Old code counts as new code does, if its author is still there. */
export function familiarity(findings: readonly Finding[], absence: number): number {
  const parts = findings.map(({ size, isSupporting, shares }) => {
    const known = sum([...shares].map(([reason, share]) => WEIGHTS[reason] * share));
    return known * Math.sqrt(size) * (isSupporting ? SUPPORTING_WEIGHT : 1);
  });
  return sum(parts) / 2 ** (Math.max(0, absence) / ABSENCE_HALF_LIFE);
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
