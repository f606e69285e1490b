import { cached } from '../collections/cached.ts';
import { findProfile, languageOf, profileNamed } from '../languages/catalogue.ts';
import type { Language, Tree } from '../languages/language.ts';
import { RawTree } from '../syntax/raw-tree.ts';
import { withUnixLineEnds } from '../text/characters.ts';
import { Source } from '../text/source.ts';
import { buildTree } from './build/build-tree.ts';
import { buildTextTree } from './build/text-tree.ts';
import { type ParseAs, parseEmbedded } from './embedded.ts';
import { type FrontEnd, ParseFailure } from './front-end.ts';
import { withLineEndsOf } from './line-ends.ts';
import { frontEndOf } from './load-front-end.ts';
import type { ParserCache } from './parser-cache.ts';
import { parseWithRepairs } from './repair/repair.ts';
import { parseWithReuse } from './reuse/reuse.ts';

interface Parsing {
  readonly effort: number;
  readonly cache: ParserCache;
  /** In how many other texts this one is embedded. */
  readonly depth: number;
}

/** The file's tree; its lines and words when there is no front end, or the front end gives up. */
export async function parseFile(
  source: Source,
  language: Language,
  frontEnd: FrontEnd | null,
  how: Parsing,
): Promise<Tree> {
  if (language.profile.parser.type === 'table')
    return (await import('./table/table-tree.ts')).buildTableTree(source, language);
  if (!frontEnd) return buildTextTree(source, language);
  try {
    if (!source.text.includes('\r')) return await parseText(source, language, frontEnd, how);
    // Parsers differ in what they make of a carriage return, so they see none.
    const tree = await parseText(new Source(source.path, withUnixLineEnds(source.text)), language, frontEnd, how);
    if (tree.files[0].faults.length && language.profile.parser.type === 'antlr') {
      // The user's grammar may ask for them.
      const asWritten = await parseText(source, language, frontEnd, how);
      if (!asWritten.files[0].faults.length) return asWritten;
    }
    return withLineEndsOf(source, tree);
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    return buildTextTree(source, languageOf(profileNamed('text')), `${error.message}: compared as text`);
  }
}

async function parseText(source: Source, language: Language, frontEnd: FrontEnd, how: Parsing): Promise<Tree> {
  const { parser, embedded, template } = language.profile;
  const { effort, cache, depth } = how;
  if (parser.type === 'tree-sitter' && parser.incremental && !depth) {
    const whole = () => buildTree(parseWithRepairs(source, language, frontEnd, effort), language);
    const latest = cached(cache.latestTrees, language, () => new Map());
    return parseWithReuse(source, latest, (part) => frontEnd.parse(part, effort), whole);
  }
  const raw = parseWithRepairs(source, language, frontEnd, effort);
  if (!embedded && !template && !raw.embedded.length) return buildTree(raw, language);
  const parseInner: ParseAs = (name, text) => parseAs(name, text, how);
  const { grafts, faults } = await parseEmbedded(raw, language, parseInner);
  const tree = buildTree(new RawTree(raw, source, faults), language, grafts);
  return template ? (await import('./template/template-tree.ts')).withOutput(tree, parseInner) : tree;
}

/** A script in the HTML of a template in a fence lies this deep. The bound keeps fences in fences off the stack. */
const MAX_EMBEDDING_DEPTH = 3;

async function parseAs(name: string, text: string, { effort, cache, depth }: Parsing): Promise<Tree | null> {
  const profile = findProfile(name);
  const frontEnd = profile && depth < MAX_EMBEDDING_DEPTH && (await frontEndOf(profile));
  if (!frontEnd) return null;
  const tree = await cache.embeddedTrees.obtain(`${profile.name} ${effort} ${depth} ${text}`, () =>
    parseFile(new Source('', text), languageOf(profile), frontEnd, { effort, cache, depth: depth + 1 }),
  );
  return tree.files[0].language.profile === profile ? tree : null;
}
