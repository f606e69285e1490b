import { createHash } from 'node:crypto';
import { type Entry, MODES } from '../../git/repository.ts';
import { signatureAt } from '../dates.ts';
import type { Version } from '../options.ts';
import type { FilePair, History, Revision } from './history.ts';

/**
 * Presents plain files, oldest first, as a line of commits. All are read under the last one's path, which tells the
 * language.
 */
export class VersionHistory implements History {
  readonly revisions: Revision[] = [];
  readonly #contents = new Map<string, Version['content']>();

  constructor(versions: readonly Version[]) {
    const now = new Date();
    for (const [nth, { path, content, author: name = path, time = now }] of versions.entries()) {
      const id = createHash('sha1').update(`${nth} ${name}\0`).update(content).digest('hex');
      const author = signatureAt(time, name, '');
      const parents = nth ? [this.revisions[nth - 1].id] : [];
      const summary = `Version ${nth + 1}: ${path}`;
      const commit = { id, tree: id, parents, time: nth, author, committer: author, message: summary, summary };
      this.revisions.push({ ...commit, isCommitted: false, isOutOfRange: false });
      this.#contents.set(id, content);
    }
  }

  async revision(id: string): Promise<Revision> {
    return this.revisions.find((revision) => revision.id === id) as Revision;
  }

  async lastChange(revision: Revision): Promise<Revision> {
    return revision;
  }

  async revertedTo(): Promise<Revision[]> {
    return [];
  }

  async file({ id }: Revision, path: string): Promise<Entry> {
    return { path, mode: MODES.file, id };
  }

  versionsBefore(): Entry[] {
    return [];
  }

  async sizeOf(file: Entry): Promise<number> {
    return (await this.read(file)).length;
  }

  async files(): Promise<Entry[]> {
    return [];
  }

  async differences(): Promise<FilePair[]> {
    return [];
  }

  async read({ id }: Entry): Promise<Version['content']> {
    return this.#contents.get(id) as Version['content'];
  }
}
