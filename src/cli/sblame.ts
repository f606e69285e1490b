import { blame } from '../blame/blame.ts';
import type { CommonOptions, HistoryOptions } from '../blame/options.ts';
import { repositoryTarget } from '../blame/repository-target.ts';
import { type Target, versionsTarget } from '../blame/target.ts';
import { Config } from '../git/config.ts';
import { openRepository } from '../git/open.ts';
import { parseDate } from '../git/parse-date.ts';
import type { Repository } from '../git/repository.ts';
import { readInput, STANDARD_INPUT } from '../system/read-input.ts';
import { readingOptions } from './options/shared.ts';
import { streamOutput } from './output.ts';
import { complain, runCommand } from './run-command.ts';
import { renderBlame, renderIncrementally } from './sblame/blame-views.ts';
import { BlameProgress } from './sblame/progress.ts';
import { checkOptions, copyFlags, fileAndRevision, formatOf, type Line, versionsOf } from './sblame/request.ts';
import { renderTopFirst, showsTopFirst } from './sblame/top-first.ts';
import { SBLAME } from './sblame-command.ts';

const reports = () => import('./sblame/reports.ts');

export async function main(args: string[]): Promise<number> {
  if (args[0] !== '--for-wrapper') return runCommand(SBLAME, args, run);
  return (await import('./sblame/for-wrapper.ts')).blameForWrapper(args.slice(1), run);
}

async function run(line: Line, readContents = readInput): Promise<number> {
  checkOptions(line);
  const { options } = line;
  const progress = new BlameProgress(options.incremental ? (options.progress ?? false) : options.progress);
  const common: CommonOptions = {
    ...readingOptions(options),
    copies: copyFlags(line).length,
    onProgress: progress.update,
    warn: (message) => {
      progress.clear();
      complain(SBLAME, message);
    },
  };
  const isForPeople = ['lines', 'ranges', 'git'].includes(formatOf(line));
  const chunks = options.files ? fromFiles(line, common) : fromGit(line, common, readContents);
  // A reader who has seen the top of the file and quit need not wait for the rest.
  const onQuit = () => process.exit(0);
  await streamOutput(progress.around(chunks), { pager: isForPeople && !options['no-pager'], onQuit });
  return 0;
}

type Answer = AsyncGenerator<string | Buffer>;

async function* fromFiles(line: Line, common: CommonOptions): Answer {
  yield* aboutFile(await versionsTarget(await versionsOf(line), common), line, new Config());
}

async function* fromGit(line: Line, common: CommonOptions, readContents: typeof readInput): Answer {
  const repository = await openRepository();
  try {
    const { options } = line;
    const [history, config] = await Promise.all([historyOptions(repository, line, common), repository.config()]);
    if (options.summary) return yield await (await reports()).showSummary(repository, line, history);
    if (options.change) return yield await (await reports()).showChange(repository, line, history);
    const { file, revision } = await fileAndRevision(repository, line);
    if (options.reverse) {
      const { blameInReverse } = await import('../blame/reverse/reverse.ts');
      const reversed = await blameInReverse(repository, file, { ...history, revision, lines: options.L });
      return yield await renderBlame(reversed, line, config, repository);
    }
    const target = await repositoryTarget(repository, file, {
      ...history,
      revision,
      contents: options.contents === undefined ? undefined : await readContents(options.contents, common.sizeLimit),
      contentsName: options.contents === STANDARD_INPUT ? 'standard input' : options.contents,
      storedLineEnds: !['lines', 'ranges', 'json', 'html'].includes(formatOf(line)),
    });
    yield* aboutFile(target, line, config, repository);
  } finally {
    repository.close();
  }
}

async function* aboutFile(target: Target, line: Line, config: Config, repository?: Repository): Answer {
  const { options } = line;
  if (options.trace !== undefined) yield (await reports()).showTrace(target, line, config, repository);
  else if (options.log) yield* (await reports()).showLog(target, line, config);
  else if (options.incremental) yield* renderIncrementally(target, line, config);
  else if (showsTopFirst(line)) yield* renderTopFirst(target, line, config);
  else yield renderBlame(await blame(target, options.L), line, config, repository);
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
    textconv: !options['no-textconv'],
    threads: options.threads,
    ignoreRevs: options['ignore-rev'],
    ignoreRevsFiles: options['ignore-revs-file'],
  };
}
