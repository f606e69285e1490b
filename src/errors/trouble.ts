/**
 * An error that the input or the environment caused, and not a bug. Its message names the cause, and is all that the
 * user sees.
 */
export class Trouble extends Error {
  override readonly name = 'Trouble';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
