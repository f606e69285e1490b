/** One description of a command serves its parser, `--help`, the shell's completion and the man page. */
export interface Command<Table extends Options = Options> {
  readonly name: string;
  /** What it does, in one line with no full stop. */
  readonly summary: string;
  readonly forms: readonly Explained[];
  readonly options: Table;
  /** Short options that users may expect, and why there are none. */
  readonly refused?: { readonly letters: string; readonly because: string };
  /** Letters that mean another option than in the table, as `-w` does under `--git`. */
  readonly reassigned?: Readonly<Record<string, string>>;
  /** The option that a dash and a number stand for, as `-3` in `git log`. */
  readonly number?: string;
  /** The message for a flag that is not in the table. */
  unknown?(flag: string): string;
  readonly examples: readonly Explained[];
  /** Paragraphs under their headings. `--help` shows the first; the man page shows all. */
  readonly sections: readonly (readonly [heading: string, text: string])[];
}

export type Explained = readonly [commandLine: string, meaning: string];

/** By name. A name of one letter is written with one dash. */
export type Options = Readonly<Record<string, Option>>;

export interface Option {
  readonly describe: string;
  readonly short?: string;
  /** What the manual calls its value. Without one the option is a switch, and `--no-NAME` turns it off. */
  readonly value?: string;
  /** The value of the option when it is given alone, as `--color` is. Such an option never takes the next argument. */
  readonly bare?: string;
  /** The value that `--no-NAME` stands for. */
  readonly negated?: string;
  readonly choices?: readonly string[];
  /** The value is a whole number, at least this. */
  readonly minimum?: number;
  /** Every value is kept. Otherwise the last one wins. */
  readonly repeatable?: true;
  /** One argument may hold several values, with commas between them. */
  readonly commas?: true;
  /** Accepted, but not advertised. */
  readonly hidden?: true;
}

type One<O> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : O extends { minimum: number }
    ? number
    : string;
type Value<O> = O extends { value: string } ? (O extends { repeatable: true } ? One<O>[] : One<O>) : boolean;

/** The options that were given. */
export type Values<Table extends Options> = { -readonly [Name in keyof Table]?: Value<Table[Name]> };

export interface CommandLine<Table extends Options> {
  readonly options: Values<Table>;
  /** Those before `--`. */
  readonly operands: string[];
  /** Null when there is no `--`. */
  readonly afterDashes: string[] | null;
}

export const flagOf = (name: string): string => (name.length === 1 ? `-${name}` : `--${name}`);

/** The name of the option that each letter stands for. */
export function lettersOf({ options, reassigned = {} }: Command): Map<string, string> {
  const own = Object.entries(options).map(([name, { short }]) => [short ?? name, name] as const);
  return new Map([...own.filter(([letter]) => letter.length === 1), ...Object.entries(reassigned)]);
}

/** As a manual writes it: `-U, --unified N`, `--color[=WHEN]`, `-C[N]`. */
export function synopsisOf(name: string, { short, value, bare }: Option): string {
  const flags = short ? `-${short}, ${flagOf(name)}` : flagOf(name);
  if (value === undefined) return flags;
  return bare === undefined ? `${flags} ${value}` : `${flags}[${name.length === 1 ? '' : '='}${value}]`;
}

export const advertised = (options: Options): [string, Option][] =>
  Object.entries(options).filter(([, option]) => !option.hidden);

export const meaningOf = ({ describe, choices }: Option): string =>
  choices ? `${describe}: ${choices.join(', ')}` : describe;

export const shellQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
