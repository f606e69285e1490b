import { LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import { type BlameDocument, type DocumentOptions, Workspace, type WorkspaceOptions } from '../index.ts';
import type { Location } from './locate.ts';

/** Each has its own caches and git processes. One that was closed opens again when a file of it is asked about. */
export const MAX_OPEN_REPOSITORIES = 8;

export interface ServerOptions {
  readonly workspace: Omit<WorkspaceOptions, 'cwd' | 'signal'>;
  readonly document: DocumentOptions;
}

interface OpenRepository {
  readonly workspace: Workspace;
  /** Closes the workspace. */
  readonly closer: AbortController;
  /** By URI. */
  readonly documents: Map<string, Promise<BlameDocument>>;
  /** What was checked out when that was last looked at. */
  heads?: string;
}

/** The library's documents for the editor's files, with one workspace for each repository. */
export class Repositories {
  /** By root, the one used last at the end. */
  readonly #open = new Map<string, OpenRepository>();

  constructor(private readonly optionsFor: (root: string) => ServerOptions) {}

  /** A document that is new has no text yet. A failure is not remembered, since the user may mend its cause. */
  document(uri: string, { root, path }: Location): Promise<BlameDocument> {
    const repository = this.#repositoryAt(root);
    const open = async () => {
      const document = await repository.workspace.openDocument(path, '', this.optionsFor(root).document);
      repository.heads ??= `${await document.heads()}`;
      return document;
    };
    let document = repository.documents.get(uri);
    if (!document) {
      document = open();
      repository.documents.set(uri, document);
      document.catch(() => repository.documents.get(uri) === document && this.close(uri));
    }
    return document;
  }

  /** The repository closes with its last document. */
  close(uri: string): void {
    for (const [root, { documents }] of this.#open) {
      ifOpened(documents.get(uri), (document) => document.close());
      if (documents.delete(uri) && !documents.size) this.#closeRepository(root);
    }
  }

  /** The documents of a repository share what they know of its files, so one of them is told. */
  noteSave(): void {
    for (const { documents } of this.#open.values()) {
      const [first] = documents.values();
      ifOpened(first, (document) => document.noteSave());
    }
  }

  closeAll(): void {
    for (const root of this.#open.keys()) this.#closeRepository(root);
  }

  /** Whether any repository has had a commit, a checkout or the like since the last call. */
  async haveMoved(): Promise<boolean> {
    const hasMoved = async (repository: OpenRepository) => {
      const [document] = repository.documents.values();
      const heads = `${await (await document).heads()}`;
      const before = repository.heads;
      repository.heads = heads;
      return heads !== before;
    };
    const answers = await Promise.all([...this.#open.values()].map((each) => hasMoved(each).catch(() => false)));
    return answers.includes(true);
  }

  #repositoryAt(root: string): OpenRepository {
    const repository = this.#open.get(root) ?? this.#openRepository(root);
    this.#open.delete(root);
    this.#open.set(root, repository);
    const [oldest] = this.#open.keys();
    if (this.#open.size > MAX_OPEN_REPOSITORIES) this.#closeRepository(oldest);
    return repository;
  }

  #openRepository(root: string): OpenRepository {
    const closer = new AbortController();
    const workspace = new Workspace({ ...this.optionsFor(root).workspace, cwd: root, signal: closer.signal });
    return { workspace, closer, documents: new Map() };
  }

  /** A request that is still running gets an error at which an editor asks again, and shows nothing. */
  #closeRepository(root: string): void {
    this.#open.get(root)?.closer.abort(new ResponseError(LSPErrorCodes.ContentModified, 'the repository was closed'));
    this.#open.delete(root);
  }
}

/** A failure to open is reported to the request that asked for the document. */
function ifOpened(opening: Promise<BlameDocument> | undefined, use: (document: BlameDocument) => void): void {
  opening?.then(use, () => {});
}
