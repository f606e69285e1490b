import { readCommit, type Signature } from '../git/commits.ts';
import { readMailmap } from '../git/mailmap.ts';
import type { Repository } from '../git/repository.ts';
import type { Revision } from './history/history.ts';

/** Finds when each author last committed, to any file, in the history of the `tips`. Authors are told apart by name. */
export class Activity {
  #listing?: { readonly since: number; readonly authors: Promise<Signature[]> };

  constructor(
    private readonly repository: Repository,
    private readonly tips: readonly string[],
  ) {}

  /** Starts listing the commits since a time, so that git works while this process does something else. */
  prefetch(since: number): void {
    this.#listing = { since, authors: this.#authorsSince(since) };
    this.#listing.authors.catch(() => {});
  }

  /** For each author of the `known` commits, by name: the signature (address and time) of their latest commit. */
  async lastSignatures(known: readonly Revision[]): Promise<Map<string, Signature>> {
    const latest = new Map(known.map(({ author }) => [author.name, author]));
    const keepLater = (authors: readonly Signature[]) => {
      for (const author of authors) {
        if (author.time > (latest.get(author.name)?.time ?? Infinity)) latest.set(author.name, author);
      }
    };
    keepLater(known.map(({ author }) => author));
    keepLater((await this.#listing?.authors) ?? []);

    // No author's latest commit is older than their known one, so the listing can stop at the oldest of those.
    const since = [...latest.values()].reduce((earliest, { time }) => Math.min(earliest, time), Infinity);
    if (since < (this.#listing?.since ?? Infinity)) keepLater(await this.#authorsSince(since));
    return latest;
  }

  async #authorsSince(since: number): Promise<Signature[]> {
    const { repository, tips } = this;
    const [mailmap, authors] = await Promise.all([readMailmap(repository), authorsSince(repository, tips, since)]);
    return authors.map((author) => mailmap.apply(author));
  }
}

async function authorsSince(repository: Repository, tips: readonly string[], since: number): Promise<Signature[]> {
  if (!repository.run) {
    const commits = (await Promise.all(tips.map((tip) => repository.history(tip)))).flat();
    const recent = commits.filter(({ time }) => time >= since);
    return Promise.all(recent.map(async ({ id }) => (await readCommit(repository, id)).author));
  }
  const args = ['rev-list', `--max-age=${since}`, '--encoding=UTF-8', '--date=raw', '--format=%ad <%ae> %an', ...tips];
  const listing = String(await repository.run([...args, '--'], { env: { GIT_FLUSH: '0' } }));
  return Array.from(listing.matchAll(/^(\d+) ([+-]\d{4}) <(.*?)> (.*)$/gm), ([, time, zone, email, name]) => ({
    name,
    email,
    time: Number(time),
    zone,
  }));
}
