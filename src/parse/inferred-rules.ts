import type { Language as Grammar } from 'web-tree-sitter';
import { HASH_COMMENTS, SLASH_COMMENTS } from '../../grammars/comment-styles.ts';
import type { SyntaxRules } from '../languages/profile.ts';
import { NAMED_LIKE } from './name-hints.ts';

/** A profile for a tree-sitter grammar, of whose rules only the names are left. */
export function rulesFromNames(grammar: Grammar): SyntaxRules {
  const kinds = [...new Set(grammar.types.filter((type, id) => grammar.nodeTypeIsNamed(id) && /^\w+$/.test(type)))];
  const named = (hint: RegExp, ...unless: RegExp[]) =>
    kinds.filter((kind) => hint.test(kind) && !unless.some((other) => other.test(kind)));
  const { block, comment, declaration, entry, hole, list, literal, name, string } = NAMED_LIKE;
  const declarations = [...named(declaration), ...named(entry)];
  return {
    blocks: [...named(block), '*:has("{"):has(";")'],
    lists: [...named(list, block), '*:has(",")'],
    declarations: declarations.map((kind) => `${kind}:has(name=*)`),
    keys: declarations.flatMap((kind) => [`${kind} > name=*`, `${kind} > key=*`]),
    separators: ['";"'],
    names: named(name),
    literals: named(literal, string),
    comments: named(comment),
    commentStyles: [...SLASH_COMMENTS, ...HASH_COMMENTS, { open: '--' }, { open: ';' }, { open: '%' }],
    strings: named(string, comment, hole, list),
    holes: named(hole),
  };
}
