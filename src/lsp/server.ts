import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import {
  type CancellationToken,
  type CodeLens,
  type CodeLensParams,
  type Connection,
  createConnection,
  ErrorCodes,
  type Hover,
  type HoverParams,
  type InitializeParams,
  type InitializeResult,
  type InlayHint,
  type InlayHintParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ResponseMessage,
  ShowMessageNotification,
  StreamMessageWriter,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { messageOf } from '../errors/trouble.ts';
import { type BlameDocument, Trouble } from '../index.ts';
import type { EditorText } from './editor-text.ts';
import { hintsOf } from './hints.ts';
import { hoverOf } from './hover.ts';
import { lensesOf } from './lenses.ts';
import { locate } from './locate.ts';
import { MessageReader } from './message-reader.ts';
import { OpenFile } from './open-file.ts';
import { ProgressReporter } from './progress.ts';
import { Repositories, type ServerOptions } from './repositories.ts';
import { withoutLinks } from './wording.ts';

/**
 * In milliseconds: how often `HEAD` is looked at, to have the editor ask for new hints and lenses. Unlike a watch on
 * git's files, this works with linked worktrees, any format of refs, and network drives. It starts no process.
 */
const POLLING_INTERVAL = 1000;

/** Speaks the Language Server Protocol. It ends when the input does, and an `exit` ends the process. */
export function serve(input: Readable, output: Writable, options: ServerOptions): Promise<number> {
  const writer = new StreamMessageWriter(output);
  const error = { code: ErrorCodes.ParseError, message: 'the message is not valid JSON-RPC' };
  const refusal: ResponseMessage = { jsonrpc: '2.0', id: null, error };
  const reader = new MessageReader(input, () => writer.write(refusal).catch(() => {}));
  const connection = createConnection(reader, writer);
  const server = new Server(connection, options);
  connection.listen();
  return new Promise((resolve) => {
    for (const end of [reader.onClose, writer.onError]) end(() => resolve(server.end()));
  });
}

type Ask<Answer> = (document: BlameDocument, text: EditorText, signal: AbortSignal) => Promise<Answer>;

class Server {
  readonly #files = new Map<string, OpenFile>();
  readonly #repositories: Repositories;
  readonly #progress: ProgressReporter;
  readonly #warnings = new Set<string>();
  #client?: InitializeParams;
  #polling?: NodeJS.Timeout;
  #isShutDown = false;

  constructor(
    private readonly connection: Connection,
    { workspace, document }: ServerOptions,
  ) {
    this.#progress = new ProgressReporter(connection);
    this.#repositories = new Repositories((root) => ({
      document,
      workspace: {
        ...workspace,
        warn: (message) => this.#warn(message),
        onProgress: ({ path = '', share }) => this.#progress.update(join(root, path), share),
      },
    }));
    connection.onInitialize((params) => this.#initialize(params));
    connection.onShutdown(() => {
      this.#isShutDown = true;
      this.end();
    });
    connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => {
      if (typeof text === 'string') this.#files.set(uri, new OpenFile(uri, text));
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) =>
      this.#files.get(uri)?.change(contentChanges),
    );
    connection.onDidSaveTextDocument(() => this.#repositories.noteSave());
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      this.#files.get(uri)?.close();
      this.#files.delete(uri);
      this.#repositories.close(uri);
    });
    connection.onHover((params, token) => this.#hover(params, token));
    connection.languages.inlayHint.on((params, token) => this.#hints(params, token));
    connection.onCodeLens((params, token) => this.#lenses(params, token));
  }

  /** Stops all work, and gives the exit status that the protocol asks for. */
  end(): number {
    clearInterval(this.#polling);
    for (const file of this.#files.values()) file.close();
    this.#files.clear();
    this.#repositories.closeAll();
    return this.#isShutDown ? 0 : 1;
  }

  #initialize(client: InitializeParams): InitializeResult {
    this.#client = client;
    const { inlayHint, codeLens } = client.capabilities?.workspace ?? {};
    const refresh = async () => {
      if (!(await this.#repositories.haveMoved())) return;
      await Promise.allSettled([
        inlayHint?.refreshSupport && this.connection.languages.inlayHint.refresh(),
        codeLens?.refreshSupport && this.connection.sendRequest('workspace/codeLens/refresh'),
      ]);
    };
    if (inlayHint?.refreshSupport || codeLens?.refreshSupport) this.#polling ??= setInterval(refresh, POLLING_INTERVAL);
    return {
      serverInfo: { name: 'sblame' },
      capabilities: {
        positionEncoding: 'utf-16',
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        hoverProvider: true,
        inlayHintProvider: true,
        codeLensProvider: { resolveProvider: false },
      },
    };
  }

  #hover(params: HoverParams, token: CancellationToken): Promise<Hover | null> {
    checkPositions(params?.position);
    const formats = this.#client?.capabilities?.textDocument?.hover?.contentFormat;
    const kind = formats?.includes('markdown') ? 'markdown' : 'plaintext';
    return this.#answer(params, token, 'at once', async (document, text, signal) => {
      const report = await document.token(text.placeOf(params.position), { signal });
      return report && { contents: hoverOf(report, document.path, kind), range: text.rangeOf(report.token) };
    });
  }

  #hints(params: InlayHintParams, token: CancellationToken): Promise<InlayHint[] | null> {
    checkPositions(params?.range?.start, params?.range?.end);
    const { start, end } = params.range;
    return this.#answer(params, token, 'after typing', async (document, text, signal) =>
      hintsOf(await document.lines({ line: start.line + 1, endLine: end.line + 1, signal }), text),
    );
  }

  #lenses(params: CodeLensParams, token: CancellationToken): Promise<CodeLens[] | null> {
    const command = this.#client?.initializationOptions?.historyCommand;
    return this.#answer(params, token, 'after typing', async (document, _text, signal) =>
      lensesOf(await document.declarations({ signal }), params.textDocument.uri, command),
    );
  }

  /** Gives null for a file that has no owners. What waits until after typing is dropped when the text changes. */
  async #answer<Answer>(
    params: CodeLensParams,
    token: CancellationToken,
    when: 'at once' | 'after typing',
    ask: Ask<Answer>,
  ): Promise<Answer | null> {
    if (typeof params?.textDocument?.uri !== 'string') throw invalidParams('a document');
    const file = this.#files.get(params.textDocument.uri);
    const location = file && locate(file.uri);
    if (!file || !location || file.text.source.text.includes('\0')) return null;
    const { text } = file;
    const signal = AbortSignal.any([signalOf(token), when === 'after typing' ? file.outdated : file.closed]);
    try {
      if (when === 'after typing') await file.typingPause(signal);
      signal.throwIfAborted();
      const document = await this.#repositories.document(file.uri, location);
      file.giveText(document, text);
      return await this.#progress.during(location.path, ask(document, text, signal));
    } catch (error) {
      signal.throwIfAborted();
      if (!(error instanceof Trouble)) throw error;
      this.#warn(messageOf(error));
      return null;
    }
  }

  /** The same trouble comes back with every request, and is shown once. */
  #warn(message: string): void {
    if (this.#warnings.has(message)) return;
    this.#warnings.add(message);
    const warning = { type: MessageType.Warning, message: `sblame: ${withoutLinks(message)}` };
    this.connection.sendNotification(ShowMessageNotification.method, warning).catch(() => {});
  }
}

function signalOf(token: CancellationToken): AbortSignal {
  const controller = new AbortController();
  const cancel = () => controller.abort(new ResponseError(LSPErrorCodes.RequestCancelled, 'the request was cancelled'));
  if (token.isCancellationRequested) cancel();
  else token.onCancellationRequested(cancel);
  return controller.signal;
}

const invalidParams = (needed: string) => new ResponseError(ErrorCodes.InvalidParams, `the request needs ${needed}`);

function checkPositions(...positions: ({ line: number; character: number } | undefined)[]): void {
  const isValid = positions.every((each) => Number.isInteger(each?.line) && Number.isInteger(each?.character));
  if (!isValid) throw invalidParams('positions with a line and a character');
}
