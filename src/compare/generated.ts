import { LOCK_FILES } from '../../grammars/lock-files.ts';
import type { ParsedFile } from '../languages/language.ts';
import { triplesOf } from '../text/triples.ts';
import type { FileChange, FileVersion } from './comparison.ts';
import { sourcesOf } from './parsed-change.ts';

/** A generator says so in a comment within the first lines. Further down, the words are likely about another file. */
const HEADER_LINES = 5;

const HEADER = /^\s*(?:[#/*;%]|--|<!--).*(?:DO NOT EDIT|@generated\b)/;

const hasHeader = ({ source }: ParsedFile): boolean =>
  source.text.split('\n', HEADER_LINES).some((line) => HEADER.test(line));

const isLockFile = ({ path, generated }: FileVersion): boolean =>
  generated !== false && LOCK_FILES.includes(path.slice(path.lastIndexOf('/') + 1));

/**
 * Whether this is a lock file whose words changed. If the words are the same, it must be parsed to tell whether only
 * its formatting changed.
 */
export function isEditedLockFile(change: FileChange): boolean {
  if (!change.old || !change.new || !isLockFile(change.new)) return false;
  const [old, now] = (sourcesOf(change) ?? [null, null]).map((source) => triplesOf(source?.text ?? ''));
  return old.length !== now.length || old.some((triple, nth) => triple !== now[nth]);
}

/** Both versions must have the header, so that adding one to a file cannot take its edits out of sight. */
export function isGenerated(change: FileChange, oldFile: ParsedFile | null, newFile: ParsedFile | null): boolean {
  const version = change.new ?? change.old;
  const texts = [oldFile, newFile].filter((file) => file !== null);
  if (!version || texts.length === 0) return false;
  return version.generated ?? (isLockFile(version) || texts.every(hasHeader));
}
