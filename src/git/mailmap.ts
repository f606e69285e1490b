import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Identity } from './commits.ts';
import { expandHome } from './config.ts';
import type { Repository } from './repository.ts';
import { findObject } from './revisions.ts';

/** Gives people their proper names and addresses, as gitmailmap(5) says. */
export class Mailmap {
  readonly #corrections = new Map<string, Partial<Identity>>();

  constructor(text: string) {
    for (const line of text.split('\n')) {
      const fields = !line.startsWith('#') && /^([^<]*)<([^>]*)>(?:([^<]*)<([^>]*)>)?/.exec(line);
      if (!fields) continue;
      const [, name, email, oldName = '', oldEmail] = fields;
      const key = keyOf(oldName.trim(), oldEmail ?? email);
      const earlier = this.#corrections.get(key);
      this.#corrections.set(key, {
        name: name.trim() || earlier?.name,
        email: oldEmail === undefined ? earlier?.email : email,
      });
    }
  }

  apply<T extends Identity>(person: T): T {
    const { name, email } = person;
    const correction = this.#corrections.get(keyOf(name, email)) ?? this.#corrections.get(keyOf('', email));
    return { ...person, name: correction?.name ?? name, email: correction?.email ?? email };
  }
}

const keyOf = (name: string, email: string) => `${name}<${email}>`.toLowerCase();

/** From `.mailmap`, `mailmap.blob` and `mailmap.file`, where they exist. The later ones win. */
export async function readMailmap(repository: Repository): Promise<Mailmap> {
  const { workTree } = repository;
  const config = await repository.config();
  const blob = config.get('mailmap.blob') ?? (workTree ? null : 'HEAD:.mailmap');
  const file = config.get('mailmap.file');
  const readIfThere = (name: string) => readFile(path.resolve(workTree ?? '', name), 'utf8').catch(() => '');
  const texts = await Promise.all([
    workTree && readIfThere('.mailmap'),
    blob && findObject(repository, blob).then((object) => object?.content.toString()),
    file && readIfThere(expandHome(file)),
  ]);
  return new Mailmap(texts.join('\n'));
}
