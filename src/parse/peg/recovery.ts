import { Kind, tokenKind } from '../../syntax/kinds.ts';
import { Role } from '../../syntax/roles.ts';
import type { PegMatcher, Scanner } from './scanner.ts';
import { MARK } from './terminals.ts';

/** A word, a run of operator characters, or one character of any other sort. */
const ANY_TOKEN = /[\w\x80-\uffff]+|[-+*/%<>=!&|^~?:.]+|./sy;

export const isAtEnd: PegMatcher = (scanner) => scanner.nextStart() === scanner.text.length;

export const ahead =
  (matcher: PegMatcher): PegMatcher =>
  (scanner) => {
    const { at } = scanner;
    const { size } = scanner.nodes;
    return matcher(scanner) && !scanner.backtrack(at, size);
  };

/**
 * Matches items up to and with `end`, and never fails. Where no item fits, the text up to the next line break or
 * semicolon becomes an error. `piece` matches what keeps its structure even there, such as a string or a block.
 */
export function until(item: PegMatcher, end: PegMatcher, piece: PegMatcher): PegMatcher {
  const isBeforeEnd = ahead(end);
  const skipError = (scanner: Scanner) => {
    const first = scanner.nodes.size;
    do if (!piece(scanner)) skipToken(scanner);
    while (!scanner.isAtLineEnd() && scanner.text[scanner.at - 1] !== ';' && !isBeforeEnd(scanner));
    scanner.nodes.wrap(Kind.error, Role.Error, first);
  };
  return (scanner) => {
    let followsError = false;
    while (!end(scanner)) {
      const { at } = scanner;
      if (isAtEnd(scanner)) {
        scanner.nodes.leaf(Kind.error, Role.Error, at, at);
        scanner.missing = scanner.nodes.last;
        recordFault(scanner, scanner.text.length);
        break;
      }
      scanner.farthest = scanner.nextStart();
      if (item(scanner) && scanner.at > at) {
        followsError = false;
        continue;
      }
      const offset = scanner.farthest;
      skipError(scanner);
      // The later lines of a faulty statement fail too, and would only repeat its message.
      if (!followsError) recordFault(scanner, offset);
      followsError = true;
    }
    return true;
  };
}

function tokenAt(text: string, start: number): string {
  ANY_TOKEN.lastIndex = start;
  return ANY_TOKEN.exec(text)?.[0] ?? '';
}

function skipToken(scanner: Scanner): void {
  const start = scanner.nextStart();
  const token = tokenAt(scanner.text, start);
  scanner.at = start + token.length;
  if (MARK.test(token)) scanner.nodes.leaf(tokenKind(token), Role.Token, start, scanner.at);
  else scanner.nodes.leaf(Kind.text, 0, start, scanner.at);
}

/** Gives the error node that was just added its message. */
function recordFault({ text, nodes, faults }: Scanner, offset: number): void {
  const token = tokenAt(text, offset);
  const fault = token
    ? { offset, message: `unexpected '${token}'` }
    : { offset: text.trimEnd().length, message: 'unexpected end of file' };
  faults.set(nodes.last, fault);
}
