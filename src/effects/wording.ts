import type { Phrase } from '../edits/edit.ts';
import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import type { Access, Cause, Footprint } from './footprint.ts';

/** Code that is quoted in a reason is cut to this length, which is enough to find it on its line. */
const MAX_QUOTED_CHARACTERS = 40;
const MAX_NAMES_LISTED = 3;

export function quote(text: string): string {
  const [line] = text.slice(0, MAX_QUOTED_CHARACTERS).split(/[\r\n]/);
  // Drop half a surrogate pair that the cut may have left.
  return line.length < text.length ? `\`${line.replace(/[\ud800-\udbff]$/, '').trimEnd()}…\`` : `\`${text}\``;
}

/** A moved phrase and a sibling that it passed. */
export interface Crossing {
  readonly other: Node;
  /** What makes their order matter. */
  readonly cause: Cause;
  /** Whether the cause lies in the moved phrase, and not in the sibling. */
  readonly isOwn: boolean;
}

/** The words for reasons about one moved phrase. Lines are those of the new file unless a reason says otherwise. */
export class Wording {
  constructor(
    readonly tree: Tree,
    readonly phrase: Phrase,
    readonly isOld: boolean,
  ) {}

  line(node: Node): string {
    return `${this.isOld ? 'old ' : ''}line ${this.tree.line(node)}`;
  }

  quote(node: Node): string {
    return quote(this.tree.text(node));
  }

  /** Whether the move has put the phrase after the node. */
  nowFollows(node: Node): boolean {
    return node < this.phrase.first !== this.isOld;
  }

  when(node: Node): string {
    return this.nowFollows(node) ? 'after' : 'before';
  }

  data(own: Access, theirs: Access, isSure: boolean): string {
    const through = ({ through: call }: Access) => (call === undefined ? '' : ` in ${this.quote(call)}`);
    const object = own.label === theirs.label ? 'it' : quote(theirs.label);
    const order = `${this.when(theirs.node)} ${this.line(theirs.node)} ${theirs.verb} ${object}${through(theirs)}`;
    return `now ${own.verb} ${quote(own.label)}${through(own)} ${order}${isSure ? '' : ', which may matter'}`;
  }

  /** A reason such as "now stands after `lock()` on line 1, which may run any code". `predicate` is its last part. */
  passing({ other, cause, isOwn }: Crossing, predicate: string): string {
    const order = `now stands ${this.when(other)}`;
    return isOwn
      ? `${order} ${this.line(other)}, and ${this.quote(cause.node)} ${predicate}`
      : `${order} ${this.quote(cause.node)} on ${this.line(cause.node)}, which ${predicate}`;
  }

  exit({ other, cause, isOwn }: Crossing, isSure: boolean): string {
    const isSkipped = this.nowFollows(other) !== isOwn;
    const exit = `${isSkipped ? 'after' : 'before'} ${quote(cause.note ?? '')} on ${this.line(cause.node)}`;
    const subject = isOwn ? `${this.quote(other)} on ${this.line(other)} ` : '';
    const outcome = isSkipped ? (isSure ? '' : ', which may skip it') : ', which no longer skips it';
    return `${subject}now stands ${exit}${outcome}`;
  }
}

export type Phrasing = (wording: Wording, crossing: Crossing) => string;

const because =
  (predicate: string): Phrasing =>
  (wording, crossing) =>
    wording.passing(crossing, predicate);

export const SAY = {
  exit: (wording, crossing) => wording.exit(crossing, true),
  possibleExit: (wording, crossing) => wording.exit(crossing, false),
  output: (wording, { other }) => `now prints ${wording.when(other)} ${wording.line(other)} does`,
  position: (wording, { other, cause }) =>
    `now stands ${wording.when(other)} ${wording.quote(other)}, and the order decides ${cause.note}`,
  pin: (wording, crossing) => wording.passing(crossing, crossing.cause.note ?? ''),
  doubt: (wording, { other, cause }) => `now stands ${wording.when(other)} ${wording.line(other)}, and ${cause.note}`,
  anyKey: because('may override another entry'),
  unknownCode: (wording, crossing) => wording.passing(crossing, crossing.cause.note ?? 'may run any code'),
  guard: because('may guard against an exception'),
  exitInTry: because('may leave a `try`'),
  raiseInTry: because('may raise inside a `try`'),
  raiseToCaller: because('may raise an exception that a caller catches'),
} satisfies Record<string, Phrasing>;

export function whyHarmless({ traits, accesses }: Footprint): string {
  const written = [...accesses.values()].filter(({ mode }) => mode === 'write');
  if (traits.has('opaque') || (!written.length && traits.has('runs'))) return 'it shares nothing with what it passes';
  if (!written.length) return 'its order with what it passes has no meaning';
  const labels = [...new Set(written.map(({ label }) => label))];
  const listed = labels.slice(0, MAX_NAMES_LISTED).map(quote).join(' or ');
  const verb = written.every((access) => access.verb === 'defines')
    ? 'defines'
    : written[0].verb === 'sets'
      ? 'overrides'
      : 'uses';
  return `nothing it passes ${verb} ${listed}${labels.length > MAX_NAMES_LISTED ? ' or its other names' : ''}`;
}
