import { type Blame, blameInParts } from '../../blame/blame.ts';
import { linesOf } from '../../blame/lines.ts';
import { reportBlame } from '../../blame/ranges.ts';
import type { Target } from '../../blame/target.ts';
import type { Config } from '../../git/config.ts';
import type { Repository } from '../../git/repository.ts';
import type { PorcelainOptions } from '../../render/blame/porcelain.ts';
import { withNotebookShown } from '../../render/notebook/shown-blame.ts';
import { encodingOf, formatOf, type Line } from './request.ts';
import { viewOptions } from './view-options.ts';

export const asJson = (report: object): string => `${JSON.stringify(report)}\n`;

const porcelainOptions = (format: PorcelainOptions['format'], { options }: Line, config: Config) => ({
  format,
  encoding: encodingOf(options.encoding),
  quotesNonAscii: config.flag('core.quotepath') ?? true,
});

/** A blame in the format that the command line asks for. Each view is loaded only when it is the one. */
export async function renderBlame(found: Blame, line: Line, config: Config, repository?: Repository) {
  const format = formatOf(line);
  const blame = ['lines', 'ranges', 'html'].includes(format) ? withNotebookShown(found) : found;
  switch (format) {
    case 'json':
      return asJson(await reportBlame(blame));
    case 'html': {
      const { renderBlamePage } = await import('../../render/html/blame-page.ts');
      const messages = new Map(blame.tokens.map(({ owner: { revision } }) => [revision.id, revision.message]));
      const lineOwners = new Map(linesOf(blame).map(({ number, deciding }) => [number, deciding.owner.revision.id]));
      return renderBlamePage({ report: await reportBlame(blame), tree: blame.target.tree, messages, lineOwners });
    }
    case 'ranges':
      return (await import('../../render/blame/ranges.ts')).renderRanges(blame, viewOptions(line, config));
    case 'git': {
      const options = await (await import('./git-settings.ts')).gitLayoutOptions(line, config, repository);
      return (await import('../../render/blame/git-layout.ts')).renderGitLayout(blame, options);
    }
    case 'lines': {
      const view = viewOptions(line, config);
      const origins = { showsOriginLine: line.options['show-number'], showsOriginPath: line.options['show-name'] };
      const lines = await (await import('../../render/blame/lines.ts')).renderLines(blame, { ...view, ...origins });
      if (!blame.isReverse || !lines) return lines;
      return lines + (await (await import('../../render/blame/removals.ts')).renderRemovals(blame, view));
    }
    default: {
      const { renderPorcelain } = await import('../../render/blame/porcelain.ts');
      return renderPorcelain(blame, porcelainOptions(format, line, config));
    }
  }
}

/** Each commit's lines, as soon as they are settled. The walk stops when an editor closes the pipe. */
export async function* renderIncrementally(target: Target, line: Line, config: Config): AsyncGenerator<Buffer> {
  const { renderPorcelain } = await import('../../render/blame/porcelain.ts');
  const options = porcelainOptions('incremental', line, config);
  const described = new Set<string>();
  for await (const part of blameInParts(target, line.options.L)) yield renderPorcelain(part, options, described);
}
