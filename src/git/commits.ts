import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { Trouble } from '../errors/trouble.ts';
import type { CommitNode, Repository } from './repository.ts';

export interface Identity {
  readonly name: string;
  /** Without its angle brackets. */
  readonly email: string;
}

export interface Signature extends Identity {
  /** Seconds since 1970. */
  readonly time: number;
  /** As git writes it: `+0200`. */
  readonly zone: string;
}

export interface Commit extends CommitNode {
  readonly author: Signature;
  readonly committer: Signature;
  readonly message: string;
  /** The first line of the message. */
  readonly summary: string;
}

export async function readCommit(repository: Repository, id: string): Promise<Commit> {
  const commit = parseCommit(id, (await repository.read(id)).content);
  return repository.shallowEnds.has(id) ? { ...commit, parents: [] } : commit;
}

export const readShallowEnds = (file: string): Set<string> =>
  new Set(existsSync(file) ? readFileSync(file, 'latin1').match(/\w+/g) : []);

export function parseCommit(id: string, content: Buffer): Commit {
  const text = decodeCommit(content);
  const gap = text.indexOf('\n\n');
  const headers = (gap < 0 ? text : text.slice(0, gap)).split('\n');
  const valuesOf = (name: string) =>
    headers.filter((line) => line.startsWith(`${name} `)).map((line) => line.slice(name.length + 1));
  const [tree] = valuesOf('tree');
  if (!tree) throw new Trouble(`git object ${id} is damaged, or is no commit`);
  const committer = parseSignature(valuesOf('committer')[0]);
  const message = gap < 0 ? '' : text.slice(gap + 2);
  return {
    id,
    tree,
    parents: valuesOf('parent'),
    time: committer.time,
    author: parseSignature(valuesOf('author')[0]),
    committer,
    message,
    summary: message.split('\n').find((line) => line.trim()) ?? '',
  };
}

function decodeCommit(content: Buffer): string {
  const gap = content.indexOf('\n\n');
  const declared = /^encoding (.+)$/m.exec(content.toString('latin1', 0, gap < 0 ? undefined : gap))?.[1];
  try {
    if (declared) return new TextDecoder(declared).decode(content);
  } catch {
    // An unknown encoding is read as if none were declared.
  }
  return content.toString(isUtf8(content) ? 'utf8' : 'latin1');
}

/** Old tools wrote signatures without an address or a zone, and git still reads those commits. */
function parseSignature(line = ''): Signature {
  const [, name = line, email = '', time = 0, zone = '+0000'] =
    /^([^<]*)<([^>]*)>(?:.*>)? *(\d+)? *([+-]\d{4})?/.exec(line) ?? [];
  return { name: name.trim(), email, time: Number(time), zone };
}

/** Long enough to tell the commits of a large project apart. */
const SHORT_ID_LENGTH = 8;

export const abbreviated = (id: string): string => id.slice(0, SHORT_ID_LENGTH);

/** Whether the commit has a parent that a shallow clone left out. A true root can be listed as a shallow end too. */
export async function lacksParent(repository: Repository, id: string): Promise<boolean> {
  return repository.shallowEnds.has(id) && parseCommit(id, (await repository.read(id)).content).parents.length > 0;
}
