import { spawn, spawnSync } from 'node:child_process';
import type { Chunk } from '../index.ts';

export interface Pager {
  /** Waits while the pager's pipe is full. False once the reader has quit. */
  write(chunk: Chunk): Promise<boolean>;
  /** Ends the output, and waits for the reader to quit. */
  close(): Promise<void>;
}

/** Set for the pager, in case that is a script which runs sdiff again. */
const PAGING_VARIABLE = 'SDIFF_PAGING';

/** More bytes than a pipe holds. A pager that has taken this many has run, whatever status it ends with. */
const PIPE_CAPACITY = 1_000_000;

/** Git knows `core.pager` and its own default; without git, the variables that it reads decide. */
function gitPager(): string | undefined {
  if (process.env.GIT_PAGER !== undefined) return process.env.GIT_PAGER;
  const { status, stdout } = spawnSync('git', ['var', 'GIT_PAGER'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The pager that git would use, unless that is sdiff itself: then `$PAGER`, and failing that `less`. */
function usualPager(): string {
  const isAnother = (command?: string) => command !== undefined && !/(^|[\s/'"])sdiff(\.js)?($|[\s'"])/.test(command);
  const chosen = process.env[PAGING_VARIABLE] ? [] : [gitPager(), process.env.PAGER];
  return chosen.find(isAnother) ?? 'less';
}

/**
 * Starts the given pager command, or git's pager for `true`. Null if the user wants none. If the pager fails, all that
 * it was sent goes to `writeUnpaged` instead. Any failure counts, since shells differ in their status for a missing
 * command.
 */
export function startPager(
  wanted: boolean | string,
  writeUnpaged: (chunk: Chunk) => Promise<boolean>,
  onQuit?: () => void,
): Pager | null {
  const command = typeof wanted === 'string' ? wanted : usualPager();
  if (command === '' || command === 'cat') return null;
  const env = { LESS: 'FRX', LV: '-c', ...process.env, [PAGING_VARIABLE]: '1' };
  const child = spawn(command, { shell: true, stdio: ['pipe', 'inherit', 'inherit'], env });
  // The reader may quit before the end.
  child.stdin.on('error', () => {});

  // Ctrl-C is left to the pager. If this process ended first, the shell and the pager would both read from the
  // terminal.
  let wasInterrupted = false;
  const leaveToPager = () => {
    wasInterrupted = true;
  };
  process.on('SIGINT', leaveToPager);

  let unconfirmed: Chunk[] = [];
  let taken = 0;
  let isAwaited = false;
  const hasRun = new Promise<boolean>((resolve) => {
    child.on('error', () => resolve(false));
    child.on('close', (status) => resolve(!status || wasInterrupted || taken > PIPE_CAPACITY));
  }).then((ran) => {
    process.off('SIGINT', leaveToPager);
    if (ran && !isAwaited) onQuit?.();
    return ran;
  });

  /** Waits for the pager's end. True if the output can go on without it. */
  async function finishWithoutPager(): Promise<boolean> {
    if (await hasRun) return false;
    for (const chunk of unconfirmed.splice(0)) if (!(await writeUnpaged(chunk))) return false;
    return true;
  }

  return {
    async write(chunk) {
      isAwaited = true;
      unconfirmed.push(chunk);
      const failure = await new Promise((resolve) => child.stdin.write(chunk, resolve));
      if (failure) return finishWithoutPager();
      taken += chunk.length;
      if (taken > PIPE_CAPACITY) unconfirmed = [];
      isAwaited = false;
      return true;
    },
    async close() {
      isAwaited = true;
      child.stdin.end();
      await finishWithoutPager();
    },
  };
}
