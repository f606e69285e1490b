import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';

const TRUTH = 'src/test/resources/astDiff';
const SOURCES = 'src/test/resources/oracle/commits';

/** One set of the benchmark, read from the clone's `HEAD`, so the clone may be bare. */
export class Benchmark {
  #clone;
  #set;
  /** For each case, the paths of its files of true pairs: one for each old source file. */
  #truths = new Map();
  /** For each commit's id, the path of the file that lists its sources. */
  #listings = new Map();

  constructor(clone, set) {
    [this.#clone, this.#set] = [clone, set];
    for (const file of this.#list('-r', `${TRUTH}/${set}/`)) {
      const name = posix.relative(`${TRUTH}/${set}`, posix.dirname(file));
      if (name.includes('/')) this.#truths.set(name, [...(this.#truths.get(name) ?? []), file]);
    }
    for (const file of this.#list(`${SOURCES}/`)) this.#listings.set(file.match(/-([\da-f]{40})\.json$/)?.[1], file);
  }

  names() {
    return [...this.#truths.keys()];
  }

  /** `{old, new}` with the text of each file by path, and `truth` with the pairs that are filed under each old path. */
  read(name) {
    const sides = this.#set === 'defects4j' ? this.#bugFix(name) : this.#commit(name);
    const paths = Object.keys(sides.old);
    const truth = this.#truths.get(name).map((file) => ({
      filedUnder: paths.find((path) => path.replaceAll('/', '.') === `${posix.basename(file, '.json')}.java`),
      pairs: JSON.parse(this.#show(file)),
    }));
    return { ...sides, truth: truth.every(({ pairs }) => pairs) ? truth : [] };
  }

  #bugFix(name) {
    const paths = this.#truths.get(name).map((file) => `${posix.basename(file, '.json')}.java`);
    return {
      old: this.#texts(`${SOURCES}/defects4j/before/${name}`, paths),
      new: this.#texts(`${SOURCES}/defects4j/after/${name}`, paths),
    };
  }

  #commit(name) {
    const id = posix.basename(name);
    const listing = this.#listings.get(id);
    if (!listing) return { old: {}, new: {} };
    const { parentCommitId, filesBefore, filesCurrent } = JSON.parse(this.#show(listing));
    const folderOf = (commit) => listing.replace(`${id}.json`, commit);
    return { old: this.#texts(folderOf(parentCommitId), filesBefore), new: this.#texts(folderOf(id), filesCurrent) };
  }

  /** Those of the files that the clone has. */
  #texts(folder, paths) {
    const texts = paths.map((path) => [path, this.#show(`${folder}/${path}`)]);
    return Object.fromEntries(texts.filter(([, text]) => text !== null));
  }

  #git(...args) {
    return execFileSync('git', ['-C', this.#clone, ...args], { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: 'pipe' });
  }

  #list(...args) {
    return this.#git('ls-tree', '--name-only', '-z', 'HEAD', ...args)
      .split('\0')
      .filter((file) => file.endsWith('.json'));
  }

  #show(path) {
    try {
      return this.#git('cat-file', 'blob', `HEAD:${path}`);
    } catch {
      return null;
    }
  }
}
