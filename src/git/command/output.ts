import { Trouble } from '../../errors/trouble.ts';
import { decodeName } from '../../text/file-names.ts';
import { Config } from '../config.ts';
import type { Attributes, CommitNode, Difference, Entry } from '../repository.ts';

/** What `parseHistory` reads, after the line `commit ID` that git writes first. */
export const HISTORY_FORMAT = '%T %ct %P';

export function parseHistory(output: Buffer, firstParent: boolean): CommitNode[] {
  const lines = output.toString('latin1').split('\n');
  const commits: CommitNode[] = [];
  for (let at = 0; at + 1 < lines.length; at += 2) {
    const fields = lines[at + 1].trimEnd().split(' ');
    commits.push({
      id: lines[at].slice('commit '.length),
      tree: fields[0],
      time: Number(fields[1]) || 0,
      parents: fields.slice(2, firstParent ? 3 : undefined),
    });
  }
  return commits;
}

/** Reads `git diff --raw -z --no-renames`. An unmerged path comes with no content, and perhaps again with ours. */
export function parseRawDiff(output: Buffer): Difference[] {
  const fields = fieldsOf(output);
  const differences = new Map<string, Difference>();
  for (let at = 0; at < fields.length; at += 2) {
    const path = fields[at + 1];
    const record = /^:(\d{6}) (\d{6}) (\w+) (\w+) ([A-Z])$/.exec(fields[at]);
    if (!record || !path) throw new Trouble(`cannot read what git diff wrote: ${fields[at]}`);
    const [, oldMode, newMode, oldId, newId, status] = record;
    const entry = (mode: string, id: string): Entry | null =>
      Number(mode) && status !== 'U' ? { path, mode, id } : null;
    const difference = { path, old: entry(oldMode, oldId), new: entry(newMode, newId) };
    differences.set(path, status === 'U' || differences.has(path) ? { ...difference, isUnmerged: true } : difference);
  }
  return [...differences.values()];
}

/** Reads `git check-attr -z`. */
export function parseAttributes(output: Buffer): Map<string, Attributes> {
  const fields = fieldsOf(output);
  const byPath = new Map<string, Attributes>();
  for (let at = 0; at + 2 < fields.length; at += 3) {
    const [path, name, state] = fields.slice(at, at + 3);
    if (state === 'unspecified') continue;
    byPath.set(path, { ...byPath.get(path), [name]: state === 'set' || (state !== 'unset' && state) });
  }
  return byPath;
}

/** Reads `git config --list -z`. A key with no value is true. */
export function parseConfig(output: Buffer): Config {
  return new Config(
    fieldsOf(output).map((field) => {
      const keyEnd = field.indexOf('\n');
      return keyEnd < 0 ? [field, 'true'] : [field.slice(0, keyEnd), field.slice(keyEnd + 1)];
    }),
  );
}

/** The fields that each end in a NUL. */
export function fieldsOf(output: Buffer): string[] {
  const fields = [];
  for (let start = 0, end = output.indexOf(0); end >= 0; start = end + 1, end = output.indexOf(0, start)) {
    fields.push(decodeName(output.subarray(start, end)));
  }
  return fields;
}
