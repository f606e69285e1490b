import type { Matching } from '../match/matching.ts';
import { isMember } from '../scope/declarations.ts';
import { NO_NODE, type Node } from '../syntax/outline.ts';
import { Role } from '../syntax/roles.ts';
import { keptShare } from './kept-share.ts';
import type { Declared, Renamed } from './renames-uses.ts';

/** Of a declaration or of its uses, more than this share must be kept for it to be the same thing. */
const KEPT_SHARE = 0.5;

/**
 * Whether the two declarations are one thing under two names, and not a new thing in an old one's place. `followers`
 * counts the places, the declaration included, that went from the old name to the new one.
 */
export function isSameEntity(matching: Matching, { old, new: now }: Renamed, followers: number): boolean {
  if (kindOf(old) !== kindOf(now)) return false;
  const oldName = matching.old.text(old.name);
  const uses = Math.max(old.occurrences.length, now.occurrences.length) - 1;
  const keepsDeclaration = () => keptShare(matching, declaratorOf(old), declaratorOf(now), oldName) > KEPT_SHARE;
  if (followers > 1) return (followers - 1) / uses > KEPT_SHARE || keepsDeclaration();

  // Where there are uses and none followed, one replacement says all there is to say.
  if (Math.min(old.occurrences.length, now.occurrences.length) > 1) return false;
  // Code from elsewhere may read `self.daemon = True`.
  if (now.names.useOf(now.name) === 'member') return false;
  if (isDefinition(now)) return keepsDeclaration();
  // With no use to go by, `a = 1` turned into `b = 2` is another variable, and `f(a, b)` into `f(c)` another parameter.
  return keptShare(matching, contextOf(old), contextOf(now), oldName) === 1;
}

const isDefinition = (declared: Declared) => !['field', 'variable'].includes(kindOf(declared));

function kindOf(declared: Declared): string {
  const { names, binding } = declared;
  const kind = names.useOf(declared.name) === 'parameter' ? undefined : names.kindOf(declaratorOf(declared));
  if (kind === 'function' || kind === 'class' || kind === 'closed class') return kind;
  return isMember(names, binding) ? 'field' : 'variable';
}

/** The node that holds a name with its type, value or body. */
function declaratorOf({ names, name }: Declared): Node {
  const { tree } = names;
  const pattern = names.patternOf(names.useOf(name) === 'member' ? tree.parent[name] : name);
  const holder = tree.parent[pattern];
  const isBareParameter = names.useOf(name) === 'parameter' && (tree.is(holder, Role.List) || names.kindOf(holder));
  return isBareParameter ? pattern : holder;
}

/** A parameter's list, or a variable's statement. */
function contextOf(declared: Declared): Node {
  const { names, name } = declared;
  const isParameter = names.useOf(name) === 'parameter';
  const context = names.tree.enclosing(name, isParameter ? Role.List | Role.Statement : Role.Statement);
  return context === NO_NODE || (isParameter && !names.tree.is(context, Role.List)) ? declaratorOf(declared) : context;
}
