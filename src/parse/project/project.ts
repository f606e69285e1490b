import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileTrouble } from '../../errors/file-trouble.ts';
import { messageOf, Trouble } from '../../errors/trouble.ts';
import { profileNamed } from '../../languages/catalogue.ts';
import { decode } from '../../text/source.ts';
import { builtInSyntax, type Syntax } from '../syntax.ts';
import { userSyntax } from '../user-grammar.ts';
import { type ProjectEntry, parseSettings } from './settings.ts';

/** Ten times the largest public grammar. */
const MAX_BYTES = 4 * 2 ** 20;

/** A project file: which files are in which language. */
export class Project {
  readonly #folder: string;
  readonly #text: string;
  readonly #entries: readonly { files: ProjectEntry['files']; syntax: Syntax }[];

  constructor(
    file: string,
    readonly warn?: (message: string) => void,
  ) {
    this.#folder = path.dirname(file);
    try {
      this.#permit(file);
      this.#text = decode(file, readFileSync(file))?.text ?? '';
    } catch (error) {
      throw fileTrouble(shown(file), error);
    }
    try {
      this.#entries = parseSettings(this.#text).map((entry) => ({ files: entry.files, syntax: this.#syntaxOf(entry) }));
    } catch (error) {
      throw error instanceof Trouble ? new Trouble(`${shown(file)}: ${messageOf(error)}`) : error;
    }
  }

  /** That of the first entry that fits the absolute path. */
  syntaxOf(file: string): Syntax | undefined {
    const relative = path.relative(this.#folder, file).replaceAll(path.sep, '/');
    return this.#entries.find(({ files }) => files.some((fits) => fits(relative)))?.syntax;
  }

  /** One of the project's own grammars. */
  syntaxNamed(name: string): Syntax | undefined {
    return this.#entries.find(({ syntax }) => syntax.fingerprint && syntax.name === name)?.syntax;
  }

  fingerprint(): string {
    const grammars = this.#entries.map(({ syntax }) => syntax.fingerprint?.());
    return createHash('sha256').update(this.#text).update(grammars.join()).digest('hex');
  }

  #syntaxOf({ language, grammar = [], start, name, profile }: ProjectEntry): Syntax {
    if (language) return builtInSyntax(profileNamed(language), profile);
    const files = grammar.map((file) => shown(path.resolve(this.#folder, file)));
    return userSyntax({ files, start, name, profile, permit: (file) => this.#permit(file), warn: this.warn });
  }

  /** Neither a path nor a link may lead out of the project, or to a device. */
  #permit(file: string): void {
    const real = realpathSync(file);
    const relative = path.relative(realpathSync(this.#folder), real);
    const names = relative.split(path.sep);
    if (names[0] === '..' || path.isAbsolute(relative) || names.includes('.git')) {
      throw new Trouble(`${shown(file)}: lies outside the project`);
    }
    const stats = statSync(real);
    if (!stats.isFile() || stats.size > MAX_BYTES)
      throw new Trouble(`${shown(file)}: is no plain file, or is too large`);
  }
}

const shown = (file: string): string => path.relative('', file);
