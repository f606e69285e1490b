import type { Node } from '../syntax/outline.ts';

export type Trait =
  /** Nothing may pass it. */
  | 'pinned'
  /** Its position among its like has a meaning. */
  | 'positional'
  /** Its position among its like may have one. */
  | 'doubtful'
  /** It defines a key. */
  | 'keyed'
  /** It defines keys that are not known. */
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
  /** It is there for what it does: a call whose value is unused, or a write that outlasts its function. */
  | 'side effect'
  /** It never reaches its end. */
  | 'exits'
  /** It may leave its function. */
  | 'may return'
  /** It may leave its block for another place in the function. */
  | 'may jump';

/** The node that gives a phrase a trait. */
export interface Cause {
  readonly node: Node;
  /** What to say in place of the node's text. */
  readonly note?: string;
}

/** The parts of one location, such as two keys of a table, do not disturb each other. */
export type AccessMode = 'read' | 'write' | 'read part' | 'write part';

export const DISTURBED_BY: Record<AccessMode, readonly AccessMode[]> = {
  read: ['write', 'write part'],
  write: ['write', 'read', 'write part', 'read part'],
  'read part': ['write'],
  'write part': ['write', 'read'],
};

/** A read or a write. */
export interface Access {
  readonly mode: AccessMode;
  /** Equal for all accesses that may meet the same storage: `a.size` and `b.size` have one location. */
  readonly location: string;
  /** Equal, within a location, for those that surely do: `a.size` and `a.size`. Absent where nothing is sure. */
  readonly path?: string;
  readonly node: Node;
  /** For a reason: the verb, and the name of the storage. */
  readonly verb: string;
  readonly label: string;
  /** It makes a name known to the compiler. */
  readonly isDeclaration?: boolean;
  /** The call in which it happens. */
  readonly through?: Node;
}

export const locationTag = (mode: AccessMode, location: string): string => `${mode}\n${location}`;
export const pathTag = (mode: AccessMode, { location, path }: Access): string => `${mode}\n${location}\n${path}`;

/** All that a phrase may do, each thing with the first node that does it. */
export class Footprint {
  readonly traits = new Map<Trait, Cause>();
  /** By `locationTag`, and by `pathTag` too where there is a path. */
  readonly accesses = new Map<string, Access>();

  mark(trait: Trait, node: Node, note?: string): void {
    if (!this.traits.has(trait)) this.traits.set(trait, { node, note });
  }

  access(access: Access): void {
    this.#index(locationTag(access.mode, access.location), access);
    if (access.path !== undefined) this.#index(pathTag(access.mode, access), access);
  }

  add(other: Footprint): void {
    for (const [trait, { node, note }] of other.traits) this.mark(trait, node, note);
    for (const [tag, access] of other.accesses) this.#index(tag, access);
  }

  /** Adds what a function does, as done by a call of it. */
  addCall(callee: Footprint, call: Node): void {
    for (const [trait, { note }] of callee.traits) this.mark(trait, call, note);
    for (const access of callee.accesses.values()) this.access({ ...access, node: call, through: call });
  }

  #index(tag: string, access: Access): void {
    if (!this.accesses.has(tag)) this.accesses.set(tag, access);
  }
}
