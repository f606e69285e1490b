import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { fileTrouble } from '../errors/file-trouble.ts';
import { checkSize } from '../errors/size-limit.ts';
import { encodeName } from '../text/file-names.ts';

export const STANDARD_INPUT = '-';

/** Git and the GNU tools name `/dev/null` in place of a file that is absent, and Git for Windows names `NUL`. */
export const namesNoFile = (path: string): boolean =>
  path === '/dev/null' || (/^nul$/i.test(path) && (process.platform === 'win32' || !existsSync(path)));

/** The bytes of a file, a pipe or standard input. A file past the limit is refused unread, a pipe once it passes it. */
export async function readInput(path: string, sizeLimit?: number, name = path): Promise<Buffer> {
  try {
    // `/dev/stdin` cannot be opened when it is a socket, as it is for a child of Node.
    if (path === STANDARD_INPUT || path === '/dev/stdin') return await readStream(name, process.stdin, sizeLimit);
    const file = encodeName(path);
    const stats = statSync(file);
    if (!stats.isFile()) return await readStream(name, createReadStream(file), sizeLimit);
    checkSize(name, stats.size, sizeLimit);
    return readFileSync(file);
  } catch (error) {
    throw fileTrouble(name, error);
  }
}

async function readStream(name: string, stream: AsyncIterable<Buffer>, sizeLimit?: number): Promise<Buffer> {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(name, size, sizeLimit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
