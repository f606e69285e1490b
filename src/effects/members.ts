import type { Tree } from '../languages/language.ts';
import type { FileNames } from '../scope/names.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { CompiledCascadeRules, CompiledEffectRules } from './compiled-rules.ts';
import { DeclarationOrder } from './declaration-order.ts';
import { Footprint } from './footprint.ts';
import { Interpreter } from './interpreter.ts';
import { plainKey } from './keys.ts';
import { Program } from './program.ts';
import type { Placement } from './rules.ts';

const RUNNING: readonly Placement[] = ['run', 'entry', 'field', 'spread'];
const KEYED: readonly Placement[] = ['keyed', 'entry', 'field'];
const IN_DECLARATION_ORDER: readonly Placement[] = ['keyed', 'declared', 'run'];

/** Computes the footprint of each member of a block or list in one file, according to the member's `Placement`. */
export class FileMembers {
  #interpreter?: Interpreter;
  #declarationOrder?: DeclarationOrder;

  constructor(
    readonly tree: Tree,
    readonly root: Node,
    readonly rules: CompiledEffectRules,
    readonly names: FileNames | undefined,
  ) {}

  get interpreter(): Interpreter | undefined {
    const { code } = this.rules;
    if (code && this.names) this.#interpreter ??= new Interpreter(new Program(this.names, code));
    return this.#interpreter;
  }

  placementOf(node: Node): Placement | undefined {
    return this.rules.placements.find(this.tree, node);
  }

  /**
   * Whether the node's place among its siblings can matter. That of punctuation cannot, nor that of a comment, unless
   * it is a directive.
   */
  counts(node: Node): boolean {
    const { tree } = this;
    if (tree.is(node, Role.Comment)) return this.rules.pinned.has(tree, node) || this.placementOf(node) !== undefined;
    return !tree.is(node, Role.Optional | Role.Separator);
  }

  /** The sibling to which a prefix, such as a decorator, applies. */
  ownerOf(prefix: Node): Node {
    let next = this.tree.nextSibling(prefix);
    while (next !== NO_NODE && (!this.counts(next) || this.placementOf(next) === 'prefix')) {
      next = this.tree.nextSibling(next);
    }
    return next;
  }

  footprintOf(member: Node): Footprint {
    const { tree, rules } = this;
    const placement = this.placementOf(member);
    const runs = placement !== undefined && RUNNING.includes(placement);
    const footprint = (runs && this.interpreter?.footprintOf(member)) || new Footprint();
    if (runs) footprint.mark('runs', member);
    let isKnown = placement !== undefined;
    for (const trait of ['pinned', 'positional', 'doubtful'] as const) {
      const note = rules[trait].find(tree, member);
      if (note) footprint.mark(trait, member, note);
      isKnown ||= note !== undefined;
    }
    if (rules.elements.has(tree, member)) footprint.mark('positional', member, 'the position of each element');
    if (!isKnown && !footprint.traits.has('positional'))
      footprint.mark('pinned', member, 'has a place whose meaning is not analysed');
    if (!placement) return footprint;

    if (KEYED.includes(placement)) this.#addKey(footprint, member);
    if (placement === 'spread') footprint.mark('any key', member);
    if (placement === 'field')
      footprint.mark('writes shared', tree.keyOf(member) === NO_NODE ? member : tree.keyOf(member));
    if (rules.declarationOrder && IN_DECLARATION_ORDER.includes(placement)) {
      this.#declarationOrder ??= new DeclarationOrder(tree, this.root, rules.declarationOrder, this.names);
      this.#declarationOrder.addTo(footprint, member);
    }
    if (rules.cascade && placement === 'cascade') this.#addSettings(footprint, member, rules.cascade);
    return footprint;
  }

  #addKey(footprint: Footprint, member: Node): void {
    const { tree } = this;
    const node = tree.isLeaf(member) ? member : tree.keyOf(member);
    const key = plainKey(tree, node);
    footprint.mark('keyed', member);
    if (key === undefined) {
      footprint.mark('any key', member);
      return;
    }
    // `get a()` and `set a()` share a key but do not override each other, so the words before the key are the path.
    const path = tree.fileOf(member).source.text.slice(tree.start[member], tree.start[node]).trim();
    footprint.access({ mode: 'write', location: `key ${key}`, path, node, verb: 'defines', label: key });
  }

  /** Records each CSS property in the member as a write to every group of properties that it may override. */
  #addSettings(footprint: Footprint, member: Node, cascade: CompiledCascadeRules): void {
    const { tree } = this;
    for (let node = member; node < tree.after[member]; node++) {
      if (!cascade.names.has(tree, node)) continue;
      const label = tree.text(node);
      const groups = cascade.groups.filter((group) => group.test(label.toLowerCase())).map((group) => group.source);
      const locations = cascade.independent.test(label) ? [label] : groups;
      // `.a { color }` and `.b { color }` may or may not apply to one element, so only equal selectors share a path.
      const holder = tree.parent[node] === member ? NO_NODE : tree.enclosing(tree.parent[node], Role.Declaration);
      const path =
        holder === NO_NODE ? label : holder === member ? `${tree.hash[tree.keyOf(member)]} ${label}` : undefined;
      for (const location of locations) footprint.access({ mode: 'write', location, path, node, verb: 'sets', label });
      footprint.mark('keyed', node);
      if (!locations.length) footprint.mark('any key', node);
    }
  }
}
