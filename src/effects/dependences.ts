import type { Node } from '../syntax/outline.ts';
import { type Access, DISTURBED_BY, type Footprint, locationTag, pathTag, type Trait } from './footprint.ts';
import type { MovedPhrase } from './sibling-order.ts';
import type { Passed, Siblings } from './siblings.ts';
import { type Crossing, type Phrasing, SAY, Wording } from './wording.ts';

/** A reason why the order of a moved phrase and a sibling that it passed matters. */
export interface Dependence {
  /** Both use the same data, one may skip the other, both print, or their positions have a meaning. */
  readonly kind: 'data' | 'control' | 'output' | 'position' | 'other';
  /** The two nodes that depend on each other: `own` in the moved phrase, and `theirs` in `sibling`. */
  readonly own: Node;
  readonly theirs: Node;
  readonly sibling: Node;
  /** For data, the two accesses. */
  readonly accesses?: readonly [own: Access, theirs: Access];
  readonly reason: string;
}

/** Who may catch an exception, and so see which statements ran before it: a `try` in the same function, or a caller. */
type Catcher = 'nobody' | 'a caller' | 'a try';

/** Two traits that make the order of two phrases matter, whichever phrase has which. */
interface TraitRule {
  readonly trait: Trait;
  /** The traits of which the other phrase needs one. If absent, the rule holds against any phrase. */
  readonly with?: readonly Trait[];
  readonly only?: Catcher;
  readonly kind?: Dependence['kind'];
  readonly say: Phrasing;
}

/** Dependences that surely exist, and so can give a `conflict`. */
const DEFINITE: readonly TraitRule[] = [
  { trait: 'exits', with: ['runs'], kind: 'control', say: SAY.exit },
  { trait: 'may return', with: ['side effect', 'may return', 'may jump'], kind: 'control', say: SAY.possibleExit },
  { trait: 'may jump', with: ['side effect', 'may jump'], kind: 'control', say: SAY.possibleExit },
  { trait: 'prints', with: ['prints'], kind: 'output', say: SAY.output },
  { trait: 'positional', with: ['positional'], kind: 'position', say: SAY.position },
];

/** Dependences by which one entry of a dictionary may override another. */
const OVERRIDING: readonly TraitRule[] = [
  { trait: 'pinned', say: SAY.pin },
  { trait: 'any key', with: ['keyed', 'any key'], say: SAY.anyKey },
];

/** The traits whose effects other code can see. */
const OBSERVABLE: readonly Trait[] = ['opaque', 'prints', 'writes shared'];

/** Dependences that may exist. Any of them keeps a move from being `harmless`. */
const POSSIBLE: readonly TraitRule[] = [
  ...DEFINITE,
  ...OVERRIDING,
  { trait: 'doubtful', with: ['doubtful'], say: SAY.doubt },
  { trait: 'may return', with: OBSERVABLE, say: SAY.possibleExit },
  { trait: 'may jump', with: [...OBSERVABLE, 'writes local'], say: SAY.possibleExit },
  // `raises` is listed because unknown code may never return, as with `exit()`, and so prevent the exception.
  { trait: 'opaque', with: [...OBSERVABLE, 'reads shared', 'raises'], say: SAY.unknownCode },
  { trait: 'may return', with: ['raises'], say: SAY.guard },
  { trait: 'may jump', with: ['raises'], say: SAY.guard },
  { trait: 'may return', with: ['runs'], only: 'a try', say: SAY.exitInTry },
  { trait: 'raises', with: ['runs'], only: 'a try', say: SAY.raiseInTry },
  { trait: 'raises', with: [...OBSERVABLE, 'raises'], only: 'a caller', say: SAY.raiseToCaller },
];

/** The dependences between a moved phrase and the siblings that it passed, in one version of the file. */
export class Dependences {
  readonly footprint: Footprint;
  readonly #passed: Passed;
  readonly #wording: Wording;

  constructor(
    readonly siblings: Siblings,
    readonly moved: MovedPhrase,
  ) {
    this.footprint = siblings.footprintOf(moved.here);
    this.#passed = siblings.passedBy(moved);
    this.#wording = new Wording(siblings.side.tree, moved.here, siblings.side.isOld);
  }

  /** The dependences that surely exist. */
  *definite(): Generator<Dependence> {
    yield* this.#onData('the same storage');
    yield* this.#byTraits(DEFINITE);
  }

  /** A reason why the order may matter. Undefined where it provably does not. */
  doubt(): string | undefined {
    const [onData] = this.#onData('perhaps the same storage');
    const [first] = onData ? [onData] : this.#byTraits(POSSIBLE);
    // A pinned phrase is in doubt even if it passed no sibling that counts, since it may have passed a separator.
    const pin = this.footprint.traits.get('pinned');
    return first?.reason ?? (pin && `${this.#wording.quote(pin.node)} ${pin.note}`);
  }

  /** Whether a moved dictionary entry may override another, or be overridden, so that a key may get another value. */
  mayOverride(): boolean {
    return !this.#onData('perhaps the same storage').next().done || !this.#byTraits(OVERRIDING).next().done;
  }

  *#onData(sharing: 'the same storage' | 'perhaps the same storage'): Generator<Dependence> {
    const isSure = sharing === 'the same storage';
    for (const own of this.footprint.accesses.values()) {
      if (isSure && own.path === undefined) continue;
      if (!this.siblings.isUsedOutside(own.location, this.moved.here)) continue;
      for (const mode of DISTURBED_BY[own.mode]) {
        const tag = isSure ? pathTag(mode, own) : locationTag(mode, own.location);
        const sibling = this.#passed(tag);
        const theirs = sibling === undefined ? undefined : this.siblings.footprint(sibling).accesses.get(tag);
        if (sibling === undefined || !theirs) continue;
        const reason = this.#wording.data(own, theirs, isSure);
        yield { kind: 'data', own: own.node, theirs: theirs.node, sibling, accesses: [own, theirs], reason };
      }
    }
  }

  *#byTraits(rules: readonly TraitRule[]): Generator<Dependence> {
    for (const { trait, with: counterparts, only, kind = 'other', say } of rules) {
      for (const counterpart of counterparts ?? [undefined]) {
        for (const crossing of [this.#cross(trait, counterpart, true), this.#cross(counterpart, trait, false)]) {
          if (!crossing || (only && only !== this.#catcher())) continue;
          const { own, theirs, other: sibling } = crossing;
          yield { kind, own, theirs, sibling, reason: say(this.#wording, crossing) };
        }
      }
    }
  }

  /**
   * If the moved phrase has `ownTrait`, finds a sibling that it passed with `theirTrait`. An undefined trait fits any
   * code.
   */
  #cross(ownTrait: Trait | undefined, theirTrait: Trait | undefined, isOwn: boolean) {
    const own = ownTrait ? this.footprint.traits.get(ownTrait) : { node: this.moved.here.first };
    const other = own && this.#passed(theirTrait);
    if (!own || other === undefined) return undefined;
    const theirs = (theirTrait && this.siblings.footprint(other).traits.get(theirTrait)) ?? { node: other };
    const crossing: Crossing = { other, isOwn, cause: isOwn ? own : theirs };
    return { ...crossing, own: own.node, theirs: theirs.node };
  }

  #catcher(): Catcher {
    const { interpreter, root } = this.siblings.file;
    if (!interpreter) return 'nobody';
    const { program } = interpreter;
    const unit = program.names.functionAround(this.moved.here.first);
    if (program.isInTry(this.moved.here.first, unit)) return 'a try';
    return unit !== root && program.hasTry ? 'a caller' : 'nobody';
  }
}
