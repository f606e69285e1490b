import { Trouble } from '../../errors/trouble.ts';
import { flagOf, type Option, type Options, type Values } from './command.ts';

/** By the option's name: whether a switch is on, or the text of each value in the order given. */
export type Unchecked = Record<string, boolean | string | string[]>;

/** Gives each value its type, and checks it. */
export function valuesOf<Table extends Options>(options: Table, given: Unchecked): Values<Table> {
  const entries = Object.entries(given).map(([name, value]) => {
    if (typeof value === 'boolean') return [name, value];
    const option = options[name];
    const texts = [value].flat();
    const check = (text: string) => checked(flagOf(name), option, text);
    if (!option.repeatable) return [name, check(texts[texts.length - 1])];
    return [name, (option.commas ? texts.flatMap((text) => text.split(',')).filter(Boolean) : texts).map(check)];
  });
  return Object.fromEntries(entries);
}

function checked(flag: string, { choices, minimum }: Option, text: string): string | number {
  if (choices && !choices.includes(text)) throw new Trouble(`${flag} takes ${choices.join(', ')}; not '${text}'`);
  if (minimum === undefined) return text;
  if (/^\d{1,9}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new Trouble(`${flag} takes a whole number from ${minimum}; not '${text}'`);
}
