import { LOCK_FILES } from '../../grammars/lock-files.ts';
import type { ParsedFile } from '../languages/language.ts';
import type { FileChange } from './comparison.ts';

/** A generator says so in a comment within the first lines. Further down, the words are likely about another file. */
const HEADER_LINES = 5;

const HEADER = /^\s*(?:[#/*;%]|--|<!--).*(?:DO NOT EDIT|@generated\b)/;

const hasHeader = ({ source }: ParsedFile): boolean =>
  source.text.split('\n', HEADER_LINES).some((line) => HEADER.test(line));

/** Both versions must have the header, so that adding one to a file cannot take its edits out of sight. */
export function isGenerated(change: FileChange, oldFile: ParsedFile | null, newFile: ParsedFile | null): boolean {
  const version = change.new ?? change.old;
  const texts = [oldFile, newFile].filter((file) => file !== null);
  if (!version || texts.length === 0) return false;
  const name = version.path.slice(version.path.lastIndexOf('/') + 1);
  return version.generated ?? (LOCK_FILES.includes(name) || texts.every(hasHeader));
}
