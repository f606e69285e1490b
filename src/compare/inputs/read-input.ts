import { closeSync, createReadStream, fstatSync, openSync, readFileSync } from 'node:fs';
import { encodeName } from '../../git/names.ts';
import { fileTrouble } from '../../text/file-trouble.ts';
import { checkSize } from '../../text/size-limit.ts';

export const STANDARD_INPUT = '-';

/** The bytes of a file, a pipe or standard input. A file past the limit is refused unread, a pipe once it passes it. */
export async function readInput(path: string, sizeLimit?: number): Promise<Buffer> {
  try {
    if (path === STANDARD_INPUT) return await readStream('standard input', process.stdin, sizeLimit);
    const fd = openSync(encodeName(path), 'r');
    const stats = fstatSync(fd);
    if (!stats.isFile()) return await readStream(path, createReadStream('', { fd }), sizeLimit);
    try {
      checkSize(path, stats.size, sizeLimit);
      return readFileSync(fd);
    } finally {
      closeSync(fd);
    }
  } catch (error) {
    throw fileTrouble(path, error);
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
