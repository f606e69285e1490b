import path from 'node:path';
import { cached } from '../collections/cached.ts';
import { Trouble } from '../errors/trouble.ts';
import { detectProfile, profileNamed } from '../languages/catalogue.ts';
import type { Tree } from '../languages/language.ts';
import type { Profile } from '../languages/profile.ts';
import { Source } from '../text/source.ts';
import { withFileForm } from './file-form.ts';
import type { FrontEnd } from './front-end.ts';
import { parseFile } from './parse-file.ts';
import { ParserCache, type UserLanguages } from './parser-cache.ts';
import { findProjectFile } from './project/find.ts';
import type { Project } from './project/project.ts';
import { builtInSyntax, type Syntax } from './syntax.ts';

export interface ParserOptions {
  /** Takes the place of detection. */
  language?: string;
  /** Paths of ANTLR `.g4` files, or of a tree-sitter `.wasm`. */
  grammars?: readonly string[];
  /**
   * The files that the user named. With this list, `grammars` leave other kinds of file to the languages that claim
   * them.
   */
  named?: readonly string[];
  /** The ANTLR grammar's start rule. */
  start?: string;
  /** The folder to which the paths of files are relative. The project file is the nearest at or above it. */
  projectRoot?: string;
  /** Multiplies every limit on work. */
  effort?: number;
  /** Seconds after which a parse is given up. */
  timeLimit?: number;
  /** Shared with other parsers. By default they have one of their own. */
  parserCache?: ParserCache;
  signal?: AbortSignal;
  warn?: (message: string) => void;
}

/** Chooses each file's language and parses it. */
export class Parsers {
  readonly cache: ParserCache;
  #setup?: Promise<UserLanguages>;
  /** Detection may search the whole text, of which blame parses many excerpts. */
  readonly #detected = new WeakMap<Source, Profile | null>();
  readonly #namedKinds?: ReadonlySet<string>;

  constructor(readonly options: ParserOptions = {}) {
    this.cache = options.parserCache ?? new ParserCache();
    this.#namedKinds = options.named && new Set(options.named.map(kindOfFile));
  }

  /** Loads a file's grammar, or else that of the options, whose faults then show even if no file needs parsing. */
  async prepare(source?: Source): Promise<void> {
    await (source ? await this.#choose(source) : (await this.#setUp()).grammar)?.load();
  }

  /** The name of the file's language. Loads no grammar. */
  async languageOf(source: Source, languageName?: string): Promise<string> {
    return (await this.#choose(source, languageName)).name;
  }

  async profileOf(source: Source, languageName?: string): Promise<Profile> {
    return (await (await this.#choose(source, languageName)).load()).language.profile;
  }

  /** `languageName` takes the place of detection and of the options. An `excerpt` is parsed in the whole file's language. */
  async parse(whole: Source, languageName?: string, excerpt?: string): Promise<Tree> {
    const source = excerpt === undefined ? whole : new Source(whole.path, excerpt, whole.encoding);
    const { effort = 1, timeLimit } = this.options;
    const { language, frontEnd } = await (await this.#choose(whole, languageName)).load();
    const chosen = frontEnd && timeLimit ? limited(frontEnd, timeLimit) : frontEnd;
    return withFileForm(await parseFile(source, language, chosen, { effort, cache: this.cache, depth: 0 }));
  }

  /** Differs wherever, within one engine version, the same file could get another tree. */
  async fingerprint(): Promise<string> {
    const { project, forced, grammar } = await this.#setUp();
    const { effort = 1, start } = this.options;
    const ownGrammar = grammar && [grammar.fingerprint?.(), start, this.#namedKinds && [...this.#namedKinds].sort()];
    return JSON.stringify([forced?.name, effort, ownGrammar, project?.fingerprint()]);
  }

  async #choose(source: Source, languageName?: string): Promise<Syntax> {
    const { project, forced, grammar } = await this.#setUp();
    if (languageName !== undefined) return syntaxNamed(languageName, project, grammar);
    if (forced) return forced;
    if (grammar && (this.#namedKinds?.has(kindOfFile(source.path)) ?? true)) return grammar;
    const assigned = project?.syntaxOf(path.resolve(this.options.projectRoot ?? '', source.path));
    if (assigned) return assigned;
    const detected = cached(this.#detected, source, () => detectProfile(source) ?? null);
    return detected ? builtInSyntax(detected) : (grammar ?? builtInSyntax(profileNamed('text')));
  }

  #setUp(): Promise<UserLanguages> {
    const { language, grammars, start, projectRoot } = this.options;
    this.#setup ??= cached(this.cache.setups, JSON.stringify([language, grammars, start, projectRoot]), () =>
      setUp(this.options),
    );
    return this.#setup;
  }
}

async function setUp({ language, grammars = [], start, projectRoot, warn }: ParserOptions): Promise<UserLanguages> {
  if (language !== undefined && grammars.length) throw new Trouble('give either --language or --grammar, not both');
  if (start !== undefined && !grammars.length) throw new Trouble('--start needs --grammar');
  const projectFile = projectRoot === undefined ? null : findProjectFile(projectRoot);
  const project = projectFile ? new (await import('./project/project.ts')).Project(projectFile, warn) : undefined;
  if (language !== undefined) return { project, forced: syntaxNamed(language, project) };
  if (!grammars.length) return { project };
  return { project, grammar: (await import('./user-grammar.ts')).userSyntax({ files: grammars, start, warn }) };
}

function syntaxNamed(name: string, project?: Project, grammar?: Syntax): Syntax {
  return grammar?.name === name ? grammar : (project?.syntaxNamed(name) ?? builtInSyntax(profileNamed(name)));
}

/** A file keeps its kind when it is renamed, so the whole history of a named file gets the same grammar. */
const kindOfFile = (file: string): string => (path.extname(file) || path.basename(file)).toLowerCase();

const limited = (frontEnd: FrontEnd, seconds: number): FrontEnd => ({
  parse: (source, effort) => frontEnd.parse(source, effort, performance.now() + seconds * 1000),
});
