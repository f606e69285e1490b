import type { Effect } from '../../edits/edit.ts';
import { withoutWhiteSpace } from '../../text/characters.ts';
import type { Revision } from '../history/history.ts';
import { Mark } from '../steps/lineage.ts';
import type { Target } from '../target.ts';
import { tokensOf } from '../tokens.ts';
import { worseOf } from '../verdicts.ts';
import { Walk } from '../walk.ts';

/** What one commit did to the surviving code of one file, in characters other than white space. */
export interface Contribution {
  readonly revision: Revision;
  written: number;
  moved: number;
  /** The worst verdict on those moves. */
  effect?: Effect;
  /** These two count only code by other authors. Code that one author moved twice counts once, in the later commit. */
  movedOfOthers: number;
  reformattedOfOthers: number;
}

const NOT_JUDGED: Effect = { verdict: 'unknown', reason: 'not a whole phrase' };

/** Blames a whole file, and adds up what each commit wrote, moved and reformatted in it. */
export async function tally({ start, tree, steps, walkOptions }: Target): Promise<Contribution[]> {
  const { text } = tree.files[0].source;
  const tokens = tokensOf(tree);
  const offsets = tokens.map((token) => token.start);
  const runs = await new Walk(steps, { ...walkOptions, judgesMoves: true }).follow(start, offsets);

  const contributions = new Map<string, Contribution>();
  const of = (revision: Revision): Contribution => {
    const contribution = contributions.get(revision.id) ?? {
      revision,
      written: 0,
      moved: 0,
      movedOfOthers: 0,
      reformattedOfOthers: 0,
    };
    contributions.set(revision.id, contribution);
    return contribution;
  };
  for (const { first, end, owner, touches } of new Set(runs)) {
    const size = withoutWhiteSpace(text.slice(tokens[first].start, tokens[end - 1].end)).length;
    if (!size) continue;
    of(owner.revision).written += size;
    const writers = owner.revision.isOutOfRange ? [] : [owner.revision.author.name];
    const counted = { movedOfOthers: [...writers], reformattedOfOthers: [...writers] };
    for (const { marks, effect, new: place } of touches) {
      const isMoved = marks & (Mark.Moved | Mark.FileRenamed) && !(marks & Mark.Copied);
      if (!isMoved && marks !== Mark.Reformatted) continue;
      const contribution = of(place.revision);
      if (isMoved) contribution.moved += size;
      if (isMoved && marks & Mark.Moved) contribution.effect = worseOf(effect ?? NOT_JUDGED, contribution.effect);
      const amount = isMoved ? 'movedOfOthers' : 'reformattedOfOthers';
      if (counted[amount].includes(place.revision.author.name)) continue;
      counted[amount].push(place.revision.author.name);
      contribution[amount] += size;
    }
  }
  return [...contributions.values()];
}
