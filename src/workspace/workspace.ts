import type { BlameDocument } from '../blame/documents/api.ts';
import type { BlameReport, ChangeReport, LogReport, SummaryReport, TraceReport } from '../blame/report.ts';
import type { Config } from '../git/config.ts';
import type { Content } from '../text/source.ts';
import { answerOf } from './answer.ts';
import { diffOf } from './diff/diff.ts';
import type {
  BlamedFile,
  BlamingOptions,
  ChangeBlamingOptions,
  CommitsOptions,
  ComparingOptions,
  DocumentOptions,
  FileBlamingOptions,
  FileState,
  GitDiffOptions,
  LinesOptions,
  LogLinesOptions,
  PathsOptions,
  QuestionOptions,
  RevisionsOptions,
  SyntaxOptions,
  WorkspaceOptions,
} from './options.ts';
import type {
  Answer,
  BlameView,
  CheckedFile,
  Diff,
  DiffSeries,
  LanguageEntry,
  RankingView,
  ReportView,
  TreeReport,
} from './results.ts';
import { Session } from './session.ts';

// A command asks one question, and starts sooner if only the code for that one is evaluated.
const files = () => import('./diff/of-files.ts');
const revisions = () => import('./diff/of-revisions.ts');
const blames = () => import('./blame/questions.ts');
const syntax = () => import('./syntax/questions.ts');

/**
 * Answers all that the commands do, for one folder. It opens the repository when a question needs it, and keeps it and
 * the parsers' work for later questions.
 */
export class Workspace {
  readonly #session: Session;

  constructor(options: WorkspaceOptions = {}) {
    this.#session = new Session(options);
  }

  /** Ends git's processes and all threads. Running questions reject, and so do later ones. */
  close(): void {
    this.#session.close();
  }

  /** Two versions of a file. Its `path` names it in the report, and tells its language. */
  diffTexts(oldText: Content, newText: Content, options: ComparingOptions & { path?: string } = {}): Diff {
    return diffOf(this.#session, options, async () => (await files()).ofTexts(oldText, newText, options.path));
  }

  /** Two sets of files, each by path, with what moved between files. Equal files are left out. */
  diffFiles(
    oldFiles: Readonly<Record<string, Content>>,
    newFiles: Readonly<Record<string, Content>>,
    options: ComparingOptions = {},
  ): Diff {
    return diffOf(this.#session, options, async () => (await files()).ofFiles(oldFiles, newFiles));
  }

  /** Two files or two folders on disk, as `sdiff OLD NEW`. */
  diffPaths(oldPath: string, newPath: string, options: PathsOptions = {}): Diff {
    return diffOf(this.#session, options, async (question) => (await files()).ofPaths(question, oldPath, newPath));
  }

  /** What each side did to a file on disk that has conflict markers, as `sdiff FILE`. */
  diffConflicts(path: string, options: ComparingOptions & { label?: string } = {}): DiffSeries {
    return diffOf(this.#session, options, async (question) => (await files()).ofConflicts(question, path));
  }

  /** Git's patches, as `git log -p | sdiff`. Whole files come from the repository, if there is one and it has them. */
  diffPatches(patches: Content | AsyncIterable<Uint8Array>, options: ComparingOptions = {}): DiffSeries {
    return diffOf(this.#session, options, async (question) => (await revisions()).ofPatches(question, patches));
  }

  /** Two versions of a file as git hands them to an external diff. The file's attributes apply. Null is no file. */
  diffStates(old: FileState | null, now: FileState | null, options: ComparingOptions = {}): Diff {
    return diffOf(this.#session, options, async (question) => (await revisions()).ofStates(question, old, now));
  }

  /** What `git diff` compares, given the same revisions. */
  diffRevisions(operands: readonly string[] = [], options: GitDiffOptions = {}): Diff {
    return diffOf(this.#session, options, async (question) => (await revisions()).ofRevisions(question, operands));
  }

  /** The commits that are named, each with its change, as `git sdiff --show`. */
  show(operands: readonly string[] = [], options: CommitsOptions = {}): DiffSeries {
    return diffOf(this.#session, options, async (question) =>
      (await revisions()).ofCommits(question, operands, 'show'),
    );
  }

  /** A history, newest first, each commit with its change, as `git sdiff --log`. */
  log(operands: readonly string[] = [], options: CommitsOptions = {}): DiffSeries {
    return diffOf(this.#session, options, async (question) => (await revisions()).ofCommits(question, operands, 'log'));
  }

  /** What changed in a branch's own work, given `['BASE', 'OLD', 'NEW']` or `['OLD...NEW']`. */
  rangeDiff(operands: readonly string[], options: RevisionsOptions = {}): Diff {
    return diffOf(this.#session, options, async (question) => (await revisions()).ofRangeDiff(question, operands));
  }

  /** Who wrote each character: in the work tree, unless a revision is named. */
  blame(file: BlamedFile, options: LinesOptions = {}): Answer<BlameReport, BlameView> {
    return answerOf(this.#session, options, async (question) => (await blames()).askBlame(question, file));
  }

  /** A file of the work tree as an editor has it. It need not be saved, tracked or on the disk. */
  async openDocument(path: string, text: string, options: DocumentOptions = {}): Promise<BlameDocument> {
    return (await import('./blame/documents.ts')).openDocument(this.#session, path, text, options);
  }

  /**
   * The history of the token at a line and column, counted from 1. Without a column, that of the line's first token.
   */
  trace(
    file: BlamedFile,
    place: { line: number; column?: number },
    options: FileBlamingOptions = {},
  ): Answer<TraceReport, ReportView> {
    return answerOf(this.#session, options, async (question) => (await blames()).askTrace(question, file, place));
  }

  /** The commits that made a function or some lines what they are, through moves and renames, each with its edits. */
  logLines(file: BlamedFile, options: LogLinesOptions): Answer<LogReport, ReportView> {
    return answerOf(this.#session, options, async (question) => (await blames()).askLog(question, file));
  }

  /** Whose code a change touches: the commits that it likely repairs, and the people who should review it. */
  blameChange(options: ChangeBlamingOptions = {}): Answer<ChangeReport, RankingView> {
    return answerOf(this.#session, options, async (question) => (await blames()).askChange(question));
  }

  /** Who wrote how much of the files that git's pathspecs name, or of all. */
  summary(paths: readonly string[] = [], options: BlamingOptions = {}): Answer<SummaryReport, RankingView> {
    return answerOf(this.#session, options, async (question) => (await blames()).askSummary(question, paths));
  }

  /**
   * The syntax tree of a file on disk, as `sdiff --tree`. A `label` is used instead of the path to detect the language.
   */
  syntaxTree(
    path: string,
    options: QuestionOptions & { label?: string } = {},
  ): Answer<TreeReport, { format?: 'text' | 'json' }> {
    return answerOf(this.#session, options, async (question) => (await syntax()).askTree(question, path));
  }

  /** The syntax errors of files and folders on disk, file by file, as `sdiff --check`. */
  checkSyntax(paths: readonly string[], options: SyntaxOptions = {}): AsyncIterable<CheckedFile> {
    return this.#session.stream(options, async function* (question) {
      yield* (await import('./syntax/check.ts')).checkFiles(question, paths);
    });
  }

  /** The built-in languages, with the files that each claims. */
  languages(): Promise<LanguageEntry[]> {
    return this.#session.ask({}, async () => (await syntax()).builtInLanguages());
  }

  /** Git's settings for the repository. Null outside any. */
  settings(): Promise<Config | null> {
    return this.#session.ask({}, async (question) => (await question.repositoryIfAny())?.config() ?? null);
  }

  /** The value of a git attribute for a path relative to the root. Undefined if it has none. */
  attribute(path: string, name: string): Promise<string | boolean | undefined> {
    return this.#session.ask({}, async (question) => {
      const [attributes] = await (await question.repository()).attributes([path], [name]);
      return attributes[name];
    });
  }

  /** Whether git knows the name as a commit or a range. */
  isRevision(name: string): Promise<boolean> {
    return this.#session.ask({}, async (question) => {
      const { findRange } = await import('../git/revisions.ts');
      return (await findRange(await question.repository(), name)) !== null;
    });
  }
}
