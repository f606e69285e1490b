import { readCommit, type Signature } from '../git/commits.ts';
import { readMailmap } from '../git/mailmap.ts';
import type { Repository } from '../git/repository.ts';
import type { Revision } from './history/history.ts';

/**
 * How each author of the `known` commits signed their latest commit, to any file, among those that lead to the tips.
 * As in `git shortlog`, a name is an author.
 */
export async function lastSignatures(
  repository: Repository,
  tips: readonly string[],
  known: readonly Revision[],
): Promise<Map<string, Signature>> {
  const latest = new Map<string, Signature>();
  const keepLater = (author: Signature) => {
    if (author.time > (latest.get(author.name)?.time ?? -Infinity)) latest.set(author.name, author);
  };
  for (const { author } of known) keepLater(author);
  if (!latest.size) return latest;

  // A commit that is older than everyone's known one cannot be anyone's latest.
  const since = [...latest.values()].reduce((earliest, { time }) => Math.min(earliest, time), Infinity);
  const [mailmap, authors] = await Promise.all([readMailmap(repository), authorsSince(repository, tips, since)]);
  for (const author of authors.map((each) => mailmap.apply(each))) if (latest.has(author.name)) keepLater(author);
  return latest;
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
