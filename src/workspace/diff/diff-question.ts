import type { InputOptions } from '../../compare/inputs/inputs.ts';
import type { ComparingOptions } from '../options.ts';
import type { DiffView } from '../results.ts';
import type { Question } from '../session.ts';

/**
 * A question for a diff, with its view. The view affects how files are read: a patch needs the bytes as they are
 * stored.
 */
export interface DiffQuestion<Options = ComparingOptions> extends Question<Options> {
  readonly view: DiffView;
}

export function inputOptionsOf({ options, view }: DiffQuestion): InputOptions {
  const { sizeLimit, exclude, swap, textconv, forcesText } = options;
  return { sizeLimit, exclude, swap, textconv, forcesText, keepsBytes: view.format === 'patch' };
}
