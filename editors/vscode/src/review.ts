import path from 'node:path';
import { ProgressLocation, type QuickPickItem, ViewColumn, window, workspace } from 'vscode';
import { run } from './programs.ts';
import type { Server } from './server.ts';

interface Choice extends QuickPickItem {
  /** For `git sdiff`. Undefined if the user has thought better of it. */
  operands(): Promise<string[] | undefined> | string[];
}

/** `git sdiff` exits with a higher status only on trouble. */
const DIFFERENT_STATUS = 1;

/** VS Code gives a page margins, and its code the colours of the editor's theme, in a layer of this name. */
const WITHOUT_HOST_STYLES =
  '<style>@layer vscode-default { html body, html :is(code, kbd, a) { all: revert } }</style>';

/** Asks what to compare, and opens the page of `git sdiff --format html` for it. */
export async function review(server: Server): Promise<void> {
  const editor = window.activeTextEditor?.document.uri.scheme === 'file' ? window.activeTextEditor : undefined;
  const cwd = editor ? path.dirname(editor.document.uri.fsPath) : workspace.workspaceFolders?.[0]?.uri.fsPath;
  if (!cwd) throw new Error('Open a file or a folder of a repository first.');

  const choices: Choice[] = [
    { label: 'Uncommitted changes', description: 'as they are saved', operands: () => ['HEAD'] },
    { label: 'Staged changes', operands: () => ['--staged'] },
    { label: 'The last commit', operands: () => ['HEAD^!'] },
    { label: 'Other revisions…', description: 'such as main...HEAD', operands: askForRevisions },
  ];
  if (editor) {
    const operands = async () => {
      const commit = (await server.hintOn(editor.document, editor.selection.active.line))?.data?.commit;
      if (!commit) throw new Error('No commit owns this line.');
      return [`${commit}^!`];
    };
    choices.splice(-1, 0, { label: 'The commit that owns this line', operands });
  }
  const operands = await (await window.showQuickPick(choices, { placeHolder: 'What to review' }))?.operands();
  const page = operands && (await pageOf(operands, cwd));
  if (!operands || !page) return;
  const title = `Review ${operands.join(' ').replace(/\b([0-9a-f]{8})[0-9a-f]{32,}/, '$1')}`;
  const options = {
    enableScripts: true,
    enableFindWidget: true,
    retainContextWhenHidden: true,
    localResourceRoots: [],
  };
  window.createWebviewPanel('sblame.review', title, ViewColumn.Active, options).webview.html =
    page + WITHOUT_HOST_STYLES;
}

async function askForRevisions(): Promise<string[] | undefined> {
  const typed = await window.showInputBox({ prompt: 'Revisions, as git diff takes them', value: 'main...HEAD' });
  return typed?.split(/\s+/).filter(Boolean);
}

/** Empty if the user cancels. */
async function pageOf(operands: readonly string[], cwd: string): Promise<string> {
  const progress = { location: ProgressLocation.Notification, title: 'sblame: comparing', cancellable: true };
  return window.withProgress(progress, async (_, token) => {
    const stop = new AbortController();
    token.onCancellationRequested(() => stop.abort());
    const pieces: string[] = [];
    const options = { cwd, signal: stop.signal, onOutput: (text: string) => pieces.push(text) };
    try {
      const { status, complaint } = await run('git', ['sdiff', '--format', 'html', ...operands], options);
      if (status === null || status > DIFFERENT_STATUS || !pieces.length) throw new Error(complaint || 'No changes.');
      return pieces.join('');
    } catch (error) {
      if (stop.signal.aborted) return '';
      throw error;
    }
  });
}
