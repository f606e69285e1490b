import type { Node } from '../../syntax/outline.ts';
import { RawTree } from '../../syntax/raw-tree.ts';
import { Role } from '../../syntax/roles.ts';
import { blank, skipWhiteSpace } from '../../text/characters.ts';
import type { Source } from '../../text/source.ts';

/** An error that takes in no more lines than this is local already. */
const LOCAL_LINES = 5;

/** The line at fault follows the heads of the constructs around it, which are seldom more than this. */
const SUSPECTS = 10;

/** Each try is a parse. This many characters take about a second. */
const CHARACTERS_TO_RETRY = 2_000_000;

/** Lines count from 1, and `last` is inclusive. */
interface Lines {
  readonly first: number;
  readonly last: number;
}

/**
 * One bad line can make a parser give up on all that is around it. This looks for the few lines without which the most
 * is parsed. The tree builder finds their text between the nodes, and compares it word by word.
 */
export function confineErrors(first: RawTree, parse: (text: string) => RawTree, effort: number): RawTree {
  const { source } = first;
  const regions = widespreadErrors(first);
  const candidates = suspectsIn(first, regions).flatMap((line) => {
    const last = lastLineUnder(source, line);
    return [{ first: line, last: line }, ...(last > line ? [{ first: line, last }] : [])];
  });
  let best = { raw: first, cost: linesIn(first, regions) };
  for (const lines of candidates.slice(0, (effort * CHARACTERS_TO_RETRY) / source.text.length)) {
    const size = lines.last - lines.first + 1;
    if (size >= best.cost) continue;
    const raw = parseWithout(source, lines, parse);
    const cost = size + linesIn(raw, widespreadErrors(raw)) + raw.faults.length - 1;
    if (cost < best.cost) best = { raw, cost };
    if (best.cost === 1) break;
  }
  return best.raw;
}

function parseWithout({ text, lineStarts }: Source, lines: Lines, parse: (text: string) => RawTree): RawTree {
  const [start, end] = [lineStarts[lines.first - 1], lineStarts[lines.last] ?? text.length];
  const raw = parse(text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end));
  const fault = { offset: skipWhiteSpace(text, start, end), message: 'unexpected text' };
  return new RawTree(raw, raw.source, [fault, ...raw.faults]);
}

/** The end of what a line heads: the lines that are indented more, and those that close its brackets. */
function lastLineUnder({ text, lineStarts }: Source, head: number): number {
  const textOf = (line: number) => text.slice(lineStarts[line - 1], lineStarts[line]);
  const margin = textOf(head).search(/\S/);
  let last = head;
  for (let line = head + 1; line <= lineStarts.length; line++) {
    const indentation = textOf(line).search(/\S/);
    if (indentation < 0) continue;
    if (indentation < margin || (indentation === margin && !')]}'.includes(textOf(line)[indentation]))) break;
    last = line;
  }
  return last;
}

/** A parser that gives up for good leaves the rest of the file outside its root. */
const endOf = (raw: RawTree, node: Node) => (node === 0 ? raw.source.text.length : raw.end[node]);

const linesOf = (raw: RawTree, node: Node) => raw.source.lineAt(endOf(raw, node)) - raw.source.lineAt(raw.start[node]);

const linesIn = (raw: RawTree, regions: readonly Node[]) => regions.reduce((sum, node) => sum + linesOf(raw, node), 0);

const widespreadErrors = (raw: RawTree): Node[] =>
  raw.outermostErrors().filter((node) => linesOf(raw, node) > LOCAL_LINES);

/** The lines where the parser stopped reading, and those with tokens that it could fit into no node. */
function suspectsIn(raw: RawTree, regions: readonly Node[]): number[] {
  const { source } = raw;
  const lines = new Set<number>();
  for (const region of regions) {
    const lastRead = raw.end[raw.after[region] - 1];
    const unread = skipWhiteSpace(source.text, lastRead, source.text.length);
    if (unread < endOf(raw, region)) lines.add(source.lineAt(unread)).add(source.lineAt(lastRead));
    for (let node = region + 1; node < raw.after[region] && lines.size < SUSPECTS; node++) {
      const isLoose = raw.is(node, Role.Token) && raw.is(raw.parent[node], Role.Error);
      if (isLoose || raw.is(node, Role.Error)) lines.add(source.lineAt(raw.start[node]));
    }
  }
  return [...lines].slice(0, SUSPECTS);
}
