import { readCommit, type Signature } from '../git/commits.ts';
import { readMailmap } from '../git/mailmap.ts';
import type { Repository } from '../git/repository.ts';
import type { Revision } from './history/history.ts';

/** When people last committed, to any file, among the commits that lead to the tips. A name is an author. */
export class Activity {
  #listing?: { readonly since: number; readonly authors: Promise<Signature[]> };

  constructor(
    private readonly repository: Repository,
    private readonly tips: readonly string[],
  ) {}

  /** Has git list the commits from a time on while other work is done. Those who committed since need no more search. */
  prefetch(since: number): void {
    this.#listing = { since, authors: this.#authorsSince(since) };
    this.#listing.authors.catch(() => {});
  }

  /** How each author of the `known` commits signed their latest commit. */
  async lastSignatures(known: readonly Revision[]): Promise<Map<string, Signature>> {
    const latest = new Map(known.map(({ author }) => [author.name, author]));
    const keepLater = (authors: readonly Signature[]) => {
      for (const author of authors) {
        if (author.time > (latest.get(author.name)?.time ?? Infinity)) latest.set(author.name, author);
      }
    };
    keepLater(known.map(({ author }) => author));
    keepLater((await this.#listing?.authors) ?? []);

    // A commit that is older than everyone's known one cannot be anyone's latest.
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
