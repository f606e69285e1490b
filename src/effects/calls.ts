import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { builtinKey } from './compiled-rules.ts';
import type { Evaluation } from './evaluation.ts';
import { accessContents } from './objects.ts';
import type { Builtins } from './rules.ts';
import { isCollection, isPrimitive, join, madeAt, NOTHING, UNKNOWN, type Value } from './values.ts';

/** `System.out.println` has five leaves; nothing longer is a built-in's name. */
const MAX_BUILTIN_LEAVES = 5;

interface Call {
  readonly node: Node;
  /** What stands before the arguments: one callee, or a receiver and a method's name. */
  readonly head: readonly Node[];
  readonly arguments: readonly Node[];
  readonly values: readonly Value[];
}

export function evaluateCall(evaluation: Evaluation, node: Node): Value {
  const { tree, program } = evaluation;
  const head = tree.parts(node);
  const list = head.pop() ?? NO_NODE;
  const nodes = tree.is(list, Role.List) ? tree.parts(list) : [list];
  const call = { node, head, arguments: nodes, values: nodes.map((argument) => evaluation.evaluate(argument)) };
  evaluation.footprint.mark('raises', node);

  const builtin = builtinFunction(evaluation, head);
  if (builtin) return callBuiltin(evaluation, call, builtin);
  const method = head.length === 1 && program.formOf(head[0]) === 'member' ? tree.parts(head[0]) : head;
  if (method.length > 1) return callMethod(evaluation, call, method[0], method[method.length - 1]);
  const callee = evaluation.evaluate(head[0]);
  return callee.kind === 'function' && tree.is(list, Role.List)
    ? callFunctions(evaluation, call, callee)
    : evaluation.opaque(node);
}

/** The built-in function that a callee such as `Math.max` names, unless the file shadows or reassigns it. */
function builtinFunction(evaluation: Evaluation, head: readonly Node[]): Builtins | undefined {
  const { tree, program } = evaluation;
  const { names, code } = program;
  if (head.some((part) => tree.weight[part] > MAX_BUILTIN_LEAVES)) return undefined;
  const path = head.flatMap((part) => tree.leaves(part, Role.Token | Role.Comment | Role.Optional));
  const texts = path.map((leaf) => tree.text(leaf));
  const builtin = code.builtins.get(builtinKey(texts.join('.')));
  const isPath = head.every((part) => tree.isLeaf(part) || program.formOf(part) === 'member');
  if (!builtin || !isPath || texts.some((text) => program.isPatched(text))) return undefined;
  const [root] = path;
  const binding = names.bindingOf(root);
  if (program.formOf(root) === 'opaque' || program.hasUncertainScope(root, binding)) return undefined;
  if (!binding) return builtin;
  if (!binding.declarations.every((name) => code.moduleImports.has(tree, name))) return undefined;
  evaluation.evaluate(root);
  return builtin;
}

function callMethod(evaluation: Evaluation, call: Call, receiver: Node, name: Node): Value {
  const owner = evaluation.evaluate(receiver);
  const text = evaluation.tree.text(name);
  const builtin = evaluation.program.code.builtins.get(builtinKey(text, isPrimitive(owner) ? 'primitive' : owner.kind));
  if (!builtin || evaluation.program.isPatched(text)) return evaluation.opaque(call.node);
  accessContents(evaluation, receiver, owner, builtin.does === 'changes');
  return callBuiltin(evaluation, call, builtin);
}

function callBuiltin(evaluation: Evaluation, call: Call, { takes, gives, does }: Builtins): Value {
  const accepts = (value: Value) => isPrimitive(value) || (takes === 'collections' && isCollection(value));
  if (does === 'prints') evaluation.footprint.mark('prints', call.node);
  if (takes === 'anything') return madeAt(gives, call.node);
  for (const [nth, value] of call.values.entries()) {
    if (isCollection(value)) accessContents(evaluation, call.arguments[nth], value, false);
  }
  return call.values.every(accepts) ? madeAt(gives, call.node) : evaluation.opaque(call.node);
}

/** Adds the effects of every function of this file that the callee may be. */
function callFunctions(evaluation: Evaluation, call: Call, callee: Value): Value {
  const isPositional = call.arguments.every((argument) => evaluation.program.formOf(argument) !== 'labelled');
  let result = NOTHING;
  for (const definition of callee.sites) {
    const summary = evaluation.interpreter.summarise(definition, isPositional ? call.values : []);
    if (!summary) return evaluation.opaque(call.node);
    evaluation.include(summary.footprint, call.node);
    result = join(result, summary.result);
  }
  return result.kind === 'nothing' ? UNKNOWN : result;
}
