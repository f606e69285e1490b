import type { Matching } from '../match/matching.ts';
import { type FileNames, namesAround } from '../scope/names.ts';
import { calleeOf, isMember, type References } from '../scope/references.ts';
import { type Binding, needsReceiver } from '../scope/resolver.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';

/** A declaration on one side of a change. */
export interface Declared {
  readonly references: References;
  readonly names: FileNames;
  readonly name: Node;
  readonly binding: Binding;
  /** Every name that is known to refer to it, in any file, its declarations included. */
  readonly occurrences: readonly Node[];
}

export interface Renamed {
  readonly old: Declared;
  readonly new: Declared;
}

/** Undefined where the name repeats that of another declaration, as an override does. */
export function declarationAt(references: References, name: Node): Declared | undefined {
  const names = references.namesAround(name);
  const binding = names.bindingOf(name);
  if (!binding || references.referentOf(name) !== binding) return undefined;
  let occurrences: readonly Node[] | undefined;
  return {
    references,
    names,
    name,
    binding,
    get occurrences() {
      occurrences ??= occurrencesOf(references, names, binding);
      return occurrences;
    },
  };
}

const isLocal = (names: FileNames, binding: Binding) => binding.scope !== names.root && !isMember(names, binding);

function occurrencesOf(references: References, names: FileNames, binding: Binding): readonly Node[] {
  const [name] = binding.declarations;
  const spelled = () => references.spelled(names.tree.text(name));
  const refersToIt = (each: Node) => references.referentOf(each) === binding;
  if (!isLocal(names, binding)) return spelled().filter(refersToIt);
  if (names.useOf(name) !== 'parameter') return binding.occurrences;
  const labels = spelled().filter((each) => references.namesAround(each).useOf(each) === 'label');
  return [...binding.occurrences, ...labels.filter(refersToIt)];
}

/** No use stayed behind, and the new name neither took uses from another binding nor lost any to one. */
export function usesFollowed({ toNew, toOld }: Matching, { old, new: now }: Renamed): boolean {
  return keepsItsUses(old, now, toNew) && keepsItsUses(now, old, toOld) && !mayHaveLeftAUse(old, now);
}

/** Whether the occurrences on one side that are still there on the other refer to the other side's binding. */
function keepsItsUses(own: Declared, other: Declared, partners: Int32Array): boolean {
  const { tree } = other.references;
  const [ownText, otherText] = [own.names.tree.text(own.name), tree.text(other.name)];
  // Which overload a call means is not known, so those that keep their name may keep their uses.
  const staying = own.binding.declarations.some(
    (name) => partners[name] !== NO_NODE && tree.text(partners[name]) === ownText,
  );
  if (staying && other.names.rules.overloads.has(tree, other.name)) return true;
  return own.occurrences.every((name) => {
    const partner = partners[name];
    const names = partner === NO_NODE ? undefined : namesAround(tree, partner);
    if (!names || names.useOf(partner) === 'none') return true;
    const text = tree.text(partner);
    // A third name is a replacement of its own. But `a = 1; a = 2` turned into `b = 1; c = 2` splits a variable in two.
    if (text !== ownText && text !== otherText)
      return !(own.binding.declarations.includes(name) && names.mayDeclare(partner));
    const binding = other.references.referentOf(partner);
    // Code that went into another function has that function's variables.
    if (binding && isLocal(other.names, other.binding) && !tree.contains(other.binding.scope, partner)) return true;
    // A use that took the new name, but whose receiver is no longer known, is shown as a replacement.
    return binding ? binding === other.binding : text === otherText;
  });
}

/** Whether the old name still stands where it may mean the declaration, though that cannot be proved. */
function mayHaveLeftAUse(old: Declared, now: Declared): boolean {
  const { references, names, binding } = now;
  const { tree, rules } = names;
  const text = old.names.tree.text(old.name);
  if (isUsedInString(text, names, binding.scope)) return true;
  const isParameter = names.useOf(now.name) === 'parameter';
  if (!isMember(names, binding) && !isParameter) return false;

  const remaining = references.spelled(text);
  const unresolved = remaining.filter((name) => !references.referentOf(name));
  const useOf = (name: Node) => references.namesAround(name).useOf(name);
  if (!isMember(names, binding)) {
    const key = tree.keyOf(binding.scope);
    const callsIt = (callee: Node) => callee !== NO_NODE && tree.text(tree.after[callee] - 1) === tree.text(key);
    return key !== NO_NODE && unresolved.some((name) => useOf(name) === 'label' && callsIt(calleeOf(tree, name)));
  }
  const isAlike = (name: Node) => references.namesAround(name).namespaceOf(name) === names.namespaceOf(now.name);
  const declaresMember = (name: Node) => {
    const home = references.namesAround(name);
    const declared = home.mayDeclare(name) && home.bindingOf(name);
    return declared && isMember(home, declared);
  };
  // An unknown receiver may as well be of a built-in type, or of another class that still has such a member.
  if (rules.commonMembers.has(text) || remaining.filter(isAlike).some(declaresMember)) return false;
  const mayBeInherited = !needsReceiver(binding) && names.kindOf(binding.scope) === 'class';
  return unresolved.filter(isAlike).some((name) => {
    if (useOf(name) === 'member')
      return references.types.typeOf(references.namesAround(name).receiverOf(name)) === undefined;
    return mayBeInherited && useOf(name) !== 'none' && useOf(name) !== 'label';
  });
}

function isUsedInString(name: string, { rules, tree }: FileNames, scope: Node): boolean {
  if (!rules.usesInStrings || /[^\p{L}\d_]/u.test(name)) return false;
  return new RegExp(rules.usesInStrings.replaceAll('NAME', name)).test(tree.text(scope));
}
