import {
  CancellationTokenSource,
  DecorationRangeBehavior,
  type Disposable,
  ThemeColor,
  window,
  workspace,
} from 'vscode';
import { settings } from './programs.ts';
import type { Server } from './server.ts';

/** In milliseconds. While a key is held or a word is typed, the owner would only flicker. */
const PAUSE = 200;

/** Shows the owner of the line with the cursor at its end. */
export class CurrentLine implements Disposable {
  readonly #style = window.createTextEditorDecorationType({
    after: { color: new ThemeColor('editorCodeLens.foreground'), margin: '0 0 0 3em' },
    rangeBehavior: DecorationRangeBehavior.ClosedOpen,
  });
  readonly #listeners = [
    window.onDidChangeActiveTextEditor(() => this.update()),
    window.onDidChangeTextEditorSelection(() => this.update()),
    workspace.onDidChangeTextDocument(
      ({ document }) => document === window.activeTextEditor?.document && this.update(),
    ),
  ];
  #timer?: NodeJS.Timeout;
  #request?: CancellationTokenSource;

  constructor(private readonly server: Server) {}

  update(): void {
    this.#cancel();
    for (const editor of window.visibleTextEditors) editor.setDecorations(this.#style, []);
    // A request that fails was cancelled or outdated, or the server has already told the user why.
    if (settings().get('lineOwner') === 'current line')
      this.#timer = setTimeout(() => this.#show().catch(() => {}), PAUSE);
  }

  dispose(): void {
    this.#cancel();
    for (const each of [this.#style, ...this.#listeners]) each.dispose();
  }

  async #show(): Promise<void> {
    const editor = window.activeTextEditor;
    if (editor?.document.uri.scheme !== 'file') return;
    this.#request = new CancellationTokenSource();
    const { token } = this.#request;
    const { lineNumber, range } = editor.document.lineAt(editor.selection.active);
    const hint = await this.server.hintOn(editor.document, lineNumber, token);
    if (!hint || token.isCancellationRequested) return;
    const contentText = [hint.label, hint.tooltip].filter(Boolean).join(' · ');
    editor.setDecorations(this.#style, [{ range: range.with(range.end), renderOptions: { after: { contentText } } }]);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.cancel();
  }
}
