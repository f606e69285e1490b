import { Config } from './config.ts';
import { isGitAtLeast } from './version.ts';

/** Older versions ignore the settings for trust, and stop at any status but 0. */
const FIRST_TRUSTING_VERSION = [2, 46] as const;

/**
 * Whether the git that called an external diff for a path reads its status 0 as "equal" and 1 as "different". Each
 * place that can name the command has its own setting for that.
 */
export async function trustsExitCode(config: Config, driverOfPath: () => Promise<unknown>): Promise<boolean> {
  const { GIT_EXTERNAL_DIFF, GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE: variable = '' } = process.env;
  if (!variable && !config.keys().some((key) => key.endsWith('.trustexitcode'))) return false;
  const driver = await driverOfPath();
  let isAsked = GIT_EXTERNAL_DIFF ? new Config([['trust', variable]]).flag('trust') : config.flag('diff.trustexitcode');
  if (config.get(`diff.${driver}.command`)) isAsked = config.flag(`diff.${driver}.trustexitcode`);
  if (!isAsked) return false;
  // Git puts its own folder first on the path of what it calls.
  return isGitAtLeast(FIRST_TRUSTING_VERSION);
}
