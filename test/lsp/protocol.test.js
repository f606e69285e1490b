import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from 'vscode-languageserver/node';
import { MAX_OPEN_REPOSITORIES } from '../../src/lsp/repositories.ts';
import { run, sblame } from '../support/command.js';
import { makeFolder, makeRepository } from '../support/repository.js';
import { labelsOf, ownerAt, serverForTest } from './editor.js';

const makeSmall = () => makeRepository([{ author: 'Ann', files: { 'a.py': 'a = 1\n', 'b.bin': 'a\0b' } }]);
const small = makeSmall();
const framed = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

test('what has no owners gets no answer and no complaint', async () => {
  const server = await serverForTest();
  const documents = [
    server.open(path.join(makeFolder(), 'a.py'), 'a = 1\n'),
    server.openIn(small.folder, 'b.bin'),
    server.openIn(small.folder, '.git/HEAD'),
    ...['untitled:Untitled-1', 'file://host/a.py', 'file:///%00', 'no uri'].map((uri) => server.open(uri, 'a = 1\n')),
    server.openIn(small.folder, 'a.py'),
  ];
  documents.at(-1).close();
  for (const document of documents)
    expect(await Promise.all([document.hover(0, 0), document.hints(), document.lenses()])).toEqual([null, null, null]);
  const empty = server.open(path.join(small.folder, 'empty.py'), '');
  expect(await Promise.all([empty.hover(0, 0), empty.hints(), empty.lenses()])).toEqual([null, [], []]);
  expect(await ownerAt(server.openIn(small.folder, 'a.py'), 0, 0)).toBe('Ann');
  expect(server.heard('window/showMessage')).toEqual([]);
});

test('trouble is shown once, and passes when its cause is mended', async () => {
  const repository = makeSmall();
  repository.git('config', 'blame.ignoreRevsFile', 'ignored');
  repository.write({ ignored: 'nonsense\n' });
  const server = await serverForTest();
  const document = server.openIn(repository.folder, 'a.py');
  expect([await document.hover(0, 0), await document.hints()]).toEqual([null, null]);
  const warning = { type: 2, message: 'sblame: ignored:1: not the full id of a commit' };
  expect(server.heard('window/showMessage')).toEqual([warning]);
  repository.write({ ignored: '' });
  expect(await ownerAt(document, 0, 0)).toBe('Ann');
});

test('it goes on after malformed messages', async () => {
  const server = await serverForTest();
  const document = server.openIn(small.folder, 'a.py');
  const notification = (method, params) => framed(JSON.stringify({ jsonrpc: '2.0', method, params }));
  const faults = [
    ...['{"id":', 'null', '[]', '7', '{}', '{"id":{}}', ''].map(framed),
    'Welcome to the shell\n',
    'Content-Length: many\r\n\r\n{}',
    'Content-Type: text\r\n\r\n{}',
    '\xff'.repeat(5000),
    ...['$/cancelRequest', 'textDocument/didOpen', 'textDocument/didClose', 'unknown'].map((each) =>
      notification(each),
    ),
    notification('textDocument/didChange', { textDocument: { uri: document.uri }, contentChanges: [{ text: 7 }] }),
  ];
  for (const fault of faults) {
    await ownerAt(document, 0, 0);
    server.child.stdin.write(fault);
    expect(await ownerAt(document, 0, 0), fault).toBe('Ann');
  }
  for (const method of ['hover', 'inlayHint', 'codeLens']) {
    const answer = server.connection.sendRequest(`textDocument/${method}`, { position: 'here' });
    await expect(answer).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
  }
});

test('a body that is no JSON gets the error that JSON-RPC has for it', () => {
  const { stdout, stderr } = sblame(['--lsp'], { input: framed('{"id":') });
  expect(stdout).toContain(`"id":null,"error":{"code":${ErrorCodes.ParseError}`);
  expect(stderr).toBe('');
});

test('it ends with 0 after a shutdown, and with 1 if the editor just goes away', async () => {
  const [polite, abrupt] = await Promise.all([serverForTest(), serverForTest()]);
  for (const server of [polite, abrupt]) await server.openIn(small.folder, 'a.py').hover(0, 0);
  await polite.connection.sendRequest('shutdown');
  await polite.connection.sendNotification('exit');
  abrupt.child.stdin.end();
  expect(await Promise.all([polite.ended, abrupt.ended])).toEqual([0, 1]);
});

test('it takes no file, and no option that it would ignore', () => {
  expect(sblame(['--lsp', 'a.py'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--lsp takes no file'),
  });
  expect(sblame(['--lsp', '--since=2020']).stderr).toContain('--lsp and --since cannot be used together');
});

test('it keeps the git processes of only a few repositories, and of none whose files are all closed', async () => {
  const server = await serverForTest();
  const readers = () =>
    run('pgrep', ['-P', `${server.child.pid}`, '-f', 'cat-file --batch$']).stdout.match(/.+/g) ?? [];
  const documents = Array.from({ length: MAX_OPEN_REPOSITORIES + 2 }, () => server.openIn(makeSmall().folder, 'a.py'));
  for (const document of [...documents, documents[0]]) expect(await ownerAt(document, 0, 0)).toBe('Ann');
  await vi.waitFor(() => expect(readers()).toHaveLength(MAX_OPEN_REPOSITORIES), 30_000);
  for (const document of documents) document.close();
  await vi.waitFor(() => expect(readers()).toEqual([]), 30_000);
});

describe('while a long blame runs', () => {
  const COMMITS = 300;
  const version = (nth) =>
    Array.from({ length: COMMITS }, (_, line) => `limit_of_queue_${line} = ${line <= nth ? 2 : 1}\n`);
  const { folder } = makeRepository(
    Array.from({ length: COMMITS }, (_, nth) => ({ files: { 'long.py': version(nth).join(''), 'a.py': 'a = 1\n' } })),
  );
  const start = async () => {
    const server = await serverForTest({ args: ['--no-cache'] });
    return { server, long: server.openIn(folder, 'long.py') };
  };

  test('hovers and the hints of a few lines are answered first, and the progress is shown', async () => {
    const { server, long } = await start();
    let isDone = false;
    const all = labelsOf(long).finally(() => {
      isDone = true;
    });
    expect(await ownerAt(long, COMMITS - 1, 21)).toBe(`User${COMMITS}`);
    expect(await labelsOf(server.openIn(folder, 'a.py'), [0, 0])).toEqual(['User1, 2023-11-14']);
    expect(isDone).toBe(false);
    expect((await all).map((label) => label.split(',')[0])).toEqual(version(0).map((_, nth) => `User${nth + 1}`));
    await vi.waitFor(() => expect(server.heard('$/progress').at(-1)?.value.kind).toBe('end'));
    const progress = server.heard('$/progress').map(({ value }) => value);
    expect(progress).toContainEqual(expect.objectContaining({ kind: 'begin', title: 'Blaming long.py' }));
  });

  test('a request that is cancelled, or whose text changes, is dropped', async () => {
    const { long } = await start();
    const source = new CancellationTokenSource();
    const [hints, lenses] = [long.hints(undefined, source.token), long.lenses()].map((each) =>
      each.catch(({ code }) => code),
    );
    await long.hover(COMMITS - 1, 21);
    source.cancel();
    expect(await hints).toBe(LSPErrorCodes.RequestCancelled);
    long.replace([0, 0], [0, 0], '\n');
    expect(await lenses).toBe(LSPErrorCodes.ContentModified);
  });
});
