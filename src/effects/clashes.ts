import type { Effect } from '../edits/edit.ts';
import { DISTURBED_BY, type Footprint, pathTag, placeTag, type Trait } from './footprint.ts';
import type { Journey } from './lineup.ts';
import type { Passed, Siblings } from './siblings.ts';
import { type Meeting, type Phrasing, SAY, Wording } from './wording.ts';

/** Who can see what was done before an exception. */
type Catcher = 'nobody' | 'a caller' | 'a try';

/** Two traits that make the order of two phrases matter. */
interface Clash {
  readonly trait: Trait;
  /** Absent where the trait clashes with anything. */
  readonly with?: readonly Trait[];
  readonly only?: Catcher;
  readonly say: Phrasing;
}

const LASTING: Trait[] = ['opaque', 'prints', 'writes shared'];

const CONFLICTS: readonly Clash[] = [
  { trait: 'exits', with: ['runs'], say: SAY.exit },
  { trait: 'may return', with: [...LASTING, 'may return', 'may jump'], say: SAY.possibleExit },
  { trait: 'may jump', with: [...LASTING, 'may jump', 'writes local'], say: SAY.possibleExit },
  { trait: 'prints', with: ['prints'], say: SAY.output },
  { trait: 'ranked', with: ['ranked'], say: SAY.rank },
];

const OVERRIDES: readonly Clash[] = [
  { trait: 'pinned', say: SAY.pin },
  { trait: 'any key', with: ['keyed', 'any key'], say: SAY.anyKey },
];

const DOUBTS: readonly Clash[] = [
  ...OVERRIDES,
  { trait: 'doubtful', with: ['doubtful'], say: SAY.doubt },
  // Unknown code may also never come back, and so keep an exception from happening.
  { trait: 'opaque', with: [...LASTING, 'reads shared', 'raises'], say: SAY.unknownCode },
  { trait: 'may return', with: ['raises'], say: SAY.guard },
  { trait: 'may jump', with: ['raises'], say: SAY.guard },
  { trait: 'may return', with: ['runs'], only: 'a try', say: SAY.exitInTry },
  { trait: 'raises', with: ['runs'], only: 'a try', say: SAY.raiseInTry },
  { trait: 'raises', with: [...LASTING, 'raises'], only: 'a caller', say: SAY.raiseToCaller },
];

/** Looks for a reason why a phrase may not pass the siblings that it did. */
export class ClashFinder {
  readonly own: Footprint;
  readonly passed: Passed;
  readonly wording: Wording;

  constructor(
    readonly siblings: Siblings,
    readonly journey: Journey,
  ) {
    this.own = siblings.footprintOf(journey.here);
    this.passed = siblings.passedBy(journey);
    this.wording = new Wording(siblings.side.tree, journey.here, siblings.side.isOld);
  }

  conflict(): Effect | undefined {
    const reason = this.#sharedStorage(true) ?? this.#firstClash(CONFLICTS);
    return reason === undefined ? undefined : { verdict: 'conflict', reason };
  }

  doubt(): Effect | undefined {
    const reason = this.#sharedStorage(false) ?? this.#firstClash(DOUBTS) ?? this.#ownPin();
    return reason === undefined ? undefined : { verdict: 'unknown', reason };
  }

  /** Whether an entry that moved may now have another value, or give one to another. */
  mayOverride(): boolean {
    return (this.#sharedStorage(false) ?? this.#firstClash(OVERRIDES)) !== undefined;
  }

  /** What is pinned may have passed something that is no member, such as a separator. */
  #ownPin(): string | undefined {
    const pin = this.own.traits.get('pinned');
    return pin && `${this.wording.quote(pin.node)} ${pin.note}`;
  }

  #sharedStorage(mustBeSure: boolean): string | undefined {
    for (const touch of this.own.touches.values()) {
      if ((mustBeSure && touch.path === undefined) || !this.siblings.isContested(touch.place, this.journey.here))
        continue;
      for (const mode of DISTURBED_BY[touch.mode]) {
        const tag = mustBeSure ? pathTag(mode, touch) : placeTag(mode, touch.place);
        const other = this.passed(tag);
        const theirs = other === undefined ? undefined : this.siblings.footprint(other).touches.get(tag);
        if (theirs) return this.wording.storage(touch, theirs, mustBeSure);
      }
    }
    return undefined;
  }

  #firstClash(clashes: readonly Clash[]): string | undefined {
    for (const clash of clashes) {
      for (const counterpart of clash.with ?? [undefined]) {
        const meeting = this.#meet(clash.trait, counterpart, true) ?? this.#meet(counterpart, clash.trait, false);
        if (meeting && (!clash.only || clash.only === this.#catcher())) return clash.say(this.wording, meeting);
      }
    }
    return undefined;
  }

  #catcher(): Catcher {
    const { interpreter, root } = this.siblings.file;
    if (!interpreter) return 'nobody';
    const { program } = interpreter;
    const unit = program.names.functionAround(this.journey.here.first);
    if (program.isInTry(this.journey.here.first, unit)) return 'a try';
    return unit !== root && program.hasTry ? 'a caller' : 'nobody';
  }

  /** An absent trait is one that every phrase has. */
  #meet(ownTrait: Trait | undefined, theirTrait: Trait | undefined, isOwn: boolean): Meeting | undefined {
    const own = ownTrait && this.own.traits.get(ownTrait);
    const other = ownTrait && !own ? undefined : this.passed(theirTrait);
    if (other === undefined) return undefined;
    const theirs = theirTrait && this.siblings.footprint(other).traits.get(theirTrait);
    return { other, isOwn, cause: (isOwn ? own : theirs) ?? { node: other } };
  }
}
