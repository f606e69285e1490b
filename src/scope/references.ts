import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { cached } from '../text/cached.ts';
import { type ModulePath, Modules, moduleImportedBy } from './modules.ts';
import { NameIndex } from './name-index.ts';
import { type FileNames, namesAround } from './names.ts';
import { type Binding, needsReceiver } from './resolver.ts';
import { isClass } from './rules.ts';
import { Search } from './search.ts';
import { isModule, type Type, Types } from './types.ts';

/** A name that declares something, with the names of its file. */
interface Declaration {
  readonly name: Node;
  readonly names: FileNames;
  readonly binding: Binding;
}

export const isMember = (names: FileNames, binding: Binding): boolean =>
  needsReceiver(binding) || isClass(names.kindOf(binding.scope));

/** What names refer to across all the files on one side of a change. It never guesses from a spelling alone. */
export class References {
  readonly types: Types = new Types(this);
  readonly modules: Modules;
  #index?: NameIndex;
  readonly #declarations = new Map<string, Declaration[]>();
  readonly #far = new Search<Node, Binding>();
  readonly #originals = new Search<Binding, Binding>();
  readonly #inheritedMembers = new Search<string, Binding>();

  constructor(readonly tree: Tree) {
    this.modules = new Modules(tree);
  }

  /** The names of the node's file, which must be in a language with scope rules. */
  namesAround(node: Node): FileNames {
    return namesAround(this.tree, node) as FileNames;
  }

  /** Every name with this text, in the files that have scope rules. */
  spelled(text: string): readonly Node[] {
    const { tree } = this;
    if (tree.files.length === 1) return this.namesAround(tree.files[0].root).spelled(text);
    this.#index ??= new NameIndex(tree, tree.files);
    return this.#index.spelled(text).filter((name) => namesAround(tree, name));
  }

  /**
   * The binding that chose the name. Imports, prototypes and overrides are followed to the declaration whose name they
   * repeat, if that is in a compared file.
   */
  referentOf(name: Node): Binding | undefined {
    const nearest = this.nearestBindingOf(name);
    return nearest && (this.#originals.get(nearest, () => this.#repeatedBy(nearest)) ?? nearest);
  }

  /** Like `referentOf`, but it stops at an import or an override. */
  nearestBindingOf(name: Node): Binding | undefined {
    const names = this.namesAround(name);
    return names.bindingOf(name) ?? this.#far.get(name, () => this.#lookBeyondScopes(names, name));
  }

  #repeatedBy(binding: Binding): Binding | undefined {
    const [name] = binding.declarations;
    const names = this.namesAround(name);
    const original = this.#originalOf(names, binding, name);
    return original && (this.referentOf(original.declarations[0]) ?? original);
  }

  #originalOf(names: FileNames, binding: Binding, name: Node): Binding | undefined {
    if (isMember(names, binding) && names.useOf(name) !== 'import')
      return this.#memberOfAny(this.types.basesOf(binding.scope), name);
    if (!binding.declarations.every((each) => names.repeatsName(each))) return undefined;
    const module = moduleImportedBy(names, name);
    return module ? this.memberOf(module, name) : this.#sharedAtTopLevel(names, name);
  }

  #lookBeyondScopes(names: FileNames, name: Node): Binding | undefined {
    switch (names.useOf(name)) {
      case 'none':
        return undefined;
      case 'label':
        return this.#labelled(name);
      case 'aliased': {
        const module = moduleImportedBy(names, name);
        return module && this.memberOf(module, name);
      }
      case 'member':
        return this.memberOf(this.types.typeOf(names.receiverOf(name)), name);
      default:
        return (
          this.#implicitMember(names, name) ?? this.#sharedAtTopLevel(names, name) ?? this.#byWildcard(names, name)
        );
    }
  }

  /** The member of a class or a module that has the name's spelling. */
  memberOf(type: Type | undefined, name: Node): Binding | undefined {
    if (type === undefined) return undefined;
    // Rust may add members to an imported type, which is then known only by its path.
    const own = this.#declarationsLike(name).find(
      (each) => isMember(each.names, each.binding) && this.types.ownerOf(each.name) === type,
    );
    if (own) return own.binding;
    if (isModule(type)) return this.#exported(type, this.#declarationsLike(name)) ?? this.#staticMember(type, name);
    const bases = this.#scopesOf(type).flatMap((scope) => this.types.basesOf(scope));
    const key = JSON.stringify([type, this.namesAround(name).namespaceOf(name), this.tree.text(name)]);
    return this.#inheritedMembers.get(key, () => this.#memberOfAny(bases, name));
  }

  #scopesOf(type: Node | string): Node[] {
    if (typeof type === 'number') return [type];
    const declarators = this.#declarationsOf(type).map(({ name }) => this.tree.parent[name]);
    return declarators.filter((scope) => this.types.typeDeclaredBy(scope) === type);
  }

  #memberOfAny(bases: readonly Type[], name: Node): Binding | undefined {
    for (const base of bases) {
      const member = this.memberOf(base, name);
      if (member) return member;
    }
    return undefined;
  }

  #exported(module: ModulePath, declarations: readonly Declaration[]): Binding | undefined {
    const exported = declarations.filter(({ names, binding }) => binding.scope === names.root);
    const original = exported.filter(({ names, name }) => !names.repeatsName(name));
    const heldAs = (how: 'file' | 'folder') => (each: Declaration) => this.modules.holds(module, each.names) === how;
    // The index file of a folder may pass on all names of its neighbours, and is then not among the changed files.
    const found = original.find(heldAs('file')) ?? exported.find(heldAs('file')) ?? original.find(heldAs('folder'));
    return found?.binding;
  }

  /** In `import static a.Maths.max` and `use a::Colour::Red`, the last step of the path is a class. */
  #staticMember(path: ModulePath, name: Node): Binding | undefined {
    const owner = this.declaredAt(path);
    const type = owner && this.types.typeOfBinding(owner);
    return type === undefined || isModule(type) ? undefined : this.memberOf(type, name);
  }

  /** The declaration that the last step of a path names, if it is no module. */
  declaredAt({ steps, start }: ModulePath): Binding | undefined {
    return this.#exported({ steps: steps.slice(0, -1), start }, this.#declarationsOf(steps.at(-1) ?? ''));
  }

  /** A member of an enclosing class, in a language where `name` is short for `this.name`. */
  #implicitMember(names: FileNames, name: Node): Binding | undefined {
    for (let scope = names.around(name); scope !== names.root; scope = names.around(scope)) {
      const member = this.memberOf(this.types.typeDeclaredBy(scope), name);
      if (member && !needsReceiver(member) && this.namesAround(member.scope).kindOf(member.scope) === 'class')
        return member;
    }
    return undefined;
  }

  #sharedAtTopLevel(names: FileNames, name: Node): Binding | undefined {
    const shared = this.#declarationsLike(name).filter(
      (each) =>
        each.names !== names &&
        each.binding.scope === each.names.root &&
        !needsReceiver(each.binding) &&
        !moduleImportedBy(each.names, each.name) &&
        this.modules.sharesTopLevel(names, each.name),
    );
    return (shared.find((each) => !each.names.repeatsName(each.name)) ?? shared.at(0))?.binding;
  }

  #byWildcard(names: FileNames, name: Node): Binding | undefined {
    return this.#memberOfAny(this.modules.headOf(names).wildcards, name);
  }

  /** The parameter that `size` names in `resize(size=1)`, or the field in `Box{size: 1}`. */
  #labelled(label: Node): Binding | undefined {
    const { tree, types } = this;
    const callee = calleeOf(tree, label);
    if (callee === NO_NODE) return undefined;
    const calleeName = tree.after[callee] - 1;
    const called = tree.is(calleeName, Role.Name) ? this.nearestBindingOf(calleeName) : undefined;
    const made = called && this.#isFunction(called) ? undefined : types.typeOf(callee);
    const parameter = this.#declarationsLike(label, 'any namespace').find(({ names, name, binding }) => {
      if (names.useOf(name) !== 'parameter') return false;
      const key = tree.keyOf(binding.scope);
      if (key === NO_NODE || !called) return false;
      if (this.referentOf(key) === this.referentOf(calleeName) && names.useOf(key) !== 'read') return true;
      return made !== undefined && names.rules.constructors.has(tree, key) && types.ownerOf(key) === made;
    });
    return parameter?.binding ?? (made === undefined || isModule(made) ? undefined : this.memberOf(made, label));
  }

  #isFunction({ declarations: [name] }: Binding): boolean {
    return this.namesAround(name).kindOf(this.tree.parent[name]) === 'function';
  }

  /** The declarations that have the name's spelling, language and namespace. */
  #declarationsLike(name: Node, breadth?: 'any namespace'): Declaration[] {
    const own = this.namesAround(name);
    const namespace = own.namespaceOf(name);
    return this.#declarationsOf(this.tree.text(name)).filter(
      ({ names, name: other }) =>
        names.rules.modules.family === own.rules.modules.family && (breadth || names.namespaceOf(other) === namespace),
    );
  }

  #declarationsOf(text: string): Declaration[] {
    return cached(this.#declarations, text, () =>
      this.spelled(text).flatMap((name) => {
        const names = this.namesAround(name);
        const binding = names.mayDeclare(name) ? names.bindingOf(name) : undefined;
        return binding ? [{ name, names, binding }] : [];
      }),
    );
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
