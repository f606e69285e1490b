import { SCOPE_RULES } from '../../grammars/semantics.ts';
import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import { cached } from '../text/cached.ts';
import { groupBy } from '../text/sequence.ts';
import { NameIndex } from './name-index.ts';
import { type Binding, declaresMember, Resolver } from './resolver.ts';
import { compileScoping, isDeclaring, type Scoping } from './rules.ts';
import { Scopes } from './scopes.ts';

/** What the names of one file refer to. A name is resolved when it is first asked for. */
export class FileNames extends Scopes {
  #index?: NameIndex;
  readonly #resolved = new Set<string>();
  readonly #bindings = new Map<Node, Binding>();

  /** Every name with this text, in order. */
  spelled(text: string): readonly Node[] {
    this.#index ??= new NameIndex(this.tree, [this.tree.fileOf(this.root)]);
    return this.#index.spelled(text);
  }

  /** Undefined where the file does not say: for a built-in, or a member of an unknown receiver. */
  bindingOf(name: Node): Binding | undefined {
    const text = this.tree.text(name);
    if (!this.#resolved.has(text)) {
      this.#resolved.add(text);
      const byNamespace = groupBy(this.spelled(text), (each) => this.namespaceOf(each));
      for (const names of byNamespace.values()) new Resolver(this).resolve(names, this.#bindings);
    }
    return this.#bindings.get(name);
  }

  /** Needs only the syntax around the name, so it costs next to nothing. */
  mayDeclare(name: Node): boolean {
    const use = this.useOf(name);
    return isDeclaring(use) || (use === 'member' && declaresMember(this, name));
  }

  /** Whether the declaration's name was chosen elsewhere, as that of an import, a prototype or an override was. */
  repeatsName(declaration: Node): boolean {
    return this.useOf(declaration) === 'import' || this.rules.dictated.has(this.tree, declaration);
  }
}

const compiled = new Map<string, Scoping>();
const analysed = new WeakMap<Tree, Map<Node, FileNames>>();

/** The names of the file that holds the node, if its language has scope rules. */
export function namesAround(tree: Tree, node: Node): FileNames | undefined {
  const { root, language } = tree.fileOf(node);
  if (!Object.hasOwn(SCOPE_RULES, language.name)) return undefined;
  const rules = cached(compiled, language.name, () => compileScoping(SCOPE_RULES[language.name]));
  const files = cached(analysed, tree, () => new Map<Node, FileNames>());
  return cached(files, root, () => new FileNames(tree, root, rules));
}
