import type { Options as YargsOption } from 'yargs';
import { Trouble } from '../../errors/trouble.ts';
import { flagOf, type Option, type Options, type Values } from './command.ts';
import type { Setting } from './split.ts';

/** Gives each setting its type, and checks it. Yargs takes as long to load as a small diff, so it waits for a need. */
export async function valuesOf<Table extends Options>(
  options: Table,
  settings: readonly Setting[],
): Promise<Values<Table>> {
  if (settings.length === 0) return {};
  const { default: yargs } = await import('yargs/yargs');
  const kept = settings.filter(
    ([name], at) => options[name].repeatable || settings.findLastIndex(([other]) => other === name) === at,
  );
  // Yargs takes one pair of quotes off a value, which must not be the user's.
  const parser = yargs(kept.map(([name, value]) => `--${name}="${value}"`))
    .parserConfiguration({ 'boolean-negation': false, 'camel-case-expansion': false, 'greedy-arrays': false })
    .locale('en')
    .help(false)
    .version(false)
    .fail((message) => {
      throw new Trouble(message);
    });
  for (const name of new Set(kept.map(([name]) => name))) parser.option(name, declaration(name, options[name]));
  const { _, $0, ...values } = parser.parseSync();
  return values as Values<Table>;
}

function declaration(name: string, option: Option): YargsOption {
  if (!option.value) return { type: 'boolean' };
  const check = (text: string) => checked(flagOf(name), option, text);
  const split = (text: string) => (option.commas ? text.split(',').filter(Boolean) : text);
  return {
    type: 'string',
    coerce: (given: string | string[]) =>
      option.repeatable ? [given].flat().flatMap(split).map(check) : check(String(given)),
  };
}

function checked(flag: string, { choices, minimum }: Option, text: string): string | number {
  if (choices && !choices.includes(text)) throw new Trouble(`${flag} takes ${choices.join(', ')}; not '${text}'`);
  if (minimum === undefined) return text;
  if (/^\d{1,9}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Trouble(`${flag} takes a whole number from ${minimum}; not '${text}'`);
}
