import { fstatSync } from 'node:fs';
import { Trouble } from '../errors/trouble.ts';
import type { Workspace } from '../index.ts';
import { recogniseExternalCall } from './git/external-diff.ts';
import { GIT_DIFF_OPTIONS, GIT_LOG_OPTIONS } from './git/flags.ts';
import { flagOf } from './options/command.ts';
import { readingOptions } from './options/shared.ts';
import { streamOutput, writeOutput } from './output.ts';
import { runCommand } from './run-command.ts';
import { GIT_SDIFF, HISTORY_MODES, SDIFF, type SdiffLine } from './sdiff-command.ts';
import { showConflicts, showForGit, showPatches, showPaths } from './sdiff-compare.ts';
import { type SdiffOptions, warn } from './sdiff-present.ts';
import { withWorkspace } from './with-workspace.ts';

/** Each of these makes sdiff another command. */
const MODES = ['git', ...HISTORY_MODES, 'color-only', 'tree', 'check', 'list-languages', 'setup-git'] as const;
type Mode = (typeof MODES)[number];

const REPOSITORY_MODES: readonly (Mode | undefined)[] = ['git', ...HISTORY_MODES];

/** The options that only one mode has. */
const OWN_OPTIONS = { global: 'setup-git', undo: 'setup-git', 'time-limit': 'check' } as const;

export async function main(args: string[]): Promise<number> {
  const call = recogniseExternalCall(SDIFF, args);
  if (call) {
    let isTrusted = false;
    const trust = () => {
      isTrusted = true;
    };
    const status = await runCommand(SDIFF, call.ownArguments, ({ options }) =>
      withWorkspace((workspace) => showForGit(workspace, call, options, trust)),
    );
    // On any other status git gives up, and skips the remaining files. So a file that cannot be compared counts as
    // changed.
    return isTrusted ? Math.min(status, 1) : call.ownArguments.includes('--exit-code') ? status : 0;
  }
  const beforeDashes = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const isGit = REPOSITORY_MODES.some((mode) => beforeDashes.includes(`--${mode}`));
  return runCommand<typeof SDIFF.options>(isGit ? GIT_SDIFF : SDIFF, args, (line) =>
    withWorkspace((workspace) => dispatch(workspace, line)),
  );
}

function commandModeOf(options: SdiffOptions): Mode | undefined {
  // `git sdiff` always passes `--git`, which gives way to these.
  const isGitOverridden =
    options['no-index'] ||
    [...HISTORY_MODES, 'color-only' as const, 'setup-git' as const].some((name) => options[name]);
  const [mode, other] = MODES.filter((name) => options[name] && !(name === 'git' && isGitOverridden));
  if (other === 'check' && REPOSITORY_MODES.includes(mode))
    throw new Trouble('for errors of white space use git diff --check, and for syntax errors sdiff --check PATH…');
  if (other) throw new Trouble(`--${mode} and --${other} do not go together`);
  const isGiven = (name: string) => ![undefined, false].includes(options[name as keyof SdiffOptions] as undefined);
  for (const [name, owner] of Object.entries(OWN_OPTIONS))
    if (isGiven(name) && mode !== owner) throw new Trouble(`--${name} needs --${owner}`);
  const ofGit = Object.keys({ ...GIT_DIFF_OPTIONS, ...GIT_LOG_OPTIONS }).find(isGiven);
  if (ofGit && !REPOSITORY_MODES.includes(mode))
    throw new Trouble(`${flagOf(ofGit)} ${options['no-index'] ? 'does not go with --no-index' : 'needs --git'}`);
  return mode;
}

async function dispatch(workspace: Workspace, line: SdiffLine): Promise<number> {
  const { options } = line;
  const paths = [...line.operands, ...(line.afterDashes ?? [])];
  const mode = commandModeOf(options);
  if (REPOSITORY_MODES.includes(mode)) return (await import('./sdiff-git.ts')).showRepository(workspace, line);

  switch (mode) {
    case 'color-only':
      if (paths.length > 0) throw new Trouble('--color-only reads a patch on standard input, and takes no files');
      return showPatches(workspace, options);
    case 'tree': {
      if (paths.length !== 1) throw new Trouble('--tree takes one file');
      if (options.format && options.format !== 'json') throw new Trouble('with --tree, the only format is json');
      const tree = workspace.syntaxTree(paths[0], { ...readingOptions(options), label: options.label?.[0], warn });
      await streamOutput(tree.render({ format: options.format }), { pager: !options['no-pager'] });
      return 0;
    }
    case 'check':
      if (paths.length === 0) throw new Trouble('--check takes files or folders');
      return (await import('./check.ts')).checkPaths(workspace, paths, {
        ...readingOptions(options),
        timeLimit: options['time-limit'],
      });
    case 'list-languages':
      await writeOutput((await import('./list-languages.ts')).listLanguages(await workspace.languages()));
      return 0;
    case 'setup-git':
      if (paths.length > 0)
        throw new Trouble('--setup-git takes its uses after an equals sign, as --setup-git=pager,filter');
      await writeOutput(await (await import('./git/set-up.ts')).setUpGit(options['setup-git'] ?? [], options));
      return 0;
    default:
      if (paths.length === 0 && isPiped()) return showPatches(workspace, options);
      if (paths.length === 1) return showConflicts(workspace, paths[0], options);
      if (paths.length !== 2) throw new Trouble('give two files or two folders, or --git; --help has examples');
      return showPaths(workspace, paths[0], paths[1], options);
  }
}

/** A terminal and `/dev/null` are devices, and nobody means to read a patch from those. */
const isPiped = (): boolean => !fstatSync(0).isCharacterDevice();
