import { existsSync } from 'node:fs';
import { unknownRevision } from '../git/revisions.ts';
import type { BlamingOptions, Rendering, Workspace } from '../index.ts';
import { readInput, STANDARD_INPUT } from '../system/read-input.ts';
import { readingOptions } from './options/shared.ts';
import { streamOutput } from './output.ts';
import { ProgressLine } from './progress-line.ts';
import { complain, runCommand } from './run-command.ts';
import { fileAndRevision, pathsAndRevision, versionsOf } from './sblame/operands.ts';
import { checkOptions, formatOf, pointerOf, type SblameLine } from './sblame/request.ts';
import { blameView, reportView } from './sblame/views.ts';
import { SBLAME } from './sblame-command.ts';
import { withWorkspace } from './with-workspace.ts';

export async function main(args: string[]): Promise<number> {
  if (args[0] !== '--for-wrapper') return runCommand(SBLAME, args, run);
  return (await import('./sblame/for-wrapper.ts')).blameForWrapper(args.slice(1), run);
}

async function run(line: SblameLine, readContents = readInput): Promise<number> {
  checkOptions(line);
  const { options } = line;
  if (options.lsp) return (await import('./sblame/language-server.ts')).runServer(line);
  const progress = new ProgressLine(options.incremental ? (options.progress ?? false) : options.progress);
  const isForPeople = ['lines', 'ranges', 'git'].includes(formatOf(line));
  // A reader who has seen the top of the file and quit need not wait for the rest.
  const onQuit = () => process.exit(0);
  await withWorkspace(async (workspace) => {
    const answer = await ask(workspace, line, blamingOptions(line, progress), readContents);
    await streamOutput(progress.around(answer), { pager: isForPeople && !options['no-pager'], onQuit });
  });
  return 0;
}

async function ask(
  workspace: Workspace,
  line: SblameLine,
  common: BlamingOptions,
  readContents: typeof readInput,
): Promise<Rendering> {
  const { summary, change, trace, log, files, contents, staged, reverse, limit, L: lines } = line.options;
  if (summary || change) {
    const { paths, revision } = await pathsAndRevision(workspace, line);
    if (summary) return workspace.summary(paths, { ...common, revision }).render(reportView(line));
    // Git's pathspecs may match nothing, and a mistyped revision would then be an empty change.
    const unknown = !line.afterDashes && paths.find((path) => !existsSync(path) && !/[*?[]|^:/.test(path));
    if (unknown) throw unknownRevision(unknown);
    return workspace.blameChange({ ...common, revision, paths, staged }).render(reportView(line));
  }
  const { file, revision } = files
    ? { file: await versionsOf(line), revision: undefined }
    : await fileAndRevision(workspace, line);
  const options = {
    ...common,
    revision,
    contents: contents === undefined ? undefined : await readContents(contents, common.sizeLimit),
    contentsName: contents === STANDARD_INPUT ? 'standard input' : contents,
  };
  if (trace !== undefined) return workspace.trace(file, pointerOf(trace), options).render(reportView(line));
  if (log) return workspace.logLines(file, { ...options, lines: lines ?? [], limit }).render(reportView(line));
  return workspace.blame(file, { ...options, lines, reverse }).render(blameView(line));
}

function blamingOptions(line: SblameLine, progress: ProgressLine): BlamingOptions {
  const { options } = line;
  return {
    ...readingOptions(options),
    copies: options.C?.length ?? 0,
    firstParent: options['first-parent'],
    since: options.since,
    root: options.root,
    cache: !options['no-cache'],
    textconv: !options['no-textconv'],
    threads: options.threads,
    ignoreRevs: options['ignore-rev'],
    ignoreRevsFiles: options['ignore-revs-file'],
    onProgress: ({ path, share, reached }) =>
      progress.show(() => `sblame: ${Math.floor(100 * share)}%, back to ${reached.getFullYear()} in ${path}`),
    warn: (message) => {
      progress.clear();
      complain(SBLAME, message);
    },
  };
}
