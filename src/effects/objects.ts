import { isWriting } from '../scope/rules.ts';
import type { Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Evaluation } from './evaluation.ts';
import type { AccessMode } from './footprint.ts';
import { plainKey } from './keys.ts';
import { isCollection, isNumber, isPrimitive, NUMBER, PRIMITIVE, UNKNOWN, type Value } from './values.ts';

/** Notes what `owner.name` does, and gives its value. */
export function evaluateMember(evaluation: Evaluation, node: Node): Value {
  const { program, tree } = evaluation;
  const parts = tree.parts(node);
  const [receiver, name] = [parts[0], parts[parts.length - 1]];
  const owner = evaluation.evaluate(receiver);
  const writes = isWriting(program.names.useOf(node));
  if (program.code.hasPlainFields) {
    // In Java, `Config.size` may be the first use of the class `Config`, which runs its static initialisers.
    if (mayBeClass(evaluation, receiver) || program.hasUncertainScope(name, undefined)) evaluation.opaque(node);
    return accessField(evaluation, node, name, writes);
  }
  const key = tree.text(name);
  if (owner.kind === 'table' && program.code.membersAreKeys)
    return accessContents(evaluation, node, owner, writes, { key });
  const readsSize = !writes && key === program.code.sizeMember && (owner.kind === 'list' || isPrimitive(owner));
  if (!readsSize) return accessUnknownObject(evaluation, node, writes);
  accessContents(evaluation, receiver, owner, false);
  return owner.kind === 'list' ? NUMBER : PRIMITIVE;
}

function mayBeClass({ program: { names }, tree }: Evaluation, receiver: Node): boolean {
  if (!tree.is(receiver, Role.Name)) return false;
  const binding = names.bindingOf(receiver);
  return !binding || names.useOf(binding.declarations[0]) === 'definition';
}

/** Notes what `owner[index]` does. */
export function evaluateIndex(evaluation: Evaluation, node: Node): Value {
  const { program, tree } = evaluation;
  const parts = tree.parts(node);
  const [owner, ...indices] = parts.map((part) => evaluation.evaluate(part));
  const writes = isWriting(program.names.useOf(node));
  if (program.code.hasPlainFields) {
    // Any two arrays may be the same one.
    evaluation.access(node, writes, 'elements', tree.text(node));
    markShared(evaluation, node, writes);
    evaluation.footprint.mark('raises', node);
    return UNKNOWN;
  }
  // `xs[:1] = other` iterates over `other`, which may run any code.
  const mayStoreSlice = writes && owner.kind === 'list' && !indices.every(isNumber);
  if (!isCollection(owner) || !indices.every(isPrimitive) || mayStoreSlice)
    return accessUnknownObject(evaluation, node, writes);
  const index = parts[parts.length - 1];
  const hasFixedKey = owner.kind === 'table' && parts.length === 2 && tree.is(index, Role.String);
  const key = hasFixedKey ? plainKey(tree, index) : undefined;
  return accessContents(evaluation, node, owner, writes, { key, index: tree.text(index) });
}

/** Notes an access to a field. Any two receivers may be the same object, so all fields of one name share a location. */
export function accessField(evaluation: Evaluation, node: Node, name: Node, writes: boolean): Value {
  const { program, tree } = evaluation;
  const isOwn = node === name || program.names.isOwnMember(name);
  evaluation.access(node, writes, `.${tree.text(name)}`, isOwn ? '' : tree.text(node));
  markShared(evaluation, node, writes);
  if (!isOwn || !program.code.hasPlainFields) evaluation.footprint.mark('raises', node);
  const binding = program.names.bindingOf(name);
  return binding ? program.declaredValue(binding) : UNKNOWN;
}

function markShared({ footprint }: Evaluation, node: Node, writes: boolean): void {
  footprint.mark(writes ? 'writes shared' : 'reads shared', node);
  if (writes) footprint.mark('side effect', node);
}

/**
 * Longer accesses get no location. Taking the text of every prefix of a long chain `a.b.c…` would cost quadratic time.
 */
const MAX_PATH_CHARACTERS = 80;

/**
 * Notes an access to an object of unknown kind. It may run any code, through a getter or an overloaded operator. Its
 * text serves as its location, so that swapping `a.b = 1` and `use(a.b)` is still a conflict.
 */
function accessUnknownObject(evaluation: Evaluation, node: Node, writes: boolean): Value {
  const { tree } = evaluation;
  // Inside a function that is being followed, the same spelling names other variables.
  const path = evaluation.isInCall ? undefined : '';
  if (tree.end[node] - tree.start[node] <= MAX_PATH_CHARACTERS)
    evaluation.access(node, writes, `=${tree.text(node)}`, path);
  if (writes) evaluation.footprint.mark('side effect', node);
  return evaluation.opaque(node);
}

/** Which part of a collection is accessed. With neither field, the whole. */
interface CollectionPart {
  /** A literal key, which surely differs from any other literal key. */
  readonly key?: string;
  /** The text of the index. Two accesses with the same text are taken to touch the same element. */
  readonly index?: string;
}

/** Notes an access to a built-in collection. Collections are told apart by the expression that made them. */
export function accessContents(
  evaluation: Evaluation,
  node: Node,
  owner: Value,
  writes: boolean,
  part: CollectionPart = {},
): Value {
  const { program, footprint, tree } = evaluation;
  const mode: AccessMode = writes ? 'write' : 'read';
  const described = { node, verb: writes ? 'changes' : 'reads', label: tree.text(node) };
  footprint.mark('raises', node);
  for (const site of owner.sites) {
    // Two accesses surely touch one object only if a single expression made it, in a function around them. An
    // expression in another function makes a new collection at each call.
    const isOneObject =
      owner.sites.length === 1 &&
      !evaluation.isOwnedByCall(site) &&
      tree.contains(program.names.functionAround(site), node);
    const path = isOneObject ? '' : undefined;
    if (part.key === undefined) {
      footprint.access({
        ...described,
        mode,
        location: `@${site}`,
        path: isOneObject ? (part.index ?? '') : undefined,
      });
    } else {
      footprint.access({ ...described, mode, location: `@${site} key ${part.key}`, path });
      footprint.access({ ...described, mode: `${mode} part`, location: `@${site}`, path });
      // `d["a"] = 1` and `d["b"] = 2` may each add a key, and keys keep the order in which they were added.
      if (writes) footprint.access({ ...described, verb: 'may add', mode, location: `@${site} order` });
    }
    markShared(evaluation, node, writes);
  }
  return writes && program.hasFinalisers ? evaluation.opaque(node, 'may run a finaliser') : UNKNOWN;
}
