import { detectProfile, languageOf, profileNamed } from '../languages/catalogue.ts';
import type { Tree } from '../languages/language.ts';
import type { Profile } from '../languages/profile.ts';
import type { Source } from '../text/source.ts';
import { frontEndOf } from './load-front-end.ts';
import { parseFile } from './parse-file.ts';

export interface ParserOptions {
  /** Takes the place of detection. */
  language?: string;
  /** Paths of ANTLR `.g4` files, or of a tree-sitter `.wasm`. */
  grammars?: readonly string[];
  /** The files that the user named. With this list, `grammars` leave other kinds of file to any language that claims them. */
  named?: readonly string[];
  /** The ANTLR grammar's start rule. */
  start?: string;
  /** Where to look for the project file; paths of files are relative to it. */
  projectRoot?: string;
  /** Multiplies every limit on work. */
  effort?: number;
  /** Seconds after which a parse is given up. */
  timeLimit?: number;
  warn?: (message: string) => void;
}

/** Chooses each file's language and parses it. */
export class Parsers {
  readonly #forced?: Profile;

  constructor(readonly options: ParserOptions = {}) {
    if (options.language !== undefined) this.#forced = profileNamed(options.language);
  }

  /** Loads a file's grammar, or else that of the options, whose faults then show even if no file needs parsing. */
  async prepare(source?: Source): Promise<void> {
    if (source) await frontEndOf(this.#choose(source));
  }

  /** The name of the file's language. Loads no grammar. */
  async languageOf(source: Source, languageName?: string): Promise<string> {
    return this.#choose(source, languageName).name;
  }

  /** `languageName` takes the place of detection and of the options. */
  async parse(source: Source, languageName?: string): Promise<Tree> {
    const profile = this.#choose(source, languageName);
    return parseFile(source, languageOf(profile), await frontEndOf(profile), this.options.effort ?? 1);
  }

  /** Differs wherever, within one engine version, the same text could get another tree. */
  async fingerprint(): Promise<string> {
    return `${this.#forced?.name} ${this.options.effort ?? 1}`;
  }

  #choose(source: Source, languageName?: string): Profile {
    if (languageName !== undefined) return profileNamed(languageName);
    return this.#forced ?? detectProfile(source) ?? profileNamed('text');
  }
}
