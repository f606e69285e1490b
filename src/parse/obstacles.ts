import type { Language } from '../languages/language.ts';
import { RawTree } from '../syntax/raw-tree.ts';
import { Source } from '../text/source.ts';
import type { FrontEnd } from './front-end.ts';
import { parsePastOverflow } from './line-count.ts';

const CONFLICT_START = /^<{7} /m;
const CONFLICT_MARKER = /^(?:[<|>]{7}(?: .*)?|={7})$/gm;

/** Parses with what is known to mislead the parser blanked out. The tree builder finds that text between the nodes. */
export function parseAroundObstacles(source: Source, language: Language, frontEnd: FrontEnd, effort: number): RawTree {
  const text = language.obstacles.reduce(blanked, source.text);
  const { overflowComment } = language.profile;
  const run = (seen: Source) => frontEnd.parse(seen, effort);
  const parse = (seenText: string) => {
    const seen = seenText === source.text ? source : new Source(source.path, seenText);
    return overflowComment ? parsePastOverflow(seen, overflowComment, run) : run(seen);
  };
  const raw = parse(text);
  const conflict = raw.faults.length ? text.search(CONFLICT_START) : -1;
  if (conflict < 0) return raw.source === source ? raw : new RawTree(raw, source, raw.faults);
  const merged = parse(blanked(text, CONFLICT_MARKER));
  const faults = [{ offset: conflict, message: 'conflict marker' }, ...merged.faults];
  return new RawTree(
    merged,
    source,
    faults.sort((one, other) => one.offset - other.offset),
  );
}

const blanked = (text: string, pattern: RegExp): string => text.replace(pattern, (found) => found.replace(/./g, ' '));
