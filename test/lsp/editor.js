import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startServer } from '../support/language-client.js';

/** A server that ends with the test, and must have printed nothing on standard error. */
export async function serverForTest(options) {
  const server = await startServer(options);
  onTestFinished(async () => {
    await server.stop();
    expect(server.errors).toBe('');
  });
  server.openIn = (folder, name) => server.open(path.join(folder, name), readFileSync(path.join(folder, name), 'utf8'));
  return server;
}

/** The name with which the hover begins. */
export const ownerAt = async (document, line, character) =>
  (await document.hover(line, character))?.contents.value.match(/^\*\*(.*?)\*\*/)[1];

export const labelsOf = async (document, lines) => (await document.hints(lines)).map(({ label }) => label);

export const titlesOf = async (document) =>
  (await document.lenses()).map(({ range, command }) => `${range.start.line}: ${command.title}`);
