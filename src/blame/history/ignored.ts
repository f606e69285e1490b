import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { fileTrouble, isAbsent } from '../../errors/file-trouble.ts';
import { Trouble } from '../../errors/trouble.ts';
import { expandHome } from '../../git/config.ts';
import type { Repository } from '../../git/repository.ts';
import { findCommit, unknownRevision } from '../../git/revisions.ts';
import { decode } from '../../text/source.ts';
import type { HistoryOptions } from '../options.ts';

/** Before a path, this tells git that the file may be missing. */
const OPTIONAL = ':(optional)';

/** The ids of the commits that `blame.ignoreRevsFile`, `--ignore-revs-file` and `--ignore-rev` name. */
export async function ignoredCommits(repository: Repository, options: HistoryOptions): Promise<Set<string>> {
  const configured = (await repository.config()).all('blame.ignorerevsfile');
  const names = [...configured, ...(options.ignoreRevsFiles ?? [])];
  const ignored = new Set<string>();
  for (let nth = names.lastIndexOf('') + 1; nth < names.length; nth++) {
    const isOptional = names[nth].startsWith(OPTIONAL);
    const name = expandHome(names[nth].slice(isOptional ? OPTIONAL.length : 0));
    // As in git, the path is relative to the root of the work tree.
    const content = await readFile(path.resolve(repository.workTree ?? '', name)).catch((error) => {
      if (isOptional && isAbsent(error)) return '';
      const trouble = fileTrouble(name, error);
      // A missing file is only a warning if the setting named it: that is often global, and not every repository has
      // the file.
      if (nth >= configured.length) throw trouble;
      options.warn?.(`blame.ignoreRevsFile: ${trouble.message}`);
      return '';
    });
    for (const id of idsIn(name, content, repository.nullId.length)) ignored.add(id);
  }
  for (const revision of options.ignoreRevs ?? []) {
    const id = await findCommit(repository, revision);
    if (!id) throw unknownRevision(revision);
    ignored.add(id);
  }
  return ignored;
}

function idsIn(name: string, content: Buffer | string, length: number): string[] {
  const source = decode(name, content);
  if (!source) throw new Trouble(`${name}: a binary file`);
  return source.text.split('\n').flatMap((line, nth) => {
    const id = line.split('#')[0].trim().toLowerCase();
    if (!id) return [];
    if (id.length !== length || !/^[0-9a-f]+$/.test(id))
      throw new Trouble(`${name}:${nth + 1}: not the full id of a commit`);
    return id;
  });
}
