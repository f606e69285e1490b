import { NO_FIELD } from '../../syntax/kinds.ts';
import type { Columns } from '../../syntax/outline.ts';
import { OutlineWriter } from '../../syntax/outline-writer.ts';
import { Role } from '../../syntax/roles.ts';
import type { GrammarSymbol } from './repetitions.ts';

/** A node of a tree that is still being shaped. */
export class PendingPhrase {
  /** The outermost rule or token that matched just this. */
  symbol: GrammarSymbol = 0;
  /** What would name it as the member of a list or block. */
  key: PendingPhrase | null = null;
  declares = false;
  /** A name that the grammar asks for here, and not an expression that happens to be one. */
  isPlainName = false;
  /** Made for a loop, and for no rule. */
  isLoop = false;

  constructor(
    readonly kind: number,
    public roles: number,
    readonly start: number,
    public end: number,
    readonly children: PendingPhrase[] | null = null,
  ) {}

  /** There must be a child. */
  static around(kind: number, roles: number, children: PendingPhrase[]): PendingPhrase {
    return new PendingPhrase(kind, roles, children[0].start, children[children.length - 1].end, children);
  }

  is(roles: number): boolean {
    return (this.roles & roles) !== 0;
  }
}

/**
 * Writes the phrases, with only the roles `keptRoles`. `extras` are the leaves that the parser did not see, in order.
 * Each goes between the phrases around it, and into a block without brackets if it stands at its edge.
 */
export function flatten(root: PendingPhrase, extras: readonly PendingPhrase[], keptRoles: number): Columns {
  const out = new OutlineWriter();
  const open: { phrase: PendingPhrase; next: number }[] = [];
  let nextExtra = 0;
  const writeExtras = (until: number) => {
    for (; extras[nextExtra]?.start < until; nextExtra++) {
      const { kind, roles, start, end } = extras[nextExtra];
      out.leaf(kind, NO_FIELD, roles, start, end);
    }
  };
  const enter = (phrase: PendingPhrase) => {
    if (!isOpenAt(phrase, 0)) writeExtras(phrase.start);
    const start = Math.min(phrase.start, extras[nextExtra]?.start ?? phrase.start);
    out.open(phrase.kind, NO_FIELD, phrase.roles & keptRoles, start, phrase.end);
    open.push({ phrase, next: 0 });
  };

  enter(root);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const child = top.phrase.children?.[top.next++];
    if (child) {
      enter(child);
      continue;
    }
    open.pop();
    const outer = open.at(-1);
    if (!outer) writeExtras(root.end);
    else if (isOpenAt(top.phrase, -1)) writeExtras(outer.phrase.children?.[outer.next]?.start ?? top.phrase.end);
    out.close(Math.max(top.phrase.end, out.end[out.size - 1]));
  }
  return out.finish();
}

function isOpenAt(phrase: PendingPhrase, edge: 0 | -1): boolean {
  const child = phrase.is(Role.Block) ? phrase.children?.at(edge) : undefined;
  return child !== undefined && (child.is(Role.Separator) || !child.is(Role.Token));
}
