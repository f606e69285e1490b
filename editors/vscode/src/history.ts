import path from 'node:path';
import {
  type Disposable,
  EventEmitter,
  languages,
  ProgressLocation,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import { run, sblamePath } from './programs.ts';
import type { Server } from './server.ts';

/** Both the scheme of a history's URI, and the language that colours it. */
const HISTORY = 'sblame-history';

/** The first and the last, counted from 1. */
type Lines = [line: number, endLine: number];

/** Shows the output of `sblame --log -L` in read-only documents, which fill as the commits are found. */
export class Histories implements Disposable {
  /** By URI. */
  readonly #texts = new Map<string, string>();
  readonly #changes = new EventEmitter<Uri>();
  readonly #provider = workspace.registerTextDocumentContentProvider(HISTORY, {
    onDidChange: this.#changes.event,
    provideTextDocumentContent: (uri) => this.#texts.get(uri.toString()),
  });
  #count = 0;

  constructor(private readonly server: Server) {}

  /** Of the selected lines, or else of the innermost declaration around the cursor, or else of the cursor's line. */
  async showAtCursor(editor: TextEditor): Promise<void> {
    const { document, selection } = editor;
    const { start, end } = selection;
    let lines: Lines = [start.line + 1, end.line > start.line && end.character === 0 ? end.line : end.line + 1];
    if (selection.isEmpty) {
      const declarations = (await this.server.lensesOf(document)).map(
        (lens) => lens.command?.arguments?.slice(1) as Lines,
      );
      lines = declarations.findLast(([first, last]) => first <= lines[0] && lines[0] <= last) ?? lines;
    }
    await this.show(document.uri, lines);
  }

  async show(file: Uri, [line, endLine]: Lines): Promise<void> {
    const [cwd, name] = [path.dirname(file.fsPath), path.basename(file.fsPath)];
    const input = (await workspace.openTextDocument(file)).getText();
    const uri = Uri.from({ scheme: HISTORY, path: `History of ${name}:${line}-${endLine}`, query: `${++this.#count}` });
    const stop = new AbortController();
    let shown: Promise<void> | undefined;
    const onOutput = (text: string) => {
      if (stop.signal.aborted) return;
      this.#texts.set(`${uri}`, (this.#texts.get(`${uri}`) ?? '') + text);
      // In a document that opened empty, the cursor would stay at the end, with the oldest commit.
      shown ??= this.#open(uri, () => stop.abort());
      shown.then(() => this.#changes.fire(uri));
    };
    const args = ['--log', '-L', `${line},${endLine}`, '--color=never', '--contents', '-', '--', name];
    const progress = { location: ProgressLocation.Window, title: 'sblame: reading the history' };
    try {
      const options = { cwd, input, onOutput, signal: stop.signal };
      const { status, complaint } = await window.withProgress(progress, () => run(sblamePath(), args, options));
      if (status !== 0 || !shown) throw new Error(complaint || 'These lines have no history.');
    } catch (error) {
      if (!stop.signal.aborted) throw error;
    }
  }

  async #open(uri: Uri, onClose: () => void): Promise<void> {
    const document = await languages.setTextDocumentLanguage(await workspace.openTextDocument(uri), HISTORY);
    // Only now, since the change of language counts as closing the document.
    const closing = workspace.onDidCloseTextDocument((closed) => {
      if (closed !== document) return;
      this.#texts.delete(`${uri}`);
      closing.dispose();
      onClose();
    });
    await window.showTextDocument(document, { viewColumn: ViewColumn.Beside });
  }

  dispose(): void {
    this.#provider.dispose();
    this.#changes.dispose();
  }
}
