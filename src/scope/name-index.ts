import { cached } from '../collections/cached.ts';
import { hashText } from '../collections/hash.ts';
import type { ParsedFile, Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';

/**
 * A hash table of the name nodes in some consecutive files of a tree. Few names are ever looked up, so it hashes the
 * source text in place and makes no string for the others.
 */
export class NameIndex {
  readonly #base: Node;
  /** The first name in each bucket of hashes. */
  readonly #heads: Int32Array;
  /** The next name in the same bucket, by distance from `#base`. */
  readonly #next: Int32Array;
  readonly #found = new Map<string, Node[]>();

  constructor(
    readonly tree: Tree,
    files: readonly ParsedFile[],
  ) {
    const { roles, start, end, after } = tree;
    this.#base = files[0].root;
    const size = after[files[files.length - 1].root] - this.#base;
    this.#heads = new Int32Array(size).fill(NO_NODE);
    this.#next = new Int32Array(size);
    for (const { root, source } of files.toReversed()) {
      for (let node = after[root] - 1; node > root; node--) {
        if (!(roles[node] & Role.Name)) continue;
        const bucket = this.#bucket(hashText(source.text, start[node], end[node]));
        this.#next[node - this.#base] = this.#heads[bucket];
        this.#heads[bucket] = node;
      }
    }
  }

  /** Every name with this text, in order. */
  spelled(text: string): readonly Node[] {
    return cached(this.#found, text, () => {
      const names: Node[] = [];
      for (
        let node = this.#heads[this.#bucket(hashText(text))];
        node !== NO_NODE;
        node = this.#next[node - this.#base]
      ) {
        if (this.tree.text(node) === text) names.push(node);
      }
      return names;
    });
  }

  #bucket(hash: number): number {
    return (hash >>> 1) % this.#heads.length;
  }
}
