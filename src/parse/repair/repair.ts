import type { Language } from '../../languages/language.ts';
import type { StandIn } from '../../languages/profile.ts';
import { byOffset, RawTree } from '../../syntax/raw-tree.ts';
import { blank } from '../../text/characters.ts';
import { Source } from '../../text/source.ts';
import type { FrontEnd } from '../front-end.ts';
import { confineErrors } from './confine-errors.ts';
import { bridgeGaps } from './gaps.ts';
import { parsePastOverflow } from './line-count.ts';
import { parseWithStandIns } from './stand-ins.ts';

const CONFLICT_START = /^<{7} /m;
const CONFLICT_MARKER = /^(?:[<|>]{7}(?: .*)?|={7})$/gm;

/**
 * Parses with the profile's obstacles blanked out. While errors remain, it parses again: without conflict markers, with
 * stand-ins for the grammar's gaps, and without the lines most likely at fault. The tree is always over the real text,
 * and the tree builder finds what was blanked between its nodes.
 */
export function parseWithRepairs(source: Source, language: Language, frontEnd: FrontEnd, effort: number): RawTree {
  const { overflowComment, preprocess, gaps, parser } = language.profile;
  const run = (seen: Source) => frontEnd.parse(seen, effort);
  const runCounted = overflowComment ? (seen: Source) => parsePastOverflow(seen, overflowComment, run) : run;
  const parse = (text: string, standIns: readonly StandIn[] = []) => {
    const seen = text === source.text ? source : new Source(source.path, text);
    return parseWithStandIns(seen, standIns.concat(preprocess?.(text) ?? []), runCounted);
  };
  let raw = parse(language.obstacles.reduce(blanked, source.text));
  if (!raw.faults.length) return raw.source === source ? raw : new RawTree(raw, source);

  let { text } = raw.source;
  const conflict = text.search(CONFLICT_START);
  const faults = conflict < 0 ? [] : [{ offset: conflict, message: 'conflict marker' }];
  if (conflict >= 0) {
    text = blanked(text, CONFLICT_MARKER);
    raw = parse(text);
  }
  const bridged = bridgeGaps(raw, gaps ?? [], (standIns) => parse(text, standIns));
  const parseShortened = (shortened: string) =>
    parse(
      shortened,
      bridged.standIns.filter(({ start, end }) => shortened.startsWith(text.slice(start, end + 1), start)),
    );
  raw = parser.type === 'tree-sitter' ? confineErrors(bridged.raw, parseShortened, effort) : bridged.raw;
  return new RawTree(raw, source, faults.concat(raw.faults).sort(byOffset));
}

const blanked = (text: string, pattern: RegExp): string => text.replace(pattern, blank);
