import { Role } from '../../syntax/roles.ts';
import { parsePythonJson } from '../../text/json.ts';
import type { Source } from '../../text/source.ts';
import { type FrontEnd, ParseFailure } from '../front-end.ts';
import { Reader } from '../reader.ts';
import { codeOfCell } from './cell-code.ts';
import { decodeStrings, endOfValue } from './json-text.ts';

/** The kinds of a cell's members, by their keys in versions 3 and 4 of the format. Any other is `cell_metadata`. */
const MEMBER_KINDS = new Map([
  ['cell_type', 'cell_type'],
  ['id', 'cell_id'],
  ['execution_count', 'run_counter'],
  ['prompt_number', 'run_counter'],
  ['outputs', 'outputs'],
  ['attachments', 'attachments'],
]);

/** Up to the first character of the code. */
const SOURCE_START = /"(?:source|input)"\s*:\s*(?:\[\s*"|"|\[(?=\s*\]))/y;
const MEMBER_START = /"((?:[^"\\]|\\.)*)"\s*:\s*/y;

export const notebook: FrontEnd = { parse: (source) => new NotebookReader(source).read('notebook') };

/** A Jupyter notebook: JSON, in which the source of each cell is embedded code, and each other member one leaf. */
class NotebookReader extends Reader {
  readonly #kernel: string;

  constructor(source: Source) {
    super(source);
    this.#kernel = kernelOf(source.text);
  }

  protected readFile(): void {
    this.skipBlanks();
    if (this.at < this.text.length) this.#readValue();
  }

  #readValue(): void {
    const first = this.text[this.at];
    if (first === '{') this.#readMembers('object', () => this.#readPair());
    else if (first === '[') this.#readMembers('array', () => this.#readValue());
    else this.leaf(first === '"' ? 'string' : 'constant', endOfValue(this.text, this.at));
  }

  #readMembers(kind: string, readMember: () => void): void {
    this.open(kind);
    this.token(/[[{]/y);
    while (!this.token(/[\]}]/y)) {
      this.skipBlanks();
      readMember();
      this.token(/,/y);
    }
    this.close();
  }

  #readPair(): void {
    const isCells = this.peek(/"cells"\s*:\s*\[/y);
    this.open(isCells ? 'cells_member' : 'pair');
    this.leaf('key', endOfValue(this.text, this.at));
    this.token(/:/y);
    this.skipBlanks();
    if (isCells) this.#readMembers('cells', () => this.#readCell());
    else this.#readValue();
    this.close();
  }

  #readCell(): void {
    if (this.text[this.at] !== '{') throw new ParseFailure('a cell of the notebook is no object');
    let type = 'code';
    let source: Cell | undefined;
    this.#readMembers('cell', () => {
      const [head, key] = this.peek(MEMBER_START) as RegExpExecArray;
      const [start, end] = [this.at + head.length, endOfValue(this.text, this.at + head.length)];
      const opening = this.peek(SOURCE_START)?.[0];
      if (key === 'cell_type') type = this.text.slice(start + 1, end - 1);
      if (opening && isText(this.text.slice(start, end))) source = this.#readSource(this.at + opening.length, end);
      else this.leaf(MEMBER_KINDS.get(key) ?? 'cell_metadata', end, Role.Literal);
    });
    if (source)
      this.embedded.push({
        node: source.node,
        offsets: source.offsets,
        ...codeOfCell(type, this.#kernel, source.text),
      });
  }

  #readSource(start: number, end: number): Cell | undefined {
    const closing = this.text[start - 1] === '"' ? this.text.lastIndexOf('"', end - 1) : start;
    const { text, offsets } = decodeStrings(this.text, start, closing);
    // A semicolon at the end of a cell keeps its value from being shown, so it is not the optional one of the language.
    const semicolon = text.trimEnd().endsWith(';') ? text.lastIndexOf(';') : text.length;
    this.open('source');
    this.leaf('source_start', start, Role.Token);
    const node = semicolon > 0 ? this.leaf('code', offsets[semicolon]) : undefined;
    if (semicolon < text.length) this.leaf('last_semicolon', offsets[semicolon + 1]);
    this.leaf('source_end', end, Role.Token);
    this.close();
    return node === undefined ? undefined : { node, text: text.slice(0, semicolon), offsets };
  }
}

const isText = (json: string): boolean => [parsePythonJson(json)].flat().every((line) => typeof line === 'string');

interface Cell {
  readonly node: number;
  readonly text: string;
  readonly offsets: readonly number[];
}

/** The language of the code cells. The reader relies on this check that the text is JSON. */
function kernelOf(text: string): string {
  try {
    const metadata = text.trim() ? parsePythonJson(text)?.metadata : undefined;
    return String(metadata?.language_info?.name ?? metadata?.kernelspec?.language ?? 'python');
  } catch {
    throw new ParseFailure('the notebook is not valid JSON');
  }
}
