import { advertised, type Command, flagOf, type Option, shellQuoted } from './command.ts';

/** Each completes the options, their choices and file names; and `git NAME` too, where git's own completion is loaded. */
export const COMPLETIONS = { bash, zsh, fish };

const flagsOf = (name: string, { short }: Option) => (short ? [name, short] : [name]).map(flagOf);

function bash({ name, options }: Command): string {
  const flags = advertised(options).flatMap(([key, option]) => flagsOf(key, option));
  const choices = advertised(options).flatMap(([key, { choices, bare }]) => {
    const before = bare === undefined ? `--${key} | --${key}=` : `--${key}=`;
    return choices ? `    ${before}) words=${shellQuoted(choices.join(' '))} ;;` : [];
  });
  return `_${name}() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD - 1]} words=
  # Bash makes a word of the "=" in --option=value.
  if [[ $word == = ]]; then word= before+==; elif [[ $before == = ]]; then before=\${COMP_WORDS[COMP_CWORD - 2]}=; fi
  case $before in
${choices.join('\n')}
    *) [[ $word == -* ]] && words=${shellQuoted(flags.join(' '))} ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$word"))
  [[ $words ]]
}
_git_${name}() { _${name} || __git_has_doubledash || __git_complete_revlist; }
complete -o default -F _${name} ${name} git-${name}
`;
}

function zsh({ name, options }: Command): string {
  const specs = advertised(options).flatMap(([key, option]) =>
    flagsOf(key, option).map((flag) => {
      const { describe, value, bare, choices, repeatable } = option;
      const [attached, either] = flag.startsWith('--') ? ['=-', '='] : ['-', '+'];
      const action = choices ? `(${choices.join(' ')})` : /FILE|PATH/.test(value ?? '') ? '_files' : ' ';
      const head = `${repeatable ? '*' : ''}${flag}`;
      const help = `[${describe.replace(/[[\]\\]/g, '\\$&')}]`;
      if (!value) return head + help;
      const argument = `:${value.replaceAll(':', '\\:')}:${action}`;
      return bare === undefined ? head + either + help + argument : `${head}${attached}${help}:${argument}`;
    }),
  );
  return `_${name}() {
  _arguments -s -S \\
${specs.map((spec) => `    ${shellQuoted(spec)} \\\n`).join('')}    '*:file:_files'
}
_git-${name}() { _${name} "$@" }
compdef _${name} ${name} git-${name}
`;
}

function fish({ name, options }: Command): string {
  const lines = advertised(options).map(([key, option]) => {
    const { describe, value, bare, choices } = option;
    const words = flagsOf(key, option).map((flag) => flag.replace(/^-(-?)/, (_, long) => (long ? '-l ' : '-s ')));
    if (value && bare === undefined) words.push('-r');
    if (choices) words.push('-f', '-a', shellQuoted(choices.join(' ')));
    return `complete -c ${name} ${words.join(' ')} -d ${shellQuoted(describe)}\n`;
  });
  return `${lines.join('')}complete -c git-${name} -w ${name}\n`;
}
