import { Trouble } from '../errors/trouble.ts';
import { decodeName, encodeName } from '../text/file-names.ts';
import { type Difference, type Entry, MODES, type Repository } from './repository.ts';

/** How many trees are asked for at once: enough to keep git busy, few enough to hold in memory. */
const TREES_AT_ONCE = 2000;
const SPACE = 0x20;

/** The file at `path` in each of the trees, or null. */
export async function filesAt(
  repository: Repository,
  trees: readonly string[],
  path: string,
): Promise<(Entry | null)[]> {
  return (await entriesAt(repository, trees, path)).map((entry) => (isFolder(entry) ? null : entry));
}

/** The file or folder at `path` in each of the trees. A folder that several trees share is read once. */
export async function entriesAt(
  repository: Repository,
  trees: readonly string[],
  path: string,
): Promise<(Entry | null)[]> {
  let entries: (Entry | null)[] = trees.map((id) => ({ path: '', mode: MODES.folder, id }));
  for (const name of path.split('/').map(encodeName)) {
    const folders = [...new Set(entries.filter(isFolder).map((entry) => entry.id))];
    const found = new Map<string, Entry>();
    const search = async (folder: string) => {
      const cursor = await TreeCursor.open(repository, folder);
      if (cursor.seek(name)) found.set(folder, cursor.entry(path));
    };
    for (let at = 0; at < folders.length; at += TREES_AT_ONCE) {
      await Promise.all(folders.slice(at, at + TREES_AT_ONCE).map(search));
    }
    entries = entries.map((entry) => (isFolder(entry) && found.get(entry.id)) || null);
  }
  return entries;
}

/** The files that differ between two trees, in the order of their paths. Renames are not sought. */
export async function changedFiles(
  repository: Repository,
  oldTree: string | null,
  newTree: string | null,
  folder = '',
): Promise<Difference[]> {
  if (oldTree === newTree) return [];
  const [old, now] = await Promise.all(
    [oldTree, newTree].map((tree) => (tree ? TreeCursor.open(repository, tree) : null)),
  );
  const [olds, news] = [new Map<string, Entry>(), new Map<string, Entry>()];
  let [hasOld, hasNew] = [old?.advance(), now?.advance()];
  while (hasOld || hasNew) {
    // Most records are the same in both trees, and are passed over as bytes.
    if (hasOld && hasNew && old?.equals(now as TreeCursor)) [hasOld, hasNew] = [old.advance(), now?.advance()];
    else if (old && hasOld && !(now && hasNew && now.key < old.key)) {
      olds.set(folder + old.key, old.entry(folder + old.name));
      hasOld = old.advance();
    } else if (now) {
      news.set(folder + now.key, now.entry(folder + now.name));
      hasNew = now.advance();
    }
  }
  const keys = [...new Set([...olds.keys(), ...news.keys()])].sort();
  const differences = keys.map((key) => {
    const [before = null, after = null] = [olds.get(key), news.get(key)];
    if (before?.id === after?.id && before?.mode === after?.mode) return [];
    if (!key.endsWith('/')) return [{ path: key, old: before, new: after }];
    return changedFiles(repository, before?.id ?? null, after?.id ?? null, key);
  });
  return (await Promise.all(differences)).flat();
}

/** Every file of a tree, with symbolic links and submodules. */
export async function listFiles(repository: Repository, tree: string): Promise<Entry[]> {
  return (await changedFiles(repository, null, tree)).flatMap((difference) => difference.new ?? []);
}

const isFolder = (entry: Entry | null): entry is Entry => entry?.mode === MODES.folder;

/** Steps through a tree's records (mode, space, name, NUL, raw id), and makes strings only of those asked for. */
class TreeCursor {
  #start = 0;
  #nameStart = 0;
  #nameEnd = 0;
  #end = 0;

  private constructor(
    private readonly id: string,
    private readonly bytes: Buffer,
  ) {}

  static async open(repository: Repository, id: string): Promise<TreeCursor> {
    const { type, content } = await repository.read(id);
    if (type !== 'tree') throw new Trouble(`git object ${id} is a ${type}, where a tree should be`);
    return new TreeCursor(id, content);
  }

  advance(): boolean {
    const { bytes } = this;
    let at = this.#end;
    if (at === bytes.length) return false;
    this.#start = at;
    while (at < bytes.length && bytes[at] !== SPACE) at++;
    this.#nameStart = ++at;
    while (at < bytes.length && bytes[at] !== 0) at++;
    this.#nameEnd = at;
    this.#end = at + 1 + this.id.length / 2;
    if (this.#end > bytes.length) throw new Trouble(`git object ${this.id} is damaged`);
    return true;
  }

  seek(name: Buffer): boolean {
    while (this.advance()) {
      if (this.#nameEnd - this.#nameStart !== name.length) continue;
      if (name.every((byte, at) => byte === this.bytes[this.#nameStart + at])) return true;
    }
    return false;
  }

  get name(): string {
    return decodeName(this.bytes.subarray(this.#nameStart, this.#nameEnd));
  }

  /** A folder's ends in `/`, which is how git sorts it, and keeps it apart from a file that replaces it. */
  get key(): string {
    return this.entry('').mode === MODES.folder ? `${this.name}/` : this.name;
  }

  equals(other: TreeCursor): boolean {
    const length = this.#end - this.#start;
    let at = length === other.#end - other.#start ? 0 : length + 1;
    while (at < length && this.bytes[this.#start + at] === other.bytes[other.#start + at]) at++;
    return at === length;
  }

  entry(path: string): Entry {
    const mode = this.bytes.toString('latin1', this.#start, this.#nameStart - 1).padStart(6, '0');
    return { path, mode, id: this.bytes.toString('hex', this.#nameEnd + 1, this.#end) };
  }
}
