import { groupBy } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { type Declaration, Declarations, isMember } from './declarations.ts';
import { type ModulePath, Modules, moduleImportedBy } from './modules.ts';
import { type FileNames, namesAround } from './names.ts';
import { RecursiveCache } from './recursive-cache.ts';
import { type Binding, needsReceiver } from './resolver.ts';
import { isModule, type Type, Types } from './types.ts';

type Group = readonly Declaration[];

/** What names refer to across all the files on one side of a change. It never guesses from a spelling alone. */
export class References {
  readonly types: Types = new Types(this);
  readonly declarations: Declarations;
  readonly modules: Modules;
  readonly #beyondScopes = new RecursiveCache<Node, Binding>();
  readonly #originals = new RecursiveCache<Binding, Binding>();
  readonly #inherited = new RecursiveCache<string, Binding>();
  readonly #byOwner = new RecursiveCache<Group, Map<Type | undefined, Group>>();
  readonly #byCallee = new RecursiveCache<Group, Map<Type | Binding | undefined, Group>>();
  readonly #byReferent = new Map<string, Map<Binding | undefined, Node[]>>();

  constructor(readonly tree: Tree) {
    this.declarations = new Declarations(tree);
    this.modules = new Modules(tree);
  }

  /** The names of the node's file, which must be in a language with scope rules. */
  namesAround(node: Node): FileNames {
    return namesAround(this.tree, node) as FileNames;
  }

  /**
   * The original declaration that a name refers to. An import, a prototype or an override is followed to the
   * declaration whose name it repeats, if that is in a compared file.
   */
  referentOf(name: Node): Binding | undefined {
    const nearest = this.nearestBindingOf(name);
    return nearest && (this.#originals.get(nearest, () => this.#originalOf(nearest)) ?? nearest);
  }

  /** Like `referentOf`, but it stops at an import or an override. */
  nearestBindingOf(name: Node): Binding | undefined {
    const names = this.namesAround(name);
    return names.bindingOf(name) ?? this.#beyondScopes.get(name, () => this.#lookBeyondScopes(names, name));
  }

  /**
   * The names with this text that refer to the binding. If `binding` is undefined, those that could not be resolved.
   */
  namesOf(text: string, binding: Binding | undefined): readonly Node[] {
    const group = () => groupBy(this.declarations.spelled(text), (name) => this.referentOf(name));
    return cached(this.#byReferent, text, group).get(binding) ?? [];
  }

  #originalOf(binding: Binding): Binding | undefined {
    const [name] = binding.declarations;
    const names = this.namesAround(name);
    let repeated: Binding | undefined;
    if (isMember(names, binding) && names.useOf(name) !== 'import') {
      repeated = this.#memberOfAny(this.types.basesOf(binding.scope), name);
    } else if (binding.declarations.every((each) => names.repeatsName(each))) {
      const module = moduleImportedBy(names, name);
      repeated = module ? this.#memberOf(module, name) : this.#sharedAtTopLevel(names, name);
    }
    return repeated && (this.referentOf(repeated.declarations[0]) ?? repeated);
  }

  #lookBeyondScopes(names: FileNames, name: Node): Binding | undefined {
    switch (names.useOf(name)) {
      case 'none':
        return undefined;
      case 'label':
        return this.#labelledBy(names, name);
      case 'aliased':
        return this.#memberOf(moduleImportedBy(names, name), name);
      case 'member':
        return this.#memberOf(this.types.typeOfReceiver(name), name);
      default:
        return (
          this.#implicitMember(names, name) ??
          this.#sharedAtTopLevel(names, name) ??
          this.#memberOfAny(this.modules.headOf(names).wildcards, name)
        );
    }
  }

  /** The member of a class or a module that has the name's spelling. */
  #memberOf(type: Type | undefined, name: Node): Binding | undefined {
    if (type === undefined) return undefined;
    const names = this.namesAround(name);
    const { members, topLevel } = this.declarations.like(name);
    // The owner may be a module's path too, since Rust's `impl` can add members to a type from a file that is not
    // compared.
    const byOwner = this.#byOwner.get(members, () => groupBy(members, (each) => this.types.ownerOf(each.name)));
    const own = byOwner?.get(type)?.[0].binding;
    if (own) return own;
    if (isModule(type)) return this.#exported(type, topLevel) ?? this.#memberOf(this.#classAt(type, names), name);
    const key = JSON.stringify([type, names.namespaceOf(name), this.tree.text(name)]);
    const bases = () => this.#partsOf(type, names).flatMap((scope) => this.types.basesOf(scope));
    return this.#inherited.get(key, () => this.#memberOfAny(bases(), name));
  }

  #memberOfAny(types: readonly Type[], name: Node): Binding | undefined {
    for (const type of types) {
      const member = this.#memberOf(type, name);
      if (member) return member;
    }
    return undefined;
  }

  /** The scopes that declare a class. Ruby's classes, and C#'s partial ones, may have several. */
  #partsOf(type: Node | string, user: FileNames): Node[] {
    if (typeof type === 'number') return [type];
    const { topLevel, members } = this.declarations.find(type, user.family);
    const scopes = [...topLevel, ...members].map(({ name }) => this.tree.parent[name]);
    return scopes.filter((scope) => this.types.typeDeclaredBy(scope) === type);
  }

  #exported(module: ModulePath, topLevel: Group): Binding | undefined {
    const originals = topLevel.filter(({ names, name }) => !names.repeatsName(name));
    const heldAs = (how: 'file' | 'folder') => (each: Declaration) => this.modules.holds(module, each.names) === how;
    // Last, accept any file in the folder. Its `index.js` or `__init__.py` may export the name without being compared.
    const found = originals.find(heldAs('file')) ?? topLevel.find(heldAs('file')) ?? originals.find(heldAs('folder'));
    return found?.binding;
  }

  /** The top-level declaration that a path such as `pkg.util.parse` ends in. Undefined if the last step is a module. */
  declaredAt({ steps, start }: ModulePath, user: FileNames): Binding | undefined {
    const { topLevel } = this.declarations.find(steps.at(-1) ?? '', user.family);
    return this.#exported({ steps: steps.slice(0, -1), start }, topLevel);
  }

  /** In `import static a.Maths.max` and `use a::Colour::Red`, the path before the name ends in a class. */
  #classAt(path: ModulePath, user: FileNames): Type | undefined {
    const declared = this.declaredAt(path, user);
    const type = declared && this.types.typeOfBinding(declared);
    return type === undefined || isModule(type) ? undefined : type;
  }

  /** A member of an enclosing class, in a language where `name` is short for `this.name`. */
  #implicitMember(names: FileNames, name: Node): Binding | undefined {
    for (let scope = names.around(name); scope !== names.root; scope = names.around(scope)) {
      const member = this.#memberOf(this.types.typeDeclaredBy(scope), name);
      if (member && !needsReceiver(member) && this.namesAround(member.scope).kindOf(member.scope) === 'class')
        return member;
    }
    return undefined;
  }

  /**
   * A top-level declaration in another file that is visible without an import. A definition is preferred to a
   * prototype.
   */
  #sharedAtTopLevel(user: FileNames, name: Node): Binding | undefined {
    const shared = this.declarations
      .like(name)
      .topLevel.filter(
        ({ names, name: declared, binding }) =>
          names !== user &&
          !needsReceiver(binding) &&
          !moduleImportedBy(names, declared) &&
          this.modules.sharesTopLevel(user, declared),
      );
    return (shared.find((each) => !each.names.repeatsName(each.name)) ?? shared.at(0))?.binding;
  }

  /** The parameter that `size` names in `resize(size=1)` or `Box(size=1)`, or the field in `Box{size: 1}`. */
  #labelledBy(names: FileNames, label: Node): Binding | undefined {
    const { tree, types } = this;
    const callee = calleeOf(tree, label);
    if (callee === NO_NODE) return undefined;
    const { parameters } = this.declarations.find(tree.text(label), names.family);
    const byCallee = this.#byCallee.get(parameters, () => groupBy(parameters, (each) => this.#calleeFor(each)));
    const lastLeaf = tree.after[callee] - 1;
    const called = tree.is(lastLeaf, Role.Name) ? this.referentOf(lastLeaf) : undefined;
    const parameter = called && byCallee?.get(called)?.[0].binding;
    if (parameter || (called && this.#isFunction(called))) return parameter;
    const type = types.typeOf(callee);
    if (type === undefined || isModule(type)) return undefined;
    return byCallee?.get(type)?.[0].binding ?? this.#memberOf(type, label);
  }

  /** What is called to give the parameter its argument: its function or, for a constructor, the class. */
  #calleeFor({ names, binding }: Declaration): Type | Binding | undefined {
    const key = this.tree.keyOf(binding.scope);
    if (key === NO_NODE || !this.tree.is(key, Role.Name)) return undefined;
    return names.rules.constructors.has(this.tree, key) ? this.types.ownerOf(key) : this.referentOf(key);
  }

  #isFunction({ declarations: [name] }: Binding): boolean {
    return this.namesAround(name).kindOf(this.tree.parent[name]) === 'function';
  }
}

/** What stands before the list that holds the label: a function, or the type of a literal. */
export function calleeOf(tree: Tree, label: Node): Node {
  const passed = Role.Token | Role.Comment | Role.Optional | Role.List;
  for (let list = tree.enclosing(label, Role.List | Role.Block); list !== NO_NODE; list = tree.parent[list]) {
    if (!tree.is(list, Role.List)) break;
    const type = tree.childIn(list, 'type');
    // An inner literal of `[]Box{{size: 1}}` has no type of its own.
    const callee = type === NO_NODE ? tree.previousSibling(list, passed) : type;
    if (callee !== NO_NODE) return callee;
  }
  return NO_NODE;
}
