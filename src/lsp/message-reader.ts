import type { Readable } from 'node:stream';
import { AbstractMessageReader, type DataCallback, Disposable } from 'vscode-languageserver/node';

/** The header that gives a body's length, with those after it and the blank line. What comes before it is skipped. */
const HEADERS = /content-length: *(\d{1,9}) *\r\n(?:[^\r\n]+\r\n)*?\r\n/i;

/** Of text in which no headers were found, the end is kept, since they may have begun there. */
const MAX_HEADERS_LENGTH = 1024;

/**
 * Splits a stream into messages. The library's own reader never finds the start of a message again after one stray
 * line, such as a shell's greeting. This one goes on at the next `Content-Length`.
 */
export class MessageReader extends AbstractMessageReader {
  #chunks: Buffer[] = [];
  #size = 0;
  /** Of the body that is awaited, once its headers have been read. */
  #length?: number;

  /** `onMalformed` is told of each body that is no JSON object. */
  constructor(
    private readonly input: Readable,
    private readonly onMalformed: () => void,
  ) {
    super();
  }

  listen(receive: DataCallback): Disposable {
    const onData = (chunk: Buffer) => {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      for (let body = this.#nextBody(); body; body = this.#nextBody()) this.#deliver(body, receive);
    };
    this.input.on('data', onData);
    this.input.on('error', (error) => this.fireError(error)).on('close', () => this.fireClose());
    return Disposable.create(() => this.input.off('data', onData));
  }

  #nextBody(): Buffer | undefined {
    if (this.#length === undefined) {
      const headers = HEADERS.exec(Buffer.concat(this.#chunks).toString('latin1'));
      this.#take(headers ? headers.index + headers[0].length : Math.max(0, this.#size - MAX_HEADERS_LENGTH));
      if (!headers) return undefined;
      this.#length = Number(headers[1]);
    }
    if (this.#size < this.#length) return undefined;
    const body = this.#take(this.#length);
    this.#length = undefined;
    return body;
  }

  #take(length: number): Buffer {
    const all = Buffer.concat(this.#chunks);
    this.#chunks = [all.subarray(length)];
    this.#size -= length;
    return all.subarray(0, length);
  }

  #deliver(body: Buffer, receive: DataCallback): void {
    try {
      const message = JSON.parse(body.toString());
      if (message?.constructor === Object) receive(message);
      else this.onMalformed();
    } catch {
      // The connection throws too, at a `$/cancelRequest` without parameters.
      this.onMalformed();
    }
  }
}
