// The index of antlr-ng throws when it is imported, and the package exports no other path.
import { type ATN, ATNSerializer, CharStream } from 'antlr4ng';
import { Tool } from '../../../node_modules/antlr-ng/dist/src/Tool.js';
// Its modules import each other in circles, which resolve only if `Tool` comes first.

import { AnalysisPipeline } from '../../../node_modules/antlr-ng/dist/src/analysis/AnalysisPipeline.js';
import { ANTLRv4Lexer } from '../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Lexer.js';
import type { ANTLRMessage } from '../../../node_modules/antlr-ng/dist/src/tool/ANTLRMessage.js';
import type { GrammarAST } from '../../../node_modules/antlr-ng/dist/src/tool/ast/GrammarAST.js';
import { Grammar } from '../../../node_modules/antlr-ng/dist/src/tool/Grammar.js';
import { IssueCode } from '../../../node_modules/antlr-ng/dist/src/tool/Issues.js';
import '../../../node_modules/antlr-ng/dist/src/tool/LexerGrammar.js';
import { messageOf } from '../../errors/trouble.ts';
import type { GrammarFile, GrammarFiles } from './grammar-files.ts';

/** What ANTLR's interpreters need, as plain data. */
export interface CompiledGrammar {
  readonly lexerAtn: number[];
  readonly parserAtn: number[];
  readonly ruleNames: string[];
  /** Both by token type. */
  readonly literalNames: (string | null)[];
  readonly symbolicNames: (string | null)[];
  /** Whether the grammar leaves part of its work to actions, predicates or a base class. */
  readonly hasCode: boolean;
}

// No code is generated: the target does not matter, and no table of lookahead is needed. Tokens come from the lexer.
Object.assign(Grammar.prototype, { getLanguage: () => 'Java', importTokensFromTokensFile() {} });
Object.assign(AnalysisPipeline.prototype, { processParser() {} });

/** Errors that matter only to generated code. The second is also raised, wrongly, for `text=.+?`. */
const ONLY_FOR_CODE = [IssueCode.FileAndGrammarNameDiffer, IssueCode.LabelBlockNotASet];

/** A fault is returned and not thrown, as this module's bundle does not share the class `Trouble` with its caller. */
export function compile(files: GrammarFiles): CompiledGrammar | { fault: string } {
  const tool = new Compiler(files);
  try {
    return tool.compile();
  } catch (error) {
    return { fault: tool.firstFault ?? `${files.main.path}: cannot be compiled: ${messageOf(error)}` };
  }
}

/** ANTLR's tool, kept from the file system and from the console. */
class Compiler extends Tool {
  firstFault?: string;
  #hasCode = false;
  #current: GrammarFile;
  readonly #imported = new Map<string, Grammar>();

  constructor(readonly files: GrammarFiles) {
    super();
    this.#current = files.main;
    const { errorManager } = this;
    errorManager.addListener({ errorManager, info() {}, warning() {}, error: (message) => this.#hear(message) });
  }

  compile(): CompiledGrammar {
    const { main, lexer: lexerFile } = this.files;
    const ownLexer = lexerFile && this.#process(lexerFile);
    const parser = this.#process(main, ownLexer);
    const lexer = parser.implicitLexer ?? ownLexer;
    if (!lexer) throw new Error('it has no lexer rules, and names no lexer grammar with tokenVocab');
    return {
      lexerAtn: ATNSerializer.getSerialized(lexer.atn as ATN),
      parserAtn: ATNSerializer.getSerialized(parser.atn as ATN),
      ruleNames: parser.getRuleNames(),
      literalNames: parser.getTokenLiteralNames(),
      symbolicNames: parser.getTokenSymbolicNames(),
      hasCode: this.#hasCode,
    };
  }

  override loadImportedGrammar(_importer: Grammar, nameNode: GrammarAST): Grammar {
    const name = nameNode.getText();
    const file = this.files.imports.find(([each]) => each === name)?.[1];
    if (!file) throw new Error(`the import of ${name} must stand before the first rule`);
    const grammar = this.#imported.get(name) ?? this.#read(file);
    this.#imported.set(name, grammar);
    return grammar;
  }

  override logInfo(): void {}

  #process(file: GrammarFile, lexer?: Grammar): Grammar {
    this.#current = file;
    const grammar = this.#read(file);
    if (lexer) grammar.importVocab(lexer);
    this.process(grammar, false);
    return grammar;
  }

  #read({ path, text }: GrammarFile): Grammar {
    const input = CharStream.fromString(text);
    input.name = path;
    const ast = this.parse(input);
    if (!ast) throw new Error('it is no ANTLR 4 grammar');
    lowerCommands(ast);
    const grammar = this.createGrammar(ast);
    grammar.fileName = path;
    this.#hasCode ||= [ANTLRv4Lexer.ACTION, ANTLRv4Lexer.SEMPRED].some((type) => ast.getNodesWithType(type).length > 0);
    this.#hasCode ||= ast.getOptionString('superClass') !== undefined;
    return grammar;
  }

  /** Stops at the first error: the tool would go on, into states that it does not expect. */
  #hear(message: ANTLRMessage): void {
    if (ONLY_FOR_CODE.includes(message.issueCode)) {
      this.errorManager.errors--;
      return;
    }
    const position = message.line > 0 ? `:${message.line}:${message.column + 1}` : '';
    const text = message.getMessageTemplate(false).render().trim();
    this.firstFault ??= `${message.fileName || this.#current.path}${position}: ${text}`;
    throw new Error(this.firstFault);
  }
}

/** ANTLR takes `-> Skip` for `-> skip`, but gives it effect only in generated code. */
function lowerCommands(grammar: GrammarAST): void {
  for (const alternative of grammar.getNodesWithType(ANTLRv4Lexer.LEXER_ALT_ACTION)) {
    for (const command of alternative.children.slice(1)) {
      const { token } = command.children[0] ?? command;
      if (token?.text) token.text = token.text[0].toLowerCase() + token.text.slice(1);
    }
  }
}
