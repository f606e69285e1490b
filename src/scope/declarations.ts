import { cached } from '../collections/cached.ts';
import type { Tree } from '../languages/language.ts';
import type { Node } from '../syntax/outline.ts';
import { NameIndex } from './name-index.ts';
import { type FileNames, namesAround } from './names.ts';
import { type Binding, needsReceiver } from './resolver.ts';
import { isClass } from './rules.ts';

/** A name that declares something, with the names of its file. */
export interface Declaration {
  readonly name: Node;
  readonly names: FileNames;
  readonly binding: Binding;
}

/** The declarations of one spelling that can be named from outside their scope. */
interface VisibleDeclarations {
  readonly topLevel: readonly Declaration[];
  readonly members: readonly Declaration[];
  readonly parameters: readonly Declaration[];
}

export const isMember = (names: FileNames, binding: Binding): boolean =>
  needsReceiver(binding) || isClass(names.kindOf(binding.scope));

/** Finds names and declarations by their text, in all the files on one side of a change that have scope rules. */
export class Declarations {
  #index?: NameIndex;
  readonly #spelled = new Map<string, readonly Node[]>();
  readonly #candidates = new Map<string, VisibleDeclarations>();

  constructor(readonly tree: Tree) {}

  spelled(text: string): readonly Node[] {
    const { tree } = this;
    if (tree.files.length === 1 && !tree.files[0].regions?.size)
      return namesAround(tree, tree.files[0].root)?.spelled(text) ?? [];
    this.#index ??= new NameIndex(tree, tree.files);
    const index = this.#index;
    return cached(this.#spelled, text, () => index.spelled(text).filter((name) => namesAround(tree, name)));
  }

  /** The declarations with this text in one family of languages. Without `namespace`, those of all namespaces. */
  find(text: string, family: string, namespace?: string): VisibleDeclarations {
    return cached(this.#candidates, `${text} ${family} ${namespace}`, () => {
      const all = this.spelled(text).flatMap((name) => {
        const names = namesAround(this.tree, name) as FileNames;
        const fits = names.family === family && (namespace ?? names.namespaceOf(name)) === names.namespaceOf(name);
        const binding = fits && names.mayDeclare(name) ? names.bindingOf(name) : undefined;
        return binding ? [{ name, names, binding }] : [];
      });
      return {
        topLevel: all.filter(({ names, binding }) => binding.scope === names.root),
        members: all.filter(({ names, binding }) => isMember(names, binding)),
        parameters: all.filter(({ names, name }) => names.useOf(name) === 'parameter'),
      };
    });
  }

  /** The declarations that a name could refer to, judging only by its spelling, language and namespace. */
  like(name: Node): VisibleDeclarations {
    const names = namesAround(this.tree, name) as FileNames;
    return this.find(this.tree.text(name), names.family, names.namespaceOf(name));
  }
}
