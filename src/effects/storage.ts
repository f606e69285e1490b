import type { Binding } from '../scope/resolver.ts';
import { isWriting } from '../scope/rules.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Evaluator } from './evaluator.ts';
import type { Mode } from './footprint.ts';
import { plainKey } from './keys.ts';
import { anyOf, isCollection, isNumber, isPrimitive, NUMBER, PRIMITIVE, UNKNOWN, type Value } from './values.ts';

// Reads and writes of variables, fields and the contents of collections.

const SURE = '';
const NAMES_NO_STORAGE = new Set(['none', 'label', 'aliased', 'member', 'field', 'parameter', 'property']);

export function evaluateName(run: Evaluator, name: Node): Value {
  const { program } = run;
  const { names } = program;
  const use = names.useOf(name);
  if (NAMES_NO_STORAGE.has(use) || names.namespaceOf(name)) return UNKNOWN;
  const binding = names.bindingOf(name);
  const writes = use !== 'read';
  const isDoubted = program.isUnsettled(name, binding) || (!writes && program.formOf(name) === 'opaque');
  const value = binding ? touchVariable(run, name, binding, writes) : touchFreeName(run, name, writes);
  return isDoubted ? run.opaque(name) : value;
}

function touchVariable(run: Evaluator, name: Node, binding: Binding, writes: boolean): Value {
  const { program, tree, footprint } = run;
  const { names, code } = program;
  const variable = program.variable(binding);
  if (variable.isField) return touchField(run, name, name, writes);
  const label = tree.text(name);
  if (!run.isOwnedByCall(binding.scope)) {
    // Two imports of `a.b` and `a.c` give `a` the same value.
    const isPackage = writes && names.useOf(name) === 'import' && tree.nextSibling(name) !== NO_NODE;
    touch(run, name, writes, `${binding.scope} ${label}`, isPackage ? undefined : SURE);
    if (writes) footprint.mark(variable.isShared ? 'writes shared' : 'writes local', name);
    else if (program.mayChangeBehind(name, binding)) footprint.mark('reads shared', name);
  }
  const [declaration] = binding.declarations;
  if (code.hasPlainFields && names.useOf(declaration) === 'import') return run.opaque(name);

  const target = names.patternOf(name);
  const reads = !writes || program.formOf(tree.parent[target]) === 'update';
  const isAssigned = names.useOf(name) === 'assigned';
  if (isAssigned && code.constants.has(tree, names.patternOf(declaration))) footprint.mark('raises', name);
  const isInClassBody = names.kindOf(binding.scope) === 'closed class';
  if ((reads || isAssigned || variable.mayBeUnbound) && !program.isSurelyBound(name, binding)) {
    footprint.mark('raises', name);
    const fallsThrough = isInClassBody || (binding.scope === names.root && code.predefined?.test(label));
    if (fallsThrough) return run.opaque(name);
  }
  // Making a class tells each of its attributes what it is called.
  const isTold = writes && isInClassBody && tree.contains(run.top, binding.scope);
  if (isTold && run.valueOf(binding).kind === 'unknown') return run.opaque(name);
  return reads || code.hasPlainFields ? run.valueOf(binding) : UNKNOWN;
}

function touchFreeName(run: Evaluator, name: Node, writes: boolean): Value {
  const { program, footprint } = run;
  if (program.code.hasPlainFields) return touchField(run, name, name, writes);
  const text = run.tree.text(name);
  touch(run, name, writes, text, SURE);
  if (writes) return run.opaque(name);
  if (program.code.quietClasses.has(text) && !program.isPatched(text)) return anyOf('quiet class');
  footprint.mark('reads shared', name);
  footprint.mark('raises', name);
  return UNKNOWN;
}

/** Any two receivers may be one object, so all fields of one name are one place. */
function touchField(run: Evaluator, access: Node, name: Node, writes: boolean): Value {
  const { names } = run.program;
  const isOwn = access === name || names.isOwnMember(name);
  touch(run, access, writes, `.${run.tree.text(name)}`, isOwn ? SURE : run.tree.text(access));
  run.footprint.mark(writes ? 'writes shared' : 'reads shared', access);
  if (!isOwn || !run.program.code.hasPlainFields) run.footprint.mark('raises', access);
  const binding = names.bindingOf(name);
  return binding ? run.program.declaredValue(binding) : UNKNOWN;
}

function touch(run: Evaluator, node: Node, writes: boolean, place: string, path?: string): void {
  const [mode, verb] = writes ? (['write', 'writes'] as const) : (['read', 'reads'] as const);
  run.footprint.touch({ mode, verb, place, path, node, label: run.tree.text(node) });
}

export function evaluateMember(run: Evaluator, access: Node): Value {
  const { program, tree } = run;
  const parts = tree.parts(access);
  const [receiver] = parts;
  const name = parts[parts.length - 1];
  const owner = run.evaluate(receiver);
  const writes = isWriting(program.names.useOf(access));
  if (program.code.hasPlainFields) {
    // The first use of a class runs its initialisers.
    if (mayBeClass(run, receiver)) run.opaque(access);
    return touchField(run, access, name, writes);
  }
  const text = tree.text(name);
  const hasSize = owner.kind === 'list' || isPrimitive(owner);
  if (owner.kind === 'table' && program.code.membersAreKeys)
    return touchContents(run, access, owner, writes, { key: text });
  if (!hasSize || writes || text !== program.code.sizeMember) return touchUnknown(run, access, writes);
  touchContents(run, receiver, owner, false);
  return owner.kind === 'list' ? NUMBER : PRIMITIVE;
}

function mayBeClass({ program: { names }, tree }: Evaluator, receiver: Node): boolean {
  if (!tree.is(receiver, Role.Name)) return false;
  const binding = names.bindingOf(receiver);
  return !binding || names.useOf(binding.declarations[0]) === 'definition';
}

export function evaluateIndex(run: Evaluator, access: Node): Value {
  const { program, tree } = run;
  const parts = tree.parts(access);
  const [owner, ...indices] = parts.map((part) => run.evaluate(part));
  const writes = isWriting(program.names.useOf(access));
  if (program.code.hasPlainFields) {
    touch(run, access, writes, 'elements', tree.text(access));
    run.footprint.mark(writes ? 'writes shared' : 'reads shared', access);
    run.footprint.mark('raises', access);
    return UNKNOWN;
  }
  if (!isCollection(owner) || !indices.every(isPrimitive)) return touchUnknown(run, access, writes);
  // Storing into a slice runs through what is stored.
  if (writes && owner.kind === 'list' && !indices.every(isNumber)) return touchUnknown(run, access, writes);
  const index = parts[parts.length - 1];
  const key =
    owner.kind === 'table' && parts.length === 2 && tree.is(index, Role.String) ? plainKey(tree, index) : undefined;
  return touchContents(run, access, owner, writes, { key, path: tree.text(index) });
}

/** Longer accesses are not worth naming, and naming each link of a long chain would cost its square. */
const LONGEST_PATH = 80;

/** A getter or an overloaded operator may do anything, but two accesses that are spelled alike still conflict. */
function touchUnknown(run: Evaluator, access: Node, writes: boolean): Value {
  const { tree } = run;
  if (tree.end[access] - tree.start[access] <= LONGEST_PATH) {
    touch(run, access, writes, `=${tree.text(access)}`, run.isInCall ? undefined : SURE);
  }
  return run.opaque(access);
}

interface Part {
  /** Surely differs from any other key. */
  readonly key?: string;
  /** Surely equals an index that is spelled alike. */
  readonly path?: string;
}

/** Objects are told apart by the node that made them. */
export function touchContents(run: Evaluator, node: Node, owner: Value, writes: boolean, part: Part = {}): Value {
  const { program, footprint } = run;
  footprint.mark('raises', node);
  for (const site of owner.sites) {
    // A node in another function may have made many objects.
    const isOneObject =
      owner.sites.length === 1 &&
      !run.isOwnedByCall(site) &&
      program.tree.contains(program.names.functionAround(site), node);
    const whole: Mode = writes ? 'write' : 'read';
    const shown = { node, verb: writes ? 'changes' : 'reads', label: run.tree.text(node) };
    const sure = (path: string) => (isOneObject ? path : undefined);
    if (part.key === undefined) {
      footprint.touch({ ...shown, mode: whole, place: `@${site}`, path: sure(part.path ?? SURE) });
    } else {
      footprint.touch({ ...shown, mode: whole, place: `@${site} ${part.key}`, path: sure(SURE) });
      footprint.touch({ ...shown, mode: `${whole} part`, place: `@${site}`, path: sure(SURE) });
    }
    footprint.mark(writes ? 'writes shared' : 'reads shared', node);
  }
  return UNKNOWN;
}
