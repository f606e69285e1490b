import { Trouble } from '../../errors/trouble.ts';
import { type Command, lettersOf, type Option } from './command.ts';

interface Rewritten {
  readonly words: readonly string[];
  /** The flag that takes the next argument for its value, even if that looks like an option. */
  readonly openFlag?: string;
}

/**
 * Rewrites the forms that git allows and yargs would misread, and cuts the line at `--`, since yargs does not tell of a
 * `--` that nothing follows. A wrong flag is refused here, while it is still known how it was typed.
 *
 *     -L/a/  →  -L /a/        --color     →  --color=always      -CC  →  -C '' -C ''
 *     -pU3   →  -pU 3         --no-color  →  --color=never       -5   →  --max-count=5
 */
export function rewriteGitForms(
  command: Command,
  args: readonly string[],
): { words: string[]; afterDashes: string[] | null } {
  const words: string[] = [];
  let openFlag: string | undefined;
  for (const [at, argument] of args.entries()) {
    if (argument === '--' && !openFlag) return { words, afterDashes: args.slice(at + 1) };
    const rewritten: Rewritten = openFlag ? { words: [argument] } : rewrite(command, argument);
    words.push(...rewritten.words);
    openFlag = rewritten.openFlag;
  }
  if (openFlag) throw new Trouble(`${openFlag} needs a value`);
  return { words, afterDashes: null };
}

function rewrite(command: Command, argument: string): Rewritten {
  if (argument.startsWith('--')) return rewriteLong(command, argument);
  if (command.number && /^-\d+$/.test(argument)) return { words: [`--${command.number}=${argument.slice(1)}`] };
  return argument.startsWith('-') ? rewriteShorts(command, argument) : { words: [argument] };
}

function rewriteLong(command: Command, argument: string): Rewritten {
  const [flag] = argument.split('=');
  const name = flag.slice('--'.length);
  const option = optionNamed(command, name);
  if (option?.value) {
    if (argument !== flag) return { words: [argument] };
    return option.bare === undefined ? { words: [flag], openFlag: flag } : { words: [`${flag}=${option.bare}`] };
  }
  const oppositeName = name.startsWith('no-') ? name.slice('no-'.length) : `no-${name}`;
  const opposite = optionNamed(command, oppositeName);
  if (!option && (!opposite || (opposite.value && !opposite.negated))) throw unknown(command, flag);
  if (argument !== flag) throw new Trouble(`${flag} takes no value`);
  return { words: [opposite?.negated ? `--${oppositeName}=${opposite.negated}` : flag.replace('--no-no-', '--')] };
}

/** In a group of letters, all that follows the first one with a value is that value. */
function rewriteShorts(command: Command, argument: string): Rewritten {
  const names = lettersOf(command);
  let group = '-';
  for (const letter of argument.slice(1)) {
    if (command.refused?.letters.includes(letter)) throw new Trouble(`-${letter} ${command.refused.because}`);
    const option = optionNamed(command, names.get(letter) ?? '');
    if (!option) throw unknown(command, `-${letter}`);
    group += letter;
    if (!option.value) continue;
    const attached = argument.slice(group.length);
    if (!attached && option.bare === undefined) return { words: [group], openFlag: `-${letter}` };
    const isCounted = option.repeatable && option.bare === '';
    const [first, ...more] = isCounted ? attached.split(letter) : [attached || (option.bare ?? '')];
    return { words: [group, first, ...more.flatMap((value) => [`-${letter}`, value])] };
  }
  return { words: [argument] };
}

const optionNamed = ({ options }: Command, name: string): Option | undefined =>
  Object.hasOwn(options, name) ? options[name] : undefined;

const unknown = (command: Command, flag: string) =>
  new Trouble(command.unknown?.(flag) ?? `unknown option ${flag}; --help lists the options`);
