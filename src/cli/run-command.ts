import { readFileSync } from 'node:fs';
import { messageOf, Trouble } from '../errors/trouble.ts';
import { assetPath } from '../system/assets.ts';
import { visible } from '../text/visible.ts';
import type { Command, CommandLine } from './options/command.ts';
import { parseCommandLine } from './options/parse.ts';
import type { ABOUT_OPTIONS } from './options/shared.ts';
import { writeOutput } from './output.ts';

export const TROUBLE_STATUS = 2;

/**
 * Reads a command line, runs the command and gives its exit status. Whatever goes wrong becomes one line.
 *
 * Ctrl-C is left to its default, which ends the process even in the midst of a long match, as no handler could.
 * The git processes then find their pipes closed, and end too.
 */
export async function runCommand<Table extends typeof ABOUT_OPTIONS>(
  command: Command<Table>,
  args: readonly string[],
  action: (line: CommandLine<Table>) => Promise<number>,
): Promise<number> {
  try {
    const line = parseCommandLine(command, args);
    const about = await aboutCommand(command, line.options);
    if (about === null) return await action(line);
    await writeOutput(about);
    return 0;
  } catch (error) {
    complain(command, error);
    return TROUBLE_STATUS;
  }
}

/** Prints a warning, or the message of an error, on standard error. */
export function complain({ name }: Pick<Command, 'name'>, cause: unknown): void {
  const isFault = cause instanceof Error && !(cause instanceof Trouble);
  if (isFault && process.env.SDIFF_DEBUG) console.error(cause);
  const message = isFault ? `internal error: ${cause.message} (SDIFF_DEBUG=1 shows where)` : messageOf(cause);
  // `console` does not mind a closed pipe.
  console.error('%s', `${name}: ${visible(message)}`);
}

const packageVersion = (): string => JSON.parse(readFileSync(assetPath('..', 'package.json'), 'utf8')).version;

async function aboutCommand(
  command: Command,
  { help, version, completion }: { help?: unknown; version?: unknown; completion?: unknown },
): Promise<string | null> {
  if (help) return (await import('./options/help.ts')).helpOf(command);
  if (version) return `${command.name} ${packageVersion()}\n`;
  if (!completion) return null;
  const { COMPLETIONS } = await import('./options/completion.ts');
  return COMPLETIONS[completion as keyof typeof COMPLETIONS](command);
}
