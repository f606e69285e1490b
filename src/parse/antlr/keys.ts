import { kinds } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import { NAMED_LIKE } from '../name-hints.ts';
import type { PendingPhrase } from './phrase.ts';

type Naming = Pick<PendingPhrase, 'key' | 'declares'>;

/** What names a phrase, going by the way it starts and by the name of its rule. */
export function findKey(
  rule: string,
  children: readonly PendingPhrase[],
  parts: readonly PendingPhrase[],
): Naming | null {
  const [first, second] = children;
  // `declaration ';'`
  if (parts.length === 1 && parts[0].key && !isKeyword(first))
    return { key: parts[0].key, declares: parts[0].declares };
  // `TABLE flights …`
  if (isKeyword(first) && parts.length > 1 && parts[0].isPlainName) return { key: parts[0], declares: true };
  // `width = …`
  if (first.is(Role.Name | Role.String) && second && /^"(:|=|=>|:=)"$/.test(kinds.names[second.kind])) {
    return { key: first, declares: NAMED_LIKE.declaration.test(rule) || NAMED_LIKE.entry.test(rule) };
  }
  // `int count …`
  const name = children.find((child, nth) => child.isPlainName && !children[nth + 1]?.isPlainName);
  return name && NAMED_LIKE.declaration.test(rule) ? { key: name, declares: true } : null;
}

const isKeyword = (phrase: PendingPhrase): boolean => phrase.is(Role.Token) && /\p{L}/u.test(kinds.names[phrase.kind]);
