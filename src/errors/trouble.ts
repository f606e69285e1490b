/** A fault in the input or the surroundings. Its message names the cause and is all that the user sees. */
export class Trouble extends Error {
  override readonly name = 'Trouble';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
