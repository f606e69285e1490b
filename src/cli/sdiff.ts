import { Trouble } from '../text/trouble.ts';
import { recogniseExternalCall } from './git/external-diff.ts';
import { readingOptions } from './options/shared.ts';
import { writeOutput } from './output.ts';
import { runCommand } from './run-command.ts';
import { GIT_SDIFF, SDIFF, type SdiffLine } from './sdiff-command.ts';
import { showForGit, showPaths, showRepository, warn } from './sdiff-compare.ts';

/** Each of these makes sdiff another command. */
const MODES = ['git', 'tree', 'check', 'list-languages', 'setup-git'] as const;

export async function main(args: string[]): Promise<number> {
  const call = recogniseExternalCall(SDIFF, args);
  if (call) {
    const status = await runCommand(SDIFF, call.ownArguments, ({ options }) => showForGit(call, options));
    // Any other status makes git drop the remaining files.
    return call.ownArguments.includes('--exit-code') ? status : 0;
  }
  const beforeDashes = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  return runCommand<typeof SDIFF.options>(beforeDashes.includes('--git') ? GIT_SDIFF : SDIFF, args, dispatch);
}

async function dispatch(line: SdiffLine): Promise<number> {
  const { options } = line;
  const paths = [...line.operands, ...(line.afterDashes ?? [])];
  const [mode, other] = MODES.filter((name) => options[name] && !(name === 'git' && options['no-index']));
  if (other) throw new Trouble(`--${mode} and --${other} do not go together`);
  if ((options.staged || options.cached) && mode !== 'git') throw new Trouble('--staged needs --git');
  if (options.global && mode !== 'setup-git') throw new Trouble('--global needs --setup-git');
  if (options['time-limit'] && mode !== 'check') throw new Trouble('--time-limit needs --check');

  const parsing = { ...readingOptions(options), projectRoot: process.cwd(), warn };
  switch (mode) {
    case 'git':
      return showRepository(line);
    case 'tree': {
      if (paths.length !== 1) throw new Trouble('--tree takes one file');
      if (options.format && options.format !== 'json') throw new Trouble('with --tree, the only format is json');
      const { describeTree } = await import('./tree.ts');
      const tree = await describeTree(paths[0], { ...parsing, format: options.format, label: options.label?.[0] });
      await writeOutput(tree, { pager: !options['no-pager'] });
      return 0;
    }
    case 'check':
      if (paths.length === 0) throw new Trouble('--check takes files or folders');
      return (await import('./check.ts')).checkPaths(paths, { ...parsing, timeLimit: options['time-limit'] });
    case 'list-languages':
      await writeOutput((await import('./list-languages.ts')).listLanguages());
      return 0;
    case 'setup-git':
      await writeOutput(await (await import('./git/set-up.ts')).setUpGit(options.global ?? false));
      return 0;
    default:
      if (paths.length !== 2) throw new Trouble('give two files or two folders, or --git; --help has examples');
      return showPaths(paths[0], paths[1], options);
  }
}
