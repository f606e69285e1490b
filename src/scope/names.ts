import { SCOPE_RULES } from '../../grammars/semantics.ts';
import { groupBy } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import type { Language, Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { type CompiledScopeRules, compileScopeRules } from './compiled-rules.ts';
import { NameIndex } from './name-index.ts';
import { type Binding, declaresMember, Resolver } from './resolver.ts';
import { isDeclaring } from './rules.ts';
import { Scopes } from './scopes.ts';

/** What the names of one file refer to. A name is resolved when it is first asked for. */
export class FileNames extends Scopes {
  #index?: NameIndex;
  readonly #ownNames = new Map<string, readonly Node[]>();
  readonly #resolved = new Set<string>();
  readonly #bindings = new Map<Node, Binding>();

  /** The programs of one family can use each other's declarations. An example in a document is alone in its own. */
  readonly family: string;

  constructor(tree: Tree, root: Node, rules: CompiledScopeRules, isExample = false) {
    super(tree, root, rules);
    this.family = isExample ? `example ${root}` : rules.modules.family;
  }

  /** Every name with this text, in order. */
  spelled(text: string): readonly Node[] {
    const { tree, root } = this;
    const file = tree.fileOf(root);
    this.#index ??= new NameIndex(tree, [{ ...file, root }]);
    const all = this.#index.spelled(text);
    if (!file.regions?.size) return all;
    return cached(this.#ownNames, text, () => all.filter((name) => namesAround(tree, name) === this));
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

const compiled = new Map<string, CompiledScopeRules>();
const analysed = new WeakMap<Tree, Map<CompiledScopeRules, Map<Node, FileNames>>>();

/**
 * The names of the program that holds the node, if its language has scope rules. A program is a file, or the embedded
 * code in one that shares its names. An outer language of the same family has the better rules: Vue's know its loops.
 */
export function namesAround(tree: Tree, node: Node): FileNames | undefined {
  const { program, language, isExample } = tree.regionOf(node);
  if (program === NO_NODE) return undefined;
  const [own, outer] = [scopeRulesOf(language), scopeRulesOf(tree.languageOf(program))];
  const rules = outer?.modules.family === own?.modules.family ? outer : own;
  if (!rules) return undefined;
  const byRules = cached(analysed, tree, () => new Map());
  const programs = cached(byRules, rules, () => new Map());
  return cached(programs, program, () => new FileNames(tree, program, rules, isExample));
}

function scopeRulesOf({ name }: Language): CompiledScopeRules | undefined {
  return Object.hasOwn(SCOPE_RULES, name)
    ? cached(compiled, name, () => compileScopeRules(SCOPE_RULES[name]))
    : undefined;
}
