import { Trouble } from '../errors/trouble.ts';

/** Types do not stop a caller in JavaScript, whose misspelt format would otherwise give the default view. */
export function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new Trouble(`${option} takes ${choices.join(', ')}; not '${value}'`);
}
