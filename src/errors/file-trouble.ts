import { messageOf, Trouble } from './trouble.ts';

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

export const isAbsent = (error: unknown): boolean => codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';

/** Turns an error of the file system into a line such as `a.py: permission denied`. */
export function fileTrouble(path: string, error: unknown): Trouble {
  if (error instanceof Trouble) return error;
  if (codeOf(error) === 'EISDIR') return new Trouble(`${path}: is a directory`);
  const message = messageOf(error);
  return new Trouble(`${path}: ${/^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message}`);
}
