import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { type Bag, mentions, sharedWeight, similarity, substituted } from '../bag.ts';
import type { Features } from '../features.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { LIKENESS } from '../weights.ts';
import { withNewNames } from './new-names.ts';

/** An extracted or inlined variable is looked for in this many statements above its use. */
const MAX_DEFINITION_DISTANCE = 3;

/**
 * That one statement contains the other counts only from this weight on. Any `return f(null)` contains `return null`.
 */
const MIN_CONTAINED_WEIGHT = 8;

/** A variable or a one-line helper that only one side has, and that a statement may name. */
interface Definition {
  readonly name: number;
  readonly value: Bag;
  readonly isHelper: boolean;
}

/**
 * What the pairs so far tell about a statement's header: which definitions to inline, and whether it has replaced
 * names.
 */
interface Context {
  readonly definitions: readonly Definition[];
  readonly hasExchangedNames: boolean;
}

/**
 * Measures how alike two statements are. It caches facts that depend on the matching, so make a new one after pairing.
 */
export class Likeness {
  readonly #contexts = new Map<Features, Context>();

  constructor(private readonly matcher: Matcher) {}

  /** The likeness, from 0 to 1. It does not depend on where the statements stand. */
  of(before: Features, after: Features): number {
    const { old, new: now } = this.matcher.matching;
    if (old.hash[before.node] === now.hash[after.node]) return 1;
    const areValues = isOneValue(old, before.node) && isOneValue(now, after.node);
    const alike = Math.max(this.#ofTokens(before, after), areValues ? LIKENESS.anyTwoValues : 0);
    return old.shape[before.node] === now.shape[after.node] ? alike + (1 - alike) * LIKENESS.sameShape : alike;
  }

  #ofTokens(before: Features, after: Features): number {
    const { matcher } = this;
    if (!before.isCompound && !after.isCompound) return this.#ofHeaders(before, after);
    const whole = Math.max(similarity(before.content, after.content), pairedStatementShare(matcher, before, after));
    // The header gets no extra weight in a declaration, which may have been renamed, or in a bare block, which has
    // none.
    if (matcher.old.tree.is(before.node, Role.Declaration) || (!before.header.weight && !after.header.weight))
      return whole;
    return LIKENESS.header * this.#ofHeaders(before, after) + (1 - LIKENESS.header) * whole;
  }

  #ofHeaders(before: Features, after: Features): number {
    const { old, new: now, newNames } = this.matcher;
    const oldContext = this.#contextOf(old, before);
    const b = after.header;
    const a = oldContext.hasExchangedNames ? withNewNames(before.header, b, newNames) : before.header;
    const shared = sharedWeight(a, b);
    const inlinedA = inlined(a, oldContext, b);
    const inlinedB = inlined(b, this.#contextOf(now, after), a);
    let alike = similarity(a, b, shared);
    if (inlinedA !== a || inlinedB !== b) alike = Math.max(alike, similarity(inlinedA, inlinedB));
    const smaller = Math.min(a.weight, b.weight);
    const contained = smaller < MIN_CONTAINED_WEIGHT ? 0 : shared / smaller;
    const tokens = alike + Math.max(0, contained - alike) * LIKENESS.containment;
    const words = before.nameWords.weight ? similarity(before.nameWords, after.nameWords) : 0;
    return tokens + Math.max(0, words - tokens) * LIKENESS.nameWords;
  }

  #contextOf(side: MatchSide, statement: Features): Context {
    let context = this.#contexts.get(statement);
    if (!context) {
      const { old, newNames } = this.matcher;
      context = {
        definitions: definitionsFor(side, statement),
        hasExchangedNames: side === old && statement.header.tokens.some((token) => newNames.has(token)),
      };
      this.#contexts.set(statement, context);
    }
    return context;
  }
}

function isOneValue(tree: Tree, node: Node): boolean {
  return tree.isLeaf(node) || (tree.is(node + 1, Role.String) && tree.after[node + 1] === tree.after[node]);
}

/**
 * A header with the definitions inlined that the other version does not name, so that `x = f(a); g(x)` is compared with
 * `g(f(a))` as if it were written that way.
 */
function inlined(header: Bag, { definitions }: Context, otherVersion: Bag): Bag {
  let bag = header;
  for (const { name, value, isHelper } of definitions) {
    if (mentions(isHelper ? header : bag, name) && !mentions(otherVersion, name))
      bag = substituted(bag, name, value, otherVersion);
  }
  return bag;
}

/** The unpaired one-line helpers that a statement names, and the unpaired variables just above it. */
function definitionsFor(side: MatchSide, statement: Features): Definition[] {
  const found: Definition[] = [];
  const { tokens } = statement.header;
  for (let nth = 0; nth < tokens.length; nth++) {
    const name = tokens[nth];
    const helper = side.oneLiner(name);
    if (helper === undefined || side.tree.contains(helper, statement.node)) continue;
    const [body] = side.statementsIn(helper);
    if (!isMereCall(side, statement.node, name, body)) found.push({ name, value: side.header(body), isHelper: true });
  }
  for (let steps = 0, below = statement; steps < MAX_DEFINITION_DISTANCE; steps++) {
    let above = below.previous;
    // At the top of a new block, go on above the block: `x = f(a); if (x) { g(x); }`.
    if (
      above === NO_NODE &&
      side.isFree(below.parentStatement) &&
      !side.tree.is(below.parentStatement, Role.Declaration)
    )
      above = side.features(below.parentStatement).previous;
    if (above === NO_NODE || !side.isFree(above)) break;
    below = side.features(above);
    const name = below.key;
    if (name !== undefined && (found.length || mentions(statement.header, name)))
      found.push({ name, value: below.header, isHelper: false });
  }
  return found;
}

/**
 * Whether a statement only passes on the helper's result, as `return f(x)` does. The helper is then not inlined,
 * because the `return` inside `f` is the better partner for the other version.
 */
function isMereCall({ tree }: MatchSide, statement: Node, name: number, body: Node): boolean {
  const first = tree.leaves(statement, NOT_A_PART)[0];
  return tree.kind[statement] === tree.kind[body] && (tree.hash[first] | 1) === name;
}

/** How far the statements within two nodes are paired with each other, from 0 to 1. */
export function pairedStatementShare({ old, new: now }: Matcher, before: Features, after: Features): number {
  const olds = before.nestedStatements;
  let kept = 0;
  for (let nth = 0; nth < olds.length; nth++) if (now.tree.contains(after.node, old.partner[olds[nth]])) kept++;
  if (!kept) return 0;
  const newCount = after.nestedStatements.length;
  return Math.min(
    1,
    (kept / Math.max(olds.length, newCount) + kept / Math.max(1, Math.min(olds.length, newCount))) / 2,
  );
}
