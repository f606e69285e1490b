import { type Blame, blameInParts } from '../../blame/blame.ts';
import { linesOf } from '../../blame/lines.ts';
import { reportBlame } from '../../blame/report-blame.ts';
import type { Target } from '../../blame/target.ts';
import type { Config } from '../../git/config.ts';
import type { Repository } from '../../git/repository.ts';
import type { PorcelainOptions } from '../../render/blame/porcelain.ts';
import { withNotebookShown } from '../../render/notebook/shown-blame.ts';
import type { BlameView } from '../results.ts';
import { viewOptions } from './view-options.ts';

const porcelainOptions = (format: PorcelainOptions['format'], view: BlameView, config: Config | null) => ({
  format,
  encoding: view.encoding ?? 'utf8',
  quotesNonAscii: config?.flag('core.quotepath') ?? true,
});

/** A blame in one of its views. Each view is loaded only when it is the one. */
export async function renderBlame(found: Blame, view: BlameView, repository: Repository | null) {
  const { format = 'lines' } = view;
  const config = repository && (await repository.config());
  const blame = ['lines', 'ranges', 'html'].includes(format) ? withNotebookShown(found) : found;
  switch (format) {
    case 'html': {
      const { renderBlamePage } = await import('../../render/html/blame-page.ts');
      const messages = new Map(blame.tokens.map(({ owner: { revision } }) => [revision.id, revision.message]));
      const lineOwners = new Map(linesOf(blame).map(({ number, deciding }) => [number, deciding.owner.revision.id]));
      return renderBlamePage({ report: await reportBlame(blame), tree: blame.target.tree, messages, lineOwners });
    }
    case 'ranges':
      return (await import('../../render/blame/ranges.ts')).renderRanges(blame, viewOptions(view, config));
    case 'git': {
      const options = await (await import('./git-layout-options.ts')).gitLayoutOptions(view, repository);
      return (await import('../../render/blame/git-layout.ts')).renderGitLayout(blame, options);
    }
    case 'porcelain':
    case 'line-porcelain':
    case 'incremental': {
      const { renderPorcelain } = await import('../../render/blame/porcelain.ts');
      return renderPorcelain(blame, porcelainOptions(format, view, config));
    }
    default: {
      const { showsOriginLine, showsOriginPath } = view;
      const options = { ...viewOptions(view, config), showsOriginLine, showsOriginPath };
      const lines = await (await import('../../render/blame/lines.ts')).renderLines(blame, options);
      if (!blame.isReverse || !lines) return lines;
      return lines + (await (await import('../../render/blame/removals.ts')).renderRemovals(blame, options));
    }
  }
}

/** Each commit's lines, as soon as they are settled. The walk stops when an editor closes the pipe. */
export async function* renderIncrementally(
  target: Target,
  lines: readonly string[] | undefined,
  view: BlameView,
  config: Config | null,
): AsyncGenerator<Buffer> {
  const { renderPorcelain } = await import('../../render/blame/porcelain.ts');
  const options = porcelainOptions('incremental', view, config);
  const described = new Set<string>();
  for await (const part of blameInParts(target, lines)) yield renderPorcelain(part, options, described);
}
