import { type CancellationToken, commands, type Disposable, type TextDocument, window } from 'vscode';
import {
  type CodeLens,
  CodeLensRequest,
  type InlayHint,
  InlayHintRequest,
  LanguageClient,
  type Middleware,
} from 'vscode-languageclient/node';
import { environment, run, sblamePath, settings } from './programs.ts';

/** The server offers all its hints and lenses, and the settings decide which are shown. */
const middleware: Middleware = {
  provideInlayHints: (document, range, token, next) =>
    settings().get('lineOwner') === 'every line' ? next(document, range, token) : [],
  async provideCodeLenses(document, token, next) {
    const lenses = settings().get('lenses') ? await next(document, token) : [];
    // In a lens, VS Code would draw an icon for the `$(date)` in a commit's summary.
    for (const { command } of lenses ?? []) if (command) command.title = command.title.replaceAll('$(', '\\$(');
    return lenses;
  },
};

/** `sblame --lsp`, whose hovers, hints and lenses the language client shows by itself. */
export class Server implements Disposable {
  readonly #log = window.createOutputChannel('sblame', { log: true });
  #client?: LanguageClient;
  #refreshes?: Disposable;
  #restarts = Promise.resolve();

  /** `onChange` is called when answers that were given may no longer hold, as after a commit. */
  constructor(private readonly onChange: () => void) {}

  restart(): Promise<void> {
    this.#restarts = this.#restarts.then(async () => {
      await this.#stop();
      await this.#start().catch((error) => void complainOfStart(error));
      this.onChange();
    });
    return this.#restarts;
  }

  /** Lines count from 0. */
  async hintOn(document: TextDocument, line: number, token?: CancellationToken): Promise<InlayHint | undefined> {
    this.#listenForRefresh(document);
    const range = { start: { line, character: 0 }, end: { line, character: document.lineAt(line).text.length } };
    const params = { textDocument: { uri: document.uri.toString() }, range };
    return (await this.#client?.sendRequest(InlayHintRequest.type, params, token))?.[0];
  }

  async lensesOf(document: TextDocument): Promise<CodeLens[]> {
    const params = { textDocument: { uri: document.uri.toString() } };
    return (await this.#client?.sendRequest(CodeLensRequest.type, params)) ?? [];
  }

  async dispose(): Promise<void> {
    await this.#stop();
    this.#log.dispose();
  }

  /** The client passes the server's request to refresh on to its provider of hints, which only a document can find. */
  #listenForRefresh(document: TextDocument): void {
    const provider = this.#client?.getFeature(InlayHintRequest.method).getProvider(document);
    this.#refreshes ??= provider?.onDidChangeInlayHints.event(this.onChange);
  }

  async #start(): Promise<void> {
    const args = ['--lsp', ...settings().get<string[]>('arguments', [])];
    // With no input, the server ends at once. The client would report a missing program or a wrong option five times.
    const { complaint, status } = await run(sblamePath(), args, { onOutput: () => {} });
    if (status !== 0 && status !== 1) throw new Error(complaint);

    const client = new LanguageClient(
      'sblame',
      { command: sblamePath(), args, options: { env: environment() } },
      {
        documentSelector: [{ scheme: 'file' }],
        initializationOptions: { historyCommand: 'sblame.showHistory' },
        outputChannel: this.#log,
        middleware,
      },
    );
    await client.start();
    this.#client = client;
  }

  async #stop(): Promise<void> {
    const client = this.#client;
    this.#refreshes?.dispose();
    this.#client = this.#refreshes = undefined;
    await client?.dispose().catch(() => {});
  }
}

async function complainOfStart({ message }: Error): Promise<void> {
  if (await window.showErrorMessage(`sblame cannot start: ${message}`, 'Open Settings'))
    await commands.executeCommand('workbench.action.openSettings', '@ext:sdiff.sblame');
}
