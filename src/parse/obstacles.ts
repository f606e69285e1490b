import type { Language } from '../languages/language.ts';
import { RawTree } from '../syntax/raw-tree.ts';
import { blank } from '../text/characters.ts';
import { Source } from '../text/source.ts';
import { confineErrors } from './confine.ts';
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
  let raw = parse(text);
  if (!raw.faults.length) return raw.source === source ? raw : new RawTree(raw, source);
  const conflict = text.search(CONFLICT_START);
  const faults = conflict < 0 ? [] : [{ offset: conflict, message: 'conflict marker' }];
  if (conflict >= 0) raw = parse(blanked(text, CONFLICT_MARKER));
  if (language.profile.parser.type === 'tree-sitter') raw = confineErrors(raw, parse, effort);
  return new RawTree(
    raw,
    source,
    faults.concat(raw.faults).sort((one, other) => one.offset - other.offset),
  );
}

const blanked = (text: string, pattern: RegExp): string => text.replace(pattern, blank);
