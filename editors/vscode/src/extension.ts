import { commands, type ExtensionContext, Uri, window, workspace } from 'vscode';
import { CurrentLine } from './current-line.ts';
import { Histories } from './history.ts';
import { review } from './review.ts';
import { Server } from './server.ts';

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const server: Server = new Server(() => currentLine.update());
  const currentLine = new CurrentLine(server);
  const histories = new Histories(server);

  // A lens gives its document and lines. A menu gives only the document, and the palette nothing.
  const showHistory = (uri?: unknown, line?: unknown, endLine?: unknown) => {
    if (typeof uri === 'string') return histories.show(Uri.parse(uri), [Number(line), Number(endLine)]);
    const editor = window.activeTextEditor;
    if (editor?.document.uri.scheme !== 'file') throw new Error('Open a file of a repository first.');
    return histories.showAtCursor(editor);
  };

  subscriptions.push(
    server,
    currentLine,
    histories,
    command('sblame.showHistory', showHistory),
    command('sblame.review', () => review(server)),
    command('sblame.restart', () => server.restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('sblame') && server.restart()),
  );
  await server.restart();
}

/** VS Code would show an error in a dialog, as a fault of the extension. */
const command = (name: string, action: (...args: unknown[]) => Promise<void>) =>
  commands.registerCommand(name, async (...args) => {
    try {
      await action(...args);
    } catch (error) {
      // A message may quote a file's name, and VS Code makes a link of `[label](target)`.
      window.showWarningMessage((error as Error).message.replaceAll('](', '] ('));
    }
  });
