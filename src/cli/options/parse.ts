import { Parser } from 'yargs/helpers';
import { type Command, type CommandLine, lettersOf, type Options } from './command.ts';
import { rewriteGitForms } from './git-forms.ts';
import { type Unchecked, valuesOf } from './values.ts';

const CONFIGURATION = {
  'camel-case-expansion': false,
  // `-L -3` and `--label --x`: a value may begin with a dash.
  'nargs-eats-options': true,
  // A file may be named `1e3`, and a commit `0012345`.
  'parse-numbers': false,
  'parse-positional-numbers': false,
};

/** Throws a `Trouble` that names the flag or the value which is wrong. */
export function parseCommandLine<Table extends Options>(
  command: Command<Table>,
  args: readonly string[],
): CommandLine<Table> {
  const { given, operands, afterDashes } = parseUnchecked(command, args);
  return { options: valuesOf(command.options, given), operands, afterDashes };
}

/** Tells options from operands, and leaves the options' values as they were typed. */
export function parseUnchecked(command: Command, args: readonly string[]) {
  const { words, afterDashes } = rewriteGitForms(command, args);
  const argv = Parser(words, { ...declarationsOf(command), configuration: CONFIGURATION });
  const given: Unchecked = {};
  for (const name of Object.keys(command.options)) {
    const key = keyOf(name);
    if (Object.hasOwn(argv, key)) given[name] = key === name ? argv[key] : !argv[key];
  }
  return { given, operands: argv._ as string[], afterDashes };
}

/** To yargs, `--no-cache` turns `cache` off. */
const keyOf = (name: string) => name.replace(/^no-/, '');

function declarationsOf(command: Command) {
  const options = Object.entries(command.options);
  const alias: Record<string, string[]> = {};
  for (const [letter, name] of lettersOf(command)) if (letter !== name) alias[name] = [...(alias[name] ?? []), letter];
  return {
    alias,
    boolean: options.filter(([, { value }]) => !value).map(([name]) => keyOf(name)),
    // With no `narg` of 0, a switch would take a following file named `true` as its value.
    narg: Object.fromEntries(options.map(([name, { value }]) => [keyOf(name), value ? 1 : 0])),
  };
}
