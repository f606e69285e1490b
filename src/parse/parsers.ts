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
  /** The ANTLR grammar's start rule. */
  start?: string;
  /** Where to look for the project file; paths of files are relative to it. */
  projectRoot?: string;
  /** Multiplies every limit on work. */
  effort?: number;
  warn?: (message: string) => void;
}

/** Chooses each file's language and parses it. */
export class Parsers {
  readonly #forced?: Profile;

  constructor(readonly options: ParserOptions = {}) {
    if (options.language !== undefined) this.#forced = profileNamed(options.language);
  }

  /** `languageName` takes the place of detection and of the options. */
  async parse(source: Source, languageName?: string): Promise<Tree> {
    const profile = this.#choose(source, languageName);
    return parseFile(source, languageOf(profile), await frontEndOf(profile), this.options.effort ?? 1);
  }

  /** Differs wherever, within one engine version, the same text could get another tree. */
  async fingerprint(source: Source): Promise<string> {
    return `${this.#choose(source).name} ${this.options.effort ?? 1}`;
  }

  #choose(source: Source, languageName?: string): Profile {
    if (languageName !== undefined) return profileNamed(languageName);
    return this.#forced ?? detectProfile(source) ?? profileNamed('text');
  }
}
