import { LruCache } from '../collections/lru-cache.ts';
import type { Language, Tree } from '../languages/language.ts';
import type { Project } from './project/project.ts';
import type { Syntax } from './syntax.ts';

/** Most embedded code is the same in two versions of a file. This many nodes take about ten megabytes. */
const MAX_EMBEDDED_NODES = 200_000;
/** What a tree with no nodes weighs, in nodes. */
const TREE_OVERHEAD = 50;

/** The languages that the user has set up. */
export interface UserLanguages {
  readonly project?: Project;
  readonly forced?: Syntax;
  readonly grammar?: Syntax;
}

/** What one parse keeps for later ones. It only saves time, and is as long-lived as its owner: a workspace or a thread. */
export class ParserCache {
  /** By the options that led to them. They hold the user's grammars, which are slow to load. */
  readonly setups = new Map<string, Promise<UserLanguages>>();
  /** For each language, its latest trees without errors, by path and oldest first. The next version reuses their nodes. */
  readonly latestTrees = new Map<Language, Map<string, Tree>>();
  readonly embeddedTrees = new LruCache<Tree>(MAX_EMBEDDED_NODES, (tree) => TREE_OVERHEAD + tree.size);
}
