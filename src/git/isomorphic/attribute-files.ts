import { join } from 'node:path';
import picomatch from 'picomatch';
import { GIT_GLOBS } from '../../text/file-names.ts';
import { type Config, expandHome, userFile } from '../config.ts';
import type { Attributes } from '../repository.ts';
import { readIfThere } from './layout.ts';

/** Undefined makes an attribute unspecified again. */
type States = Record<string, string | boolean | undefined>;

interface Rule {
  matches(path: string): boolean;
  readonly states: States;
}

/** Reads gitattributes(5) files, each once. */
export class AttributeFiles {
  readonly #rules = new Map<string, Rule[]>();
  readonly #macros = new Map<string, States>([['binary', { diff: false, merge: false, text: false }]]);

  constructor(
    private readonly gitFolder: string,
    private readonly workTree: string | null,
    private readonly config: Config,
  ) {}

  of(path: string, names: readonly string[]): Attributes {
    const states: States = {};
    for (const [file, folder] of this.#filesFor(path)) {
      const below = path.slice(folder.length);
      for (const rule of this.#rulesIn(file)) if (rule.matches(below)) Object.assign(states, rule.states);
    }
    return Object.fromEntries(names.flatMap((name) => (states[name] === undefined ? [] : [[name, states[name]]])));
  }

  /** Each with the folder that its patterns count from. The later ones win. */
  *#filesFor(path: string): Iterable<[file: string, folder: string]> {
    const personal = this.config.get('core.attributesfile') ?? userFile('attributes');
    if (personal) yield [expandHome(personal), ''];
    let folder = '';
    for (const name of path.split('/')) {
      if (this.workTree) yield [join(this.workTree, folder, '.gitattributes'), folder];
      folder += `${name}/`;
    }
    yield [join(this.gitFolder, 'info/attributes'), ''];
  }

  #rulesIn(file: string): Rule[] {
    const rules = this.#rules.get(file) ?? readIfThere(file).split('\n').flatMap(this.#parseLine, this);
    this.#rules.set(file, rules);
    return rules;
  }

  #parseLine(line: string): Rule[] {
    const [first, ...words] = line.match(/^\s*"[^"]+"|\S+/g) ?? [];
    if (!first || first.startsWith('#')) return [];
    const states: States = {};
    for (const word of words) {
      const [, sign, name, value] = /^([-!]?)([^=]*)(?:=(.*))?/.exec(word) as RegExpExecArray;
      if (!sign) Object.assign(states, this.#macros.get(name));
      states[name] = sign === '!' ? undefined : (value ?? !sign);
    }
    if (first.startsWith('[attr]')) {
      this.#macros.set(first.slice('[attr]'.length), states);
      return [];
    }
    const pattern = first.trim().replace(/^"(.*)"$/, '$1');
    const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
    return glob ? [{ matches: picomatch(glob, GIT_GLOBS), states }] : [];
  }
}
