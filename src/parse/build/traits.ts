import type { Language } from '../../languages/language.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';

/** The bits of `Role` and `Treatment` for each of the parser's nodes. Marks the comments in `raw` itself. */
export function traitsOf(raw: RawTree, language: Language): Int32Array {
  for (let node = 1; node < raw.size; node++) {
    if (language.comments.has(raw, node)) raw.roles[node] |= Role.Comment;
  }
  const traits = new Int32Array(raw.size);
  for (let node = 0; node < raw.size; node++) traits[node] = raw.roles[node] | language.traits.union(raw, node);
  return traits;
}
