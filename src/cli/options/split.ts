import { Trouble } from '../../errors/trouble.ts';
import { type Command, flagOf, type Option } from './command.ts';

/** An option by its full name. A switch has the value `true` or `false`. */
export type Setting = readonly [name: string, value: string];

export interface Split {
  readonly settings: Setting[];
  readonly operands: string[];
  readonly afterDashes: string[] | null;
}

/**
 * Tells options from operands as git and the GNU tools do. Left to itself, yargs takes a file named `true` for the
 * value of a switch, the argument after `--color` for its value, and `-L/a/` for three options.
 */
export function splitArguments(command: Command, args: readonly string[]): Split {
  const { options, refused, borrowed = {}, number } = command;
  const unknown = (flag: string) =>
    new Trouble(command.unknown?.(flag) ?? `unknown option ${flag}; --help lists the options`);
  const settings: Setting[] = [];
  const operands: string[] = [];
  let next = 0;
  const optionNamed = (name: string): Option | undefined => (Object.hasOwn(options, name) ? options[name] : undefined);

  function valueFor(option: Option, typed: string): string {
    if (option.bare !== undefined) return option.bare;
    if (next === args.length) throw new Trouble(`${typed} needs a value`);
    return args[next++];
  }

  function readLong(name: string, attached: string | undefined): Setting {
    const option = optionNamed(name);
    if (option?.value) return [name, attached ?? valueFor(option, `--${name}`)];
    const oppositeName = name.startsWith('no-') ? name.slice('no-'.length) : `no-${name}`;
    const opposite = optionNamed(oppositeName);
    const off = opposite?.value ? opposite.negated : opposite && 'false';
    if (!option && off === undefined) throw unknown(`--${name}`);
    if (attached !== undefined) throw new Trouble(`--${name} takes no value`);
    return option ? [name, 'true'] : [oppositeName, off as string];
  }

  function readShorts([letter, ...more]: string): void {
    const found = Object.entries(options).find(([name, { short }]) =>
      borrowed[letter] ? name === borrowed[letter] : name === letter || short === letter,
    );
    if (refused?.letters.includes(letter)) throw new Trouble(`-${letter} ${refused.because}`);
    if (!found) throw unknown(`-${letter}`);
    const [name, option] = found;
    const rest = more.join('');
    settings.push([name, option.value ? rest || valueFor(option, flagOf(letter)) : 'true']);
    if (rest && !option.value) readShorts(rest);
  }

  while (next < args.length) {
    const argument = args[next++];
    if (argument === '--') return { settings, operands, afterDashes: args.slice(next) };
    const long = /^--([^=]*)(?:=(.*))?$/s.exec(argument);
    if (long) settings.push(readLong(long[1], long[2]));
    else if (number && /^-\d+$/.test(argument)) settings.push([number, argument.slice(1)]);
    else if (argument.startsWith('-') && argument !== '-') readShorts(argument.slice(1));
    else operands.push(argument);
  }
  return { settings, operands, afterDashes: null };
}
