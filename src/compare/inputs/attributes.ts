import type { Repository } from '../../git/repository.ts';
import { findProfile } from '../../languages/catalogue.ts';
import type { FileVersion } from '../comparison.ts';

export type Treatment = Pick<FileVersion, 'binary' | 'language' | 'generated'>;

/** What `.gitattributes` says of how to compare each path. A language that is not built in is left to detection. */
export async function treatmentsOf(repository: Repository, paths: readonly string[]): Promise<Treatment[]> {
  const config = await repository.config();
  const attributes = await repository.attributes(paths, ['diff', 'linguist-language', 'linguist-generated']);
  return attributes.map(({ diff, 'linguist-language': language, 'linguist-generated': generated }) => ({
    binary: typeof diff === 'string' ? config.flag(`diff.${diff}.binary`) : diff === false,
    language: typeof language === 'string' ? findProfile(language)?.name : undefined,
    generated: typeof generated === 'string' ? generated !== 'false' : generated,
  }));
}
