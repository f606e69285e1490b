import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { combined } from '../../grammars/combined.ts';
import { fileTrouble } from '../errors/file-trouble.ts';
import { messageOf, Trouble } from '../errors/trouble.ts';
import { builtInProfiles } from '../languages/catalogue.ts';
import { Language } from '../languages/language.ts';
import type { ParserSource, SyntaxRules } from '../languages/profile.ts';
import { type Permission, readGrammarFiles, textsOf } from './antlr/grammar-files.ts';
import type { FrontEnd } from './front-end.ts';
import type { Syntax } from './syntax.ts';

export interface UserGrammar {
  readonly files: readonly string[];
  readonly start?: string;
  readonly name?: string;
  readonly profile?: SyntaxRules;
  readonly permit?: Permission;
  readonly warn?: (message: string) => void;
}

interface Loaded {
  readonly frontEnd: FrontEnd;
  readonly parser: ParserSource;
  readonly inferred: SyntaxRules;
}

/** A language from grammar files that the user supplies. */
export function userSyntax(grammar: UserGrammar): Syntax {
  const { files } = grammar;
  const stranger = files.find((file) => !/\.(g4|wasm)$/i.test(file));
  if (stranger) throw new Trouble(`${stranger}: a grammar is an ANTLR 4 file (.g4) or a tree-sitter one (.wasm)`);
  return files.some((file) => /\.wasm$/i.test(file)) ? treeSitterSyntax(grammar) : antlrSyntax(grammar);
}

function antlrSyntax(grammar: UserGrammar): Syntax {
  const files = readGrammarFiles(grammar.files, grammar.permit);
  const { main } = files;
  return syntaxOf(grammar, main.path, textsOf(files), async () => {
    const compiled = (await import('./antlr/compiled-grammar.ts')).compiledGrammar(files);
    const start = grammar.start === undefined ? 0 : compiled.ruleNames.indexOf(grammar.start);
    if (start < 0) throw new Trouble(`${main.path}: has no parser rule '${grammar.start}' to start with`);
    if (compiled.hasCode) {
      grammar.warn?.(`${main.path}: the grammar's actions are not run, and its predicates count as true`);
    }
    const frontEnd = new (await import('./antlr/antlr.ts')).Antlr(compiled, start, grammar.profile ?? {});
    const parser = { type: 'antlr', files: grammar.files, start: compiled.ruleNames[start] } as const;
    return { frontEnd, parser, inferred: frontEnd.inferredRules() };
  });
}

function treeSitterSyntax(grammar: UserGrammar): Syntax {
  const [file, other] = grammar.files;
  if (other) throw new Trouble(`${file} and ${other} are two grammars; only one can be used at a time`);
  if (grammar.start !== undefined) throw new Trouble(`${file}: --start is only for ANTLR grammars`);
  let wasm: Buffer;
  try {
    wasm = readFileSync(file);
  } catch (error) {
    throw fileTrouble(file, error);
  }
  return syntaxOf(grammar, file, wasm, async () => {
    const { TreeSitter } = await import('./tree-sitter/tree-sitter.ts');
    const frontEnd = await TreeSitter.load(wasm).catch((error) => {
      throw new Trouble(`${file}: is no tree-sitter grammar that can be loaded: ${messageOf(error)}`);
    });
    const { rulesFromNames } = await import('./inferred-rules.ts');
    return { frontEnd, parser: { type: 'wasm' }, inferred: rulesFromNames(frontEnd.grammar) };
  });
}

function syntaxOf(grammar: UserGrammar, file: string, content: string | Buffer, load: () => Promise<Loaded>): Syntax {
  const plainName = grammar.name ?? nameOf(file);
  // What is known of a built-in language goes by its name, and does not hold for another grammar's trees.
  const name = builtInProfiles.some((each) => each.name === plainName) ? plainName + path.extname(file) : plainName;
  let loaded: ReturnType<Syntax['load']> | undefined;
  return {
    name,
    fingerprint: () => createHash('sha256').update(name).update(content).digest('hex'),
    load() {
      loaded ??= load().then(({ frontEnd, parser, inferred }) => {
        const rules = combined(inferred, grammar.profile ?? {});
        return { frontEnd, language: new Language({ ...rules, name, parser }) };
      });
      return loaded;
    },
  };
}

/** `tables` for `TablesParser.g4` and for `tree-sitter-tables.wasm`. */
const nameOf = (file: string): string =>
  path
    .parse(file)
    .name.replace(/^tree-sitter-(?=.)|(?<=[^_])_?parser$/i, '')
    .toLowerCase();
