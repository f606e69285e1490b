import type { Node } from '../syntax/outline.ts';
import { type Access, DISTURBED_BY, type Footprint, locationTag, pathTag, type Trait } from './footprint.ts';
import type { MovedPhrase } from './sibling-order.ts';
import type { Passed, Siblings } from './siblings.ts';
import { type Crossing, type Phrasing, SAY, Wording } from './wording.ts';

/** A reason why the order of a moved phrase and a sibling that it passed matters. */
export interface Dependence {
  /** Both use the same data, one may skip the other, both print, or their positions have a meaning. */
  readonly kind: 'data' | 'control' | 'output' | 'position' | 'other';
  /** Its end in the moved phrase, and its end in the sibling. */
  readonly own: Node;
  readonly theirs: Node;
  readonly sibling: Node;
  /** For data, the two accesses. */
  readonly accesses?: readonly [own: Access, theirs: Access];
  readonly reason: string;
}

/** Who can see what was done before an exception. */
type Catcher = 'nobody' | 'a caller' | 'a try';

/** Two traits that make the order of two phrases matter, whichever phrase has which. */
interface TraitRule {
  readonly trait: Trait;
  /** Absent where any other phrase will do. */
  readonly with?: readonly Trait[];
  readonly only?: Catcher;
  readonly kind?: Dependence['kind'];
  readonly say: Phrasing;
}

const DEFINITE: readonly TraitRule[] = [
  { trait: 'exits', with: ['runs'], kind: 'control', say: SAY.exit },
  { trait: 'may return', with: ['side effect', 'may return', 'may jump'], kind: 'control', say: SAY.possibleExit },
  { trait: 'may jump', with: ['side effect', 'may jump'], kind: 'control', say: SAY.possibleExit },
  { trait: 'prints', with: ['prints'], kind: 'output', say: SAY.output },
  { trait: 'positional', with: ['positional'], kind: 'position', say: SAY.position },
];

const OVERRIDING: readonly TraitRule[] = [
  { trait: 'pinned', say: SAY.pin },
  { trait: 'any key', with: ['keyed', 'any key'], say: SAY.anyKey },
];

/** What can be noticed after the phrase has run. */
const OBSERVABLE: readonly Trait[] = ['opaque', 'prints', 'writes shared'];

const POSSIBLE: readonly TraitRule[] = [
  ...DEFINITE,
  ...OVERRIDING,
  { trait: 'doubtful', with: ['doubtful'], say: SAY.doubt },
  { trait: 'may return', with: OBSERVABLE, say: SAY.possibleExit },
  { trait: 'may jump', with: [...OBSERVABLE, 'writes local'], say: SAY.possibleExit },
  // Unknown code may also never come back, and so keep an exception from happening.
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

  /** Those that are sure to exist. */
  *definite(): Generator<Dependence> {
    yield* this.#onData('the same storage');
    yield* this.#byTraits(DEFINITE);
  }

  /** A reason why the order may matter. Undefined where it provably does not. */
  doubt(): string | undefined {
    const [onData] = this.#onData('perhaps the same storage');
    const [first] = onData ? [onData] : this.#byTraits(POSSIBLE);
    // What is pinned may have passed something that is no sibling of its kind, such as a separator.
    const pin = this.footprint.traits.get('pinned');
    return first?.reason ?? (pin && `${this.#wording.quote(pin.node)} ${pin.note}`);
  }

  /** Whether an entry that moved may now have another value, or give one to another. */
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

  /** A passed sibling with one trait, if the phrase has the other. An absent trait is one that all code has. */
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
