import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { inside, type ModulePath, type Modules, moduleImportedBy, moduleNamed } from './modules.ts';
import type { FileNames } from './names.ts';
import { RecursiveCache } from './recursive-cache.ts';
import type { Binding } from './resolver.ts';
import { isClass, isWriting, type TypeSource } from './rules.ts';

/**
 * Something that has members: a class or a module. A class is given by the node of its scope, or by its name if no
 * compared file declares it or it may be declared in several parts. A class and its instances count as one type, and a
 * function has the type of its result.
 */
export type Type = Node | string | ModulePath;

export const isModule = (type: Type): type is ModulePath => typeof type === 'object';

/** What `Types` asks of `References`. Each needs the other: to resolve the `b` of `a.b` takes the type of `a`. */
interface NameLookup {
  readonly modules: Modules;
  namesAround(node: Node): FileNames;
  nearestBindingOf(name: Node): Binding | undefined;
  declaredAt(path: ModulePath, user: FileNames): Binding | undefined;
}

/** The types of expressions, as far as declared types and initial values tell them. Undefined means unknown. */
export class Types {
  readonly #ofNodes = new RecursiveCache<Node, Type>();
  readonly #ofBindings = new RecursiveCache<Binding, Type>();
  readonly #ofScopes = new RecursiveCache<Node, Type>();
  readonly #bases = new RecursiveCache<Node, Type[]>();

  constructor(readonly references: NameLookup) {}

  typeOf(node: Node): Type | undefined {
    return this.#ofNodes.get(node, () => this.#typeOfExpression(this.references.namesAround(node), node));
  }

  typeOfReceiver(member: Node): Type | undefined {
    const names = this.references.namesAround(member);
    return names.isOwnMember(member) ? this.#typeAround(names, member) : this.typeOf(names.receiverOf(member));
  }

  #typeOfExpression(names: FileNames, node: Node): Type | undefined {
    const { tree, rules } = names;
    if (isClass(names.kindOf(node))) return this.typeDeclaredBy(node);
    if (rules.super.has(tree, node)) return this.basesOf(names.classAround(node)).at(0);
    if (rules.self.has(tree, node)) return names.isSelf(node) ? this.#typeAround(names, node) : undefined;
    if (tree.isLeaf(node)) return tree.is(node, Role.String) ? undefined : this.#typeOfName(names, node);

    const type = partWith(names, node, 'type');
    if (type !== undefined) return this.typeOf(type);
    const callee = partWith(names, node, 'callee');
    if (callee !== undefined) {
      // Only a class that is given by its node is trusted. For an undeclared `f`, the type of `f()` is unknown, and not
      // `f`.
      const result = this.typeOf(callee);
      return typeof result === 'number' ? result : undefined;
    }
    const last = tree.parts(node).at(-1);
    return last !== undefined && names.useOf(last) === 'member' ? this.typeOf(last) : undefined;
  }

  #typeOfName(names: FileNames, name: Node): Type | undefined {
    const binding = this.references.nearestBindingOf(name);
    if (binding) return this.typeOfBinding(binding);
    const text = names.tree.text(name);
    if (names.useOf(name) === 'member') {
      const owner = this.typeOfReceiver(name);
      return owner !== undefined && isModule(owner) ? inside(owner, text) : undefined;
    }
    const { namedBy, freeNamesAreModules } = names.rules.modules;
    // Go's `import "a/b"` declares `b` without writing it as a name.
    const { imports } = this.references.modules.headOf(names);
    const imported = namedBy === 'folder' ? imports.find(({ steps }) => steps.at(-1) === text) : undefined;
    return imported ?? (freeNamesAreModules?.test(text) ? moduleNamed(names, text) : text);
  }

  typeOfBinding(binding: Binding): Type | undefined {
    return this.#ofBindings.get(binding, () => this.#infer(this.references.namesAround(binding.scope), binding));
  }

  #infer(names: FileNames, binding: Binding): Type | undefined {
    const { tree } = names;
    const [name] = binding.declarations;
    const declarator = tree.parent[names.patternOf(name)];
    if (names.useOf(name) === 'definition' && isClass(names.kindOf(declarator))) return this.typeDeclaredBy(declarator);
    const module = moduleImportedBy(names, name);
    if (module || names.useOf(name) === 'import') return this.#typeOfImport(names, name, module);
    const declared = sourceOf(names, name, 'type');
    if (declared !== undefined) return this.typeOf(declared);

    // With no declared type, every value that the variable is given must have the same one.
    const writes = binding.occurrences.filter((each) => names.mayDeclare(each) || isWriting(names.useOf(each)));
    const types = new Set<Type | undefined>();
    for (const write of writes) {
      const value = sourceOf(names, write, 'value');
      if (value === undefined || !names.rules.nulls.has(tree, value))
        types.add(value === undefined ? undefined : this.typeOf(value));
    }
    return types.size === 1 ? [...types][0] : undefined;
  }

  #typeOfImport(names: FileNames, name: Node, from: ModulePath | undefined): Type | undefined {
    const text = names.tree.text(name);
    if (!from) return moduleNamed(names, text);
    const path = names.repeatsName(name) ? inside(from, text) : from;
    const imported = this.references.declaredAt(path, names);
    return (imported && this.typeOfBinding(imported)) ?? path;
  }

  /** The type whose members a scope declares: a class's own, or the one that `impl T` or `func (t T) m()` names. */
  typeDeclaredBy(scope: Node): Type | undefined {
    return this.#ofScopes.get(scope, () => this.#declaredBy(scope));
  }

  #declaredBy(scope: Node): Type | undefined {
    const names = this.references.namesAround(scope);
    const { tree, rules } = names;
    const [owner] = namedIn(names, scope, 'owner');
    if (owner !== undefined) return this.typeOf(owner);
    if (!isClass(names.kindOf(scope))) return undefined;
    const key = rules.reopened.has(tree, scope) ? tree.keyOf(scope) : NO_NODE;
    return key === NO_NODE ? scope : tree.text(key);
  }

  /** The type to which the declared member belongs. */
  ownerOf(member: Node): Type | undefined {
    const names = this.references.namesAround(member);
    // The name of a nested class stands in that class's own scope.
    const parent = names.tree.parent[member];
    const isNestedClass = names.useOf(member) === 'definition' && isClass(names.kindOf(parent));
    return this.#typeAround(names, isNestedClass ? parent : member);
  }

  #typeAround(names: FileNames, node: Node): Type | undefined {
    for (let scope = names.around(node); scope !== names.root; scope = names.around(scope)) {
      const type = this.typeDeclaredBy(scope);
      if (type !== undefined) return type;
    }
    return undefined;
  }

  basesOf(scope: Node): Type[] {
    const names = this.references.namesAround(scope);
    if (scope === names.root) return [];
    return this.#bases.get(scope, () => namedIn(names, scope, 'base').flatMap((base) => this.typeOf(base) ?? [])) ?? [];
  }
}

function partWith({ tree, rules }: FileNames, node: Node, source: TypeSource): Node | undefined {
  return tree.parts(node).find((part) => rules.types.find(tree, part) === source);
}

/** The bases or the owner that a scope names, outside the scopes within it. */
function namedIn(names: FileNames, scope: Node, source: 'base' | 'owner'): Node[] {
  const { tree, rules } = names;
  const found: Node[] = [];
  for (let node = scope + 1; node < tree.after[scope]; node = names.kindOf(node) ? tree.after[node] : node + 1) {
    if (rules.heads.find(tree, node) === source) found.push(node);
  }
  return found;
}

/** The type that is declared for a name, or the value that it is given here. */
export function sourceOf(names: FileNames, name: Node, source: 'type' | 'value'): Node | undefined {
  const { tree } = names;
  const use = names.useOf(name);
  // In `a, b := f()`, the type of the call is that of its first result, so it says nothing about `b`.
  if (source === 'value' && use !== 'member' && tree.previousSibling(name, Role.Token) !== NO_NODE) return undefined;
  const place = use === 'member' ? tree.parent[name] : name;
  const declarator = tree.parent[names.patternOf(place)];
  // In `int a, b;` the type stands outside the declarators.
  const isOneOfSeveral = !tree.is(declarator, Role.Statement | Role.List) && !names.kindOf(declarator);
  const last = isOneOfSeveral && source === 'type' ? tree.parent[declarator] : declarator;
  for (let holder = tree.parent[place]; holder >= last && holder > names.root; holder = tree.parent[holder]) {
    // The type that a function declares is that of its result, and not of its parameter.
    if (use === 'parameter' && names.kindOf(holder) === 'function') break;
    const found = partWith(names, holder, source);
    if (found !== undefined && !tree.contains(found, name)) return found;
  }
  return undefined;
}
