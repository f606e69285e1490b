import { messageOf, Trouble } from '../../errors/trouble.ts';
import type { Config } from '../../git/config.ts';
import type { Options, Values } from '../options/command.ts';
import type { Setting } from '../options/split.ts';
import { valuesOf } from '../options/values.ts';

/**
 * The values that git's settings give to options: `sdiff.showFormatting` to `--show-formatting`, `sdiff.fold` to
 * `--no-fold`.
 */
export async function defaultsFrom<Table extends Options>(config: Config, options: Table): Promise<Values<Table>> {
  const settings = Object.entries(options).flatMap(([name, option]): Setting[] => {
    const isNegative = name.startsWith('no-');
    const key = `sdiff.${name.replace(/^no-|-/g, '')}`;
    const flag = config.flag(key);
    if (config.get(key) === undefined) return [];
    if (option.negated && flag !== undefined) return [[name, flag ? 'auto' : option.negated]];
    if (option.value) return config.all(key).map((value) => [name, value]);
    if (flag === undefined) throw new Trouble(`git's setting ${key} must be true or false`);
    return [[name, String(flag !== isNegative)]];
  });
  return valuesOf(options, settings).catch((error) => {
    throw new Trouble(`git's setting sdiff.${messageOf(error).replace(/^--/, '')}`);
  });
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
