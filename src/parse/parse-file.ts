import { languageOf, profileNamed } from '../languages/catalogue.ts';
import type { Language, Tree } from '../languages/language.ts';
import type { Source } from '../text/source.ts';
import { buildTree } from './build/build-tree.ts';
import { buildTextTree } from './build/text-tree.ts';
import { type FrontEnd, ParseFailure } from './front-end.ts';

/** The file's tree; its lines and words when there is no front end, or the front end gives up. */
export async function parseFile(
  source: Source,
  language: Language,
  frontEnd: FrontEnd | null,
  effort: number,
): Promise<Tree> {
  if (!frontEnd) return buildTextTree(source, language);
  try {
    return buildTree(frontEnd.parse(source, effort), language);
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    return buildTextTree(source, languageOf(profileNamed('text')), `${error.message}: compared as text`);
  }
}
