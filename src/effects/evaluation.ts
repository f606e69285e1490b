import type { Tree } from '../languages/language.ts';
import type { Binding } from '../scope/resolver.ts';
import type { Node } from '../syntax/outline.ts';
import { Footprint } from './footprint.ts';
import type { Program } from './program.ts';
import type { ValueSolver } from './values.ts';
import { UNKNOWN, type Value } from './values.ts';
import { quote } from './wording.ts';

/** One call of a function of the file. */
export interface Activation {
  readonly definition: Node;
  /** The arguments' values, by the name node of their parameter. */
  readonly given: ReadonlyMap<Node, Value>;
  /** The values of the function's own variables in this call. */
  readonly values: ValueSolver;
}

/** What a call of a function does, and what it returns. */
export interface Summary {
  readonly footprint: Footprint;
  readonly result: Value;
}

/** What all evaluations in one file share. `Interpreter` provides it. */
export interface SharedState {
  readonly program: Program;
  readonly values: ValueSolver;
  /** Whether the budget allows one more node to be evaluated. If so, `leave` must follow. */
  enter(): boolean;
  leave(): void;
  /** What a call with these leading arguments does. Undefined where the function calls itself. */
  summarise(definition: Node, values: readonly Value[]): Summary | undefined;
}

/** What is known so far about the code under one node, `top`. `Evaluator` walks that code and fills this in. */
export abstract class Evaluation {
  readonly footprint = new Footprint();
  readonly program: Program;
  readonly tree: Tree;
  /** How many of the nodes so far may run any code. */
  protected opaqueNodes = 0;

  constructor(
    readonly interpreter: SharedState,
    readonly top: Node,
    /** Set where `top` is the body of a function whose call is being followed. */
    readonly activation?: Activation,
  ) {
    this.program = interpreter.program;
    this.tree = this.program.tree;
  }

  /** Notes all that the node may do, and gives its value. */
  abstract evaluate(node: Node): Value;

  get isInCall(): boolean {
    return this.activation !== undefined;
  }

  /** Whether the node lies in the function whose call is being followed. Its variables are new for each call. */
  isOwnedByCall(node: Node): boolean {
    return this.activation !== undefined && this.tree.contains(this.activation.definition, node);
  }

  valueOf(binding: Binding): Value {
    if (this.program.code.hasPlainFields) return this.program.declaredValue(binding);
    if (this.program.variable(binding).isExposed) return UNKNOWN;
    const owner = this.activation && this.isOwnedByCall(binding.scope) ? this.activation : this.interpreter;
    return owner.values.get(binding);
  }

  /** Notes a read or a write. `Access` says what the location and the path are. */
  access(node: Node, writes: boolean, location: string, path?: string): void {
    const [mode, verb] = writes ? (['write', 'writes'] as const) : (['read', 'reads'] as const);
    this.footprint.access({ mode, verb, location, path, node, label: this.tree.text(node) });
  }

  /** Notes that the node may run any code, and gives its value. */
  opaque(node: Node, reason?: string): Value {
    this.opaqueNodes++;
    const caveat = this.program.caveatOn(node);
    const note =
      caveat === undefined ? reason : `cannot be trusted in a file that has ${quote(this.tree.text(caveat))}`;
    this.footprint.mark('opaque', node, note);
    this.footprint.mark('raises', node);
    return UNKNOWN;
  }

  include(callee: Footprint, call: Node): void {
    if (callee.traits.has('opaque')) this.opaque(call);
    this.footprint.addCall(callee, call);
  }
}
