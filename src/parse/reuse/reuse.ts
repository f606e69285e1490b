import type { Tree } from '../../languages/language.ts';
import type { RawTree } from '../../syntax/raw-tree.ts';
import { Source } from '../../text/source.ts';
import { buildTree } from '../build/build-tree.ts';
import { cutsIn } from './cuts.ts';
import { abridged, spliced } from './splice.ts';

/** Enough for a history that moves code among a few files. A larger tree is kept only while it is the latest. */
const KEPT_TREES = { count: 8, nodes: 100_000 };

/** Past this, splicing costs what it saves, and a failed try costs a second parse. */
const MAX_PARSED_SHARE = 0.75;

/** A file seldom loses or gains more than a quarter when it is renamed. */
const MIN_LENGTH_SHARE = 0.75;

/**
 * Parses only what differs from a text that was parsed before, and takes the rest from its tree. The result is that of
 * `parseWhole`, which serves wherever that is in doubt. `trees` has the language's latest trees by path, and gets this one.
 */
export function parseWithReuse(
  source: Source,
  trees: Map<string, Tree>,
  parse: (source: Source) => RawTree,
  parseWhole: () => Tree,
): Tree {
  const earlier = trees.get(source.path) ?? likelyOrigin(source, [...trees.values()].at(-1));
  const tree = (earlier && reparse(source, earlier, parse)) ?? parseWhole();
  if (tree.files[0].faults.length) return tree;
  for (const [path, { size }] of trees) {
    if (path === source.path || size > KEPT_TREES.nodes || trees.size >= KEPT_TREES.count) trees.delete(path);
  }
  trees.set(source.path, tree);
  return tree;
}

/** The file that was parsed just before may be this one under another name, if it is about as long. */
function likelyOrigin({ text }: Source, latest?: Tree): Tree | undefined {
  const { length } = latest?.files[0].source.text ?? '';
  return Math.min(length, text.length) >= MIN_LENGTH_SHARE * Math.max(length, text.length) ? latest : undefined;
}

function reparse(source: Source, earlier: Tree, parse: (source: Source) => RawTree): Tree | null {
  const [{ language }] = earlier.files;
  const cuts = cutsIn(earlier, source.text);
  const short = abridged(source.text, earlier, cuts);
  if (short.length >= source.text.length * MAX_PARSED_SHARE) return null;
  const raw = parse(new Source(source.path, short));
  return raw.faults.length ? null : spliced(source, buildTree(raw, language), earlier, cuts);
}
