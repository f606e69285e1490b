import type { Tree } from '../../languages/language.ts';
import { NO_NODE, type Node } from '../../syntax/outline.ts';
import { NOT_A_PART, Role } from '../../syntax/roles.ts';
import { type Bag, mentions, sharedWeight, similarity, substituted } from '../bag.ts';
import type { Features } from '../features.ts';
import type { Matcher } from '../matcher.ts';
import type { MatchSide } from '../side.ts';
import { LIKENESS } from '../weights.ts';
import { withNewNames } from './new-names.ts';

/** A variable is extracted to just above its use, and inlined from there. */
const MAX_DEFINITION_DISTANCE = 3;

/** Any `return f(null)` holds all of `return null`, so a statement must be larger for that to count. */
const MIN_CONTAINED_WEIGHT = 8;

/** A variable or a one-line helper that only one side has, and that a statement may name. */
interface Definition {
  readonly name: number;
  readonly value: Bag;
  readonly isHelper: boolean;
}

/** What the pairs so far say of a statement's header. */
interface Context {
  readonly definitions: readonly Definition[];
  readonly hasExchangedNames: boolean;
}

/** Tells how alike two statements are. It keeps what it learns of each, so it serves only until the next pair is made. */
export class Likeness {
  readonly #contexts = new Map<Features, Context>();

  constructor(private readonly matcher: Matcher) {}

  /** From 0 to 1, wherever the statements stand. */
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
    // A declaration is known by what it holds, and a bare block has nothing else.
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

/** `x = f(a); g(x)` is still `g(f(a))`. This is a header with the definitions put in that the other version does not name. */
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
    // The use may be in a new block that tests the variable.
    if (above === NO_NODE && side.isFree(below.owner) && !side.tree.is(below.owner, Role.Declaration))
      above = side.features(below.owner).previous;
    if (above === NO_NODE || !side.isFree(above)) break;
    below = side.features(above);
    const name = below.key;
    if (name !== undefined && (found.length || mentions(statement.header, name)))
      found.push({ name, value: below.header, isHelper: false });
  }
  return found;
}

/** Of `return f(x)` and the `return` in `f`, the second is the statement that was extracted or inlined. */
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
