import { diffTexts } from '../../src/index.ts';

/** Compares the two versions in one text: `a«old→new»b`. */
export function compareVersions(text, options) {
  const version = (side) => `${text.replace(/«([^→]*)→([^»]*)»/g, side)}\n`;
  return diffTexts(version('$1'), version('$2'), options);
}
