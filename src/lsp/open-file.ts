import { setTimeout as sleep } from 'node:timers/promises';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver/node';
import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import type { BlameDocument } from '../index.ts';
import { EditorText } from './editor-text.ts';

/**
 * In milliseconds. Hints and lenses need the whole file parsed, which would hold up a hover, and is wasted if the next
 * keystroke is about to come.
 */
const TYPING_PAUSE = 200;

const modified = (how: string) => new ResponseError(LSPErrorCodes.ContentModified, `the document ${how}`);

/** A file that the editor has open. */
export class OpenFile {
  readonly #document: TextDocument;
  #text?: EditorText;
  #changedAt = Number.NEGATIVE_INFINITY;
  readonly #closed = new AbortController();
  #outdated = new AbortController();
  /** What the library's document was last given. It keeps its work for as long as it is given nothing new. */
  #given?: { document: BlameDocument; text: EditorText };

  constructor(
    readonly uri: string,
    text: string,
  ) {
    this.#document = TextDocument.create(uri, '', 0, text);
  }

  get text(): EditorText {
    this.#text ??= new EditorText(this.#document.getText());
    return this.#text;
  }

  /** It is aborted once the text is no longer what it is now. */
  get outdated(): AbortSignal {
    return this.#outdated.signal;
  }

  get closed(): AbortSignal {
    return this.#closed.signal;
  }

  change(changes: TextDocumentContentChangeEvent[]): void {
    this.#text = undefined;
    this.#changedAt = performance.now();
    this.#outdated.abort(modified('has changed'));
    this.#outdated = new AbortController();
    TextDocument.update(this.#document, changes, 0);
  }

  close(): void {
    for (const controller of [this.#outdated, this.#closed]) controller.abort(modified('was closed'));
  }

  giveText(document: BlameDocument, text: EditorText): void {
    if (this.#given?.document !== document || this.#given.text !== text) document.setText(text.source.text);
    this.#given = { document, text };
  }

  async typingPause(signal: AbortSignal): Promise<void> {
    const left = this.#changedAt + TYPING_PAUSE - performance.now();
    if (left > 0) await sleep(left, undefined, { signal });
  }
}
