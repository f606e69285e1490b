import type { Matching } from '../../match/matching.ts';
import { NO_NODE } from '../../syntax/outline.ts';
import { trimmedEnd, withUnixLineEnds } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';
import type { FileReview, Item } from './review.ts';

function lineEndsOf({ text }: Source): string | undefined {
  const [hasWindows, hasUnix] = [text.includes('\r\n'), /(?<!\r)\n/.test(text)];
  return hasWindows ? (hasUnix ? 'mixed' : 'CRLF') : hasUnix ? 'LF' : undefined;
}

/** How two versions differ in the way they are saved: what no edit and no line of a view shows. */
export function storageChanges({ compared: { oldFile, newFile } }: FileReview): string[] {
  if (!oldFile || !newFile) return [];
  const [old, now] = [oldFile.source, newFile.source];
  const changes: string[] = [];
  if (old.encoding !== now.encoding) changes.push(`encoding ${old.encoding} to ${now.encoding}`);
  if (old.text.includes('\r') || now.text.includes('\r')) {
    const [oldEnds, newEnds] = [lineEndsOf(old), lineEndsOf(now)];
    if (oldEnds && newEnds && oldEnds !== newEnds) changes.push(`line ends ${oldEnds} to ${newEnds}`);
  }
  if (old.text && now.text && old.text.endsWith('\n') !== now.text.endsWith('\n')) changes.push('last line end');
  return changes;
}

function spellingKind({ report }: Item): string {
  const isRequoted = report.type === 'format' && report.old && report.new && /^\w*['"]/.test(report.old.text);
  return isRequoted ? 'quotes' : report.node;
}

const spaceBefore = (text: string, offset: number): string => text.slice(trimmedEnd(text, 0, offset), offset);

/** Names what differs between two runs of white space in the same place. */
function addSpaceKinds(kinds: Set<string>, oldSpace: string, newSpace: string): void {
  if (oldSpace === newSpace) return;
  const [old, now] = [oldSpace, newSpace].map((space) => withUnixLineEnds(space).split('\n'));
  if (old.length === 1 && now.length === 1) kinds.add('spacing');
  else if (old.length === 1 || now.length === 1) kinds.add('line breaks');
  else {
    if (old.length !== now.length) kinds.add('blank lines');
    if (old[old.length - 1] !== now[now.length - 1]) kinds.add('indentation');
    if (old.slice(0, -1).join('') !== now.slice(0, -1).join('')) kinds.add('trailing white space');
  }
}

/** What kinds of formatting differ in a file that differs in nothing else. */
export function formattingKinds(matching: Matching, file: FileReview): string[] {
  const { oldFile, newFile } = file.compared;
  const kinds = new Set([...storageChanges(file), ...file.items.map(spellingKind)]);
  if (!oldFile || !newFile) return [...kinds];
  const [old, now] = [oldFile.source.text, newFile.source.text];
  for (let node = newFile.root; node < matching.new.after[newFile.root]; node++) {
    const partner = matching.toOld[node];
    if (partner === NO_NODE || !(matching.identical[partner] || matching.new.isLeaf(node))) continue;
    addSpaceKinds(kinds, spaceBefore(old, matching.old.start[partner]), spaceBefore(now, matching.new.start[node]));
    if (matching.identical[partner]) node = matching.new.after[node] - 1;
  }
  const lastSpace = (text: string) => spaceBefore(text, text.length) + (text.endsWith('\n') ? '' : '\n');
  addSpaceKinds(kinds, lastSpace(old), lastSpace(now));
  return [...kinds];
}
