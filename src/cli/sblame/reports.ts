import { existsSync } from 'node:fs';
import type { HistoryOptions } from '../../blame/options.ts';
import type { Target } from '../../blame/target.ts';
import type { Config } from '../../git/config.ts';
import type { Repository } from '../../git/repository.ts';
import { unknownRevision } from '../../git/revisions.ts';
import { asJson } from './blame-views.ts';
import { type Line, pathsAndRevision, pointerOf } from './request.ts';
import { viewOptions } from './view-options.ts';

export async function showSummary(repository: Repository, line: Line, history: HistoryOptions): Promise<string> {
  const view = viewOptions(line, await repository.config());
  const { paths, revision } = await pathsAndRevision(repository, line);
  const { summarise } = await import('../../blame/summary.ts');
  const report = await summarise(repository, paths, { ...history, revision });
  if (line.options.format === 'json') return asJson(report);
  return (await import('../../render/blame/summary.ts')).renderSummary(report, view, line.options.limit);
}

export async function showChange(repository: Repository, line: Line, history: HistoryOptions): Promise<string> {
  const view = viewOptions(line, await repository.config());
  const { paths, revision } = await pathsAndRevision(repository, line);
  // Git's pathspecs may match nothing, and a mistyped revision would then be an empty change.
  const unknown = !line.afterDashes && paths.find((path) => !existsSync(path) && !/[*?[]|^:/.test(path));
  if (unknown) throw unknownRevision(unknown);
  const { whoseCode } = await import('../../blame/change/change.ts');
  const report = await whoseCode(repository, { ...history, revision, paths, staged: line.options.staged });
  if (line.options.format === 'json') return asJson(report);
  return (await import('../../render/blame/change.ts')).renderChange(report, view, line.options.limit);
}

export async function showTrace(target: Target, line: Line, config: Config, repository?: Repository): Promise<string> {
  const view = viewOptions(line, config);
  const { trace } = await import('../../blame/trace.ts');
  const report = await trace(target, pointerOf(line.options.trace as string));
  if (line.options.format === 'json') return asJson(report);
  return (await import('../../render/blame/trace.ts')).renderTrace(report, view, repository?.prefix);
}

/** As text, each commit is printed as soon as it is known. */
export async function* showLog(target: Target, line: Line, config: Config): AsyncGenerator<string> {
  const view = viewOptions(line, config);
  const { logOf, reportLog } = await import('../../blame/log/log.ts');
  const log = logOf(target, line.options.L ?? [], line.options.limit);
  if (line.options.format === 'json') yield asJson(await reportLog(target, log));
  else yield* (await import('../../render/blame/log.ts')).renderLog(log, target.isBoundary, view);
}
