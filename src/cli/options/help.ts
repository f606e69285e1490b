import { advertised, type Command, type Explained, meaningOf, synopsisOf } from './command.ts';

/** Lines this long fit the narrowest terminal in use. */
const WIDTH = 80;
const MEANING_COLUMN = 28;

export function helpOf({ name, summary, forms, options, examples, sections }: Command): string {
  const optionRows = advertised(options).map(([key, option]) => [synopsisOf(key, option), meaningOf(option)] as const);
  const [heading, text] = sections[0];
  return [
    wrap(`${name}: ${summary}`, 0),
    `Usage:\n${table(forms)}`,
    `Options:\n${table(optionRows)}`,
    `Examples:\n${table(examples)}`,
    `${heading}:\n${wrap(text, 2)}`,
  ].join('\n');
}

function table(rows: readonly Explained[]): string {
  const row = ([term, meaning]: Explained) => {
    const [start, wrapped] = [`  ${term}`, wrap(meaning, MEANING_COLUMN)];
    return start.length + 2 > MEANING_COLUMN ? `${start}\n${wrapped}` : start + wrapped.slice(start.length);
  };
  return rows.map(row).join('');
}

function wrap(text: string, indent: number): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, 'gm')) ?? [];
  return lines.map((line) => `${' '.repeat(indent)}${line}\n`).join('');
}
