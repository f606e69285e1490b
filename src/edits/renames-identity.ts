import { nameWordsOf, similarity } from '../match/bag.ts';
import type { Matching } from '../match/matching.ts';
import { isMember } from '../scope/declarations.ts';
import { moduleImportedBy } from '../scope/modules.ts';
import { isClass } from '../scope/rules.ts';
import { sourceOf } from '../scope/types.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { NOT_A_PART, Role } from '../syntax/roles.ts';
import { keptShare } from './kept-share.ts';
import type { Renamed, ResolvedDeclaration } from './renames-uses.ts';

/** What "mostly the same" means for a declaration's text, for its uses, and for the words of its name. */
const MIN_KEPT_SHARE = 0.5;

/**
 * Whether the new declaration is the old one renamed, and not something else in its place. `followers` counts the
 * places where the old name became the new one, the declaration included.
 */
export function isSameEntity(matching: Matching, renamed: Renamed, followers: number): boolean {
  if (kindOf(renamed.old) !== kindOf(renamed.new)) return false;
  return followers > 1 ? isSameByUses(matching, renamed, followers - 1) : isSameWithoutUses(matching, renamed);
}

function isSameByUses(matching: Matching, renamed: Renamed, followed: number): boolean {
  const { old, new: now } = renamed;
  const [fewer, more] = [old, now].map(({ occurrences }) => occurrences.length - 1).sort((a, b) => a - b);
  const keepsDeclaration = () => shareKept(matching, renamed, declaratorOf) > MIN_KEPT_SHARE;
  if (isDefinition(now)) return followed > MIN_KEPT_SHARE * more || keepsDeclaration();

  const wordsOf = ({ names, name }: ResolvedDeclaration) => nameWordsOf(names.tree, name, 0);
  const areNamesAlike = similarity(wordsOf(old), wordsOf(now)) >= MIN_KEPT_SHARE;
  // `isEntry: boolean` turned into `name: string` is another variable, however it is used.
  const areTyped = typeOf(old) !== NO_NODE && typeOf(now) !== NO_NODE;
  if (areTyped && !areNamesAlike && shareKept(matching, renamed, typeOf) === 0) return false;
  // An import with an unrelated name from another module is another thing too.
  const moduleOf = ({ names, name }: ResolvedDeclaration) => moduleImportedBy(names, name)?.steps.at(-1);
  if (!areNamesAlike && moduleOf(old) !== moduleOf(now)) return false;
  if (followed > MIN_KEPT_SHARE * more) return true;
  // Few uses followed. A similar declaration is then not enough by itself, since it may share only an `int`.
  return keepsDeclaration() && (areNamesAlike || followed > MIN_KEPT_SHARE * fewer);
}

function isSameWithoutUses(matching: Matching, renamed: Renamed): boolean {
  const { old, new: now } = renamed;
  // Both have uses, but no use went from one name to the other, so they are different things.
  if (old.occurrences.length > 1 && now.occurrences.length > 1) return false;
  if (isDefinition(now)) return shareKept(matching, renamed, declaratorOf) > MIN_KEPT_SHARE;
  // An unused top-level variable or field is there for other code: `DEBUG = True` and `TESTING = True` are two
  // settings.
  if (now.binding.scope === now.names.root || isMember(now.names, now.binding)) return false;
  // `a = 1` turned into `b = 2` is another variable, and `f(a)` into `g(b)` another parameter.
  const keepsFunction = now.names.useOf(now.name) !== 'parameter' || functionNameOf(old) === functionNameOf(now);
  return keepsFunction && shareKept(matching, renamed, contextOf) === 1;
}

function shareKept(
  matching: Matching,
  { old, new: now }: Renamed,
  partOf: (declared: ResolvedDeclaration) => Node,
): number {
  return keptShare(matching, partOf(old), partOf(now), matching.old.text(old.name));
}

const isDefinition = (declared: ResolvedDeclaration) => !['field', 'variable'].includes(kindOf(declared));

/**
 * Whether a function, class, field or variable is declared. Only the first declaration counts, since Python's
 * `del parse` is a declaration too, and would make a function look like a variable.
 */
function kindOf(declared: ResolvedDeclaration): string {
  const { names, binding } = declared;
  const name = binding.declarations.find((each) => !names.repeatsName(each)) ?? declared.name;
  const kind = names.useOf(name) === 'parameter' ? undefined : names.kindOf(declaratorOf({ ...declared, name }));
  if (kind === 'function') return kind;
  if (isClass(kind)) return 'class';
  return isMember(names, binding) ? 'field' : 'variable';
}

const typeOf = ({ names, name }: ResolvedDeclaration): Node => sourceOf(names, name, 'type') ?? NO_NODE;

/** The name of a parameter's function: the text just before the parameter list. */
function functionNameOf(parameter: ResolvedDeclaration): string {
  const { tree } = parameter.names;
  const head = tree.previousSibling(contextOf(parameter), NOT_A_PART);
  return head === NO_NODE ? '' : tree.text(head);
}

/** The node that holds a name with its type, value or body. */
function declaratorOf({ names, name }: ResolvedDeclaration): Node {
  const { tree } = names;
  const pattern = names.patternOf(names.useOf(name) === 'member' ? tree.parent[name] : name);
  const holder = tree.parent[pattern];
  const isBareParameter = names.useOf(name) === 'parameter' && (tree.is(holder, Role.List) || names.kindOf(holder));
  return isBareParameter ? pattern : holder;
}

/** A parameter's list, or a variable's statement. */
function contextOf(declared: ResolvedDeclaration): Node {
  const { names, name } = declared;
  const isParameter = names.useOf(name) === 'parameter';
  const context = names.tree.enclosing(name, isParameter ? Role.List | Role.Statement : Role.Statement);
  return context === NO_NODE || (isParameter && !names.tree.is(context, Role.List)) ? declaratorOf(declared) : context;
}
