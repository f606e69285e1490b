import { append, groupBy, range } from '../collections/arrays.ts';
import type { Position, Source } from '../text/source.ts';
import { type LineRange, rangeSpan } from './line-ranges.ts';
import { findLineRanges } from './line-specs.ts';
import { countingOnLines } from './punctuation.ts';
import { sourceAt, type Target } from './target.ts';
import type { Owner, TokenRun } from './token-run.ts';
import { type Token, tokensOf } from './tokens.ts';
import { Walk } from './walk.ts';

/** How many versions of the file are asked of git in one round trip. */
const READ_AT_ONCE = 32;

export interface OwnedToken {
  readonly token: Token;
  readonly run: TokenRun;
  readonly owner: Owner;
  /** The token's offset in the real file. Set only where a view shows other text, such as the cells of a notebook. */
  readonly offsetInFile?: number;
}

/** The result of a blame: tokens with their owners. */
export interface Blame {
  readonly target: Target;
  readonly source: Source;
  readonly lineRanges: readonly LineRange[];
  /** The tokens that lie at least partly in the lines asked for, in order. */
  readonly tokens: readonly OwnedToken[];
  /** In a reverse blame, a token's "owner" is the last commit that still had it. */
  readonly isReverse?: boolean;
}

/**
 * Finds the owner of every token in the `lines`, which are written as for git's `-L`. By default, of the whole file.
 *
 * Start reading here. `Walk` takes the tokens back through the history, `BlamePasser` decides at each commit which of
 * them an earlier version had, and `Steps` compares two versions. docs/sblame.md ("How it works") follows an example.
 */
export async function blame(target: Target, lines: readonly string[] = []): Promise<Blame> {
  const { source, lineRanges, sought, offsets } = soughtIn(target, lines);
  const runs = await new Walk(target.steps, target.walkOptions).follow(target.start, offsets);
  const tokens = sought.map((token, nth) => ({ token, run: runs[nth], owner: runs[nth].owner }));
  return { target, source, lineRanges, tokens };
}

/**
 * Blames for `--incremental`: yields each line as soon as its owner is certain. That is when one of its tokens has an
 * owner newer than every commit still to be examined. The line's older tokens may be missing from the part.
 */
export async function* blameInParts(target: Target, lines: readonly string[] = []): AsyncGenerator<Blame> {
  const { source, lineRanges, sought, offsets } = soughtIn(target, lines);
  const open = new Set(lineRanges.flatMap(({ first, last }) => range(first, last + 1)));
  /** For each line that has not been yielded, its tokens whose owner is known. */
  const waiting = new Map<number, OwnedToken[]>();
  const counts = countingOnLines(target.tree, sought);
  const walk = new Walk(target.steps, target.walkOptions);
  for await (const runs of walk.settle(target.start, offsets)) {
    for (const run of runs) {
      for (const token of sought.slice(run.first, run.end)) {
        const owned = { token, run, owner: run.owner };
        for (const line of range(source.lineAt(token.from), source.lineAt(token.to - 1) + 1)) {
          if (open.has(line) && counts(token, line)) append(waiting, line, owned);
        }
      }
    }
    const { newestOpenTime } = walk;
    const settled = [...waiting].filter(([, tokens]) => tokens.some(({ run }) => run.time > newestOpenTime));
    if (!settled.length) continue;
    for (const [line] of settled) {
      open.delete(line);
      waiting.delete(line);
    }
    yield {
      target,
      source,
      lineRanges: settled.map(([line]) => ({ first: line, last: line })).sort((one, other) => one.first - other.first),
      tokens: [...new Set(settled.flatMap(([, tokens]) => tokens))].sort(
        (one, other) => one.token.start - other.token.start,
      ),
    };
  }
}

/** The tokens that lie at least partly in the `lines`, and the offsets at which they start. */
export function soughtIn({ tree }: Target, lines: readonly string[]) {
  const { source } = tree.files[0];
  const lineRanges = findLineRanges(tree, lines);
  const spans = lineRanges.map((each) => rangeSpan(source, each));
  const sought = tokensOf(tree).filter(({ from, to }) => spans.some((span) => from < span.end && to > span.start));
  return { source, lineRanges, sought, offsets: sought.map((token) => token.start) };
}

export type Origins = (token: OwnedToken) => Position;

/**
 * Finds the line and column that each token had in its owner's version of the file. This reads all those versions, so
 * only the views that show such positions call it.
 */
export async function findOrigins({ target, tokens }: Blame): Promise<Origins> {
  const origins = new Map<OwnedToken, Position>();
  const groups = [...groupBy(tokens, (token) => token.owner)];
  for (let at = 0; at < groups.length; at += READ_AT_ONCE) {
    const found = groups.slice(at, at + READ_AT_ONCE).map(async ([owner, owned]) => {
      const source = await sourceAt(target.steps, owner);
      for (const each of owned)
        origins.set(each, source.positionAt((each.offsetInFile ?? each.token.start) + each.run.shift));
    });
    await Promise.all(found);
  }
  return (token) => origins.get(token) as Position;
}

/** Whether the cache has the owners of the whole file, so that blaming it takes no step. */
export async function hasCachedOwners(target: Target): Promise<boolean> {
  return (await target.walkOptions.ownerCache?.read(target.start, soughtIn(target, []).offsets)) !== undefined;
}
