import type { Matching } from '../../../match/matching.ts';
import { NO_NODE, type Node } from '../../../syntax/outline.ts';
import { Role } from '../../../syntax/roles.ts';
import { nodeAt } from '../../syntax.ts';
import { isWritten } from '../review.ts';
import { type Excerpt, type Excerpts, indentOf, marksOn } from './excerpt.ts';
import type { MarkedFile } from './marked-file.ts';

/** Whether a line lies in syntax that only its side has, and whether both ends of that are the side's own too. */
enum Wrapping {
  None,
  /** As the rest of a chain does in a new `else`. */
  Open,
  /** As in a new `if (…) { … }`. */
  Closed,
  /** Between a new `#ifdef` and its `#endif`, which the tree does not nest. */
  Directives,
}

/** How many lines above some code a directive is looked for. */
const DIRECTIVE_REACH = 2;

/** Tells the lines that came under a new condition, or out of one, from those that a formatter indented. */
export class Nesting {
  readonly #wrappings = new Map<MarkedFile, Uint8Array>();

  constructor(private readonly matching: Matching) {}

  /** Whether a line lies between two ends that only its side has. */
  isEnclosed(file: MarkedFile, line: number): boolean {
    return this.#wrappingOf(file, line) >= Wrapping.Closed;
  }

  /** `»` or `«` if the nesting of a line changed, whose tokens are the same on both sides. */
  signOf({ old, new: now }: Excerpts): '»' | '«' | undefined {
    const oldWrapping = this.#wrappingOf(old.file, old.lines[0]);
    const newWrapping = this.#wrappingOf(now.file, now.lines[0]);
    const deeper = indentOf(now, now.lines[0]) - indentOf(old, old.lines[0]);
    if (deeper === 0 && !oldWrapping && !newWrapping) return undefined;
    const marks = [...marksOn(old, old.lines[0]), ...marksOn(now, now.lines[0])].filter(({ item }) => item.isShown);
    if (deeper !== 0) {
      const isMeant = oldWrapping || newWrapping || marks.some(({ item }) => item.edit.type !== 'format');
      return isMeant ? (deeper > 0 ? '»' : '«') : undefined;
    }
    if (now.within || marks.some(({ item }) => isWritten(item))) return undefined;
    // A new function's head above old code encloses it too, but leaves it as deep as it was.
    const isEnclosed = (wrapping: Wrapping, own: Excerpt, other: Excerpt) =>
      wrapping === Wrapping.Directives || (wrapping === Wrapping.Closed && depthOf(own) > depthOf(other));
    if (!oldWrapping && isEnclosed(newWrapping, now, old)) return '»';
    return !newWrapping && isEnclosed(oldWrapping, old, now) ? '«' : undefined;
  }

  #wrappingOf(file: MarkedFile, line: number): Wrapping {
    if (!this.#wrappings.has(file)) this.#wrappings.set(file, wrappingsOf(this.matching, file));
    return (this.#wrappings.get(file) as Uint8Array)[line];
  }
}

const depthOf = ({ file, lines }: Excerpt): number => file.statementsAround(lines[0]).length;

/** By line. */
function wrappingsOf(matching: Matching, file: MarkedFile): Uint8Array {
  const { side, tree, parsed, source } = file;
  const partners = side === 'old' ? matching.toNew : matching.toOld;
  const isOwn = (node: Node) => partners[node] === NO_NODE;
  const wrappings = new Uint8Array(source.lineStarts.length + 1);
  const conditionals = new Conditionals(matching, file);
  for (let node = parsed.root + 1; node < tree.after[parsed.root]; node++) {
    if (!isOwn(node)) {
      if (matching.identical[side === 'old' ? node : partners[node]]) node = tree.after[node] - 1;
    } else if (tree.isLeaf(node)) {
      const opened = conditionals.closedBy(node);
      if (opened) wrappings.fill(Wrapping.Directives, opened + 1, tree.line(node));
    } else {
      const first = source.lineAt(tree.start[node]);
      // What lies on one line encloses no other.
      if (tree.end[node] <= source.lineStarts[first]) continue;
      const last = source.lineAt(tree.end[node] - 1);
      const wrapping = hasOwnEnds(file, node, isOwn) ? Wrapping.Closed : Wrapping.Open;
      if (wrappings[first + 1] < wrapping || wrappings[last] < wrapping) wrappings.fill(wrapping, first + 1, last + 1);
    }
  }
  return wrappings;
}

/** Whether a statement's first token is its side's own, and so is a closing token of its own or of its body. */
function hasOwnEnds({ tree, parsed }: MarkedFile, node: Node, isOwn: (node: Node) => boolean): boolean {
  const last = tree.after[node] - 1;
  const holder = tree.parent[last];
  const closes =
    tree.is(last, Role.Token) && (holder === node || (tree.is(holder, Role.Block) && tree.parent[holder] === node));
  return tree.is(node, Role.Statement) && closes && isOwn(last) && isOwn(nodeAt(tree, parsed, tree.start[node]));
}

/** Pairs each `#if` with its `#endif`, or the like, among the leaves that it is given in order. */
class Conditionals {
  readonly #patterns?: Record<'open' | 'close', RegExp>;
  readonly #openLines: number[] = [];
  #lastLine = 0;

  constructor(
    private readonly matching: Matching,
    private readonly file: MarkedFile,
  ) {
    const patterns = file.parsed.language.profile.conditionalLines;
    this.#patterns = patterns && { open: new RegExp(patterns.open, 'm'), close: new RegExp(patterns.close) };
  }

  /** The line of the opening directive, if the leaf is the first given of a closing one. */
  closedBy(leaf: Node): number | undefined {
    const { file } = this;
    const line = this.#patterns && file.tree.line(leaf);
    if (!line || line === this.#lastLine) return undefined;
    this.#lastLine = line;
    if (this.#patterns?.open.test(file.textOf(line))) this.#openLines.push(line);
    const opened = this.#patterns?.close.test(file.textOf(line)) ? this.#openLines.pop() : undefined;
    return opened && !this.#tookOthersPlace(opened, line) ? opened : undefined;
  }

  /** Whether the first code that both sides have under a directive stands just under one on the other side too. */
  #tookOthersPlace(opened: number, closed: number): boolean {
    const { matching, file } = this;
    const [partners, other] = file.side === 'old' ? [matching.toNew, matching.new] : [matching.toOld, matching.old];
    const { tree, parsed } = file;
    for (let node = nodeAt(tree, parsed, file.indentEndOf(opened + 1)); tree.line(node) < closed; node++) {
      if (partners[node] === NO_NODE) continue;
      const { text, lineStarts } = other.fileOf(partners[node]).source;
      const line = other.line(partners[node]);
      const above = text.slice(lineStarts[Math.max(0, line - 1 - DIRECTIVE_REACH)], lineStarts[line - 1]);
      return this.#patterns?.open.test(above) === true;
    }
    return false;
  }
}
