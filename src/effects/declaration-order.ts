import type { Tree } from '../languages/language.ts';
import type { FileNames } from '../scope/names.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { CompiledDeclarationOrder } from './compiled-rules.ts';
import type { Footprint } from './footprint.ts';

/**
 * For languages in which a name must be declared before its use, such as C. It records a declaration as a write of the
 * name and a use as a read, so that reordering the two is a dependence.
 */
export class DeclarationOrder {
  readonly #macros = new Set<string>();
  /** The names that one member can define for another. */
  readonly #defined = new Set<string>();
  readonly #firstAtTopLevel = new Map<string, Node>();

  constructor(
    readonly tree: Tree,
    root: Node,
    readonly rules: CompiledDeclarationOrder,
    readonly names: FileNames | undefined,
  ) {
    for (let node = root; node < tree.after[root]; node = this.#isPrivate(node) ? tree.after[node] : node + 1) {
      if (rules.macros.has(tree, node)) this.#macros.add(tree.text(node));
      if (!rules.defines.has(tree, node) || names?.useOf(node) === 'parameter') continue;
      const text = tree.text(node);
      this.#defined.add(text);
      const isFirst = !this.#firstAtTopLevel.has(text) && tree.enclosing(node, Role.Block) === root;
      if (isFirst) this.#firstAtTopLevel.set(text, node);
    }
  }

  /** Whether the node is a function's body that can be skipped: in C, no other function sees what it declares. */
  #isPrivate(node: Node): boolean {
    const { tree, names } = this;
    if (this.rules.forbidsShadowing || !tree.is(node, Role.Block) || node === names?.root) return false;
    return names?.kindOf(tree.parent[node]) === 'function';
  }

  addTo(footprint: Footprint, member: Node): void {
    const { tree } = this;
    for (let node = member; node < tree.after[member]; node++) {
      if (!tree.isLeaf(node) || tree.is(node, Role.Token | Role.Literal)) continue;
      const text = tree.text(node);
      if (this.#macros.has(text)) footprint.mark('pinned', node, 'is a macro, which may stand for any name');
      else if (this.#defined.has(text)) this.#addMention(footprint, member, node, text);
    }
  }

  #addMention(footprint: Footprint, member: Node, node: Node, label: string): void {
    const { tree, rules } = this;
    const isDefinition = rules.defines.has(tree, node);
    if (!isDefinition && !rules.mentions.has(tree, node)) return;
    const scope = tree.is(node, Role.Name) ? this.names?.bindingOf(node)?.scope : undefined;
    const isInner = scope !== undefined && tree.contains(member, scope);
    if (isInner && !rules.forbidsShadowing) return;
    const isCompletion = rules.completes.has(tree, member) && (this.#firstAtTopLevel.get(label) ?? node) < member;
    const defines = isDefinition && !isInner && !isCompletion;
    const [mode, verb] = defines ? (['write', 'declares'] as const) : (['read', 'uses'] as const);
    const isSure = !defines || !rules.mayRepeat.has(tree, member);
    footprint.access({
      mode,
      verb,
      location: `declaration ${label}`,
      path: isSure ? '' : undefined,
      node,
      label,
      isDeclaration: isDefinition && !isCompletion,
    });
  }
}
