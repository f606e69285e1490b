import { blame, blameInParts } from '../blame/blame.ts';
import type { CommonOptions, HistoryOptions } from '../blame/options.ts';
import { reportBlame } from '../blame/ranges.ts';
import { repositoryTarget } from '../blame/repository-target.ts';
import { type Target, versionsTarget } from '../blame/target.ts';
import { readInput, STANDARD_INPUT } from '../compare/inputs/read-input.ts';
import { Config } from '../git/config.ts';
import { openRepository } from '../git/open.ts';
import { parseDate } from '../git/parse-date.ts';
import type { Repository } from '../git/repository.ts';
import { dateFormat } from '../render/blame/dates.ts';
import type { ViewOptions } from '../render/blame/labels.ts';
import { favourShortRuns } from '../text/v8-flags.ts';
import { readingOptions } from './options/shared.ts';
import { detectScreen, writeOutput } from './output.ts';
import { complain, runCommand } from './run-command.ts';
import { ProgressLine } from './sblame/progress.ts';
import {
  checkOptions,
  encodingOf,
  fileAndRevision,
  type Line,
  pathsAndRevision,
  pointerOf,
  porcelainOf,
  versionsOf,
} from './sblame/request.ts';
import { SBLAME } from './sblame-command.ts';

export const main = (args: string[]): Promise<number> => runCommand(SBLAME, args, run);

async function run(line: Line): Promise<number> {
  checkOptions(line);
  const { options } = line;
  const progress = new ProgressLine(options.incremental ? (options.progress ?? false) : options.progress);
  const common: CommonOptions = {
    ...readingOptions(options),
    copies: options.C?.length,
    onProgress: progress.update,
    warn: (message) => {
      progress.clear();
      complain(SBLAME, message);
    },
  };
  const output = await (options.files ? fromFiles(line, common) : fromGit(line, common)).finally(() =>
    progress.clear(),
  );
  const isForPeople = !porcelainOf(line) && options.format !== 'json' && options.format !== 'html';
  await writeOutput(output, { pager: isForPeople && !options['no-pager'] });
  return 0;
}

async function fromFiles(line: Line, common: CommonOptions): Promise<string | Buffer> {
  return answer(await versionsTarget(await versionsOf(line), common), line, new Config());
}

async function fromGit(line: Line, common: CommonOptions): Promise<string | Buffer> {
  const repository = await openRepository();
  try {
    const { options } = line;
    const history = await historyOptions(repository, line, common);
    favourShortRuns();
    if (options.summary) return await summary(repository, line, history);
    const { file, revision } = await fileAndRevision(repository, line);
    const target = await repositoryTarget(repository, file, {
      ...history,
      revision,
      contents: options.contents === undefined ? undefined : await readInput(options.contents, common.sizeLimit),
      contentsName: options.contents === STANDARD_INPUT ? 'standard input' : options.contents,
      storedLineEnds: porcelainOf(line) !== undefined,
    });
    return await answer(target, line, await repository.config());
  } finally {
    repository.close();
  }
}

async function historyOptions(
  repository: Repository,
  { options }: Line,
  common: CommonOptions,
): Promise<HistoryOptions> {
  return {
    ...common,
    firstParent: options['first-parent'],
    since: options.since === undefined ? undefined : await parseDate(repository, options.since),
    root: options.root,
    cache: !options['no-cache'],
    threads: options.threads,
    ignoreRevs: options['ignore-rev'],
    ignoreRevsFiles: options['ignore-revs-file'],
  };
}

function viewOptions({ options }: Line, config: Config): ViewOptions {
  return {
    screen: detectScreen({ color: options.color }),
    date: dateFormat(options.date ?? config.get('blame.date') ?? 'short'),
    longIds: options.l,
    emails: options['show-email'] ?? config.flag('blame.showemail'),
    terse: options.s,
    isOfFiles: options.files,
  };
}

const asJson = (report: object): string => `${JSON.stringify(report)}\n`;

async function summary(repository: Repository, line: Line, history: HistoryOptions): Promise<string> {
  const view = viewOptions(line, await repository.config());
  const { paths, revision } = await pathsAndRevision(repository, line);
  const { summarise } = await import('../blame/summary.ts');
  const report = await summarise(repository, paths, { ...history, revision });
  if (line.options.format === 'json') return asJson(report);
  return (await import('../render/blame/summary.ts')).renderSummary(report, view);
}

async function answer(target: Target, line: Line, config: Config): Promise<string | Buffer> {
  const { options } = line;
  const view = viewOptions(line, config);
  const encoding = encodingOf(options.encoding);
  if (options.trace !== undefined) {
    const report = await (await import('../blame/trace.ts')).trace(target, pointerOf(options.trace));
    return options.format === 'json'
      ? asJson(report)
      : (await import('../render/blame/trace.ts')).renderTrace(report, view);
  }
  const format = porcelainOf(line);
  if (format) {
    const { renderPorcelain } = await import('../render/blame/porcelain.ts');
    const porcelain = { format, encoding, quotesNonAscii: config.flag('core.quotepath') ?? true };
    if (format !== 'incremental') return renderPorcelain(await blame(target, options.L), porcelain);
    const described = new Set<string>();
    for await (const part of blameInParts(target, options.L)) {
      // An editor that has closed the pipe no longer wants the rest.
      if (!(await writeOutput(await renderPorcelain(part, porcelain, described)))) break;
    }
    return '';
  }
  const result = await blame(target, options.L);
  switch (options.format) {
    case 'json':
      return asJson(await reportBlame(result));
    case 'html': {
      const { renderBlamePage } = await import('../render/html/blame-page.ts');
      const messages = new Map(result.tokens.map(({ owner: { revision } }) => [revision.id, revision.message]));
      return renderBlamePage({ report: await reportBlame(result), tree: target.tree, messages });
    }
    case 'ranges':
      return (await import('../render/blame/ranges.ts')).renderRanges(result, view);
    default: {
      const { renderLines } = await import('../render/blame/lines.ts');
      return renderLines(result, {
        ...view,
        showsOriginLine: options['show-number'],
        showsOriginPath: options['show-name'],
      });
    }
  }
}
