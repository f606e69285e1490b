import { advertised, type Command, type Explained, meaningOf, synopsisOf } from './command.ts';

/** The man page, in roff. */
export function manualOf({ name, summary, forms, options, examples, sections }: Command, version: string): string {
  const optionRows = advertised(options).map(([key, option]) => [synopsisOf(key, option), meaningOf(option)] as const);
  const lines = [
    `.TH ${name.toUpperCase()} 1 "" "sdiff ${version}" "User Commands"`,
    '.nh',
    '.ad l',
    ...section('Name', [escaped(`${name} - ${summary}`)]),
    ...section('Synopsis', list(forms)),
    ...section('Options', list(optionRows)),
    ...section('Examples', list(examples)),
    ...sections.flatMap(([heading, text]) => section(heading, [text.split('\n').map(escaped).join('\n.PP\n')])),
  ];
  return `${lines.join('\n')}\n`;
}

const section = (heading: string, body: string[]) => [`.SH ${heading.toUpperCase()}`, ...body];

const list = (rows: readonly Explained[]) =>
  rows.flatMap(([term, meaning]) => ['.TP', `\\fB${escaped(term)}\\fR`, escaped(meaning)]);

/** Roff would otherwise set these as typographic marks, which a shell does not read. */
const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '^': '\\(ha',
  '~': '\\(ti',
  '…': '...',
};

const escaped = (text: string) => text.replace(/[-\\'^~…]/g, (mark) => ESCAPES[mark]).replace(/^\./, '\\&.');
