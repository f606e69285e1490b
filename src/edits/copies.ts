import { groupBy } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import { similarity } from '../match/bag.ts';
import { TokenIndex } from '../match/candidates.ts';
import { match } from '../match/match.ts';
import { type Matcher, matcherFor } from '../match/matcher.ts';
import type { Matching, NodePair } from '../match/matching.ts';
import { lettersIn } from '../match/nodes.ts';
import type { MatchSide } from '../match/side.ts';
import { MIN_COPY_TOKENS } from '../match/weights.ts';
import { excerpt } from '../syntax/excerpt.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { NOT_A_PART, Role } from '../syntax/roles.ts';
import { deriveEdits } from './derive.ts';
import { type Copy, type Edit, only, type Phrase } from './edit.ts';
import { arrange } from './order.ts';

/** A statement must be this similar to its source. A less similar one only follows the same pattern. */
const MIN_SIMILARITY = 0.8;

/**
 * This share of a copy's letters must come from its source. Counting tokens is not enough: an entry in a change log
 * shares most tokens with any other entry, but few letters.
 */
const MIN_KEPT_SHARE = 0.75;

/**
 * At most this many old statements are tried as the source of one copy. Among more, an index picks the similar ones.
 */
const MAX_SOURCES = 30;

/** Finds the new statements, and runs of them, that repeat code which is still there. */
export function findCopies(matching: Matching, effort: number): Copy[] {
  const matcher = matcherFor(matching, effort);
  const { new: now } = matcher;
  const sources = new Sources(matcher);
  const copies: Copy[] = [];
  let reached = 0;
  for (const node of now.freeNodes(Role.Statement)) {
    if (node < reached || !now.isWhollyFree(node) || !startsLongRun(now, node)) continue;
    const found = sources.equalRun(node) ?? sources.similarTo(node);
    if (!found) continue;
    const copy = copyOf(matching, found, effort);
    if (!isWorthReporting(matching, copy)) continue;
    copies.push(copy);
    reached = now.tree.after[found[found.length - 1].new];
  }
  return copies;
}

function isWorthReporting({ new: now }: Matching, copy: Copy): boolean {
  const kept = copy.leaves.reduce((sum, pair) => sum + lettersIn(now, pair.new), 0);
  return kept >= MIN_KEPT_SHARE * lettersIn(now, copy.new.first, copy.new.last);
}

/** Whether the node and the free siblings after it have enough tokens for a copy. */
function startsLongRun(side: MatchSide, node: Node): boolean {
  let tokens = 0;
  for (let at = node; at !== NO_NODE && side.isFree(at) && tokens < MIN_COPY_TOKENS; at = side.tree.nextSibling(at)) {
    tokens += side.tree.weight[at];
  }
  return tokens >= MIN_COPY_TOKENS;
}

/** The old statements that are kept, indexed when first needed. */
class Sources {
  #kept?: Node[];
  #byHash?: Map<number, Node[]>;
  #byKind?: Map<number, Node[]>;
  readonly #indexes = new Map<number, TokenIndex<Node>>();

  constructor(private readonly matcher: Matcher) {}

  get kept(): Node[] {
    const { old } = this.matcher;
    if (!this.#kept) {
      const { roles, size } = old.tree;
      this.#kept = [];
      for (let node = 0; node < size; node++)
        if (roles[node] & Role.Statement && !old.isFree(node)) this.#kept.push(node);
    }
    return this.#kept;
  }

  /** The longest run of siblings from `first` that is equal to an old run. */
  equalRun(first: Node): NodePair[] | undefined {
    const { old, new: now } = this.matcher;
    this.#byHash ??= groupBy(this.kept, (node) => old.tree.hash[node]);
    const tokensIn = (run: NodePair[]) => run.reduce((sum, pair) => sum + now.tree.weight[pair.new], 0);
    const runs = (this.#byHash.get(now.tree.hash[first]) ?? []).slice(0, MAX_SOURCES).map((source) => {
      const run: NodePair[] = [];
      for (
        let a = source, b = first;
        a !== NO_NODE && b !== NO_NODE;
        a = old.tree.nextSibling(a), b = now.tree.nextSibling(b)
      ) {
        if (old.tree.hash[a] !== now.tree.hash[b] || !now.isWhollyFree(b)) break;
        run.push({ old: a, new: b });
      }
      return run.slice(0, run.findLastIndex((pair) => !now.tree.is(pair.new, NOT_A_PART)) + 1);
    });
    return runs.filter((run) => tokensIn(run) >= MIN_COPY_TOKENS).sort((a, b) => tokensIn(b) - tokensIn(a))[0];
  }

  similarTo(node: Node): NodePair[] | undefined {
    const { old, new: now } = this.matcher;
    const { kind, weight } = now.tree;
    if (weight[node] < MIN_COPY_TOKENS) return undefined;
    this.#byKind ??= groupBy(
      this.kept.filter((each) => old.tree.weight[each] >= MIN_COPY_TOKENS * MIN_SIMILARITY),
      (each) => old.tree.kind[each],
    );
    const sameKind = this.#byKind.get(kind[node]) ?? [];
    const bag = now.content(node);
    const tried =
      sameKind.length <= MAX_SOURCES
        ? sameKind
        : cached(this.#indexes, kind[node], () => new TokenIndex(sameKind, (each) => old.content(each))).nearest(bag);
    const [best] = tried
      .map((source) => ({ source, alike: similarity(old.content(source), bag) }))
      .sort((a, b) => b.alike - a.alike);
    return best?.alike >= MIN_SIMILARITY ? [{ old: best.source, new: node }] : undefined;
  }
}

/** Compares a copy with its source as if they were two files. */
function copyOf(outer: Matching, run: NodePair[], effort: number): Copy {
  const source = excerpt(
    outer.old,
    run.map((pair) => pair.old),
  );
  const copy = excerpt(
    outer.new,
    run.map((pair) => pair.new),
  );
  const matching = match(source.tree, copy.tree, [{ old: 0, new: 0 }], effort);
  const { edits, replacedNames } = deriveEdits(matching);
  for (const pair of replacedNames) edits.push({ type: 'replace', old: only(pair.old), new: only(pair.new) });

  const inSource = ({ first, last }: Phrase) => ({ first: source.origin[first], last: source.origin[last] });
  const inCopy = ({ first, last }: Phrase) => ({ first: copy.origin[first], last: copy.origin[last] });
  const inOuter = ({ within: _, ...edit }: Edit) =>
    ({
      ...edit,
      ...('old' in edit && edit.old && { old: inSource(edit.old) }),
      ...('new' in edit && edit.new && { new: inCopy(edit.new) }),
    }) as Edit;
  const leaves = copy.tree
    .leaves(0)
    .filter((leaf) => matching.hasNew(leaf) && source.tree.spelling(matching.toOld[leaf]) === copy.tree.spelling(leaf))
    .map((leaf) => ({ old: source.origin[matching.toOld[leaf]], new: copy.origin[leaf] }));
  const [first, last] = [run[0], run[run.length - 1]];
  return {
    type: 'copy',
    old: { first: first.old, last: last.old },
    new: { first: first.new, last: last.new },
    edits: arrange(matching, edits).map(inOuter),
    leaves,
  };
}
