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

  /**
   * Code of one family, such as JavaScript and TypeScript, can use each other's declarations. Each example in a
   * document is a family of its own.
   */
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

  /**
   * What a name refers to. Undefined if this file alone does not tell, as for a built-in or the `b` of an unknown
   * `a.b`.
   */
  bindingOf(name: Node): Binding | undefined {
    const text = this.tree.text(name);
    if (!this.#resolved.has(text)) {
      this.#resolved.add(text);
      const byNamespace = groupBy(this.spelled(text), (each) => this.namespaceOf(each));
      for (const names of byNamespace.values()) new Resolver(this).resolve(names, this.#bindings);
    }
    return this.#bindings.get(name);
  }

  /** Whether the name stands where a declaration can. This resolves nothing, so it is cheap. */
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
 * The names of the program that holds the node, if its language has scope rules. A program is a file, or those pieces
 * of embedded code in a file that share their names. If the outer language is of the same family, its rules are used:
 * Vue's also know the variables that a template's loops declare.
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
