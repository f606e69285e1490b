import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { evaluateCall } from './calls.ts';
import { Evaluation } from './evaluation.ts';
import { accessContents, evaluateIndex, evaluateMember } from './objects.ts';
import type { Demand, Form } from './rules.ts';
import {
  anyOf,
  isCollection,
  isNumber,
  isPrimitive,
  join,
  madeAt,
  NOTHING,
  NUMBER,
  PRIMITIVE,
  UNKNOWN,
  type Value,
} from './values.ts';
import { evaluateName } from './variables.ts';

/** For each demand, whether a value meets it without running code of the program, such as an overloaded operator. */
const MEETS: Record<Demand, (value: Value) => boolean> = {
  primitive: isPrimitive,
  truth: (value) => value.kind !== 'unknown' && value.kind !== 'class',
  iteration: (value) => isPrimitive(value) || isCollection(value),
  base: ({ kind }) => kind === 'class' || kind === 'builtin class',
  decorator: ({ kind }) => kind === 'builtin class',
  unboxing: () => true,
};

/** Walks the code under one node, and notes all that it may do. Branches and loops are taken as if all ran. */
export class Evaluator extends Evaluation {
  /** The join of the values of the `return` statements seen so far. */
  returned = NOTHING;

  evaluate(node: Node): Value {
    if (!this.interpreter.enter()) {
      this.footprint.mark('pinned', node, 'is too large or too deeply nested to analyse');
      return this.opaque(node);
    }
    const form = this.program.formOf(node);
    const isName = this.tree.is(node, Role.Name) && (form === undefined || form === 'opaque');
    let value = isName ? evaluateName(this, node) : this.#evaluateAs(form ?? 'opaque', node);
    if (this.program.code.raising.has(this.tree, node)) {
      this.footprint.mark('raises', node);
      if (isNumber(value)) value = PRIMITIVE;
    }
    if (!this.isInCall && this.program.code.commands.has(this.tree, node)) this.footprint.mark('side effect', node);
    this.#meetDemand(node, value);
    this.interpreter.leave();
    return value;
  }

  #meetDemand(node: Node, value: Value): void {
    const demand = this.program.code.demands.find(this.tree, node);
    if (!demand) return;
    if (!MEETS[demand](value))
      this.opaque(this.tree.is(this.tree.parent[node], Role.Statement) ? node : this.tree.parent[node]);
    if (demand === 'iteration' || isCollection(value)) accessContents(this, node, value, false);
    else if (demand === 'unboxing' && !isNumber(value)) this.footprint.mark('raises', node);
  }

  #evaluateAs(form: Form, node: Node): Value {
    switch (form) {
      case 'inert':
        return UNKNOWN;
      case 'member':
        return evaluateMember(this, node);
      case 'index':
        return evaluateIndex(this, node);
      case 'call':
        return evaluateCall(this, node);
      case 'annotation':
        return this.#readNames(node);
      default: {
        const opaqueBefore = this.opaqueNodes;
        const deferred = this.#deferredPart(form, node);
        const values = this.tree.parts(node).map((part) => (part === deferred ? UNKNOWN : this.evaluate(part)));
        return this.#conclude(form, node, values, this.opaqueNodes === opaqueBefore);
      }
    }
  }

  /** The part that does not run where it stands: a function's body, or the value of an instance field. */
  #deferredPart(form: Form, node: Node): Node {
    // Skip the body of an opaque function too, or a `return` in it would seem to leave the code around the definition.
    const isOpaqueFunction = form === 'opaque' && this.program.names.kindOf(node) === 'function';
    if (form === 'function' || form === 'closure' || isOpaqueFunction) return this.tree.childIn(node, 'body');
    return form === 'instance field' && node !== this.top ? this.tree.childIn(node, 'value') : NO_NODE;
  }

  /** The node's own effect and value, given the values of its parts and whether those ran only known code. */
  #conclude(form: Form, node: Node, values: readonly Value[], ranOnlyKnownCode: boolean): Value {
    switch (form) {
      case 'opaque':
        return this.opaque(node);
      case 'number':
      case 'primitive':
      case 'list':
      case 'table':
        return madeAt(form, node);
      case 'choice':
        return values.reduce(join, NOTHING);
      case 'labelled':
        return values[values.length - 1];
      case 'arithmetic':
      case 'update':
        if (values.every(isNumber)) return NUMBER;
        this.footprint.mark('raises', node);
        return ranOnlyKnownCode || values.every(isPrimitive) ? PRIMITIVE : UNKNOWN;
      case 'assignment':
        return this.#assign(node, values);
      case 'function':
      case 'closure':
        return ranOnlyKnownCode ? madeAt(form, node) : UNKNOWN;
      case 'class':
        this.footprint.mark('raises', node);
        return ranOnlyKnownCode ? anyOf('class') : UNKNOWN;
      case 'import':
        this.footprint.mark('reads shared', node);
        this.footprint.mark('raises', node);
        return UNKNOWN;
      case 'return':
        this.returned = join(this.returned, values[0] ?? PRIMITIVE);
        return this.#leave(form, node);
      case 'throw':
      case 'break':
      case 'continue':
      case 'goto':
        return this.#leave(form, node);
      default:
        return UNKNOWN;
    }
  }

  #assign(node: Node, values: readonly Value[]): Value {
    if (assignedPart(this.tree, node) === NO_NODE) return UNKNOWN;
    const value = values[values.length - 1];
    // In Java, assigning an `Integer` to an `int` unboxes it, which throws if it is null.
    if (this.program.code.hasPlainFields && isNumber(values[0]) && !isNumber(value))
      this.footprint.mark('raises', node);
    return value;
  }

  /** Notes a `return`, `throw`, `break`, `continue` or `goto`, unless it lands inside the code that is evaluated. */
  #leave(form: Form, node: Node): Value {
    const { footprint, program, tree } = this;
    if (form === 'throw') footprint.mark('raises', node);
    const staysInside =
      form === 'throw' ? program.isInTry(node, this.top - 1) : this.isInCall || this.#jumpsWithinTop(form, node);
    if (staysInside) return UNKNOWN;
    const keyword = tree.text(node + 1);
    if (node === this.top) footprint.mark('exits', node, keyword);
    footprint.mark(form === 'return' || form === 'throw' ? 'may return' : 'may jump', node, keyword);
    return UNKNOWN;
  }

  #jumpsWithinTop(form: Form, node: Node): boolean {
    if (form !== 'break' && form !== 'continue') return false;
    const { tree } = this;
    const { loopBodies, switchBodies } = this.program.code;
    for (let outer = node; outer > this.top; outer = tree.parent[outer]) {
      if (loopBodies.has(tree, outer) || (form === 'break' && switchBodies.has(tree, outer))) return true;
    }
    return false;
  }

  #readNames(annotation: Node): Value {
    for (let node = annotation; node < this.tree.after[annotation]; node++) {
      if (this.tree.is(node, Role.Name)) evaluateName(this, node);
      else if (this.program.formOf(node) === 'call') this.opaque(node);
    }
    if (this.tree.weight[annotation] > 1) this.footprint.mark('raises', annotation);
    return UNKNOWN;
  }
}

/** What an assignment stores, or what a loop runs through. */
export function assignedPart(tree: Tree, node: Node): Node {
  const right = tree.childIn(node, 'right');
  return right === NO_NODE ? tree.childIn(node, 'value') : right;
}
