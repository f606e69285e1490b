import { cached } from '../collections/cached.ts';
import type { Change, Effect, Move, Phrase } from '../edits/edit.ts';
import { labelOf } from '../languages/labels.ts';
import type { Tree } from '../languages/language.ts';
import type { Matching } from '../match/matching.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { Conflicts } from './conflicts.ts';
import { Dependences } from './dependences.ts';
import { JudgedSide } from './judged-side.ts';
import type { FileMembers } from './members.ts';
import { Siblings } from './siblings.ts';
import { quote, whyHarmless } from './wording.ts';

/** Sets the `effect` of every move. */
export function judgeMoves({ matching, edits }: Change): void {
  const judge = new Judge(matching);
  for (const edit of edits) if (edit.type === 'move') edit.effect = judge.effectOf(edit);
}

const unknown = (reason: string): Effect => ({ verdict: 'unknown', reason });
const harmless = (reason: string): Effect => ({ verdict: 'harmless', reason });

function notAnalysed(tree: Tree, node: Node): Effect {
  const { program, language } = tree.regionOf(node);
  return unknown(`order in ${(program === NO_NODE ? tree.fileOf(node).language : language).name} is not analysed`);
}

interface FileSides {
  readonly old: FileMembers;
  readonly new: FileMembers;
}

class Judge {
  readonly old: JudgedSide;
  readonly now: JudgedSide;
  readonly #conflicts: Conflicts;
  readonly #oldBlocks = new Map<Node, Siblings>();
  readonly #newBlocks = new Map<Node, Siblings>();

  constructor(matching: Matching) {
    this.old = new JudgedSide(matching.old, matching.toNew, true);
    this.now = new JudgedSide(matching.new, matching.toOld, false);
    this.#conflicts = new Conflicts(matching);
  }

  effectOf(move: Move): Effect {
    const { old, now } = this;
    const [from, to] = [old.tree.fileOf(move.old.first), now.tree.fileOf(move.new.first)];
    // Take the rules from the parents: a whole `<script>` that moves follows the rules of HTML, not those of
    // JavaScript.
    const [left, entered] = [old.tree.parent[move.old.first], now.tree.parent[move.new.first]];
    const [oldFile, newFile] = [old.fileAround(left), now.fileAround(entered)];
    if (!oldFile || !newFile) return newFile ? notAnalysed(old.tree, left) : notAnalysed(now.tree, entered);
    const cells = now.partners[entered] === left ? now.cellsIn(entered) : undefined;
    if (cells) return this.#reorderOfCells(move, cells, entered);
    const isWhole = ({ tree }: JudgedSide, { first, last }: Phrase) => tree.parent[first] === tree.parent[last];
    if (!isWhole(old, move.old) || !isWhole(now, move.new)) return unknown('what moves is no whole phrase');
    if (isOnlyComments(old, oldFile, move.old) && isOnlyComments(now, newFile, move.new))
      return harmless('only comments move');
    if (old.partners[from.root] !== to.root) return unknown('goes to another file, where names may mean other things');
    if ([from, to].some((file) => file.faults.length || file.fallback))
      return unknown('part of the file did not parse');
    if (now.tree.is(move.new.first, Role.Word | Role.Space)) return unknown('the text of a string changes');
    if (!now.nodesOf(move.new).some((node) => newFile.counts(node))) return unknown('only punctuation moves');

    const files = { old: oldFile, new: newFile };
    const parent = now.tree.parent[move.new.first];
    const isReorder = parent !== NO_NODE && now.partners[parent] === old.tree.parent[move.old.first];
    return isReorder ? this.#reorder(move, files, parent) : this.#relocation(move, files);
  }

  /**
   * Judges a move among the same siblings. Other edits may add or remove a dependence, so it is harmless only if the
   * order matters in neither version.
   */
  #reorder(move: Move, files: FileSides, block: Node): Effect {
    const after = this.#inNewText(move, files, block);
    const conflict = this.#conflicts.effectOf(after);
    if (conflict) return conflict;
    const before = () => this.#inOldText(move, files, block);
    const formerDoubt = () => before().doubt()?.replace(/^/, 'judged by the old text, ');
    const doubt = after.doubt() ?? formerDoubt();
    const effect = doubt === undefined ? harmless(whyHarmless(after.footprint)) : unknown(doubt);
    const isEntry = (node: Node) => !files.new.counts(node) || files.new.rules.entries.has(this.now.tree, node);
    const isKeyOrder = this.now.nodesOf(move.new).every(isEntry) && !after.mayOverride() && !before().mayOverride();
    return isKeyOrder ? { ...effect, keyOrder: true } : effect;
  }

  /**
   * Judges the move of a notebook's cell. It is never harmless, since cells show their output in order, but it may be a
   * conflict.
   */
  #reorderOfCells(move: Move, cells: FileMembers, block: Node): Effect {
    const conflict = this.#conflicts.effectOf(this.#inNewText(move, { new: cells }, block));
    return conflict ?? unknown('the cells now run, and are read, in another order');
  }

  #inNewText(move: Move, files: Pick<FileSides, 'new'>, block: Node): Dependences {
    const siblings = cached(this.#newBlocks, block, () => new Siblings(this.now, files.new, block, this.old));
    return new Dependences(siblings, { here: move.new, there: move.old });
  }

  #inOldText(move: Move, files: FileSides, newBlock: Node): Dependences {
    const block = this.now.partners[newBlock];
    const siblings = cached(this.#oldBlocks, block, () => new Siblings(this.old, files.old, block, this.now));
    return new Dependences(siblings, { here: move.old, there: move.new });
  }

  /** Judges a move to another parent. It is never harmless, but within one function it may be a conflict. */
  #relocation(move: Move, files: FileSides): Effect {
    const { tree } = this.now;
    // Code that is still between the same tokens was only wrapped or unwrapped. It passed nothing, so skip the
    // analysis.
    const isInPlace = (step: 1 | -1) =>
      this.now.partners[keptBeside(this.now, move.new, step)] === keptBeside(this.old, move.old, step);
    const block = isInPlace(-1) && isInPlace(1) ? NO_NODE : this.#commonBlock(move, files);
    const after = block === NO_NODE ? undefined : this.#inNewText(move, files, block);
    // A `return` that went into another branch runs under another condition, so passing a statement proves no conflict.
    const conflict = after && !after.footprint.traits.has('exits') && this.#conflicts.effectOf(after);
    if (conflict) return conflict;
    const owner = tree.enclosing(move.new.first, Role.Statement);
    if (owner === NO_NODE) return unknown('now stands at the top level, and no longer inside other code');
    const isOwnLanguage = tree.languageOf(owner) === tree.languageOf(move.new.first);
    const place = isOwnLanguage ? quote(tree.text(owner)) : `the ${labelOf(tree, owner)}`;
    return unknown(`now stands in another place, within ${place} on line ${tree.line(owner)}`);
  }

  /** For statements that stay in their function, the innermost block that holds them on both sides. */
  #commonBlock(move: Move, files: FileSides): Node {
    const { tree, partners } = this.now;
    if (files.new.placementOf(move.new.last) !== 'run') return NO_NODE;
    const unit = files.new.names?.functionAround(move.new.first);
    const oldUnit = files.old.names?.functionAround(move.old.first);
    if (unit === undefined || partners[unit] !== oldUnit) return NO_NODE;
    let block = tree.enclosing(move.new.first, Role.Block);
    for (; block >= unit; block = tree.enclosing(block, Role.Block)) {
      if (partners[block] !== NO_NODE && this.old.tree.contains(partners[block], move.old.first)) return block;
    }
    return NO_NODE;
  }
}

/** Whether the phrase holds only ordinary comments, and no directive that a tool reads. */
function isOnlyComments(side: JudgedSide, file: FileMembers, phrase: Phrase): boolean {
  const { tree } = side;
  return side.nodesOf(phrase).every((node) => {
    const comment = tree.is(node, Role.Comment) ? node : tree.enclosing(node, Role.Comment | Role.Statement);
    return comment !== NO_NODE && tree.is(comment, Role.Comment) && !file.counts(comment);
  });
}

/** The nearest leaf before or after the phrase that is on both sides, or else the root of the file. */
function keptBeside({ tree, partners }: JudgedSide, { first, last }: Phrase, step: 1 | -1): Node {
  const { root } = tree.fileOf(first);
  for (let node = step > 0 ? tree.after[last] : first - 1; node > root && node < tree.after[root]; node += step) {
    if (tree.isLeaf(node) && partners[node] !== NO_NODE) return node;
  }
  return root;
}
