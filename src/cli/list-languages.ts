import { builtInProfiles } from '../languages/catalogue.ts';

/** A line for each language: its name, then the files that it claims. */
export function listLanguages(): string {
  const width = Math.max(...builtInProfiles.map(({ name }) => name.length));
  const lines = builtInProfiles.map(({ name, detect: { extensions = [], fileNames = [] } = {} }) =>
    [name.padEnd(width + 1), ...extensions.map((extension) => `*.${extension}`), ...fileNames].join(' ').trimEnd(),
  );
  return `${lines.sort().join('\n')}\n`;
}
