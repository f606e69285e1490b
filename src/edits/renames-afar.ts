import type { Tree } from '../languages/language.ts';
import { NameIndex } from '../scope/name-index.ts';
import { type FileNames, namesAround } from '../scope/names.ts';
import { type Binding, needsReceiver } from '../scope/resolver.ts';
import { isClass } from '../scope/rules.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { cached } from '../text/cached.ts';

/** From where, beyond its own scope, a binding can be named. */
export type Reach = 'local' | 'parameter' | 'member' | 'top level';

export function reachOf(names: FileNames, binding: Binding): Reach {
  if (needsReceiver(binding) || isClass(names.kindOf(binding.scope))) return 'member';
  if (binding.scope === names.root) return 'top level';
  return names.useOf(binding.declarations[0]) === 'parameter' ? 'parameter' : 'local';
}

/** What the occurrences of one name that no scope resolves say about the declaration that they mean. */
class Clues {
  /** The names of the modules and types from which it is taken. */
  readonly owners = new Set<string>();
  /** The functions that are called with it as a label. */
  readonly callees = new Set<string>();
  /** The folders in which it stands alone and undeclared. */
  readonly freeIn = new Set<string>();
  /** The scopes that still declare it. */
  readonly declaredIn = new Set<Node>();
  hasUnknownReceiver = false;
  isStillMember = false;
}

/** Finds uses of an old name that were left behind where scopes do not reach: in other files, or after a receiver. */
export class StrandedUses {
  #index?: NameIndex;
  readonly #clues = new Map<string, Clues>();

  constructor(readonly tree: Tree) {}

  /** Whether some use of the old name would still mean the binding, had it kept that name. */
  wouldMean(oldName: string, names: FileNames, binding: Binding): boolean {
    const reach = reachOf(names, binding);
    if ((reach === 'local' || reach === 'parameter') && isUsedInString(oldName, names, binding.scope)) return true;
    if (reach === 'local' || names.useOf(binding.declarations[0]) === 'import') return false;
    const namespace = names.namespaceOf(binding.declarations[0]);
    const clues = cached(this.#clues, `${namespace} ${oldName}`, () => this.#gather(oldName, namespace, names));
    if (reach === 'parameter') return clues.callees.has(callableName(names, binding.scope));
    if (clues.declaredIn.has(binding.scope)) return false;
    if (reach === 'top level') {
      const { folder, moduleNames } = locate(this.tree, names.root);
      return (
        moduleNames.some((name) => clues.owners.has(name)) || (names.rules.sharesTopLevel && clues.freeIn.has(folder))
      );
    }
    const className = declaredName(this.tree, binding.scope);
    if (clues.owners.has(className) || clues.callees.has(className)) return true;
    const mayBeInherited = clues.freeIn.size > 0 && names.kindOf(binding.scope) === 'class' && !needsReceiver(binding);
    const mayBeOurs = clues.hasUnknownReceiver && !names.rules.commonMembers.has(oldName);
    return (mayBeInherited || mayBeOurs) && !clues.isStillMember;
  }

  #gather(text: string, namespace: string, home: FileNames): Clues {
    const clues = new Clues();
    for (const name of this.#spelled(text, home)) {
      const names = namesAround(this.tree, name);
      if (names?.namespaceOf(name) === namespace) addClue(clues, names, name);
    }
    return clues;
  }

  #spelled(text: string, home: FileNames): readonly Node[] {
    if (this.tree.files.length === 1) return home.spelled(text);
    this.#index ??= new NameIndex(this.tree, this.tree.files);
    return this.#index.spelled(text);
  }
}

function isUsedInString(name: string, { rules, tree }: FileNames, scope: Node): boolean {
  if (!rules.usesInStrings || /[^\p{L}\d_]/u.test(name)) return false;
  return new RegExp(rules.usesInStrings.replace('NAME', name)).test(tree.text(scope));
}

function addClue(clues: Clues, names: FileNames, name: Node): void {
  const { tree } = names;
  const use = names.useOf(name);
  const binding = names.bindingOf(name);
  if (use === 'import' || use === 'aliased') {
    for (const word of wordsOf(tree, statementAround(tree, name))) clues.owners.add(word);
  } else if (binding) {
    clues.declaredIn.add(binding.scope);
    clues.isStillMember ||= reachOf(names, binding) === 'member';
  } else if (use === 'label') {
    const callee = calleeName(tree, name);
    if (callee) clues.callees.add(callee);
  } else if (use === 'member') {
    const owners = ownersOf(names, names.receiverOf(name));
    for (const owner of owners) clues.owners.add(owner);
    clues.hasUnknownReceiver ||= !owners.length;
  } else if (use !== 'none') {
    clues.freeIn.add(locate(tree, name).folder);
  }
}

/** The names of the type or module that a receiver has, as far as its declaration tells. */
function ownersOf(names: FileNames, receiver: Node): string[] {
  const { tree } = names;
  if (!tree.is(receiver, Role.Name) || names.rules.self.has(tree, receiver)) return [];
  const [declaration] = names.bindingOf(receiver)?.declarations ?? [];
  if (declaration === undefined) return [tree.text(receiver)];
  if (names.useOf(declaration) === 'import' || isImportAlias(names, declaration)) {
    return wordsOf(tree, statementAround(tree, declaration));
  }
  const declarator = tree.parent[names.patternOf(declaration)];
  if (names.kindOf(declarator)) return [tree.text(receiver)];
  const type = [declarator, tree.parent[declarator]]
    .map((node) => (node === NO_NODE ? NO_NODE : tree.childIn(node, 'type')))
    .find((node) => node !== NO_NODE && tree.leaves(node).some((leaf) => tree.is(leaf, Role.Name)));
  return type === undefined ? [] : wordsOf(tree, type);
}

function isImportAlias(names: FileNames, declaration: Node): boolean {
  return names.tree.fieldName(declaration) === 'alias';
}

function statementAround(tree: Tree, node: Node): Node {
  const statement = tree.enclosing(node, Role.Statement);
  return statement === NO_NODE ? node : statement;
}

/** A module is named at one end of its import, and a long list of names may stand between. */
const IMPORT_END_CHARACTERS = 200;

function wordsOf(tree: Tree, node: Node): string[] {
  const text = tree.text(node);
  return `${text.slice(0, IMPORT_END_CHARACTERS)} ${text.slice(-IMPORT_END_CHARACTERS)}`.match(/[\w$-]+/g) ?? [];
}

/** The last name before the list in which the label stands. */
function calleeName(tree: Tree, label: Node): string | undefined {
  const list = tree.enclosing(label, Role.List | Role.Block);
  return list > 0 && tree.is(list - 1, Role.Name) ? tree.text(list - 1) : undefined;
}

function declaredName(tree: Tree, scope: Node): string {
  const declaration = tree.is(scope, Role.Declaration) ? scope : tree.enclosing(scope, Role.Declaration);
  const key = declaration === NO_NODE ? NO_NODE : tree.keyOf(declaration);
  return key === NO_NODE ? '' : tree.text(key);
}

/** A function is called by its own name; a constructor, whose name the language dictates, by that of its class. */
function callableName(names: FileNames, scope: Node): string {
  const key = names.tree.keyOf(scope);
  const isConstructor = key === NO_NODE || names.rules.dictated.has(names.tree, key);
  return declaredName(names.tree, isConstructor ? names.classAround(scope) : scope);
}

/** Other files name a module by its file or, as a package, by its folder. */
function locate(tree: Tree, node: Node): { folder: string; moduleNames: string[] } {
  const steps = tree.fileOf(node).source.path.split('/');
  const moduleNames = steps.slice(-2).map((step) => step.replace(/\..*/, ''));
  return { folder: steps.slice(0, -1).join('/'), moduleNames };
}
