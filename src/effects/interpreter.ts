import type { Binding } from '../scope/resolver.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import type { Activation, SharedState, Summary } from './evaluation.ts';
import { assignedPart, Evaluator } from './evaluator.ts';
import type { Footprint } from './footprint.ts';
import type { Program } from './program.ts';
import { isPrimitive, join, NUMBER, PRIMITIVE, UNKNOWN, type Value, ValueSolver } from './values.ts';

/**
 * Bounds the recursion of the evaluator, calls included. Real code nests a tenth as deep, and the stack allows ten
 * times more.
 */
const MAX_DEPTH = 200;

/**
 * The budget for a file. A node is evaluated again for each block, variable and call that needs it, but real files use
 * under a third of this.
 */
const EVALUATIONS_PER_NODE = 20;
const MIN_EVALUATIONS = 50_000;

/** Evaluates the code of one file without running it, within a budget. */
export class Interpreter implements SharedState {
  readonly values = this.#solver(() => undefined);
  readonly #summaries = new Map<string, Summary>();
  readonly #active = new Set<Node>();
  #depth = 0;
  #budget: number;

  constructor(readonly program: Program) {
    const { root } = program.names;
    this.#budget = MIN_EVALUATIONS + EVALUATIONS_PER_NODE * (program.tree.after[root] - root);
  }

  footprintOf(node: Node): Footprint {
    const evaluator = new Evaluator(this, node);
    evaluator.evaluate(node);
    return evaluator.footprint;
  }

  enter(): boolean {
    if (this.#depth === MAX_DEPTH || this.#budget <= 0) return false;
    this.#budget--;
    this.#depth++;
    return true;
  }

  leave(): void {
    this.#depth--;
  }

  summarise(definition: Node, values: readonly Value[]): Summary | undefined {
    if (this.#active.has(definition)) return undefined;
    const key = `${definition} ${values.map(({ kind, sites }) => `${kind} ${sites}`).join(';')}`;
    const summary = this.#summaries.get(key) ?? this.#call(definition, values);
    if (!this.values.isBusy) this.#summaries.set(key, summary);
    // The caller copies every access of the summary, so charge for that even if the summary was cached.
    this.#budget -= summary.footprint.accesses.size;
    return summary;
  }

  #call(definition: Node, values: readonly Value[]): Summary {
    const { tree } = this.program;
    const given = new Map(this.#leadingParameters(definition).map((name, nth) => [name, values[nth] ?? UNKNOWN]));
    const activation: Activation = { definition, given, values: this.#solver(() => activation) };
    const body = tree.childIn(definition, 'body');
    const evaluator = new Evaluator(this, body, activation);
    this.#active.add(definition);
    let result = evaluator.evaluate(body);
    this.#active.delete(definition);
    if (tree.is(body, Role.Block)) {
      const last = tree.parts(body).at(-1);
      const alwaysReturns = last !== undefined && this.program.formOf(last) === 'return';
      result = alwaysReturns ? evaluator.returned : join(evaluator.returned, PRIMITIVE);
    }
    // Opaque code may be a `yield`, in which case the call gives a generator and not the value that is returned.
    return { footprint: evaluator.footprint, result: evaluator.footprint.traits.has('opaque') ? UNKNOWN : result };
  }

  /** The names of the parameters, up to the first that does not simply take the next argument. */
  #leadingParameters(definition: Node): Node[] {
    const { tree } = this.program;
    const list = tree.childIn(definition, 'parameters');
    const parameters =
      list === NO_NODE ? [tree.childIn(definition, 'parameter')] : tree.isLeaf(list) ? [list] : tree.parts(list);
    const names: Node[] = [];
    for (const parameter of parameters) {
      const name = parameter === NO_NODE || tree.isLeaf(parameter) ? parameter : parameter + 1;
      if (name === NO_NODE || !tree.is(name, Role.Name)) break;
      names.push(name);
    }
    return names;
  }

  #solver(activation: () => Activation | undefined): ValueSolver {
    const writesOf = (binding: Binding) => this.program.variable(binding).writes;
    return new ValueSolver(writesOf, (name) => this.#written(name, activation()));
  }

  /** The value that an assignment, a loop or a definition gives to the name. */
  #written(name: Node, activation: Activation | undefined): Value {
    const { program } = this;
    const { tree } = program;
    if (program.names.useOf(name) === 'parameter') return activation?.given.get(name) ?? UNKNOWN;
    const writer = tree.parent[name];
    const evaluate = (node: Node) => new Evaluator(this, node, activation).evaluate(node);
    const source = assignedPart(tree, writer);
    switch (program.formOf(writer)) {
      case 'assignment':
        return source === NO_NODE ? PRIMITIVE : evaluate(source);
      case 'each': {
        const whole = evaluate(source);
        return whole.kind === 'range' ? NUMBER : isPrimitive(whole) ? PRIMITIVE : UNKNOWN;
      }
      case 'update':
      case 'function':
      case 'closure':
      case 'class':
        return evaluate(writer);
      default:
        return UNKNOWN;
    }
  }
}
