import { cached } from '../collections/cached.ts';
import type { Tree } from '../languages/language.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { type FileNames, namesAround } from './names.ts';

/** A module as an import names it: `pkg.util` and `"../pkg/util.js"` both end in the steps `pkg`, `util`. */
export interface ModulePath {
  readonly steps: readonly string[];
  /**
   * Where the path starts. `top`: at the root of the compared paths, as a resolved `./a` does. `project`: in some
   * folder of the project, as `@/a` or `crate::a`. `anywhere`: in the project or in a library. `library`: surely
   * outside the project.
   */
  readonly start: 'top' | 'project' | 'anywhere' | 'library';
}

export const inside = (module: ModulePath, step: string): ModulePath => ({ ...module, steps: [...module.steps, step] });

const stepsOf = (text: string): string[] => text.match(/[^\s./\\:]+/g) ?? [];

/** The module that an import's text names, as in `a.b`, `a::b`, `"a/b"` or `require("./a")`. */
export function moduleNamed(names: FileNames, text: string): ModulePath {
  const { modules } = names.rules;
  const quoted = /["'`](.*?)["'`]/.exec(text)?.[1];
  const path = quoted ?? text;
  if (modules.library?.test(path)) return { steps: stepsOf(path), start: 'library' };
  const inProject = modules.inProject?.exec(path);
  if (inProject) return { steps: folderSteps(names, path.slice(inProject[0].length)), start: 'project' };
  if (!path.startsWith('.')) return { steps: folderSteps(names, path), start: 'anywhere' };

  // In a quoted path each `../` leads one folder up. In `..a.b` each dot after the first does.
  const [dots] = /^[./]*/.exec(path) ?? [''];
  const up = quoted ? dots.split('..').length - 1 : dots.length - 1;
  const folder = pathOf(names)
    .split('/')
    .slice(0, -1 - up);
  return { steps: folderSteps(names, [...folder, path.slice(dots.length)].join('/')), start: 'top' };
}

const pathOf = ({ tree, root }: FileNames): string => tree.fileOf(root).source.path;

const folderOf = (file: FileNames): string => pathOf(file).replace(/[^/]*$/, '');

/** The steps of a path, without the parts that imports leave out: `src`, an extension, the name of an index file. */
function folderSteps({ rules }: FileNames, path: string): string[] {
  const { unwritten } = rules.modules;
  return stepsOf(unwritten ? path.replace(unwritten, '') : path);
}

/** The module from which a declaration takes its name or its value. Undefined where it is no import. */
export function moduleImportedBy(names: FileNames, declaration: Node): ModulePath | undefined {
  const { tree, rules } = names;
  const pieces: string[] = [];
  for (let inner = declaration; inner !== names.root && !tree.is(inner, Role.Statement); inner = tree.parent[inner]) {
    const outer = tree.parent[inner];
    if (names.kindOf(outer)) break;
    const path = rules.modules.paths.has(tree, inner)
      ? inner
      : tree.parts(outer).find((part) => rules.modules.paths.has(tree, part));
    if (path === undefined) continue;
    const end = path === inner ? tree.start[declaration] : tree.end[path];
    // In `a.b.c`, the nodes `a.b` and `a.b.c` are both paths. Taking the outer one too would repeat `a.b`.
    if (path === inner && pieces.length) continue;
    pieces.unshift(tree.fileOf(path).source.text.slice(tree.start[path], end));
  }
  if (!pieces.length) return undefined;
  return pieces.slice(1).flatMap(stepsOf).reduce(inside, moduleNamed(names, pieces[0]));
}

/** What the head of a file says about the other files whose names it sees. */
interface Head {
  /** The steps of its package clause. */
  readonly package: readonly string[];
  readonly imports: readonly ModulePath[];
  /** The modules of which it imports every name. */
  readonly wildcards: readonly ModulePath[];
}

const endsWith = (whole: readonly string[], end: readonly string[]) =>
  end.length <= whole.length && end.every((step, nth) => step === whole[whole.length - end.length + nth]);

const areEqual = (one: readonly string[], other: readonly string[]) =>
  one.length === other.length && endsWith(one, other);

/** Tells which of the compared files a module is. No build file is read, so it goes by paths and package clauses. */
export class Modules {
  readonly #heads = new Map<FileNames, Head>();

  constructor(readonly tree: Tree) {}

  headOf(names: FileNames): Head {
    return cached(this.#heads, names, () => readHead(names));
  }

  /** Whether the module is this file, or the package or folder that holds it. */
  holds(module: ModulePath, file: FileNames): 'file' | 'folder' | undefined {
    if (module.start === 'library') return undefined;
    const { namedBy } = file.rules.modules;
    const head = this.headOf(file);
    if (namedBy === 'package') return areEqual(module.steps, head.package) ? 'file' : undefined;
    // A file does not import itself. If `backends/trio.py` has `import trio`, then `trio` is a library and not that
    // file.
    if (module.start === 'anywhere' && head.imports.some(({ steps }) => areEqual(steps, module.steps)))
      return undefined;
    const folder = folderSteps(file, folderOf(file));
    // A Go import such as `example.com/app/util` has the project's address before the folder, so compare only its end.
    if (namedBy === 'folder') return folder.length && endsWith(module.steps, folder) ? 'file' : undefined;
    const fits = module.start === 'top' ? areEqual : endsWith;
    if (fits(folderSteps(file, pathOf(file)), module.steps)) return 'file';
    return fits(folder, module.steps) ? 'folder' : undefined;
  }

  /** Whether code in one file sees a top-level declaration of another without importing it. */
  sharesTopLevel(user: FileNames, declaration: Node): boolean {
    const declaringFile = namesAround(this.tree, declaration);
    if (!declaringFile || declaringFile.family !== user.family) return false;
    const { shared, headers, fileLocal } = declaringFile.rules.modules;
    if (fileLocal.has(this.tree, declaringFile.patternOf(declaration)) && !headers?.test(pathOf(declaringFile)))
      return false;
    if (shared === 'folder') return folderOf(user) === folderOf(declaringFile);
    const [own, theirs] = [this.headOf(user).package, this.headOf(declaringFile).package];
    return shared === 'package' && areEqual(own.slice(0, theirs.length), theirs);
  }
}

function readHead(names: FileNames): Head {
  const { tree, root } = names;
  const { paths, packageName, wildcards } = names.rules.modules;
  const head = { package: [] as string[], imports: [] as ModulePath[], wildcards: [] as ModulePath[] };
  for (let node = root + 1; node < tree.after[root]; node = names.kindOf(node) ? tree.after[node] : node + 1) {
    if (packageName.has(tree, node) && !head.package.length) head.package = stepsOf(tree.text(node));
    if (wildcards.has(tree, node)) head.wildcards.push(moduleNamed(names, tree.text(node)));
    const isImport = paths.has(tree, node) || (tree.is(node, Role.Name) && isWholeImport(names, node));
    if (isImport) head.imports.push(moduleNamed(names, tree.text(node)));
  }
  return head;
}

/** Whether the name is the module itself, as in `import trio`. */
function isWholeImport(names: FileNames, name: Node): boolean {
  const statement = names.tree.enclosing(name, Role.Statement);
  return statement !== NO_NODE && names.useOf(name) === 'import' && !moduleImportedBy(names, name);
}
