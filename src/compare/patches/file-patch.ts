import { MODES } from '../../git/repository.ts';
import { decodeName, unquoteName } from '../../text/file-names.ts';

/** Patches are read with one character to a byte, so that any encoding passes unchanged. */
export const BYTE_ENCODING = 'latin1';

export interface PatchLine {
  /** As it came, with git's colours and its line end. */
  readonly raw: string;
  /** Without the colours. */
  readonly plain: string;
  /** For a line that went or came, its place in that version. */
  readonly place?: { readonly side: 'old' | 'new'; readonly number: number };
}

/** The lines that one version has in a hunk, each with its line end. */
export interface HunkLines {
  /** How many lines of the file come before them. */
  readonly skipped: number;
  readonly lines: string[];
}

export interface PatchHunk extends Readonly<Record<'old' | 'new', HunkLines>> {
  /** The lines of context before its first change. */
  leading: number;
}

export interface PatchedFile {
  readonly path: string;
  readonly mode: string;
  /** From the `index` line, and usually abbreviated. */
  readonly id?: string;
}

/** The part of a patch that is about one file. */
export interface FilePatch {
  readonly lines: readonly PatchLine[];
  readonly old: PatchedFile | null;
  readonly new: PatchedFile | null;
  readonly hunks: readonly PatchHunk[];
  readonly isBinary: boolean;
  /** The old file is still there. */
  readonly isCopy: boolean;
  /** What `git show --remerge-diff` says of a conflict in the file. */
  readonly conflict?: string;
}

/** The lines that git writes between `diff --git` and the first hunk. `remerge` starts a remark of `--remerge-diff`. */
const HEADER =
  /^(diff --git|(?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|---|\+\+\+|Binary files|GIT binary|remerge) (.*?)\r?\n?$/s;

export const isHeader = (line: string): boolean => HEADER.test(line);

/** What the header lines say of the two versions; null if they do not name a file. */
export function readHeaders(lines: readonly string[]): Omit<FilePatch, 'lines' | 'hunks'> | null {
  const headers = new Map(lines.map((line) => HEADER.exec(line)?.slice(1, 3) as [string, string]));
  const [, oldId, newId, sameMode] = /^(\w+)\.\.(\w+)(?: (\d+))?$/.exec(headers.get('index') ?? '') ?? [];
  const isGit = headers.has('diff --git');
  const [oldLabel, newLabel] = ['---', '+++'].map((key) => nameIn(headers.get(key)?.replace(/\t.*/s, '')));
  const [oldName, newName] = namesIn(headers.get('diff --git') ?? '') ?? withoutPrefixes(oldLabel, newLabel, isGit);
  const oldPath = nameIn(headers.get('rename from') ?? headers.get('copy from')) ?? oldName;
  const newPath = nameIn(headers.get('rename to') ?? headers.get('copy to')) ?? newName;
  if (!oldPath || !newPath) return null;
  const oldMode = headers.get('old mode') ?? headers.get('deleted file mode') ?? sameMode ?? MODES.file;
  const newMode = headers.get('new mode') ?? headers.get('new file mode') ?? sameMode ?? MODES.file;
  const old = headers.has('new file mode') || oldLabel === NO_FILE ? null : { path: oldPath, mode: oldMode, id: oldId };
  const now =
    headers.has('deleted file mode') || newLabel === NO_FILE ? null : { path: newPath, mode: newMode, id: newId };
  const isBinary = headers.has('Binary files') || headers.has('GIT binary');
  const remarks = lines.flatMap((line) => /^remerge (.*)/.exec(line)?.[1] ?? []);
  const conflict = remarks.length > 0 ? decodeName(Buffer.from(remarks.join(' '), BYTE_ENCODING)) : undefined;
  return old || now ? { old, new: now, isBinary, isCopy: headers.has('copy from'), conflict } : null;
}

const NO_FILE = '/dev/null';

const nameIn = (written: string | undefined): string | undefined =>
  written && unquoteName(decodeName(Buffer.from(written, BYTE_ENCODING)));

const withoutPrefix = (name: string): string => name.slice(name.indexOf('/') + 1);

/** Git's prefixes are one letter: `a/` and `b/`, or under `diff.mnemonicPrefix` such as `i/` and `w/`. */
function withoutPrefixes(old = '', now = '', isGit: boolean): string[] {
  return [old, now].map((name) => (isGit && /^\w\//.test(name) ? withoutPrefix(name) : name));
}

/** The path in `a/PATH b/PATH`, twice. It may hold blanks, so the line is split where both halves agree. */
function namesIn(written: string): string[] | null {
  for (const { index } of written.matchAll(/ /g)) {
    const [old = '', now = ''] = [written.slice(0, index), written.slice(index + 1)].map(nameIn);
    if (old === now) return [old, now];
    if (withoutPrefix(old) === withoutPrefix(now)) return [withoutPrefix(old), withoutPrefix(now)];
  }
  return null;
}

/** The `-U` with which the patches were made, where a hunk shows it: one at the top of a file may have less. */
export function contextOf(patches: readonly FilePatch[]): number | undefined {
  const hunks = patches.flatMap((patch) => patch.hunks);
  const inner = hunks.filter(({ old }) => old.skipped > 0).map(({ leading }) => leading);
  return inner.length > 0 ? inner.reduce((least, leading) => Math.min(least, leading)) : undefined;
}
