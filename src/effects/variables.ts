import type { Binding } from '../scope/resolver.ts';
import type { Use } from '../scope/rules.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import type { Evaluation } from './evaluation.ts';
import { accessField } from './objects.ts';
import { anyOf, isPrimitive, UNKNOWN, type Value } from './values.ts';

/** Names that are neither read nor written where they stand. */
const PASSIVE_USES: ReadonlySet<Use> = new Set([
  'none',
  'label',
  'aliased',
  'member',
  'field',
  'parameter',
  'property',
]);

/** Notes what reading or writing the name does, and gives its value. */
export function evaluateName(evaluation: Evaluation, name: Node): Value {
  const { program } = evaluation;
  const { names } = program;
  const use = names.useOf(name);
  if (PASSIVE_USES.has(use) || names.namespaceOf(name)) return UNKNOWN;
  const writes = use !== 'read';
  const binding = names.bindingOf(name);
  const isField = binding ? program.variable(binding).isField : program.code.hasPlainFields;
  let value: Value;
  if (isField) value = accessField(evaluation, name, name, writes);
  else if (binding) value = accessVariable(evaluation, name, binding, writes);
  else value = accessUndeclared(evaluation, name, writes);
  const isUntrusted = program.hasUncertainScope(name, binding) || (!writes && program.formOf(name) === 'opaque');
  return isUntrusted ? evaluation.opaque(name) : value;
}

function accessVariable(evaluation: Evaluation, name: Node, binding: Binding, writes: boolean): Value {
  const { program, tree } = evaluation;
  const { names, code } = program;
  // The variables of a function that is being followed are made anew for each call, so no other code shares them.
  if (!evaluation.isOwnedByCall(binding.scope)) noteAccess(evaluation, name, binding, writes);

  const reads = !writes || program.formOf(tree.parent[names.patternOf(name)]) === 'update';
  const isReassigned = names.useOf(name) === 'assigned';
  const needsValue = reads || isReassigned || program.variable(binding).mayBeUnbound;
  const mayLackValue = needsValue && !program.isSurelyBound(name, binding);
  const changesConstant = isReassigned && code.constants.has(tree, names.patternOf(binding.declarations[0]));
  if (mayLackValue || changesConstant) evaluation.footprint.mark('raises', name);

  // The first use of a statically imported field in Java runs the initialisers of its class.
  if (code.hasPlainFields && names.useOf(binding.declarations[0]) === 'import') return evaluation.opaque(name);
  if (mayLackValue && hasFallback(evaluation, name, binding)) return evaluation.opaque(name);
  if (writes && callsSetName(evaluation, binding)) return evaluation.opaque(name);
  if (writes && mayRunFinaliser(evaluation, name, binding)) return evaluation.opaque(name, 'may run a finaliser');
  return reads || code.hasPlainFields ? evaluation.valueOf(binding) : UNKNOWN;
}

function noteAccess(evaluation: Evaluation, name: Node, binding: Binding, writes: boolean): void {
  const { program, tree, footprint } = evaluation;
  const { names } = program;
  // `import a.b` and `import a.c` both write `a`, but with the same value, so they are no sure conflict.
  const isPackage = writes && names.useOf(name) === 'import' && tree.nextSibling(name) !== NO_NODE;
  evaluation.access(name, writes, `${binding.scope} ${tree.text(name)}`, isPackage ? undefined : '');
  if (writes) footprint.mark(program.variable(binding).isShared ? 'writes shared' : 'writes local', name);
  else if (program.mayBeWrittenElsewhere(name, binding)) footprint.mark('reads shared', name);
  const outlivesFunction = binding.scope === names.root || binding.scope < names.functionAround(name);
  if (writes && outlivesFunction && names.useOf(name) !== 'definition') footprint.mark('side effect', name);
}

/** Until Python binds a name in a class body or a module, that name means an outer variable or a built-in. */
function hasFallback({ program: { names, code }, tree }: Evaluation, name: Node, { scope }: Binding): boolean {
  return names.kindOf(scope) === 'closed class' || (scope === names.root && !!code.predefined?.test(tree.text(name)));
}

/** When Python makes a class, it calls `__set_name__` on the value of each attribute. */
function callsSetName(evaluation: Evaluation, binding: Binding): boolean {
  const { program, tree, top } = evaluation;
  const makesTheClass = program.names.kindOf(binding.scope) === 'closed class' && tree.contains(top, binding.scope);
  return makesTheClass && evaluation.valueOf(binding).kind === 'unknown';
}

/** `lines = None` may drop the last reference to a generator, whose `finally` then runs, or to an open file. */
function mayRunFinaliser(evaluation: Evaluation, name: Node, binding: Binding): boolean {
  const { program } = evaluation;
  if (!program.code.countsReferences || program.isFirstWrite(name, binding)) return false;
  const value = evaluation.valueOf(binding);
  return value.kind === 'unknown' || (program.hasFinalisers && !isPrimitive(value));
}

/** A name that the file does not declare is a built-in, or a global that another file made. */
function accessUndeclared(evaluation: Evaluation, name: Node, writes: boolean): Value {
  const { program, footprint } = evaluation;
  const text = evaluation.tree.text(name);
  evaluation.access(name, writes, text, '');
  if (writes) return evaluation.opaque(name);
  if (program.code.builtinClasses.has(text) && !program.isPatched(text)) return anyOf('builtin class');
  footprint.mark('reads shared', name);
  footprint.mark('raises', name);
  return UNKNOWN;
}
