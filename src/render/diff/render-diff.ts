import type { Comparison } from '../../compare/comparison.ts';
import { codeFormatFor, type DiffViewOptions } from './options.ts';
import { reviewOf } from './review.ts';
import { renderCode } from './terminal/code-view.ts';
import { renderEdits } from './terminal/edits-view.ts';
import { renderStat } from './terminal/stat-view.ts';

/** A comparison in any of sdiff's formats. A patch comes as bytes, since files need not be UTF-8. */
export async function renderDiff(comparison: Comparison, options: DiffViewOptions = {}): Promise<string | Uint8Array> {
  const format = options.format ?? codeFormatFor(options);
  switch (format) {
    case 'json':
      return `${JSON.stringify(comparison.report)}\n`;
    case 'patch':
      return (await import('./patch/patch.ts')).renderPatch(comparison, options);
    case 'html':
      return (await import('../html/diff-page.ts')).renderDiffPage(comparison, options);
    case 'markdown':
      return (await import('./ci/markdown.ts')).renderMarkdown(reviewOf(comparison, options));
    case 'github':
      return (await import('./ci/github.ts')).renderAnnotations(reviewOf(comparison, options));
    case 'stat':
      return renderStat(reviewOf(comparison, options));
    case 'edits':
      return renderEdits(reviewOf(comparison, options));
    default:
      return renderCode(reviewOf(comparison, options), format);
  }
}
