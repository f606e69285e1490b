import { blame } from '../../blame/blame.ts';
import type { BlameReport, ChangeReport, LogReport, SummaryReport, TraceReport } from '../../blame/report.ts';
import { reportBlame } from '../../blame/report-blame.ts';
import { repositoryTarget } from '../../blame/repository-target.ts';
import { versionsTarget } from '../../blame/target.ts';
import type { Pointer } from '../../blame/trace.ts';
import { Trouble } from '../../errors/trouble.ts';
import { parseDate } from '../../git/parse-date.ts';
import type { Answerer } from '../answer.ts';
import { checkChoice } from '../check-choice.ts';
import type {
  BlamedFile,
  BlamingOptions,
  ChangeBlamingOptions,
  FileBlamingOptions,
  LinesOptions,
  LogLinesOptions,
} from '../options.ts';
import type { BlameFormat, BlameView, HistoryView, RankingView, ReportView } from '../results.ts';
import type { Question } from '../session.ts';
import { renderTopFirst, showsTopFirst } from './top-first.ts';
import { viewOptions } from './view-options.ts';
import { renderBlame, renderIncrementally } from './views.ts';

const FORMATS: readonly BlameFormat[] = [
  'lines',
  'ranges',
  'git',
  'json',
  'html',
  'porcelain',
  'line-porcelain',
  'incremental',
];

export function askBlame(question: Question<LinesOptions>, file: BlamedFile): Answerer<BlameReport, BlameView> {
  const { lines, reverse } = question.options;
  async function inReverse() {
    if (typeof file !== 'string') throw new Trouble('a reverse blame needs a file of a repository');
    const { blameInReverse } = await import('../../blame/reverse/reverse.ts');
    return blameInReverse(await question.repository(), file, await historyOptionsOf(question));
  }
  return {
    report: async () => reportBlame(await (reverse ? inReverse() : blame(await targetOf(question, file), lines))),
    async *render(view) {
      const { format = 'lines' } = view;
      checkChoice('format', format, FORMATS);
      const repository = await repositoryOf(question, file);
      if (reverse) return yield renderBlame(await inReverse(), view, repository);
      const config = repository && (await repository.config());
      const isOfGit = !['lines', 'ranges', 'html'].includes(format);
      const target = await targetOf(question, file, isOfGit);
      if (format === 'incremental') yield* renderIncrementally(target, lines, view, config);
      else if (!lines?.length && showsTopFirst(view)) yield* renderTopFirst(target, view, config);
      else yield renderBlame(await blame(target, lines), view, repository);
    },
  };
}

export function askTrace(
  question: Question<FileBlamingOptions>,
  file: BlamedFile,
  place: Pointer,
): Answerer<TraceReport, ReportView> {
  const report = async () => (await import('../../blame/trace.ts')).trace(await targetOf(question, file), place);
  return {
    report,
    async *render(view) {
      const options = await viewOptionsOf(question, view, file);
      const { renderTrace } = await import('../../render/blame/trace.ts');
      yield renderTrace(await report(), options, (await repositoryOf(question, file))?.prefix);
    },
  };
}

export function askLog(question: Question<LogLinesOptions>, file: BlamedFile): Answerer<LogReport, ReportView> {
  async function start() {
    const { logOf, reportLog } = await import('../../blame/log/log.ts');
    const target = await targetOf(question, file);
    return { target, log: logOf(target, question.options.lines ?? [], question.options.limit), reportLog };
  }
  return {
    async report() {
      const { target, log, reportLog } = await start();
      return reportLog(target, log);
    },
    async *render(view) {
      const options = await viewOptionsOf(question, view, file);
      const { target, log } = await start();
      yield* (await import('../../render/blame/log.ts')).renderLog(log, target.isBoundary, options);
    },
  };
}

export function askChange(question: Question<ChangeBlamingOptions>): Answerer<ChangeReport, RankingView> {
  const report = async () =>
    (await import('../../blame/change/change.ts')).whoseCode(await question.repository(), question.options);
  return {
    report,
    async *render(view) {
      const options = await viewOptionsOf(question, view);
      yield (await import('../../render/blame/change.ts')).renderChange(await report(), options, view.limit);
    },
  };
}

export function askSummary(
  question: Question<BlamingOptions>,
  paths: readonly string[],
): Answerer<SummaryReport, RankingView> {
  async function report() {
    const { summarise } = await import('../../blame/summary/summary.ts');
    return summarise(await question.repository(), paths, await historyOptionsOf(question));
  }
  return {
    report,
    async *render(view) {
      const options = await viewOptionsOf(question, view);
      yield (await import('../../render/blame/summary.ts')).renderSummary(await report(), options, view.limit);
    },
  };
}

const repositoryOf = async (question: Question<BlamingOptions>, file: BlamedFile = '') =>
  typeof file === 'string' ? question.repository() : null;

async function viewOptionsOf(question: Question<BlamingOptions>, view: HistoryView, file?: BlamedFile) {
  const repository = await repositoryOf(question, file);
  return viewOptions(view, repository && (await repository.config()));
}

/** Git's own formats show the text with the line ends that git would store. */
async function targetOf(question: Question<FileBlamingOptions>, file: BlamedFile, storedLineEnds = false) {
  if (typeof file !== 'string') return versionsTarget(file, question.options);
  const options = await historyOptionsOf(question);
  return repositoryTarget(await question.repository(), file, { ...options, storedLineEnds });
}

async function historyOptionsOf<Options extends BlamingOptions>({ options, repository }: Question<Options>) {
  const since: BlamingOptions['since'] = options.since;
  return { ...options, since: typeof since === 'string' ? await parseDate(await repository(), since) : since };
}
