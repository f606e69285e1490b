import { diffAttributesOf } from '../../compare/inputs/attributes.ts';
import { Trouble } from '../../errors/trouble.ts';
import { pathInRepository } from '../../git/work-tree.ts';
import type { Position } from '../../text/source.ts';
import { type Blame, blame } from '../blame.ts';
import { reportCommits } from '../commit-reports.ts';
import type { Revision } from '../history/history.ts';
import { lineCountOf } from '../line-ranges.ts';
import { linesOf } from '../lines.ts';
import { reportTouches } from '../report-blame.ts';
import { treeAt } from '../target.ts';
import { Walk } from '../walk.ts';
import type {
  BlameDocument,
  DeclarationsReport,
  DocumentCommit,
  DocumentQuestion,
  LinesQuestion,
  LinesReport,
  TokenReport,
} from './api.ts';
import { reportDeclarations } from './declarations.ts';
import type { Documents } from './documents.ts';
import { unlessAborted } from './long-jobs.ts';
import type { DocumentFile, Snapshot } from './snapshot.ts';
import { tokenAt } from './token-at.ts';

/** Up to this many lines are followed back by themselves, which is quicker than waiting for the whole file's owners. */
const MAX_QUICK_LINES = 10;

export class OpenDocument implements BlameDocument {
  #version: number;
  readonly #closed = new AbortController();

  private constructor(
    private readonly documents: Documents,
    private readonly file: DocumentFile,
    private text: string,
  ) {
    this.#version = documents.nextVersion();
  }

  static async open(documents: Documents, typedPath: string, text: string): Promise<BlameDocument> {
    const { repository } = documents;
    if (repository.workTree === null) throw new Trouble(`${typedPath}: not in a work tree`);
    const path = pathInRepository(repository, typedPath);
    const [{ language }] = await diffAttributesOf(repository, [path]);
    return new OpenDocument(documents, { path, language }, text);
  }

  get path(): string {
    return this.file.path;
  }

  setText(text: string): void {
    this.text = text;
    this.#version = this.documents.nextVersion();
  }

  noteSave(): void {
    this.documents.forgetWorkTree();
  }

  heads(): Promise<string[]> {
    return this.documents.heads();
  }

  token(position: Position, question: DocumentQuestion = {}): Promise<TokenReport | null> {
    return this.#answer(question, (snapshot, signal) =>
      this.#quickly(snapshot, this.#token(snapshot, position, signal)),
    );
  }

  lines({ line = 1, endLine = Number.POSITIVE_INFINITY, ...question }: LinesQuestion = {}): Promise<LinesReport> {
    return this.#answer(question, async (snapshot, signal) => {
      const [first, last] = [Math.max(line, 1), Math.min(endLine, lineCountOf(snapshot.source))];
      if (first > last) return { commits: {}, lines: [] };
      const follow = () => this.#blame(snapshot, [`${first},${last}`], signal);
      const blamed = await (last - first < MAX_QUICK_LINES
        ? this.#quickly(snapshot, follow())
        : this.documents.blameCommitted(snapshot, signal).then(follow));
      const lines = linesOf(blamed).map(({ number, deciding, tokens }) => {
        const owners = new Set([deciding, ...tokens].map(({ owner }) => owner.revision.id));
        const [commit, ...others] = owners;
        return { line: number, commit, others };
      });
      const named = lines.flatMap(({ commit, others }) => [commit, ...others]);
      return { commits: await commitsOf(snapshot, named), lines };
    });
  }

  declarations(question: DocumentQuestion = {}): Promise<DeclarationsReport> {
    return this.#answer(question, async (snapshot, signal) => {
      await this.documents.blameCommitted(snapshot, signal);
      const declarations = await reportDeclarations(await this.#blame(snapshot, [], signal));
      const named = declarations.map(({ commit }) => commit);
      return { commits: await commitsOf(snapshot, named), declarations };
    });
  }

  close(): void {
    this.#closed.abort(new Trouble(`${this.path}: the document is closed`));
  }

  async #answer<Answer>(
    question: DocumentQuestion,
    work: (snapshot: Snapshot, signal: AbortSignal) => Promise<Answer>,
  ): Promise<Answer> {
    const signal = AbortSignal.any([this.#closed.signal, this.documents.closed, question.signal ?? []].flat());
    signal.throwIfAborted();
    const snapshot = await unlessAborted(this.documents.snapshot(this.file, this.#version, this.text), signal);
    return unlessAborted(work(snapshot, signal), signal);
  }

  /** A small question goes before the long blames, and then has this file blamed so that the next takes one step. */
  async #quickly<Answer>(snapshot: Snapshot, work: Promise<Answer>): Promise<Answer> {
    const answer = await this.documents.prefer(work);
    this.documents.blameAhead(snapshot, this.#closed.signal);
    return answer;
  }

  async #token(snapshot: Snapshot, position: Position, signal: AbortSignal): Promise<TokenReport | null> {
    const token = await tokenAt(snapshot, position);
    if (!token) return null;
    const walk = new Walk(snapshot.steps, this.documents.walkOptions(snapshot, signal));
    const [run] = await walk.follow(snapshot.start, [token.start]);
    const named = new Set<Revision>([run.owner.revision]);
    const touches = run.touches.flatMap((touch) => reportTouches(touch, named));
    const { line, column, endLine, endColumn, text } = snapshot.source.span(token.start, token.end);
    const ids = [...named].map(({ id }) => id);
    return {
      commits: await commitsOf(snapshot, ids),
      token: { line, column, endLine, endColumn, text },
      commit: run.owner.revision.id,
      path: run.owner.path,
      touches,
    };
  }

  async #blame(snapshot: Snapshot, lines: readonly string[], signal: AbortSignal): Promise<Blame> {
    const { start, steps, context } = snapshot;
    const walkOptions = this.documents.walkOptions(snapshot, signal);
    return blame(
      { start, steps, walkOptions, tree: await treeAt(steps, start), isBoundary: context.isBoundary },
      lines,
    );
  }
}

async function commitsOf({ steps, context }: Snapshot, ids: string[]): Promise<Record<string, DocumentCommit>> {
  const revisions = await Promise.all([...new Set(ids)].map((id) => steps.inputs.history.revision(id)));
  const messages = new Map(revisions.map(({ id, message }) => [id, message.trimEnd()]));
  const reports = Object.entries(reportCommits(revisions, context.isBoundary));
  return Object.fromEntries(reports.map(([id, report]) => [id, { ...report, message: messages.get(id) as string }]));
}
