import type { Comparison } from '../../compare/comparison.ts';
import type { DiffViewOptions } from './options.ts';

/** A comparison in any of sdiff's formats. A patch comes as bytes, since files need not be UTF-8. */
export async function renderDiff(comparison: Comparison, _options: DiffViewOptions = {}): Promise<string | Uint8Array> {
  return `${JSON.stringify(comparison.report)}\n`;
}
