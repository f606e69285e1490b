import type { Node } from '../syntax/outline.ts';

/** Something that a statement or a member may do or be. dependences.ts lists which two traits make an order matter. */
export type Trait =
  /** No move of it, or past it, is harmless. */
  | 'pinned'
  /** Its position among the other positional siblings has a meaning, as that of an argument has. */
  | 'positional'
  /** Its position among the other doubtful siblings may have a meaning, as that of a struct's field may. */
  | 'doubtful'
  /** It defines a key. */
  | 'keyed'
  /** It defines keys that are not known, as `...rest` does. */
  | 'any key'
  /** It is executed in order with its siblings, as a statement is and a method's declaration is not. */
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
  /** Its purpose is an effect: it is a call whose value is unused, or a write that outlasts its function. */
  | 'side effect'
  /** It always leaves its block: it is itself a `return`, a `throw` or a jump. */
  | 'exits'
  /** It may leave its function. */
  | 'may return'
  /** It may jump to another place in its function, as with `break`. */
  | 'may jump';

/** The node that gives a phrase a trait. */
export interface Cause {
  readonly node: Node;
  /** What to say in place of the node's text. */
  readonly note?: string;
}

/**
 * How a location is accessed. Accesses to parts of it, such as `d["a"]` and `d["b"]`, do not disturb each other here.
 * Each also has an access to a location for its own key.
 */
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
  /**
   * Equal for all accesses that may touch the same storage. `a.size` and `b.size` have one location, since `a` may be
   * `b`.
   */
  readonly location: string;
  /**
   * Equal, within a location, for accesses that surely touch the same storage, such as `a.size` twice. Absent if that
   * is never sure.
   */
  readonly path?: string;
  readonly node: Node;
  /** The words for the verdict's reason: a verb such as "writes", and the name of the storage. */
  readonly verb: string;
  readonly label: string;
  /** It makes a name known to the compiler. */
  readonly isDeclaration?: boolean;
  /** The call in which it happens. */
  readonly through?: Node;
}

export const locationTag = (mode: AccessMode, location: string): string => `${mode}\n${location}`;
export const pathTag = (mode: AccessMode, { location, path }: Access): string => `${mode}\n${location}\n${path}`;

/** All that a phrase may do: its traits and its accesses, each with the first node that causes it. */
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
