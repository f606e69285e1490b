import type { LanguageEntry } from '../index.ts';

/** A line for each language: its name, then the files that it claims. */
export function listLanguages(languages: readonly LanguageEntry[]): string {
  const width = Math.max(...languages.map(({ name }) => name.length));
  const lines = languages.map(({ name, extensions, fileNames }) =>
    [name.padEnd(width + 1), ...extensions.map((extension) => `*.${extension}`), ...fileNames].join(' ').trimEnd(),
  );
  return `${lines.sort().join('\n')}\n`;
}
