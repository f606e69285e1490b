import { DEFAULT_SIZE_LIMIT } from '../../errors/size-limit.ts';
import type { Options, Values } from './command.ts';

/** How files are read and parsed, in both commands. */
export const READING_OPTIONS = {
  language: { value: 'NAME', describe: 'Parse as this language, whatever the name of the file' },
  grammar: { value: 'FILE', repeatable: true, describe: 'Load an ANTLR 4 grammar (.g4) or a tree-sitter one (.wasm)' },
  start: { value: 'RULE', describe: 'The start rule of an ANTLR grammar (default: its first)' },
  effort: { value: 'N', minimum: 1, describe: 'Allow N times the usual work before comparing more coarsely' },
  'size-limit': {
    value: 'MB',
    minimum: 1,
    describe: `Refuse files over this many megabytes (default: ${DEFAULT_SIZE_LIMIT})`,
  },
} as const satisfies Options;

export const SCREEN_OPTIONS = {
  color: {
    value: 'WHEN',
    bare: 'always',
    negated: 'never',
    choices: ['always', 'never', 'auto'],
    describe: 'When to use colour',
  },
  'no-pager': { describe: 'Do not page the output' },
} as const satisfies Options;

/** Every command has these, and `runCommand` answers them. */
export const ABOUT_OPTIONS = {
  completion: { value: 'SHELL', choices: ['bash', 'zsh', 'fish'], describe: 'Print the completion script for a shell' },
  version: { short: 'v', describe: 'Print the version' },
  help: { short: 'h', describe: 'Print this help' },
} as const satisfies Options;

/** The same options, by the library's names. */
export function readingOptions(values: Values<typeof READING_OPTIONS>) {
  const { language, grammar, start, effort, 'size-limit': sizeLimit } = values;
  return { language, grammars: grammar, start, effort, sizeLimit };
}
