import type { Comparison, FileVersion } from '../../../compare/comparison.ts';
import { modeOf } from '../../../compare/parsed-change.ts';
import { decodeName, quoteName } from '../../../text/file-names.ts';
import { visible } from '../../../text/visible.ts';
import { painter, type Style, Styles } from '../../terminal/palette.ts';
import { DEFAULT_CONTEXT, type DiffViewOptions } from '../options.ts';
import { binaryHunk, idInPatch } from './binary-hunk.ts';
import { lineHunks } from './line-hunks.ts';

/** One character to a byte, so that any encoding and any line end pass unchanged. */
const BYTE_ENCODING = 'latin1';

const LINE_STYLES: Record<string, Style> = { '-': Styles.removed, '+': Styles.added, '@': Styles.heading };

interface FilePatch {
  readonly header: readonly string[];
  readonly body: readonly string[];
}

const bufferOf = (version: FileVersion | null): Buffer | undefined =>
  version ? Buffer.from(version.content) : undefined;

/** A regular file, a symbolic link or a submodule. */
const typeOf = (version: FileVersion): string => modeOf(version).slice(0, 2);

/** `--format patch`: a diff of lines in git's format, with nothing hidden. */
export function renderPatch({ files }: Comparison, options: DiffViewOptions): string | Uint8Array {
  const patches = files.flatMap(({ old, new: named, isContext }) => {
    if (isContext) return [];
    // Two files that the user named are versions of one, which the patch must change and not rename.
    const now = old && named && options.pathsCount === false ? { ...named, path: old.path } : named;
    // No patch turns a file into a link: one goes and the other comes.
    const isRetyped = old && now && typeOf(old) !== typeOf(now);
    return isRetyped ? [filePatch(old, null, options), filePatch(null, now, options)] : filePatch(old, now, options);
  });
  if (options.color || options.isWatched) return patches.map((patch) => forReading(patch, options)).join('');
  const lines = patches.flatMap(({ header, body }) => header.concat(body));
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), BYTE_ENCODING);
}

function forReading({ header, body }: FilePatch, { color = false }: DiffViewOptions): string {
  const paint = painter(color);
  const shown = (line: string) => visible(decodeName(Buffer.from(line, BYTE_ENCODING)));
  return header
    .map((line) => `${paint(Styles.strong, shown(line))}\n`)
    .concat(body.map((line) => `${paint(LINE_STYLES[line[0]] ?? Styles.plain, shown(line))}\n`))
    .join('');
}

function filePatch(old: FileVersion | null, now: FileVersion | null, options: DiffViewOptions): FilePatch {
  const nameOf = (prefix: string, version: FileVersion | null) =>
    quoteName(prefix + ((version ?? old ?? now) as FileVersion).path.replace(/^(\.?\/)+/, ''));
  const header = [`diff --git ${nameOf('a/', old)} ${nameOf('b/', now)}`];
  if (!old && now) header.push(`new file mode ${modeOf(now)}`);
  if (old && !now) header.push(`deleted file mode ${modeOf(old)}`);
  if (old && now && modeOf(old) !== modeOf(now)) header.push(`old mode ${modeOf(old)}`, `new mode ${modeOf(now)}`);
  if (old && now && old.path !== now.path) {
    header.push(`rename from ${nameOf('', old)}`, `rename to ${nameOf('', now)}`);
  }

  const [oldBytes, newBytes] = [bufferOf(old), bufferOf(now)];
  const [oldText, newText] = [oldBytes?.toString(BYTE_ENCODING) ?? '', newBytes?.toString(BYTE_ENCODING) ?? ''];
  if (oldText === newText) return { header: header.length > 1 ? header : [], body: [] };
  if (old?.binary || now?.binary || oldText.includes('\0') || newText.includes('\0')) {
    header.push(`index ${idInPatch(oldBytes)}..${idInPatch(newBytes)}`, 'GIT binary patch');
    return { header, body: binaryHunk(newBytes).concat(binaryHunk(oldBytes)) };
  }
  // The tab tells `patch` where a name with a space ends.
  const label = (prefix: string, version: FileVersion | null) =>
    version ? nameOf(prefix, version) + (version.path.includes(' ') ? '\t' : '') : '/dev/null';
  header.push(`--- ${label('a/', old)}`, `+++ ${label('b/', now)}`);
  return { header, body: lineHunks(oldText, newText, options.context ?? DEFAULT_CONTEXT) };
}
