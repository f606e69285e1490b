import { checkSize } from '../../errors/size-limit.ts';
import { type DiffDriver, driverOf, textOf } from '../../git/diff-driver.ts';
import type { Entry, Repository } from '../../git/repository.ts';
import { findProfile } from '../../languages/catalogue.ts';
import type { FileVersion } from '../comparison.ts';
import type { InputOptions } from './inputs.ts';

export interface DiffAttributes extends Pick<FileVersion, 'language' | 'generated'> {
  readonly driver: DiffDriver;
}

/** What `.gitattributes` says of how to compare each path. A language that is not built in is left to detection. */
export async function diffAttributesOf(repository: Repository, paths: readonly string[]): Promise<DiffAttributes[]> {
  const config = await repository.config();
  const attributes = await repository.attributes(paths, ['diff', 'linguist-language', 'linguist-generated']);
  return attributes.map(({ diff, 'linguist-language': language, 'linguist-generated': generated }) => ({
    driver: driverOf(config, diff),
    language: typeof language === 'string' ? findProfile(language)?.name : undefined,
    generated: typeof generated === 'string' ? generated !== 'false' : generated,
  }));
}

/** A file of the repository as it is to be compared: through its textconv, if it has one. */
export async function versionToCompare(
  repository: Repository,
  { driver: configured, ...attributes }: DiffAttributes,
  file: Entry,
  content: Buffer,
  { textconv = true, forcesText, keepsBytes, sizeLimit }: InputOptions,
): Promise<FileVersion> {
  const { path, mode } = file;
  if (keepsBytes) return { ...attributes, path, mode, content, binary: configured.binary };
  const driver = {
    binary: forcesText ? false : configured.binary,
    textconv: textconv ? configured.textconv : undefined,
  };
  const text = await textOf(repository, driver, file, content);
  checkSize(path, text.length, sizeLimit);
  return { ...attributes, path, mode, content: text, binary: driver.binary && !driver.textconv };
}
