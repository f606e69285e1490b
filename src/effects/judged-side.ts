import { cached } from '../collections/cached.ts';
import type { Phrase } from '../edits/edit.ts';
import type { Tree } from '../languages/language.ts';
import { namesAround } from '../scope/names.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Rules } from '../syntax/rules.ts';
import { type CompiledEffectRules, effectRulesOf } from './compiled-rules.ts';
import { FileMembers } from './members.ts';
import type { Placement } from './rules.ts';
import type { Sibling } from './sibling-order.ts';

/** The old or the new side of a change, with the effect rules for each of its files. */
export class JudgedSide {
  readonly #files = new Map<string, FileMembers>();

  constructor(
    readonly tree: Tree,
    readonly partners: Int32Array,
    readonly isOld: boolean,
  ) {}

  /**
   * The members of the program that holds the node. Undefined if its language has no effect rules, or it is a fragment.
   */
  fileAround(node: Node): FileMembers | undefined {
    const { tree } = this;
    const { program, language } = tree.regionOf(node);
    const effectRules = program === NO_NODE ? undefined : effectRulesOf(language.name);
    const members = (rules: CompiledEffectRules) => new FileMembers(tree, program, rules, namesAround(tree, node));
    return effectRules && cached(this.#files, `${program} ${language.name}`, () => members(effectRules));
  }

  /**
   * If the block holds a notebook's cells: those cells, treated as statements of the language that they are written in.
   */
  cellsIn(block: Node): FileMembers | undefined {
    const { tree } = this;
    const { root, language, regions = [] } = tree.fileOf(block);
    const { cells } = language.profile;
    if (!cells || tree.kindName(block) !== cells) return undefined;
    const [code] = [...regions].find(([, region]) => region.program === 0) ?? [];
    const members = code === undefined ? undefined : this.fileAround(root + code);
    const placements = Rules.from<Placement>({ '*': 'run' });
    const asCells = ({ rules, names }: FileMembers) => new FileMembers(tree, root, { ...rules, placements }, names);
    return members && cached(this.#files, `${block} cells`, () => asCells(members));
  }

  nodesOf({ first, last }: Phrase): Node[] {
    const nodes: Node[] = [];
    for (let node = first; node <= last; node = this.tree.after[node]) nodes.push(node);
    return nodes;
  }

  /**
   * Where a member of a paired block is on the other side. If nothing in it is paired, `first` is greater than `last`.
   */
  locate(node: Node, other: JudgedSide): Sibling {
    const { tree, partners } = this;
    const block = partners[tree.parent[node]];
    const partner = partners[node];
    if (partner !== NO_NODE && other.tree.parent[partner] === block) {
      return { node, first: partner, last: partner, isUnpaired: false };
    }
    const { root } = other.tree.fileOf(block);
    let [first, last] = [other.tree.size, NO_NODE];
    for (let inner = node; inner < tree.after[node]; inner++) {
      if (!other.tree.contains(root, partners[inner])) continue;
      first = Math.min(first, partners[inner]);
      last = Math.max(last, partners[inner]);
    }
    return { node, first, last, isUnpaired: true };
  }
}
