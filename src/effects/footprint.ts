import type { Node } from '../syntax/outline.ts';

export type Trait =
  /** Nothing may pass it. */
  | 'pinned'
  | 'ranked'
  | 'doubtful'
  | 'keyed'
  | 'any key'
  /** It has a turn in which it runs. */
  | 'runs'
  /** It may run any code. */
  | 'opaque'
  | 'prints'
  | 'raises'
  /** It reads what unknown code could change. */
  | 'reads shared'
  /** It writes what unknown code could read, or what outlasts its function. */
  | 'writes shared'
  | 'writes local'
  /** It never reaches its end. */
  | 'exits'
  /** It may leave its function. */
  | 'may return'
  /** It may leave its block for another place in the function. */
  | 'may jump';

export interface Witness {
  readonly node: Node;
  /** What to say in place of the node's text. */
  readonly note?: string;
}

/** The parts of one place, such as two keys of a table, do not disturb each other. */
export type Mode = 'read' | 'write' | 'read part' | 'write part';

export const DISTURBED_BY: Record<Mode, readonly Mode[]> = {
  read: ['write', 'write part'],
  write: ['write', 'read', 'write part', 'read part'],
  'read part': ['write'],
  'write part': ['write', 'read'],
};

export interface Touch {
  readonly mode: Mode;
  /** Equal for all that may be the same storage. */
  readonly place: string;
  /** Equal, within a place, for what surely is the same storage. Absent where nothing is sure. */
  readonly path?: string;
  readonly node: Node;
  /** For a reason: the verb, and the name of the storage. */
  readonly verb: string;
  readonly label: string;
  /** The call in which it happens. */
  readonly through?: Node;
}

export const placeTag = (mode: Mode, place: string): string => `${mode}\n${place}`;
export const pathTag = (mode: Mode, { place, path }: Touch): string => `${mode}\n${place}\n${path}`;

/** All that a phrase may do, each thing with the first node that does it. */
export class Footprint {
  readonly traits = new Map<Trait, Witness>();
  /** By `placeTag`, and by `pathTag` too where there is a path. */
  readonly touches = new Map<string, Touch>();

  mark(trait: Trait, node: Node, note?: string): void {
    if (!this.traits.has(trait)) this.traits.set(trait, { node, note });
  }

  touch(touch: Touch): void {
    this.#file(placeTag(touch.mode, touch.place), touch);
    if (touch.path !== undefined) this.#file(pathTag(touch.mode, touch), touch);
  }

  add(other: Footprint): void {
    for (const [trait, { node, note }] of other.traits) this.mark(trait, node, note);
    for (const [tag, touch] of other.touches) this.#file(tag, touch);
  }

  /** Adds what a function does, as done by a call of it. */
  addCall(callee: Footprint, call: Node): void {
    for (const [trait, { note }] of callee.traits) this.mark(trait, call, note);
    for (const touch of callee.touches.values()) this.touch({ ...touch, node: call, through: call });
  }

  #file(tag: string, touch: Touch): void {
    if (!this.touches.has(tag)) this.touches.set(tag, touch);
  }
}
