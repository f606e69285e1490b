import { messageOf, Trouble } from '../../errors/trouble.ts';
import type { Config } from '../../git/config.ts';
import type { Options, Values } from '../options/command.ts';
import { type Unchecked, valuesOf } from '../options/values.ts';

/**
 * The values that git's settings give to options: `sdiff.showFormatting` to `--show-formatting`, `sdiff.fold` to
 * `--no-fold`.
 */
export function defaultsFrom<Table extends Options>(config: Config, options: Table): Values<Table> {
  const given: Unchecked = {};
  for (const [name, option] of Object.entries(options)) {
    const key = `sdiff.${name.replace(/^no-|-/g, '')}`;
    if (config.get(key) === undefined) continue;
    const flag = config.flag(key);
    if (option.negated && flag !== undefined) given[name] = flag ? 'auto' : option.negated;
    else if (option.value) given[name] = [...config.all(key)];
    else if (flag === undefined) throw new Trouble(`git's setting ${key} must be true or false`);
    else given[name] = flag !== name.startsWith('no-');
  }
  try {
    return valuesOf(options, given);
  } catch (error) {
    throw new Trouble(`git's setting sdiff.${messageOf(error).replace(/^--/, '')}`);
  }
}

/** What the user has told `git diff` about colour and context. */
export function defaultsOfGitDiff(config: Config): { color?: 'always' | 'never'; unified?: number } {
  const key = config.get('color.diff') === undefined ? 'color.ui' : 'color.diff';
  const color = config.flag(key) === false ? 'never' : config.get(key);
  const context = config.get('diff.context') ?? '';
  return {
    color: color === 'always' || color === 'never' ? color : undefined,
    unified: /^\d+$/.test(context) ? Number(context) : undefined,
  };
}
