import type { Change, Effect, Move, Phrase } from '../edits/edit.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { cached } from '../text/cached.ts';
import { type Catcher, ClashFinder } from './clashes.ts';
import { Footprint } from './footprint.ts';
import { FileMembers } from './members.ts';
import { type Journey, ownerOf, Siblings } from './order.ts';
import { semanticsOf } from './semantics.ts';
import { quote, Wording, whyHarmless } from './wording.ts';

/** Sets the `effect` of every move. */
export function judgeMoves({ matching, edits }: Change): void {
  const old = new Side(matching.old, matching.toNew, true);
  const now = new Side(matching.new, matching.toOld, false);
  for (const edit of edits) if (edit.type === 'move') edit.effect = judge(edit, old, now);
}

const unknown = (reason: string): Effect => ({ verdict: 'unknown', reason });
const harmless = (reason: string): Effect => ({ verdict: 'harmless', reason });

function judge(move: Move, old: Side, now: Side): Effect {
  const oldFile = old.members(move.old.first);
  const newFile = now.members(move.new.first);
  if (old.isIdle(move.old) && now.isIdle(move.new)) return harmless('only comments move');
  const [from, to] = [old.tree.fileOf(move.old.first), now.tree.fileOf(move.new.first)];
  if (old.partners[from.root] !== to.root)
    return unknown('goes to another file, where its names may mean other things');
  if (!oldFile || !newFile) return unknown(`the meaning of order in ${to.language.name} is not analysed`);
  if ([from, to].some((file) => file.faults.length || file.fallback)) return unknown('part of the file did not parse');

  if (!now.nodesOf(move.new).some((node) => newFile.counts(node))) return unknown('only punctuation moves');

  const parent = now.tree.parent[move.new.first];
  const oldParent = old.tree.parent[move.old.first];
  if (parent === NO_NODE || oldParent === NO_NODE || now.partners[parent] !== oldParent) {
    return judgeRelocation(move, old, now, newFile);
  }
  // Edits may add a dependence or take one away, so the order must not matter on either side.
  const after = now.finder(now.siblings(parent, old), { here: move.new, there: move.old });
  const before = old.finder(old.siblings(oldParent, now), { here: move.old, there: move.new });
  return (
    after.conflict() ??
    before.conflict() ??
    after.doubt(() => catcherOf(newFile, move.new.first)) ??
    before.doubt(() => catcherOf(oldFile, move.old.first)) ??
    harmless(whyHarmless(after.own))
  );
}

/** A phrase with a new parent is never proved harmless, but within one function a conflict may still be named. */
function judgeRelocation(move: Move, old: Side, now: Side, file: FileMembers): Effect {
  const { tree } = now;
  const { first, last } = move.new;
  const program =
    file.placementOf(first) === 'run' || file.placementOf(last) === 'run' ? file.interpreter?.program : undefined;
  const unit = program?.functionAround(first) ?? NO_NODE;
  const oldUnit = program && old.members(move.old.first)?.interpreter?.program.functionAround(move.old.first);
  const isInOneFunction = program && now.partners[unit] === oldUnit;
  const block = isInOneFunction ? commonBlock(move, old, now, unit) : NO_NODE;
  if (block !== NO_NODE) {
    const own = new Footprint();
    for (const member of now.nodesOf(move.new)) if (file.counts(member)) own.add(file.footprintOf(member));
    const conflict = now.finder(now.siblings(block, old), { here: move.new, there: move.old }, own).conflict();
    if (conflict) return conflict;
  }
  const owner = tree.enclosing(first, Role.Statement);
  if (owner === NO_NODE) return unknown('now stands at the top level, and no longer inside other code');
  return unknown(
    `now stands in another part of the code, within ${quote(tree.text(owner))} on line ${tree.line(owner)}`,
  );
}

/** The innermost block of the function that holds the phrase on both sides. */
function commonBlock(move: Move, old: Side, now: Side, unit: Node): Node {
  let block = now.tree.enclosing(move.new.first, Role.Block);
  for (; block >= unit; block = now.tree.enclosing(block, Role.Block)) {
    const partner = now.partners[block];
    if (partner !== NO_NODE && old.tree.contains(partner, move.old.first)) return block;
  }
  return NO_NODE;
}

function catcherOf(file: FileMembers, node: Node): Catcher {
  const program = file.interpreter?.program;
  if (!program) return 'nobody';
  const unit = program.functionAround(node);
  if (program.isInTry(node, unit)) return 'a try';
  return unit !== file.root && program.hasTry ? 'a caller' : 'nobody';
}

/** The old or the new files of a change, analysed as far as the moves need. */
class Side {
  readonly #files = new Map<Node, FileMembers>();
  readonly #siblings = new Map<Node, Siblings>();

  constructor(
    readonly tree: Tree,
    readonly partners: Int32Array,
    readonly isOld: boolean,
  ) {}

  members(node: Node): FileMembers | undefined {
    const { root, language } = this.tree.fileOf(node);
    const semantics = semanticsOf(language.name);
    return semantics && cached(this.#files, root, () => new FileMembers(this.tree, root, semantics));
  }

  nodesOf({ first, last }: Phrase): Node[] {
    const nodes: Node[] = [];
    for (let node = first; node <= last; node = this.tree.after[node]) nodes.push(node);
    return nodes;
  }

  /** Whether the phrase holds nothing but comments that are no directives. */
  isIdle(phrase: Phrase): boolean {
    const file = this.members(phrase.first);
    return this.nodesOf(phrase).every((node) => {
      const comment = this.tree.is(node, Role.Comment)
        ? node
        : this.tree.enclosing(node, Role.Comment | Role.Statement);
      return file && comment !== NO_NODE && this.tree.is(comment, Role.Comment) && !file.counts(comment);
    });
  }

  siblings(parent: Node, other: Side): Siblings {
    return cached(this.#siblings, parent, () => {
      const { partners } = this;
      const partnerOf = (member: Node) =>
        partners[member] !== NO_NODE && other.tree.parent[partners[member]] === partners[parent]
          ? partners[member]
          : NO_NODE;
      const [file, otherFile] = [this.members(parent), other.members(partners[parent])] as FileMembers[];
      return new Siblings(file, parent, partnerOf, (prefix) => ownerOf(otherFile, partners[prefix]));
    });
  }

  finder(siblings: Siblings, journey: Journey, own = siblings.footprintOf(journey.here)): ClashFinder {
    const passedBy = siblings.passedBy(journey);
    // A statement that now holds the phrase would clash with the phrase's own effects.
    const passed = (tag?: string) => {
      const member = passedBy(tag);
      return member !== undefined && this.tree.contains(member, journey.here.first) ? undefined : member;
    };
    return new ClashFinder(own, siblings, passed, new Wording(this.tree, journey.here, this.isOld));
  }
}
