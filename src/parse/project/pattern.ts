import picomatch from 'picomatch';
import { Trouble } from '../../errors/trouble.ts';

const ANY_FOLDERS = '**';

/**
 * Each part of a pattern becomes a regular expression, whose work grows as a power of its wildcards. These bounds
 * keep a pattern from a cloned repository from hanging the tool, and leave room for `*.test.*.{a,b}`.
 */
const MAX_WILDCARDS = 3;
const MAX_CHARACTERS = 200;

/** Gives a test for paths with `/`. As in `.gitignore`, a pattern with no slash fits a file's name in any folder. */
export function compilePattern(pattern: string): (file: string) => boolean {
  if (!pattern || pattern.length > MAX_CHARACTERS) throw new Trouble(`must have 1 to ${MAX_CHARACTERS} characters`);
  if (/[()|\\"]|^!|[\]}]\+/.test(pattern)) throw new Trouble('may use only the wildcards *, **, ?, [a-z] and {a,b}');
  const anchored = pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `${ANY_FOLDERS}/${pattern}`;
  const parts = anchored.replace(/\/$/, `/${ANY_FOLDERS}`).split('/').map(compilePart);
  return (file) => {
    const names = file.split('/');
    // Whether the parts so far can take the first 0, 1, 2… names.
    let takes = [true, ...names.map(() => false)];
    for (const part of parts) {
      const [before, least] = [takes, takes.indexOf(true)];
      if (least < 0) return false;
      takes = takes.map((_, count) =>
        part ? count > 0 && before[count - 1] && part(names[count - 1]) : count >= least,
      );
    }
    return takes[names.length];
  };
}

/** Null for any number of folders. */
function compilePart(part: string): ((name: string) => boolean) | null {
  if (part === ANY_FOLDERS) return null;
  if (!/^[^{}]*(\{[^{}]*\}[^{}]*)*$/.test(part) || !part) throw new Trouble('has an empty part or unpaired braces');
  if (part.replace(/[^*{]/g, '').length > MAX_WILDCARDS) {
    throw new Trouble(`has more than ${MAX_WILDCARDS} wildcards between two slashes`);
  }
  return picomatch(part, { dot: true, noextglob: true, nonegate: true });
}
