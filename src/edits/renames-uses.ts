import { groupBy } from '../collections/arrays.ts';
import { cached } from '../collections/cached.ts';
import type { Matching } from '../match/matching.ts';
import { isMember } from '../scope/declarations.ts';
import { type FileNames, namesAround } from '../scope/names.ts';
import { calleeOf, type References } from '../scope/references.ts';
import { type Binding, needsReceiver } from '../scope/resolver.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';

/** A declaration on one side of a change. */
export interface ResolvedDeclaration {
  readonly references: References;
  readonly names: FileNames;
  readonly name: Node;
  readonly binding: Binding;
  /** Every name that is known to refer to it, in any file, its declarations included. */
  readonly occurrences: readonly Node[];
}

export interface Renamed {
  readonly old: ResolvedDeclaration;
  readonly new: ResolvedDeclaration;
}

const isLocal = (names: FileNames, binding: Binding) => binding.scope !== names.root && !isMember(names, binding);

/** The declaration at a name. Undefined if it only repeats another declaration's name, as an override does. */
export function declarationAt(references: References, name: Node): ResolvedDeclaration | undefined {
  const names = references.namesAround(name);
  const binding = names.bindingOf(name);
  if (!binding || references.referentOf(name) !== binding) return undefined;
  let occurrences: readonly Node[] = binding.occurrences;
  if (!isLocal(names, binding)) occurrences = references.namesOf(names.tree.text(name), binding);
  // A keyword argument names a parameter from outside its scope.
  else if (names.useOf(name) === 'parameter')
    occurrences = occurrences.concat(labelsOf(references, names.tree.text(name), binding));
  return { references, names, name, binding, occurrences };
}

const knownLabels = new WeakMap<References, Map<string, Map<Binding | undefined, Node[]>>>();

/** The keyword arguments with this text that refer to `parameter`. If that is undefined, the unresolved ones. */
function labelsOf(references: References, text: string, parameter: Binding | undefined): readonly Node[] {
  const byReferent = () => {
    const labels = references.declarations
      .spelled(text)
      .filter((name) => references.namesAround(name).useOf(name) === 'label');
    return groupBy(labels, (label) => references.referentOf(label));
  };
  return (
    cached(
      cached(knownLabels, references, () => new Map()),
      text,
      byReferent,
    ).get(parameter) ?? []
  );
}

/**
 * Whether the uses followed the declaration: none kept the old name, and none now refers to something else, or newly to
 * it.
 */
export function usesFollowed({ toNew, toOld }: Matching, { old, new: now }: Renamed): boolean {
  return keepsItsUses(old, now, toNew) && keepsItsUses(now, old, toOld) && !mayHaveLeftAUse(old, now);
}

/** Whether the occurrences on one side that are still there on the other refer to the other side's binding. */
function keepsItsUses(own: ResolvedDeclaration, other: ResolvedDeclaration, partners: Int32Array): boolean {
  const { tree } = other.references;
  const [ownText, otherText] = [own.names.tree.text(own.name), tree.text(other.name)];
  const keepsItsName = (name: Node) => partners[name] !== NO_NODE && tree.text(partners[name]) === ownText;
  // If another overload keeps the name, a call that keeps it may mean that overload. Without types, assume that it
  // does.
  if (other.names.rules.overloads.has(tree, other.name) && own.binding.declarations.some(keepsItsName)) return true;
  return own.occurrences.every((name) => {
    const partner = partners[name];
    const names = partner === NO_NODE ? undefined : namesAround(tree, partner);
    if (!names || names.useOf(partner) === 'none') return true;
    const text = tree.text(partner);
    // A use that became some third name is a separate replacement, and no obstacle. A second declaration that did is
    // one: `a = 1; a = 2` turned into `b = 1; c = 2` splits a variable in two.
    if (text !== ownText && text !== otherText)
      return !(names.mayDeclare(partner) && own.binding.declarations.includes(name));
    const binding = other.references.referentOf(partner);
    // A use that moved out of the local variable's scope is expected to mean another variable there.
    if (binding && isLocal(other.names, other.binding) && !tree.contains(other.binding.scope, partner)) return true;
    // A use that took the new name, but whose receiver is no longer known, is shown as a replacement.
    return binding ? binding === other.binding : text === otherText;
  });
}

/** Whether the old name still stands where it may mean the declaration, though that cannot be proved. */
function mayHaveLeftAUse(old: ResolvedDeclaration, { references, names, name, binding }: ResolvedDeclaration): boolean {
  const { tree, rules, family } = names;
  const text = old.names.tree.text(old.name);
  if (isUsedInString(text, names, binding.scope)) return true;
  if (!isMember(names, binding)) {
    const key = names.useOf(name) === 'parameter' ? tree.keyOf(binding.scope) : NO_NODE;
    return (
      key !== NO_NODE &&
      labelsOf(references, text, undefined).some((label) => isGivenTo(references, label, family, tree.text(key)))
    );
  }
  const namespace = names.namespaceOf(name);
  // A remaining `x.old` is no obstacle if built-in types or another class still have a member `old`, since it may mean
  // that.
  const { members } = references.declarations.find(text, family, namespace);
  if (rules.commonMembers.has(text) || members.length > 0) return false;
  const { hasUnknownReceiver, standsAlone } = unresolvedUses(references, text, namespace, family);
  // A bare `old` may mean the member too, in a class that inherits it through a class in a file that is not compared.
  const mayBeInherited = standsAlone && !needsReceiver(binding) && names.kindOf(binding.scope) === 'class';
  return hasUnknownReceiver || mayBeInherited;
}

/** Whether a keyword argument is passed to a function of this name. */
function isGivenTo(references: References, label: Node, family: string, functionName: string): boolean {
  const { tree } = references;
  const names = references.namesAround(label);
  const callee = names.namespaceOf(label) === '' && names.family === family ? calleeOf(tree, label) : NO_NODE;
  return callee !== NO_NODE && tree.text(tree.after[callee] - 1) === functionName;
}

/**
 * How a name is used in the places where it could not be resolved: as `x.name` with an unknown `x`, or as a bare
 * `name`.
 */
interface UnresolvedUses {
  hasUnknownReceiver: boolean;
  standsAlone: boolean;
}

const gathered = new WeakMap<References, Map<string, UnresolvedUses>>();

function unresolvedUses(references: References, text: string, namespace: string, family: string): UnresolvedUses {
  const { types } = references;
  const known = cached(gathered, references, () => new Map<string, UnresolvedUses>());
  return cached(known, `${text} ${namespace} ${family}`, () => {
    const uses: UnresolvedUses = { hasUnknownReceiver: false, standsAlone: false };
    for (const name of references.namesOf(text, undefined)) {
      const names = references.namesAround(name);
      const use = names.family === family && names.namespaceOf(name) === namespace ? names.useOf(name) : 'none';
      uses.hasUnknownReceiver ||= use === 'member' && types.typeOfReceiver(name) === undefined;
      uses.standsAlone ||= use === 'read' || use === 'assigned';
    }
    return uses;
  });
}

function isUsedInString(name: string, { rules, tree }: FileNames, scope: Node): boolean {
  if (!rules.usesInStrings || /[^\p{L}\d_]/u.test(name)) return false;
  return new RegExp(rules.usesInStrings.replaceAll('NAME', name)).test(tree.text(scope));
}
