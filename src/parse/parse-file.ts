import { languageOf, profileNamed } from '../languages/catalogue.ts';
import type { Language, Tree } from '../languages/language.ts';
import { RawTree } from '../syntax/raw-tree.ts';
import { withUnixLineEnds } from '../text/characters.ts';
import { Source } from '../text/source.ts';
import { buildTree } from './build/build-tree.ts';
import { buildTextTree } from './build/text-tree.ts';
import { parseEmbedded } from './embedded.ts';
import { type FrontEnd, ParseFailure } from './front-end.ts';
import { withLineEndsOf } from './line-ends.ts';
import { frontEndOf } from './load-front-end.ts';
import { parseAroundObstacles } from './obstacles.ts';
import { parseWithReuse } from './reuse/reuse.ts';

/** The file's tree; its lines and words when there is no front end, or the front end gives up. */
export async function parseFile(
  source: Source,
  language: Language,
  frontEnd: FrontEnd | null,
  effort: number,
): Promise<Tree> {
  if (!frontEnd) return buildTextTree(source, language);
  try {
    if (!source.text.includes('\r')) return await parseText(source, language, frontEnd, effort);
    // Parsers differ in what they make of a carriage return, so they see none.
    const tree = await parseText(new Source(source.path, withUnixLineEnds(source.text)), language, frontEnd, effort);
    if (tree.files[0].faults.length && language.profile.parser.type === 'antlr') {
      // The user's grammar may ask for them.
      const asWritten = await parseText(source, language, frontEnd, effort);
      if (!asWritten.files[0].faults.length) return asWritten;
    }
    return withLineEndsOf(source, tree);
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    return buildTextTree(source, languageOf(profileNamed('text')), `${error.message}: compared as text`);
  }
}

async function parseText(source: Source, language: Language, frontEnd: FrontEnd, effort: number): Promise<Tree> {
  const { parser } = language.profile;
  if (parser.type === 'tree-sitter' && parser.incremental) {
    const whole = () => buildTree(parseAroundObstacles(source, language, frontEnd, effort), language);
    return parseWithReuse(source, language, (part) => frontEnd.parse(part, effort), whole);
  }
  const raw = parseAroundObstacles(source, language, frontEnd, effort);
  if (!language.profile.embedded) return buildTree(raw, language);
  const { grafts, faults } = await parseEmbedded(raw, language, async (name, text) => {
    const profile = profileNamed(name);
    const tree = await parseFile(new Source(source.path, text), languageOf(profile), await frontEndOf(profile), effort);
    return tree.files[0].language.profile === profile ? tree : null;
  });
  return buildTree(new RawTree(raw, source, faults), language, grafts);
}
