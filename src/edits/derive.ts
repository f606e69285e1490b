import { gapsOf, UNPAIRED, whole } from '../collections/sequence.ts';
import type { Tree } from '../languages/language.ts';
import { type Frontier, frontierOf } from '../match/frontier.ts';
import type { Matching, NodePair } from '../match/matching.ts';
import { type MatchSides, sidesOf } from '../match/side.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { withoutWhiteSpace } from '../text/characters.ts';
import { type Edit, only, type Phrase } from './edit.ts';
import { isWhole, looseText } from './gaps.ts';
import { movesOf, trailedStatement } from './moves.ts';
import { regroupingOf } from './regrouping.ts';
import { respacedWords } from './respacing.ts';

export interface Derived {
  readonly edits: Edit[];
  /** Pairs of different names. Each becomes a replacement, or a site of a rename. */
  readonly replacedNames: NodePair[];
}

/**
 * The edits that a matching implies. Within each pair, every piece stays in order, moves, or is inserted or deleted,
 * so nothing is hidden however poor the matching. `copied` holds new nodes that have an edit already.
 */
export function deriveEdits(matching: Matching, copied: ReadonlySet<Node> = new Set()): Derived {
  return new Derivation(matching, copied).run();
}

class Derivation {
  readonly #edits: Edit[] = [];
  readonly #replacedNames: NodePair[] = [];
  readonly #moved: Node[] = [];
  /** Old nodes in which some edit of code has been found, so that their changed hash needs no further explanation. */
  readonly #explained = new Set<Node>();
  /** Paired old nodes of which no text stays in the partner. Such a node is not reported as moved. */
  readonly #withNoKeptText = new Set<Node>();
  readonly #sides: MatchSides;

  constructor(
    private readonly matching: Matching,
    private readonly copied: ReadonlySet<Node>,
  ) {
    this.#sides = sidesOf(matching);
  }

  run(): Derived {
    const { matching } = this;
    // Go from the inside out, since a pair needs to know whether its descendants have edits.
    for (const node of matching.differing().reverse()) {
      const isLeaf = matching.old.isLeaf(node) && matching.old.parent[node] !== NO_NODE;
      if (isLeaf) this.#compareLeaves(node, matching.toNew[node]);
      else this.#comparePair(node, matching.toNew[node]);
    }
    for (const { root } of matching.old.files) {
      if (!matching.hasOld(root)) this.#describeGaps(frontierOf(matching, root, NO_NODE));
    }
    for (const { root } of matching.new.files) {
      if (!matching.hasNew(root)) this.#describeGaps(frontierOf(matching, NO_NODE, root, this.copied));
    }
    const moved = this.#moved.filter((node) => !this.#withNoKeptText.has(matching.toOld[node]));
    return { edits: this.#edits.concat(movesOf(matching, moved)), replacedNames: this.#replacedNames };
  }

  #compareLeaves(before: Node, after: Node): void {
    const { old, new: now } = this.matching;
    if (old.text(before) === now.text(after) || this.matching.recut.old.has(before)) return;
    if (old.spelling(before) === now.spelling(after)) {
      if (withoutWhiteSpace(old.text(before)) !== withoutWhiteSpace(now.text(after)))
        this.#edits.push({ type: 'format', old: only(before), new: only(after) });
      return;
    }
    this.#explained.add(before);
    if (old.is(before, Role.Name) && now.is(after, Role.Name)) this.#replacedNames.push({ old: before, new: after });
    else this.#edits.push({ type: 'replace', old: only(before), new: only(after) });
  }

  #comparePair(before: Node, after: Node): void {
    const { matching } = this;
    const { old, new: now } = matching;
    const frontier = frontierOf(matching, before, after, this.copied);
    const firstEdit = this.#edits.length;
    let isExplained = this.#describeGaps(frontier);
    for (const edit of respacedWords(matching, frontier)) {
      this.#edits.push(edit);
      isExplained = true;
    }
    let keepsText = false;
    frontier.olds.forEach((node, at) => {
      if (frontier.staying[at] === UNPAIRED) return;
      keepsText ||= old.end[node] > old.start[node] && !this.#withNoKeptText.has(node);
      if (!old.is(node, Role.Comment)) isExplained ||= this.#explained.has(node);
      else if (this.#leftItsLine(node)) this.#moved.push(matching.toNew[node]);
    });
    if (!keepsText) this.#withNoKeptText.add(before);
    if (!isExplained && old.hash[before] !== now.hash[after]) {
      const edits = regroupingOf(matching, before, after, this.#edits.slice(firstEdit));
      if (edits) this.#edits.length = firstEdit;
      for (const edit of edits ?? []) this.#edits.push(edit);
      isExplained = edits !== null;
    }
    if (isExplained) this.#explained.add(before);
  }

  /**
   * Whether a comment went from the end of a statement's line to a line of its own, or back. It passes no token, but it
   * is a move: `# noqa` applies only to the line that it is on.
   */
  #leftItsLine(comment: Node): boolean {
    const { old, new: now, toNew } = this.matching;
    if (!old.is(old.parent[comment], Role.Block)) return false;
    return (trailedStatement(old, comment) === NO_NODE) !== (trailedStatement(now, toNew[comment]) === NO_NODE);
  }

  /**
   * Adds the edits for all that does not stay in place. Returns whether any changes code, and not only comments or
   * formatting.
   */
  #describeGaps({ olds, news, staying }: Frontier): boolean {
    const { matching } = this;
    const { old, new: now } = matching;
    let changesCode = false;
    for (const gap of gapsOf(staying, whole(olds, news))) {
      const [before, after] = [olds.slice(gap.oldStart, gap.oldEnd), news.slice(gap.newStart, gap.newEnd)];
      const gone = looseText(this.#sides.old, before, (node) => matching.hasOld(node));
      const added = looseText(this.#sides.new, after, (node) => matching.hasNew(node) || this.copied.has(node));
      for (const node of after) if (matching.hasNew(node)) this.#moved.push(node);
      for (const node of gone.formatting) this.#edits.push({ type: 'format', old: only(node) });
      for (const node of added.formatting) this.#edits.push({ type: 'format', new: only(node) });
      this.#exchange(gone.phrases, added.phrases);
      changesCode ||= changesCodeIn(old, before, gone.formatting) || changesCodeIn(now, after, added.formatting);
    }
    return changesCode;
  }

  /**
   * One phrase in place of one other is a replacement, unless either is a whole statement or comment of several tokens.
   */
  #exchange(gone: Phrase[], added: Phrase[]): void {
    const { old, new: now } = this.matching;
    const isPart = (tree: Tree, [{ first }]: Phrase[]) => tree.isLeaf(first) || !isWhole(tree, first);
    if (gone.length === 1 && added.length === 1 && isPart(old, gone) && isPart(now, added)) {
      this.#edits.push({ type: 'replace', old: gone[0], new: added[0] });
      return;
    }
    for (const phrase of gone) this.#edits.push({ type: 'delete', old: phrase });
    for (const phrase of added) this.#edits.push({ type: 'insert', new: phrase });
  }
}

function changesCodeIn(tree: Tree, pieces: readonly Node[], formatting: readonly Node[]): boolean {
  const excused = new Set(formatting);
  return pieces.some((node) => !excused.has(node) && !tree.is(node, Role.Comment));
}
