import { blame, hasCachedOwners } from '../../blame/blame.ts';
import type { Target } from '../../blame/target.ts';
import type { Config } from '../../git/config.ts';
import { isNotebook } from '../../render/notebook/cells.ts';
import { withNotebookShown } from '../../render/notebook/shown-blame.ts';
import type { BlameView } from '../results.ts';
import { viewOptions } from './view-options.ts';

/** In milliseconds. If the first screen takes less, the rest will not be long, and the view is printed as a whole. */
const NOTICEABLE_WAIT = 300;

/**
 * Whether the first screen can be printed early. Not with a column whose width depends on the whole file, such as the
 * paths.
 */
export function showsTopFirst({
  format = 'lines',
  height,
  showsOriginPath,
  showsOriginLine,
  emails,
}: BlameView): boolean {
  return Boolean(height) && format === 'lines' && !showsOriginPath && !showsOriginLine && !emails;
}

/** Blames the first screen of the file by itself, so that it can be read while the rest is worked out. */
export async function* renderTopFirst(target: Target, asked: BlameView, config: Config | null): AsyncGenerator<string> {
  const { renderLines } = await import('../../render/blame/lines.ts');
  const view = viewOptions(asked, config);
  if (isNotebook(target.tree.files[0])) return yield renderLines(withNotebookShown(await blame(target)), view);
  const lines = asked.height ?? 0;
  const started = performance.now();
  const isLong = target.tree.files[0].source.lineStarts.length > 2 * lines;
  const top = isLong && !(await hasCachedOwners(target)) && (await blame(target, [`1,${lines}`]));
  if (!top || performance.now() - started < NOTICEABLE_WAIT) return yield renderLines(await blame(target), view);
  yield renderLines(top, { ...view, top: { lines, isPrinted: false } });
  yield renderLines(await blame(target), { ...view, top: { lines, isPrinted: true } });
}
