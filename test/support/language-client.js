import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';

const SBLAME = path.resolve(import.meta.dirname, '../../bin/sblame.js');

const CAPABILITIES = {
  textDocument: { hover: { contentFormat: ['markdown'] } },
  workspace: { inlayHint: { refreshSupport: true }, codeLens: { refreshSupport: true } },
  window: { workDoneProgress: true },
};

/** Starts `sblame --lsp`, and talks to it as an editor would. `heard` lists what the server sent of its own accord. */
export async function startServer({ args = [], env, ...initialize } = {}) {
  const child = spawn(process.execPath, [SBLAME, '--lsp', ...args], { env: { ...process.env, ...env } });
  const ended = once(child, 'close').then(([status]) => status);
  const connection = createProtocolConnection(child.stdout, child.stdin);
  const heard = [];
  connection.onRequest((method, params) => void heard.push({ method, params }));
  connection.onNotification((method, params) => heard.push({ method, params }));
  connection.onUnhandledProgress((params) => heard.push({ method: '$/progress', params }));
  connection.listen();
  const server = {
    child,
    connection,
    ended,
    errors: '',
    heard: (method) => heard.filter((each) => each.method === method).map((each) => each.params),
    /** `file` is a path or a URI. */
    open: (file, text) => openDocument(connection, path.isAbsolute(file) ? pathToFileURL(file).href : file, text),
    async stop() {
      child.stdin.end();
      await ended;
      connection.dispose();
    },
  };
  child.stderr.on('data', (text) => {
    server.errors += text;
  });
  await connection.sendRequest('initialize', { processId: null, capabilities: CAPABILITIES, ...initialize });
  await connection.sendNotification('initialized', {});
  return server;
}

/** Lines and characters count from 0. Each request may be given a token that cancels it. */
function openDocument(connection, uri, text) {
  let version = 1;
  const ask = (method, params, token) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params }, ...(token ? [token] : []));
  const tell = (method, params) =>
    connection.sendNotification(`textDocument/${method}`, { textDocument: { uri }, ...params });
  const change = (edit) => tell('didChange', { textDocument: { uri, version: ++version }, contentChanges: [edit] });
  const at = ([line, character]) => ({ line, character });
  tell('didOpen', { textDocument: { uri, languageId: '', version, text } });
  return {
    uri,
    hover: (line, character, token) => ask('hover', { position: { line, character } }, token),
    hints: ([first, last] = [0, 2 ** 31 - 1], token) =>
      ask('inlayHint', { range: { start: at([first, 0]), end: at([last, 0]) } }, token),
    lenses: (token) => ask('codeLens', {}, token),
    setText: (text) => change({ text }),
    replace: (start, end, text) => change({ range: { start: at(start), end: at(end) }, text }),
    save: () => tell('didSave'),
    close: () => tell('didClose'),
  };
}
